"""The bars that run along a member, as a cut across it meets them."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np

from checker.inputs.bar_sizes import Bar
from checker.inputs.ifc.bars import Rebar
from checker.support.arrays import Array

# A bar runs along the member where it leans less than a crank of 1 in 4 does.
_ALONG = math.cos(math.atan(0.26))
# Two bars further apart than this are not lapped with each other.
_WIDEST_LAP = 150.0


@dataclass(slots=True, eq=False)
class Run:
    """A leg of a bar that runs along x, in the member's axes. A U bar has two."""

    bar: Rebar
    points: Array
    pieces: list[list[list[float]]]  # its stretches along x, each from lesser to greater x
    start: float
    end: float
    middle: Array  # of its longest piece, in the model's axes
    lesser: bool  # most of its bar runs elsewhere, so it may be only a hook

    @property
    def db(self) -> float:
        return self.bar.size.diameter

    def at(self, x: float) -> "Crossing | None":
        for (x1, y1, z1), (x2, y2, z2) in self.pieces:
            if x1 <= x < x2:
                share = (x - x1) / (x2 - x1)
                return Crossing(self, y1 + share * (y2 - y1), z1 + share * (z2 - z1), self.db)
        return None

    def midway(self, length: float) -> "Crossing | None":
        """Halfway along its part in a member of this length."""
        return self.at((max(self.start, 0) + min(self.end, length)) / 2)


@dataclass(frozen=True, slots=True, eq=False)
class Crossing:
    run: Run
    y: float
    z: float
    db: float

    @property
    def size(self) -> Bar:
        return self.run.bar.size

    def distance(self, other: "Crossing") -> float:
        return math.hypot(self.y - other.y, self.z - other.z)


def runs_along(bars: Iterable[tuple[Rebar, Array]]) -> list[Run]:
    return [run for bar, points in bars for run in _runs_of(bar, points)]


def _runs_of(bar: Rebar, points: Array) -> Iterator[Run]:
    shortest = 12 * bar.size.diameter
    if points[:, 0].max() - points[:, 0].min() <= shortest:
        return
    steps = np.diff(points, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    along = np.flatnonzero(np.abs(steps[:, 0]) > _ALONG * lengths)
    mostly_along = lengths[along].sum() > 0.5 * lengths.sum()
    main = None
    for leg in sorted(_legs(points, along.tolist()), key=lambda leg: -lengths[leg].sum()):
        pieces = [sorted(points[number : number + 2].tolist()) for number in leg]
        start, end = min(piece[0][0] for piece in pieces), max(piece[1][0] for piece in pieces)
        if end - start <= shortest:
            continue
        is_tail = (
            main is not None and 2 * (end - start) < main.end - main.start and main.start < (start + end) / 2 < main.end
        )
        longest = leg[int(lengths[leg].argmax())]
        run = Run(
            bar, points, pieces, start, end, bar.points[longest : longest + 2].mean(0), is_tail or not mostly_along
        )
        main = main or run
        yield run


def _legs(points: Array, along: list[int]) -> list[list[int]]:
    """Groups the segments along x. A leg goes on through a crank, and ends where the bar turns back or away."""
    legs = [[number] for number in along[:1]]
    for before, number in pairwise(along):
        turns_back = (points[before + 1, 0] > points[before, 0]) != (points[number + 1, 0] > points[number, 0])
        advance, *aside = np.abs(points[number] - points[before + 1])
        if turns_back or math.hypot(*aside) > max(2 * advance, _WIDEST_LAP):
            legs.append([])
        legs[-1].append(number)
    return legs


def cut(runs: Iterable[Run], x: float) -> list[Crossing]:
    return [crossing for run in runs if (crossing := run.at(x))]


def laps_among(runs: list[Run]) -> list[tuple[Run, Run]]:
    """Pairs of which the second takes over from the first. A bar drawn twice counts as one too."""
    found = []
    for first, second in combinations(sorted(runs, key=lambda run: run.start), 2):
        middle = (second.start + min(first.end, second.end)) / 2
        if second.start >= first.end or not ((one := first.at(middle)) and (other := second.at(middle))):
            continue
        apart, overlap = one.distance(other), first.end - second.start
        handed_on = second.start > first.start + 10 * first.db and second.end > first.end + 10 * second.db
        near = apart <= 2 * (one.db + other.db) or (apart <= min(_WIDEST_LAP, overlap / 5) and overlap < 100 * one.db)
        if (handed_on and near) or apart < 0.25 * one.db:
            found.append((apart, first, second))
    laps: list[tuple[Run, Run]] = []
    ended, begun = set(), set()
    for _, first, second in sorted(found, key=lambda lap: lap[0]):
        if first not in ended and second not in begun:
            laps.append((first, second))
            ended.add(first)
            begun.add(second)
    return laps


def counted_once(crossings: list[Crossing], laps: list[tuple[Run, Run]]) -> list[Crossing]:
    """Where both bars of a lap are cut, only the smaller counts."""
    present = {crossing.run for crossing in crossings}
    spare = {max(lap[::-1], key=lambda run: run.db) for lap in laps if present.issuperset(lap)}
    return [crossing for crossing in crossings if crossing.run not in spare]


def lap_lengths(laps: list[tuple[Run, Run]], start: float, end: float) -> list[tuple[float, Crossing]]:
    """Of the laps whose middle lies between these two stations."""
    return [
        (first.end - second.start, crossing)
        for first, second in laps
        if second.start > first.start + first.db
        and start <= (middle := (first.end + second.start) / 2) <= end
        and (crossing := first.at(middle))
    ]


def area(crossings: Iterable[Crossing]) -> float:
    return sum(crossing.size.area for crossing in crossings)


def callout(crossings: Iterable[Crossing]) -> str:
    counts = Counter(crossing.size for crossing in sorted(crossings, key=lambda crossing: -crossing.db))
    return " + ".join(f"{count}-{size.name}" for size, count in counts.items()) or "none"


def least_gap(crossings: list[Crossing]) -> float:
    gaps = (one.distance(other) - (one.db + other.db) / 2 for one, other in combinations(crossings, 2))
    return max(min(gaps, default=0), 0)
