"""Cantilever retaining walls, by statics. Distances run from the tip of the toe."""

import math

from tests.reference import spacing
from tests.reference.materials import check_materials, slab_steel_ratio
from tests.reference.mats import Part, Pressure, check_part, soil_pressure
from tests.reference.serviceability import modular_ratio


def check_retaining_wall(m, sheet):
    check_materials(m, sheet, m.stem_top / 5)
    b, t, sine = m.strip, m.base_thickness, math.sin(math.radians(m.friction_angle))
    m.Ka, m.surcharge, m.toe_soil = m.Ka or (1 - sine) / (1 + sine), m.surcharge or 0, m.toe_soil or 0
    m.base = m.toe + m.stem_bottom + m.heel
    weights = _weights(m)
    weight, resisting = sum(force for force, _ in weights), sum(force * x for force, x in weights)
    push, overturning = _thrust(m, m.stem_height + t)
    buried = m.key_depth + (m.toe_soil + t if m.toe_soil else 0) if m.key_depth else 0
    passive = (1 + sine) / (1 - sine) * m.soil_weight * b * buried**2 / 2
    sliding = (m.base_friction * weight + passive) / push
    sheet.report(Ka=m.Ka, FS_sliding=sliding, FS_overturning=resisting / overturning)
    sheet.at_least("stability.sliding", sliding, 1.5)
    sheet.at_least("stability.overturning", resisting / overturning, 1.5)

    def reaction(dead, live, earth):
        """Its size, and its moment about the middle of the base."""
        behind = m.base - m.toe - m.stem_top
        forces = [*((dead * force, x) for force, x in weights), (live * m.surcharge * b * behind, m.base - behind / 2)]
        return sum(force for force, _ in forces), earth * overturning + sum(f * (m.base / 2 - x) for f, x in forces)

    # Factors on weight, on surcharge over the heel, and on earth pressure.
    service, factored = [(1, 0, 1), (1, 1, 1)], [(0.9, 0, 1.6), (1.2, 1.6, 1.6)]
    q_max = max(soil_pressure(R, abs(M), m.base).near for R, M in (reaction(*case) for case in service)) / b
    sheet.report(q_max=q_max)
    sheet.at_most("soil.pressure", q_max, m.q_allow)
    cases = factored if m.by_strength else service
    if not m.by_strength:
        sheet.report(n=modular_ratio(m))
    found = [_base_forces(m, *reaction(*case), *case[:2]) for case in cases]
    stem_shear, stem_moment = (cases[0][2] * effect for effect in _thrust(m, m.stem_height))
    _check_parts(m, sheet, [stem_moment, stem_shear, *(max(*column, 0) for column in zip(*found, strict=True))])
    _check_distribution_bars(m, sheet)


def _thrust(m, height):
    soil, surcharge = m.Ka * m.soil_weight * height**2 / 2 * m.strip, m.Ka * m.surcharge * height * m.strip
    return soil + surcharge, soil * height / 3 + surcharge * height / 2


def _weights(m):
    """The back face is battered, and soil rests on it."""
    batter, back, concrete, soil = m.stem_bottom - m.stem_top, m.toe + m.stem_top, m.unit_weight, m.soil_weight
    pieces = [
        (concrete * m.base * m.base_thickness, m.base / 2),
        (concrete * m.stem_top * m.stem_height, m.toe + m.stem_top / 2),
        (soil * (m.base - back) * m.stem_height, (m.base + back) / 2),
        ((concrete - soil) * batter * m.stem_height / 2, back + batter / 3),
        (soil * m.toe * m.toe_soil, m.toe / 2),
    ]
    return [(weight * m.strip, x) for weight, x in pieces]


def _base_forces(m, R, M, dead, live):
    """The moment and shear in the heel, and then in the toe."""
    pressure = soil_pressure(R, max(M, -R * m.base / 6), m.base)
    if pressure.contact < m.base / 100:
        # The wall would tip, so the reaction is put at the tip of the toe.
        pressure = Pressure(200 * R / m.base, 0, m.base / 100)
    slab = dead * m.unit_weight * m.base_thickness * m.strip
    on_heel = slab + (dead * m.soil_weight * m.stem_height + live * m.surcharge) * m.strip
    lift, lift_moment = pressure.between(m.base - m.heel, m.base, m.base - m.heel)
    beyond_d = max(m.toe - (m.base_thickness - (m.toe_cover or m.cover) - m.toe_bars.db / 2), 0)
    return (
        on_heel * m.heel**2 / 2 + lift_moment,
        abs(on_heel * m.heel - lift),
        pressure.between(0, m.toe, m.toe)[1] - slab * m.toe**2 / 2,
        pressure.between(0, beyond_d, 0)[0] - slab * beyond_d,
    )


def _check_parts(m, sheet, forces):
    t, toe_cover, heel_cover = m.base_thickness, m.toe_cover or m.cover, m.heel_cover or m.cover
    underside = m.exposure if m.exposure == "cast_against_ground" else "exposed"
    parts = (
        (m.stem_height, m.stem_bottom, m.stem_cover or m.cover, m.stem_bars, t - toe_cover, False, "exposed"),
        (m.heel, t, heel_cover, m.heel_bars, min(m.heel, m.base - m.heel) - heel_cover, True, "exposed"),
        (m.toe, t, toe_cover, m.toe_bars, min(m.toe, m.base - m.toe) - toe_cover, False, underside),
    )
    for (length, h, cover, bars, *rest), M, V in zip(parts, forces[::2], forces[1::2], strict=True):
        if length:
            part = Part(m.strip, h, h - cover - bars.db / 2, cover, bars._replace(count=m.strip / bars.spacing), *rest)
            check_part(m, sheet, part, M, V, may_hook=True)
            widest = spacing.crack_spacing(m, cover, m.fs or 2 * m.fy / 3)
            sheet.report(s_max_crack=widest)
            sheet.at_most("spacing.crack-control", bars.spacing, widest)


def _check_distribution_bars(m, sheet):
    b, t, stem, base = m.strip, m.base_thickness, m.stem_horizontal, m.base_longitudinal
    least = spacing.least_wall_ratios(m, stem)[1] * b * (m.stem_top + m.stem_bottom) / 2
    sheet.at_least("steel.stem-horizontal", m.curtains * stem.area_in(b), least)
    sheet.at_most("spacing.stem-horizontal", stem.spacing, spacing.widest_spacing(m, m.stem_top, 3))
    sheet.at_least("steel.base-longitudinal", base.area_in(b), slab_steel_ratio(m) * b * t)
    sheet.at_most("spacing.base-longitudinal", base.spacing, spacing.widest_spacing(m, t, 5))
