"""What beams and columns share: an outline, ties round it, and main bars inside them."""

from dataclasses import dataclass, field
from statistics import median

import numpy as np

from checker.inputs.ifc.bars import Rebar
from checker.inputs.ifc.curves import UnreadableError
from checker.inputs.ifc.cuts import Crossing, Run, counted_once, cut, runs_along
from checker.inputs.ifc.hosts import Host, Outline
from checker.inputs.ifc.main_steel import main_steel
from checker.inputs.ifc.site import Site
from checker.inputs.ifc.ties import STRAY, TieSet
from checker.support.arrays import Array

# How far to look beside a member for more bars of the same mat.
_MAT_REACH = 620.0


def usual_outline(host: Host) -> Outline:
    """Joints and notches are let pass; a taper or a curve is not."""
    outlines = [host.outline(host.size[0] * share) for share in np.linspace(0.083, 0.917, 9)]
    found = sorted((outline for outline in outlines if outline), key=lambda outline: outline.area)
    if not found:
        raise UnreadableError("have an odd shape")
    usual = found[len(found) // 2]
    alike = [o for o in found if np.abs([o.low - usual.low, o.high - usual.high]).max() < 2]
    if len(alike) < 6:
        raise UnreadableError("are curved, tapered or stepped")
    return usual


def steel_around(site: Site, host: Host, corner: Array) -> list[tuple[Rebar, Array]]:
    """In the member's axes, measured from a corner of its section."""
    return [(bar, points - np.array([0, *corner])) for bar, points in site.steel_near(host, _MAT_REACH)]


@dataclass(slots=True)
class Cage:
    size: Array
    ties: list[TieSet]
    runs: list[Run] = field(default_factory=list)
    laps: list[tuple[Run, Run]] = field(default_factory=list)

    def add_main_bars(self, site: Site, host: Host, steel: list[tuple[Rebar, Array]]) -> None:
        length = self.size[0]
        along = [run for run in runs_along(steel) if run.end > 0 and run.start < length]
        along = [run for run in along if run.end - run.start > min(self.size[1:].max(), length / 2)]
        crossings, top = [place for run in along if (place := run.midway(length))], self._top()
        inside = {c for c in crossings if 0 < c.y < self.size[1] and 0 < c.z < top}
        # Bars of a slab or wall may pass through the cage. They have fellows outside it that no other cage holds.
        outside = [c for c in crossings if c not in inside and site.is_in_a_plate(c.run.middle, host)]
        runs = [c.run for c in crossings if c in inside and not any(_same_mat(c, other) for other in outside)]
        self.runs, self.laps = main_steel(site, host, 0, runs)
        for bar in (*(run.bar for run in self.runs), *(bar for ties in self.ties for bar, _ in ties.bars)):
            bar.counted_in = host

    def bars_at(self, x: float) -> list[Crossing]:
        return counted_once(cut(self.runs, x), self.laps)

    @property
    def tie_db(self) -> float:
        return max((ties.size.diameter for ties in self.ties), default=0)

    def tie_cover(self) -> float:
        return min(
            (
                float(min(points[:, 1:].min(), (self.size[1:] - points[:, 1:]).min())) - bar.size.diameter / 2
                for ties in self.ties
                for bar, points in ties.bars
            ),
            default=np.inf,
        )

    def bar_cover(self, bar: Crossing) -> float:
        return float(min(bar.y, bar.z, self.size[1] - bar.y, self.size[2] - bar.z)) - bar.db / 2

    def tie_ends(self) -> list[tuple[Rebar, Array]]:
        return [(bar, end) for ties in self.ties for bar, points in ties.bars for end in (points, points[::-1])]

    def _top(self) -> float:
        if not self.ties:
            return float(self.size[2])
        # A bar outside the ties but in the concrete is still the member's own, and lacks cover.
        tops = median(max(points[:, 2].max() for _, points in ties.bars) for ties in self.ties)
        return float(min(self.size[2], tops + STRAY))


def _same_mat(one: Crossing, other: Crossing) -> bool:
    in_line = min(abs(one.y - other.y), abs(one.z - other.z)) < 2
    alike = abs(one.run.start - other.run.start) < 50 and abs(one.run.end - other.run.end) < 50
    return one.size is other.size and in_line and alike and one.distance(other) < _MAT_REACH
