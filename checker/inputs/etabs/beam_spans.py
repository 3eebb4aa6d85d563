"""Finds the span that each beam of one storey lies in, and how its ends are held."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from checker.inputs.etabs.geometry import NEAR, Placed, meetings, plan_ends
from checker.support.arrays import Array

_IN_LINE = 0.96  # the cosine of the greatest turn in a run of beams
_SAME_FLOOR = 600.0
_ONE_SUPPORT = 400.0  # two that are closer, such as a column and the end of a wall, are one
# An overhang this share of the span beside it, or less, never asks for more depth than that span.
_SHORT_OVERHANG = 0.37


class Span(NamedTuple):
    length: float
    support: str | None
    supports: tuple[float, ...]  # from the beam's End I


@dataclass(slots=True)
class _Run:
    """Beams end to end, each with whether its End I comes first."""

    beams: list[tuple[Placed, bool]]
    firm: list[float] = field(default_factory=list)  # where columns and walls carry it
    supports: list[float] = field(default_factory=list)  # those, and other beams
    met: list[tuple[float, "_Run"]] = field(default_factory=list)
    is_unsure: bool = False  # an end may or may not be carried

    @property
    def starts(self) -> list[float]:
        return list(accumulate((beam.length for beam, _ in self.beams), initial=0.0))

    def places(self, others: Array, reach: Array) -> Iterator[tuple[int, float]]:
        """Which of the others meet it, and where. `reach` is the lowest and highest level that each can meet."""
        for (beam, is_forward), start in zip(self.beams, self.starts, strict=False) if len(others) else ():
            ends = np.array(beam.points if is_forward else beam.points[::-1])
            plan = max(float(np.linalg.norm(ends[1, :2] - ends[0, :2])), 1e-9)
            for number, distance in zip(*(found.tolist() for found in meetings(ends, others)), strict=True):
                level = ends[0, 2] + (ends[1, 2] - ends[0, 2]) * distance / plan
                if reach[number, 0] <= level <= reach[number, 1]:
                    yield number, start + distance * beam.length / plan


def spans_of(beams: list[Placed], uprights: list[Placed]) -> dict[str, Span]:
    """By label. `uprights` are the columns and walls that reach the storey."""
    runs = list(_runs(beams))
    outlines = np.array([_outline(upright) for upright in uprights]).reshape(-1, 2, 2)
    reach = np.array([upright.heights for upright in uprights]).reshape(-1, 2) + NEAR
    owners = [run for run in runs for _ in run.beams]
    lines = [beam for run in runs for beam, _ in run.beams]
    segments = np.array([beam.points for beam in lines])
    levels = np.array([beam.heights for beam in lines]) + np.array([-_SAME_FLOOR, _SAME_FLOOR])
    for run in runs:
        run.firm = run.supports = _distinct([place for _, place in run.places(outlines, reach)])
        run.met = [(place, owners[n]) for n, place in run.places(segments, levels) if owners[n] is not run]
    _rest_on_girders(runs)
    return {beam.label: _span(run, number) for run in runs for number, (beam, _) in enumerate(run.beams)}


def _outline(upright: Placed) -> Array:
    top = max(upright.points, key=lambda point: point[2])
    return plan_ends(upright.points) if upright.kind == "PANEL" else np.array([top[:2], top[:2]])


def _runs(beams: list[Placed]) -> Iterator[_Run]:
    at = defaultdict[tuple[float, ...], list[tuple[Placed, bool]]](list)
    for beam, is_forward in ((beam, is_forward) for beam in beams for is_forward in (True, False)):
        at[_key(beam, is_forward)].append((beam, is_forward))
    taken = set[str]()

    def onward(beam: Placed, is_forward: bool) -> Iterator[tuple[Placed, bool]]:
        while True:
            way = _way(beam, is_forward)
            ahead = (entry for entry in at[_key(beam, not is_forward)] if entry[0].label not in taken)
            if not (found := next((entry for entry in ahead if way @ _way(*entry) > _IN_LINE), None)):
                return
            beam, is_forward = found
            taken.add(beam.label)
            yield found

    for beam in beams:
        if beam.label not in taken:
            taken.add(beam.label)
            behind = [(found, not is_forward) for found, is_forward in onward(beam, False)]
            yield _Run([*behind[::-1], (beam, True), *onward(beam, True)])


def _key(beam: Placed, is_forward: bool) -> tuple[float, ...]:
    return tuple(round(value, -1) for value in beam.points[0 if is_forward else 1])


def _way(beam: Placed, is_forward: bool) -> Array:
    way: Array = np.subtract(beam.points[1], beam.points[0]) / max(beam.length, 1e-9) * (1 if is_forward else -1)
    return way


def _distinct(places: list[float]) -> list[float]:
    found: list[float] = []
    for place in sorted(places):
        found += [place] * (not found or place - found[-1] > _ONE_SUPPORT)
    return found


def _rest_on_girders(runs: list[_Run]) -> None:
    """A run with columns rests on another only at a loose end. One with none rests on all that are carried."""
    for run in (run for run in runs if run.firm):
        for end in (end for end in (0.0, run.starts[-1]) if min(abs(end - place) for place in run.firm) > _ONE_SUPPORT):
            others = [other for place, other in run.met if abs(place - end) < NEAR and other.firm]
            if any(_lies_between(run, other) for other in others):
                run.supports = sorted([*run.supports, end])
            else:
                run.is_unsure |= bool(others)
    for least in (2, 1):
        while ready := [
            (run, found)
            for run in runs
            if not run.supports and len(found := _distinct([p for p, other in run.met if other.supports])) >= least
        ]:
            # Those that are carried at both ends come first, as the others may rest on them.
            whole = [(run, found) for run, found in ready if found[-1] - found[0] > run.starts[-1] - _ONE_SUPPORT]
            for run, found in whole or ready:
                run.supports = found


def _lies_between(run: _Run, girder: _Run) -> bool:
    return any(girder.firm[0] - NEAR < p < girder.firm[-1] + NEAR for p, other in girder.met if other is run)


def _span(run: _Run, number: int) -> Span:
    (beam, is_forward), starts = run.beams[number], run.starts
    start, stop, supports = starts[number], starts[number + 1], run.supports
    if not supports:
        return Span(starts[-1], None, ())
    edges = [0.0] * (supports[0] > _ONE_SUPPORT) + supports + [starts[-1]] * (starts[-1] - supports[-1] > _ONE_SUPPORT)
    bays = [(a, b) for a, b in pairwise(edges) if min(b, stop) - max(a, start) > NEAR]
    if not bays:
        return Span(beam.length, None, ())
    spans = [bay for bay in bays if bay[0] in supports and bay[1] in supports]
    overhang = max((b - a for a, b in bays if (a, b) not in spans), default=0.0)
    left, right = max(spans or bays, key=lambda bay: bay[1] - bay[0])
    support = _continuity(run, spans) if spans else None if run.is_unsure else "cantilever"
    places = [bays[0][0], *(b for _, b in bays)]
    own = sorted(place - start if is_forward else stop - place for place in places)
    return Span(right - left, None if spans and overhang > _SHORT_OVERHANG * (right - left) else support, tuple(own))


def _continuity(run: _Run, spans: list[tuple[float, float]]) -> str:
    """The least of those of its spans. An end that is only built into a column counts for one of the two."""
    hinges = [
        start if (end == "I") == is_forward else start + beam.length
        for (beam, is_forward), start in zip(run.beams, run.starts, strict=False)
        for end in "IJ"
        if "PINNED" in (releases := beam.keys.text("RELEASE").upper()) or f"M3{end}" in releases
    ]
    counts = []
    for ends in spans:
        rigid = [end for end in ends if all(abs(end - hinge) > _ONE_SUPPORT for hinge in hinges)]
        through = sum(run.supports[0] < end < run.supports[-1] for end in rigid)
        counts.append(through or any(end in run.firm for end in rigid))
    return ("simple", "one_end_continuous", "both_ends_continuous")[min(counts)]
