"""Finds the length of each column and pier between the floors, beams or walls that hold it."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.inputs.etabs.geometry import NEAR, Placed, Point, along, encloses, plan_ends
from checker.support.arrays import Array

_Key = tuple[float, ...]
_AROUND = 3 * NEAR * np.array([(x, y, 0) for x in (-1, 0, 1) for y in (-1, 0, 1)])
_ACROSS = 0.25  # the sine of the least angle between two beams that hold a joint both ways


@dataclass(slots=True)
class Bracing:
    beams: list[Placed]  # not cantilevers, which the column holds
    areas: list[Placed]
    openings: list[Placed]
    tied: list[Point]  # the points of diaphragms and supports

    def ways(self, points: Sequence[_Key]) -> dict[_Key, list[Array]]:
        """The directions in plan that each point is held in. A beam or a wall holds only along itself."""
        both, tied = [np.array([1.0, 0]), np.array([0, 1.0])], set(map(_key, self.tied))
        found = {point: both * (point in tied) for point in points}
        by_level = defaultdict[float, list[_Key]](list)
        for point in (point for point in found if not found[point]):
            by_level[point[2]].append(point)
        for level, here in by_level.items():
            # A floor holds a point if some of it is left round that point.
            plan = np.array(here)
            around, in_opening = (plan[:, None] + _AROUND).reshape(-1, 3), np.zeros(len(here) * len(_AROUND), bool)
            for corners in (np.array(o.points) for o in self.openings if _reaches(o, level) and _is_floor(o)):
                in_opening |= encloses(corners, around)
            for other in (other for other in (*self.beams, *self.areas) if _reaches(other, level)):
                if _is_floor(other):
                    held, ways = encloses(np.array(other.points), plan), both
                    if in_opening.any():
                        held &= (
                            (encloses(np.array(other.points), around) & ~in_opening).reshape(len(here), -1).any(axis=1)
                        )
                else:
                    ends = plan_ends(other.points)
                    held, run = along(ends, plan)[1] < NEAR, ends[1] - ends[0]
                    ways = [run / max(float(np.linalg.norm(run)), 1)]
                for number in np.flatnonzero(held).tolist():
                    found[here[number]] += ways
        return found

    @property
    def has_floors(self) -> bool:
        """A model with floors shows all that holds a member. Another may be of one frame, with its slabs left out."""
        return any(map(_is_floor, self.areas))


def without_canopies(areas: list[Placed], lines: list[Placed]) -> list[Placed]:
    """A slab that meets the rest of the model at one point is held by it, and holds nothing."""
    uses = Counter(key for other in (*areas, *lines) for key in set(map(_key, other.points)))
    points = np.array(list(uses)).reshape(-1, 3)

    def is_canopy(area: Placed) -> bool:
        own, corners = set(map(_key, area.points)), np.array(area.points)
        if sum(uses[key] > 1 for key in own) > 1:
            return False
        near = points[((points > corners.min(axis=0) - NEAR) & (points < corners.max(axis=0) + NEAR)).all(axis=1)]
        return sum(uses[key] > (key in own) for key in map(tuple, near[encloses(corners, near)].tolist())) < 2

    return [area for area in areas if not (_is_floor(area) and is_canopy(area))]


def column_lengths(columns: list[Placed], bracing: Bracing) -> list[float]:
    feet, heads = ([_key(pick(c.points, key=lambda point: point[2])) for c in columns] for pick in (min, max))
    has_floors, free = bracing.has_floors, set[_Key]()
    for joint, ways in bracing.ways(list(set(feet) & set(heads))).items():
        if not ways or (not _cross(ways[0], ways) and has_floors):
            free.add(joint)
    above = {foot: number for number, foot in enumerate(feet) if foot in free}
    lengths = [column.length for column in columns]
    for first in (number for number, foot in enumerate(feet) if foot not in free):
        stack = [first]
        while heads[stack[-1]] in above and above[heads[stack[-1]]] not in stack:
            stack.append(above[heads[stack[-1]]])
        for number in stack:
            lengths[number] = max(lengths[number], sum(columns[part].length for part in stack))
    return lengths


def pier_lengths(piers: list[list[Placed]], bracing: Bracing) -> list[float]:
    """Each pier is its panels on one storey. It runs on through a level where nothing holds it across its plane."""
    corners = [tuple(point for panel in panels for point in panel.points) for panels in piers]
    ends = np.array([plan_ends(points) for points in corners]).reshape(-1, 2, 2)
    lows, highs = (np.array([pick(point[2] for point in points) for points in corners]) for pick in (min, max))
    lengths, stacks = highs - lows, np.arange(len(piers))
    tops = [[_key((x, y, high)) for x, y in np.linspace(a, b, 5)] for (a, b), high in zip(ends, highs, strict=True)]
    ways = bracing.ways([point for top in tops for point in top])
    for number, top in enumerate(tops if bracing.has_floors else ()):
        run = ends[number, 1] - ends[number, 0]
        if not _cross(run / max(float(np.linalg.norm(run)), 1), [way for point in top for way in ways[point]]):
            on_it = (np.abs(lows - highs[number]) < NEAR) & (along(ends, np.array(top[2]))[1] < NEAR)
            stacks[np.isin(stacks, stacks[on_it])] = stacks[number]
    for stack in set(stacks.tolist()):
        lengths[stacks == stack] = highs[stacks == stack].max() - lows[stacks == stack].min()
    found: list[float] = lengths.tolist()
    return found


def _key(point: Point) -> _Key:
    return tuple(round(float(value), -1) for value in point)


def _reaches(other: Placed, level: float) -> bool:
    low, high = other.heights
    return low - NEAR < level < high + NEAR


def _is_floor(other: Placed) -> bool:
    return len(other.points) > 2 and other.kind != "PANEL"


def _cross(way: Array, others: list[Array]) -> bool:
    return any(abs(way[0] * other[1] - way[1] * other[0]) > _ACROSS for other in others)
