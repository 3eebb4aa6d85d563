"""Spread and strip footings."""

import math

from tests.reference.loads import Loads
from tests.reference.materials import check_materials, slab_steel_ratio
from tests.reference.mats import Part, check_part, soil_pressure
from tests.reference.punching import Perimeter
from tests.reference.spacing import widest_spacing


def check_strip_footing(m, sheet):
    _, pressure = _check_soil(m, sheet, m.width, m.strip)
    bars, along = _spread(m, m.bottom, m.strip), _spread(m, m.longitudinal, m.width)
    _check_direction(m, sheet, pressure, m.strip, bars, m.h - m.cover - bars.db / 2, (m.width - m.wall_thickness) / 2)
    sheet.at_least("steel.footing-longitudinal", along.area, slab_steel_ratio(m) * m.width * m.h)
    sheet.at_most("spacing.footing-longitudinal", along.spacing, widest_spacing(m, m.h, 5))


def check_footing(m, sheet):
    (Pu, Mu), pressure = _check_soil(m, sheet, m.length, m.width)
    along, across = _spread(m, m.bottom, m.width), _spread(m, m.bottom_across or m.bottom, m.length)
    beta, depths = max(m.length, m.width) / min(m.length, m.width), []
    for bars, other, side, b, column, short, acting in (
        (along, across, m.length, m.width, m.column_h, m.length < m.width, pressure),
        (across, along, m.width, m.length, m.column_b, m.length >= m.width, soil_pressure(Pu, 0, m.width)),
    ):
        # The bars that run the short way rest on the others.
        depths.append(m.d or m.h - m.cover - bars.db / 2 - (other.db if short else 0))
        required = _check_direction(m, sheet, acting, b, bars, depths[-1], (side - column) / 2)
        if short and beta > 1:
            in_band = min(m.band_bars, bars.count) if m.band_bars else bars.count / beta
            sheet.at_least("footing.central-band", in_band * bars.bar_area, 2 / (beta + 1) * required)

    d = sum(depths) / 2
    if m.column_h + d < m.length and m.column_b + d < m.width:
        inside = (m.column_h + d) * (m.column_b + d) / (m.length * m.width) if pressure.contact == m.length else 0
        Perimeter(m, d, "interior").check(sheet, Pu * (1 - inside), (Mu, 0))
    # The frustum's base is like the column, and spreads two out for one down.
    sides = ((m.length, m.column_h), (m.width, m.column_b))
    spread = min(2, *(min(side, column + 4 * m.h) / column for side, column in sides))
    dowels = m.fy_design * m.dowels.area if m.dowels else 0
    sheet.at_least("footing.bearing", 0.65 * (0.85 * m.fc * m.column_b * m.column_h * spread + dowels), Pu)


def _spread(m, bars, width):
    if bars.count:
        return bars._replace(spacing=(width - 2 * m.cover - bars.db) / max(bars.count - 1, 1))
    return bars._replace(count=width / bars.spacing)


def _check_soil(m, sheet, length, width):
    """Returns the factored force and moment, and the net pressure that they cause."""
    check_materials(m, sheet, m.h / 3)
    MD, ML = m.MD or 0, m.ML or 0
    dead = m.PD + ((0 if m.self_weight is False else m.unit_weight * m.h) + (m.surcharge or 0)) * length * width
    cases = (dead + m.PL, max(abs(MD + ML), abs(MD))), (dead, abs(MD))
    greatest = max(soil_pressure(P, M, length).near for P, M in cases) / width
    Pu = max(Loads(m.PD, m.PL).factored, m.Pu or -math.inf)
    Mu = max(abs(1.4 * MD), abs(1.2 * MD + 1.6 * ML), abs(m.Mu or 0))
    pressure = soil_pressure(Pu, Mu, length)
    sheet.report(q_max=greatest, qu=pressure.near / width)
    sheet.at_most("soil.pressure", greatest, m.q_allow)
    sheet.holds("scope.footing-uplift", pressure.contact > 0, "incomplete")
    return (Pu, Mu), pressure


def _check_direction(m, sheet, pressure, b, bars, d, overhang):
    d = m.d or d
    sheet.at_least("thickness.footing", d, m.pick(6, 150))
    M, V = pressure.between(0, overhang, overhang)[1], pressure.between(0, overhang - d, 0)[0]
    return check_part(m, sheet, Part(b, m.h, d, m.cover, bars, overhang - m.cover), M, V, m.hooked)
