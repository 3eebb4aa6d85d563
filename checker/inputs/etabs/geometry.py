"""Where the lines and panels of a text model lie, in mm."""

from dataclasses import dataclass

import numpy as np

from checker.inputs.etabs.records import Merged, Record, Records, merged
from checker.inputs.words import fold
from checker.support.arrays import Array, Mask
from checker.support.problems import InputError, quoted

NEAR = 60.0  # closer than this, two things meet
Point = tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class Placed:
    """A line or an area on one storey."""

    label: str
    storey: str
    kind: str  # COLUMN, BEAM, BRACE, PANEL, FLOOR or another
    points: tuple[Point, ...]  # of a line, End I and End J
    keys: Merged

    @property
    def length(self) -> float:
        return float(np.linalg.norm(np.subtract(self.points[-1], self.points[0])))

    @property
    def heights(self) -> tuple[float, float]:
        return min(point[2] for point in self.points), max(point[2] for point in self.points)


class Geometry:
    def __init__(self, records: Records, scale: float) -> None:
        self._scale = scale
        self.storeys = {fold(name): keys for (name,), keys in merged(records["STORY"]).items()}  # from the top
        heights = [keys.number("HEIGHT", scale=scale) or 0.0 for keys in self.storeys.values()]
        self._levels = np.cumsum(heights[::-1])[::-1].tolist()
        self._numbers = {name: number for number, name in enumerate(self.storeys)}
        self._points = {record.name: record for record in records["POINT"]}

    def number_of(self, storey: str) -> int:
        return self._numbers.get(fold(storey), len(self._numbers))

    def has(self, point: str, storey: str) -> bool:
        return point in self._points and fold(storey) in self._numbers

    def point(self, name: str, storey: str, down: float, record: Record) -> Point:
        """`down` counts storeys. A point may also lie some way under its own."""
        number = self.number_of(storey) + int(down)
        if name not in self._points or not 0 <= number < len(self._levels):
            what = f"point {quoted(name)}" if name not in self._points else f"storey under {quoted(storey)}"
            raise InputError(f"The model has no {what}.", "Export it again.", record.position)
        found = self._points[name]
        x, y, below = (found.number(found.token(n) or "0", "POINT") * self._scale for n in (1, 2, 3))
        return x, y, self._levels[number] - below

    def line(self, record: Record, storey: str, keys: Merged) -> Placed:
        down = record.number(record.token(4) or "0", "LINE")
        ends = self.point(record.token(2), storey, down, record), self.point(record.token(3), storey, 0, record)
        return Placed(record.name, storey, record.token(1).upper(), ends, keys)

    def area(self, record: Record, storey: str, keys: Merged) -> Placed:
        count = min(int(record.number(record.token(2), "AREA")), len(record.tokens))
        downs = (record.number(record.token(3 + count + n) or "0", "AREA") for n in range(count))
        points = tuple(self.point(record.token(3 + n), storey, down, record) for n, down in enumerate(downs))
        if len(points) < 3:
            raise InputError(f"The area {quoted(record.name)} has no corners.", "Export it again.", record.position)
        return Placed(record.name, storey, record.token(1).upper(), points, keys)


def plan_ends(points: tuple[Point, ...]) -> Array:
    """The two that lie furthest apart in plan."""
    plan = np.array(points)[:, :2]
    apart = np.linalg.norm(plan[:, None] - plan, axis=2)
    ends: Array = plan[list(np.unravel_index(apart.argmax(), apart.shape))]
    return ends


def along(segments: Array, points: Array) -> tuple[Array, Array]:
    """How far along each segment in plan the point nearest to each of `points` is, and how far it is from that."""
    start, run = segments[..., 0, :2], segments[..., 1, :2] - segments[..., 0, :2]
    length = np.maximum(np.linalg.norm(run, axis=-1), 1e-9)
    distance = np.clip(((points[..., :2] - start) * run).sum(axis=-1) / length, 0, length)
    return distance, np.linalg.norm(start + run * (distance / length)[..., None] - points[..., :2], axis=-1)


def meetings(segment: Array, others: Array) -> tuple[Array, Array]:
    """Which of the others touch or cross a segment in plan, and how far along it. One may do so twice."""
    numbers, places = [], []
    for end in (0, 1):
        distance, gap = along(segment, others[:, end])
        numbers.append(np.flatnonzero(gap < NEAR))
        places.append(distance[gap < NEAR])
        numbers.append(np.flatnonzero(along(others, segment[end])[1] < NEAR))
        places.append(np.full(len(numbers[-1]), along(segment, segment[end])[0]))
    run, runs, offsets = (
        segment[1, :2] - segment[0, :2],
        others[:, 1, :2] - others[:, 0, :2],
        others[:, 0, :2] - segment[0, :2],
    )
    turn = _cross(run, runs)
    own, other = (_cross(offsets, way) / np.where(np.abs(turn) < 1, np.inf, turn) for way in (runs, run))
    crossing: Mask = (own > 0) & (own < 1) & (other > 0) & (other < 1)
    numbers.append(np.flatnonzero(crossing))
    places.append(own[crossing] * np.linalg.norm(run))
    return np.concatenate(numbers), np.concatenate(places)


def encloses(corners: Array, points: Array) -> Mask:
    """Whether each point lies in an outline or on its edge, in plan."""
    edges = np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
    (x1, y1), (x2, y2), (x, y) = edges[:, 0, :2].T, edges[:, 1, :2].T, points[:, :2].T[..., None]
    passed = ((y1 > y) != (y2 > y)) & (x < x1 + (y - y1) * (x2 - x1) / np.where(y1 == y2, np.inf, y2 - y1))
    inside: Mask = (passed.sum(axis=1) % 2 == 1) | (along(edges, points[:, None])[1] < NEAR).any(axis=1)
    return inside


def _cross(first: Array, second: Array) -> Array:
    product: Array = first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
    return product
