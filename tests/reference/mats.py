"""Parts with one layer of bars, and the soil pressure under a base."""

import math
from typing import NamedTuple

from tests.reference import development, serviceability, spacing
from tests.reference.flexure import Bending
from tests.reference.materials import least_cover, slab_steel_ratio
from tests.reference.mechanics import Shape, Steel
from tests.reference.member import Bars, Member
from tests.reference.shear import Web
from tests.reference.sheet import reaches


class Pressure(NamedTuple):
    """Per length of base. It runs straight from `near` at one edge to `far` at `contact`, and is zero beyond."""

    near: float
    far: float
    contact: float

    def between(self, start, end, about):
        """The force, and its moment about a point further from the edge."""
        end = min(end, self.contact)
        if end <= start:
            return 0.0, 0.0
        force = moment = 0.0
        # Simpson's rule is exact here.
        for weight, x in ((1, start), (4, (start + end) / 2), (1, end)):
            part = weight * (end - start) / 6 * (self.near + (self.far - self.near) * x / self.contact)
            force, moment = force + part, moment + part * (about - x)
        return force, moment


def soil_pressure(P, M, length):
    """From the edge that a positive moment presses down. The soil takes no tension."""
    e = M / P
    if e <= length / 6:
        return Pressure(P / length * (1 + 6 * e / length), P / length * (1 - 6 * e / length), length)
    contact = 3 * (length / 2 - e)
    return Pressure(2 * P / contact if contact > 0 else math.inf, 0, contact)


class Part(NamedTuple):
    b: float
    h: float
    d: float
    cover: float
    bars: Bars  # with both their count and their spacing
    anchorage: float
    on_top: bool = False
    exposure: str | None = None


def check_part(m, sheet, part, M, V, may_hook):
    """Returns the steel that the moment requires."""
    b, h, d, cover, bars = part[:5]
    shape, steel = Shape(b, h), [Steel(bars.area, d, bars.db)]
    # In the strength of a mat the bars displace no concrete, however deep the block.
    bending = Bending(m, sheet, shape, [Steel(bars.area, d, 1e-9)], bars.area, d, d, M)
    Web(m, b, d, bars.area).check_strength(sheet, V)
    if m.by_strength:
        sheet.report(Mu=-M if part.on_top else M, Vu=V)
    else:
        serviceability.check_working_stress(m, sheet, shape, steel, bars.area, d, 4 * bars.area / bars.db, M, V)
    sheet.report(As_min=slab_steel_ratio(m) * b * h)
    sheet.at_least("steel.minimum-flexural", bars.area, slab_steel_ratio(m) * b * h)
    sheet.at_least("cover.main-bars", cover, least_cover(m, bars, part.exposure))
    sheet.at_least("spacing.clear-gap", bars.spacing - bars.db, spacing.least_gap(m, bars.db))
    sheet.at_most("spacing.slab-bars", bars.spacing, spacing.widest_spacing(m, h, 3))

    lengths = development.tension_lengths(m, bars, cover, bars.spacing, h - cover - bars.db if part.on_top else 0)
    _, ld = development.report_development(m, sheet, [lengths])
    hook = Member({"angle": 90, "side_cover": math.inf}, m.code)
    hook.tail_cover = cover
    ldh = development.hook_length(m, bars, hook, bars.spacing)
    sheet.at_least("development.mat-bars", part.anchorage, min(ld, ldh) if may_hook else ld)
    sheet.remark("must end in standard hooks", may_hook and part.anchorage < ld)
    if development.is_high_strength(m) and not reaches(bars.spacing, m.pick(6, 150)):
        sheet.at_least("development.high-strength-confinement", 0, bars.db / 2)
    return bending.As_required
