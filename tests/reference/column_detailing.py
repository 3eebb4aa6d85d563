"""A column's bars, ties and spiral."""

import math

from tests.reference import development, spacing
from tests.reference.materials import least_cover
from tests.reference.sheet import reaches


def check_detailing(m, sheet, planes, moments):
    bars, hoops = m.bars, m.hoops
    sheet.at_least("column.least-steel", bars.area / m.Ag, 0.01)
    sheet.at_most("column.most-steel", bars.area / m.Ag, 0.08)
    sheet.at_least("column.bar-count", bars.count, 6 if m.spiral else 4)
    sheet.at_least("cover.ties", m.cover, least_cover(m, hoops))
    sheet.at_least("cover.main-bars", m.cover + hoops.db, least_cover(m, bars))
    sheet.remark("taken at their mean area", False)
    if m.diameter:
        pitches, Ktr = [(m.diameter - 2 * m.edge) * math.sin(math.pi / bars.count)], 40 * hoops.area_in(1) / 2
    else:
        pitches = [(plane.width - 2 * m.edge) / (plane.bars - 1) for plane in planes]
        Ktr = min(40 * plane.legs * hoops.area_in(1) / plane.bars for plane in planes)
    least_gap = max(m.pick(1.5, 40), 1.5 * bars.db, 4 * m.aggregate / 3)
    sheet.at_least("column.clear-gap", min(pitches) - bars.db, least_gap)
    if m.spiral:
        _check_spiral(m, sheet)
    else:
        _check_ties(m, sheet, planes, pitches)
    _check_development(m, sheet, min(pitches), Ktr, moments)


def _check_ties(m, sheet, planes, pitches):
    sheet.at_least("ties.size", m.ties.db, spacing.least_tie(m, m.bars))
    sheet.at_most("ties.spacing", m.ties.spacing, spacing.widest_ties(m.bars, m.ties, min(m.b, m.h)))
    sheet.at_least("ties.clear-gap", m.ties.spacing - m.ties.db, 4 * m.aggregate / 3)
    if not m.diameter:
        for plane, pitch, stated in zip(planes, pitches, (m.legs_along_b, m.legs_along_h), strict=True):
            needed = spacing.legs_to_hold(m, plane.bars, pitch - m.bars.db)
            sheet.at_least("ties.support", plane.legs, needed, "fail" if stated else "info")


def _check_spiral(m, sheet):
    spiral, core = m.spiral, m.diameter - 2 * m.cover
    core_area, clear = math.pi * core**2 / 4, spiral.spacing - spiral.db
    sheet.at_least("spiral.size", spiral.db, m.pick(0.375, 9.5))
    sheet.at_most("spiral.widest-pitch", clear, m.pick(3, 75))
    sheet.at_least("spiral.closest-pitch", clear, max(m.pick(1, 25), 4 * m.aggregate / 3))
    ratio = spiral.bar_area * math.pi * (core - spiral.db) / (core_area * spiral.spacing)
    sheet.at_least("spiral.ratio", ratio, 0.45 * (m.Ag / core_area - 1) * m.fc / min(m.fyt, m.pick(100000, 690)))


def _check_development(m, sheet, pitch, Ktr, moments):
    bars, hoops, least = m.bars, m.hoops, m.pick(12, 300)
    Mx, My = moments
    if m.diameter:
        bending_stress = math.hypot(Mx, My) / (math.pi * m.diameter**3 / 32)
    else:
        bending_stress = Mx / (m.b * m.h**2 / 6) + My / (m.h * m.b**2 / 6)
    in_tension = m.Pu <= 0 or bending_stress > m.Pu / m.Ag
    ld = development.tension_lengths(m, bars, m.cover + hoops.db, pitch, Ktr=Ktr)[1]
    confined = reaches(m.pick(4, 100), hoops.spacing) and (m.spiral or reaches(hoops.db, 0.5 * m.inch))
    per_stress = max(m.pick(0.02, 0.24) / development.bond_root(m), m.pick(0.0003, 0.043))
    ldc = max(per_stress * m.fy * (0.75 if confined else 1) * bars.db, m.pick(8, 200))
    sheet.at_least("development.column-bars", m.embedment, max(ldc, ld, least) if in_tension else ldc)
    if development.is_high_strength(m):
        sheet.at_least("development.high-strength-column-bars", Ktr, bars.db / 2)
    if m.lap_length:
        sheet.at_most("splice.column-bar-size", bars.db, m.pick(1.42, 36))
    if bars.size <= 11:
        diameters = m.pick(0.0005, 0.071) * m.fy if m.fy <= m.pick(60000, 420) else m.pick(0.0009, 0.13) * m.fy - 24
        lap = max(diameters * bars.db, least) * (4 / 3 if m.fc < m.pick(3000, 21) else 1)
        if in_tension or (m.since_2019 and m.fy > m.pick(80000, 552)):
            lap = max(lap, 1.3 * ld)
        sheet.report(lap=lap)
        sheet.at_least("splice.column-lap", m.lap_length, lap)
