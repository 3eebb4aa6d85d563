"""Finds room for labels. Whatever is drawn is held as small upright boxes, and a label may touch none of them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.support.arrays import Array

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right and bottom
GAP = 4  # from a label to what it names
NEAR = 11  # any farther, and a leader has to say what it names
_CLEARANCE, _PIECE, _MOST_LEADERS_TRIED = 1.0, 4, 60
_SPACE = 3  # more beside a label, so that two do not read as one
_ACROSS, _DOWN = np.arange(-180.0, 181, 3), np.arange(-120.0, 121, 2)


class Label(NamedTuple):
    text: str
    at: Point
    side: Point = (1, 0)  # where it would best lie from there, as -1, 0 or 1 each way
    style: str = ""
    target: Point | None = None  # what a leader always points at
    reach: float = math.inf  # how far it may stray; one with a limit is left out if it finds no room
    along: Point = (0, 0)  # half the extent of what it names, along which it may slide
    leader: bool = True
    turned: bool = False
    room: float = 150  # the width at which it wraps


def boxes_along(points: Sequence[Point], thickness: float = 1) -> list[Box]:
    boxes, half = [], thickness / 2
    for (x0, y0), (x1, y1) in pairwise(points):
        pieces = int(min(abs(x1 - x0), abs(y1 - y0)) / _PIECE) + 1
        dx, dy = (x1 - x0) / pieces, (y1 - y0) / pieces
        left, top = x0 + min(dx, 0) - half, y0 + min(dy, 0) - half
        right, bottom = x0 + max(dx, 0) + half, y0 + max(dy, 0) + half
        boxes += [(left + n * dx, top + n * dy, right + n * dx, bottom + n * dy) for n in range(pieces)]
    return boxes


class Layout:
    """The whole, with its labels, is kept within a greatest width and height."""

    def __init__(self, drawn: Array, most: Point, frame: Box | None = None) -> None:
        self._taken, self._most = drawn, most
        self._texts: list[Box] = []
        self.bounds: Box = frame or (*drawn[:, :2].min(axis=0).tolist(), *drawn[:, 2:].max(axis=0).tolist())

    def place(self, label: Label, width: float, height: float) -> tuple[Box, list[Point]] | None:
        """Where it goes, and its leader if it needs one."""
        (x, y), (across, down) = label.at, label.side
        gap = GAP * (3 if label.target else 1)
        left, top = x + across * (width / 2 + gap) - width / 2, y + down * (height / 2 + gap) - height / 2
        for box in self._free_boxes(label, (left, top, left + width, top + height)):
            leader = _leader(label, box)
            line = boxes_along(leader)
            if not any(_touch(piece, text) for text in self._texts for piece in line):
                self._texts.append(box)
                self._taken = np.concatenate([self._taken, [(box[0] - _SPACE, box[1], box[2] + _SPACE, box[3]), *line]])
                ours = self.bounds
                self.bounds = min(ours[0], box[0]), min(ours[1], box[1]), max(ours[2], box[2]), max(ours[3], box[3])
                return box, leader
        return None

    def _free_boxes(self, label: Label, best: Box) -> Iterator[Box]:
        left, top, right, bottom = best
        taken = self._taken
        within = self._within(0, left, right) and self._within(1, top, bottom)
        if within and not (_overlap(taken, 0, left, right) & _overlap(taken, 1, top, bottom)).any():
            yield best
        if not label.reach:
            return
        shifts, gaps, blocked = [], [], []
        for axis, steps in enumerate((_ACROSS, _DOWN)):
            low, high, middle = best[axis] + steps, best[axis + 2] + steps, label.at[axis]
            gap = np.maximum(np.maximum(low - middle, middle - high) - label.along[axis], 0)
            kept = (gap <= label.reach) & self._within(axis, low, high)
            shifts.append(steps[kept])
            gaps.append(gap[kept])
            first = np.searchsorted(high[kept], taken[:, axis] - _CLEARANCE, "right")
            blocked.append((first, np.searchsorted(low[kept], taken[:, axis + 2] + _CLEARANCE)))
        columns, rows = np.nonzero(_times_covered(blocked[0], blocked[1], len(shifts[0]), len(shifts[1])) == 0)
        dx, dy = shifts[0][columns], shifts[1][rows]
        costs = np.sqrt(gaps[0][columns] ** 2 + gaps[1][rows] ** 2) + 0.4 * np.sqrt(dx**2 + dy**2)
        for tried in range(_MOST_LEADERS_TRIED):
            if not len(costs) or costs[n := int(costs.argmin())] == np.inf:
                return
            x, y = float(dx[n]), float(dy[n])
            yield left + x, top + y, right + x, bottom + y
            costs[np.hypot(dx - x, dy - y) < 4 + tried] = np.inf

    def _within(self, axis: int, low: float | Array, high: float | Array) -> bool | Array:
        return (low >= self.bounds[axis + 2] - self._most[axis]) & (high <= self.bounds[axis] + self._most[axis])


def _overlap(taken: Array, axis: int, low: float, high: float) -> Array:
    return (taken[:, axis] < high + _CLEARANCE) & (taken[:, axis + 2] > low - _CLEARANCE)


def _times_covered(across: tuple[Array, Array], down: tuple[Array, Array], columns: int, rows: int) -> Array:
    """For each cell of a grid, by ranges of its columns and rows. Summing from their corners takes one pass."""
    corners = np.concatenate([column * (rows + 1) + row for column in across for row in down])
    signs = np.repeat([1, -1, -1, 1], len(across[0]))
    changes = np.bincount(corners, signs, (columns + 1) * (rows + 1)).reshape(columns + 1, rows + 1)
    return changes.cumsum(axis=0).cumsum(axis=1)[:-1, :-1]


def _touch(first: Box, second: Box) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _leader(label: Label, box: Box) -> list[Point]:
    """From just outside the label to the nearest part of what it names."""
    left, top, right, bottom = box[0] - 2, box[1] - 2, box[2] + 2, box[3] + 2
    middle = (left + right) / 2, (top + bottom) / 2
    x, y = label.target or (
        min(max(wanted, at - along), at + along)
        for wanted, at, along in zip(middle, label.at, label.along, strict=True)
    )
    start = min(max(x, left), right), min(max(y, top), bottom)
    if not label.target and (not label.leader or math.dist(start, (x, y)) <= NEAR):
        return []
    return [start if left < x < right else (start[0], middle[1]), (x, y)]
