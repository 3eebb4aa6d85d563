"""Where along a span each checked moment and shear acts, and over what length its strength holds."""

import math
from collections.abc import Iterator, Sequence
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from checker.reports.html.placement import Point
from checker.reports.html.readings import Readings
from checker.rulebook.figures import Figure

FACE, _ZONE = "tension_face", "inner_zone"
_Values = SimpleNamespace  # those that rules/figures/spans.yaml names, for one row


class Mark(NamedTuple):
    """One comparison. Sagging moments and their strengths are drawn downward, and all else upward."""

    demand: float
    strength: float
    failing: bool
    downward: bool = False
    at: float = math.nan  # of the demand; NaN where it is not drawn along the span
    start: float = math.nan  # of the strength; NaN where nothing gives the comparison a place
    end: float = math.nan

    @property
    def way(self) -> int:
        return -1 if self.downward else 1


class _Run(NamedTuple):
    """Going into a span from the face of one of its supports."""

    face: float
    way: int
    length: float
    shear: float  # of the uniform loads, at the face


class Span:
    """A beam or slab, with only the worst of the rows that share a place."""

    def __init__(self, readings: Readings, figure: Figure, member: int) -> None:
        self._readings, self._figure, self._rules = readings, figure, figure.body["marks"]
        self._rows = readings.rows(FACE, member)
        self._faces = faces = readings.values(figure, FACE, self._rows)
        self.whole = whole = self._one("member", member)
        self.supports: list[float] = np.unique([0, whole.length, *faces["place"][faces["at_support"]]]).tolist()
        self._bent = self._worst("M", self._rules["moment"], "hogs")
        self._sheared = self._worst("V", [*self._rules["shear"], *self._rules["zones"]])

    def _one(self, place: str, row: int) -> _Values:
        values = self._readings.values(self._figure, place, row)
        return _Values(row=row, **{name: value.item() for name, value in values.items()})

    def _fails(self, place: str, rules: str, row: _Values) -> bool:
        but = self._rules["zones"] if place == FACE else ()
        return bool(self._readings.standing(place, self._rules[rules], but).failing[row.row])

    def _worst(self, force: str, rules: Sequence[str], *apart: str) -> list[_Values]:
        faces = self._faces
        order = np.argsort(-self._readings.standing(FACE, rules).severity(self._rows), kind="stable")
        order = order[np.isfinite(faces[force] + faces[f"{force}_strength"])[order]]
        keys = np.column_stack([faces[name] for name in ("place", "both_ends", f"{force}_on_curve", *apart)])
        first = np.unique(np.nan_to_num(keys[order], nan=-1), axis=0, return_index=True)[1]
        return [self._one(FACE, self._rows.start + number) for number in order[first].tolist()]

    def moments(self) -> Iterator[Mark]:
        length = self.whole.length
        for row in self._bent:
            mark = Mark(row.M, row.M_strength, self._fails(FACE, "moment", row), not row.hogs)
            if not (row.M or mark.failing):
                continue
            if math.isnan(row.M_at):
                yield mark
            if not math.isnan(row.M_start):
                start, end = max(row.M_start, 0), min(row.M_end, length)
                yield mark._replace(at=row.M_at, start=start, end=end)
                if row.M_mirrored:
                    yield mark._replace(at=length - row.M_at, start=length - end, end=length - start)

    def moment_curves(self) -> list[list[Point]]:
        """Under the uniform loads, upward where they hog. That of the coefficients is level at each midspan."""
        whole, stations = self.whole, sorted({row.place: -row.M_of_loads for row in self._bent if row.M_loaded}.items())
        if not stations or (whole.continuous and len(stations) != 2 * len(self.supports) - 1):
            return []
        if whole.cantilever:
            return [_parabola((whole.length - whole.root, 0), (whole.root, whole.load * whole.length**2 / 2))]
        if not whole.continuous:
            stations = [(0, 0), (whole.length / 2, -whole.load * whole.length**2 / 8), (whole.length, 0)]
        spans = zip(stations[::2], stations[1::2], stations[2::2], strict=False)
        return [[point for left, peak, right in spans for end in (left, right) for point in _parabola(peak, end)]]

    def shears(self) -> Iterator[Mark]:
        for row in self._sheared:
            zones, runs, shown = self._zones(row), _runs(row), set()
            for run in runs:
                near, far = row.V_near * run.length, row.V_far * run.length
                for start, end, mark in zones:
                    if (low := max(start, near)) < (high := min(end, far)):
                        if row.V_on_curve:
                            governs = run.shear == max(other.shear for other in runs)
                            at = min(max(low, row.critical), high) if governs else math.nan
                        elif math.isnan(row.place):
                            at = math.nan
                        else:
                            at = low if not near else far if high == far else math.nan
                        shown |= set() if math.isnan(at) else {start}
                        ends = sorted((run.face + run.way * low, run.face + run.way * high))
                        yield mark._replace(at=run.face + run.way * at, start=ends[0], end=ends[1])
            yield from (mark for start, _, mark in zones if start not in shown and (mark.failing or not shown))

    def shear_curves(self) -> list[list[Point]]:
        """The size of the shear of the uniform loads, which is level between a support and its critical section."""
        curves, load = {}, self.whole.load
        for row in (row for row in self._sheared if row.V_loaded and not row.V_near):
            for run in _runs(row):
                reach = run.length if self.whole.cantilever else run.length / 2
                curves[run.face, run.way] = sorted(
                    (run.face + run.way * x, max(run.shear - load * max(x, row.critical), 0))
                    for x in (0, min(row.critical, reach), reach)
                )
        return list(curves.values())

    def _zones(self, row: _Values) -> list[tuple[float, float, Mark]]:
        """Of the stirrups, each with its distances from the face of a support."""
        starts, marks = [0.0], [Mark(row.V, row.V_strength, self._fails(FACE, "shear", row))]
        for number in self._readings.frame.rows_within(_ZONE, FACE, row.row) if _ZONE in self._figure.values else ():
            zone = self._one(_ZONE, number)
            starts.append(zone.start)
            marks.append(Mark(zone.V, zone.V_strength, self._fails(_ZONE, "zones", zone)))
        zones = zip(starts, [*starts[1:], math.inf], marks, strict=True)
        return [(start, end, mark) for start, end, mark in zones if math.isfinite(mark.strength)]


def _runs(row: _Values) -> list[_Run]:
    both = (
        _Run(row.rightward_face, 1, row.rightward_length, row.rightward_shear),
        _Run(row.leftward_face, -1, row.leftward_length, row.leftward_shear),
    )
    return [run for run in both if not math.isnan(run.face)]


def _parabola(vertex: Point, end: Point) -> list[Point]:
    """From left to right."""
    shares = (step / 10 for step in range(11))
    return sorted((vertex[0] + (end[0] - vertex[0]) * t, vertex[1] + (end[1] - vertex[1]) * t * t) for t in shares)
