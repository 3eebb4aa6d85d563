"""Finds the length of each column between the floors, beams or walls that hold it."""

from collections import defaultdict

import numpy as np

from checker.inputs.etabs.geometry import NEAR, Placed, Point, along, encloses, plan_ends

_Key = tuple[float, ...]


def unbraced_lengths(columns: list[Placed], holding: list[Placed], tied: list[Point]) -> list[float]:
    """`holding` are the beams, floors and walls, and `tied` the points of diaphragms and supports."""
    feet, heads = ([_key(pick(c.points, key=lambda point: point[2])) for c in columns] for pick in (min, max))
    free = _free(set(feet) & set(heads) - set(map(_key, tied)), holding)
    above = {foot: number for number, foot in enumerate(feet) if foot in free}
    lengths = [column.length for column in columns]
    for first in (number for number, foot in enumerate(feet) if foot not in free):
        stack = [first]
        while heads[stack[-1]] in above and above[heads[stack[-1]]] not in stack:
            stack.append(above[heads[stack[-1]]])
        for number in stack:
            lengths[number] = max(lengths[number], sum(columns[part].length for part in stack))
    return lengths


def _key(point: Point) -> _Key:
    return tuple(round(value, -1) for value in point)


def _free(joints: set[_Key], holding: list[Placed]) -> set[_Key]:
    joints = joints - {_key(point) for other in holding for point in other.points}
    by_level = defaultdict[float, list[_Key]](list)
    for joint in joints:
        by_level[joint[2]].append(joint)
    for other in holding if joints else ():
        low, high = other.heights
        for here in (here for level, here in by_level.items() if low - NEAR < level < high + NEAR):
            points = np.array(here)
            is_floor = len(other.points) > 2 and other.kind != "PANEL"
            held = (
                encloses(np.array(other.points), points)
                if is_floor
                else along(plan_ends(other.points), points)[1] < NEAR
            )
            joints -= {joint for joint, is_held in zip(here, held.tolist(), strict=True) if is_held}
    return joints
