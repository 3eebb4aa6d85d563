"""Walls loaded in their own plane."""

import math

from tests.reference import spacing
from tests.reference.interaction import rectangle_moments
from tests.reference.materials import PHI_SHEAR, check_materials, least_cover

LAYERS = 20


def check_wall(m, sheet):
    check_materials(m, sheet, m.h / 5)
    m.Pu, m.Ag, m.unbraced_length = m.Pu or 0, m.h * m.length, m.unbraced_length or m.height
    rho_l, rho_t = (m.curtains * bars.area_in(1) / m.h for bars in (m.vertical, m.horizontal))
    least = max(m.pick(4, 100), min(m.length, m.unbraced_length) / (25 if m.Pu > 0 else 30))
    least = max(least, m.pick(7.5, 190)) if m.basement else least
    sheet.report(h_min=least)
    sheet.at_least("thickness.wall", m.h, least)
    _check_axial_force_and_bending(m, sheet, rho_l)
    _check_shear(m, sheet, rho_l, rho_t)
    largest = max(m.vertical, m.horizontal)
    sheet.at_least("cover.main-bars", m.cover, least_cover(m, largest))
    gap = min(bars.spacing - bars.db for bars in (m.vertical, m.horizontal))
    sheet.at_least("wall.clear-gap", gap, spacing.least_gap(m, largest.db))
    if m.h > m.pick(10, 250) and not m.basement:
        sheet.at_least("wall.curtains", m.curtains, 2)


def _check_axial_force_and_bending(m, sheet, rho_l):
    at_each_end, pitch = m.end_bars.area if m.end_bars else 0, m.length / LAYERS
    Ast = rho_l * m.Ag + 2 * at_each_end
    sheet.at_most("scope.wall-ties", Ast, 0.01 * m.Ag, "incomplete")
    in_tension = 0.9 * m.fy_design * Ast
    if m.Pu > 0:
        strength = 0.65 * 0.55 * m.fc * m.Ag * max(1 - (m.k * m.unbraced_length / (32 * m.h)) ** 2, 0)
        sheet.report(phi_Pn_max=strength)
        sheet.at_most("wall.axial", m.Pu, strength)
    elif m.Pu < 0:
        sheet.at_most("wall.axial", -m.Pu, in_tension)
    bars = [
        (rho_l * m.Ag / LAYERS + (at_each_end if n in (0, LAYERS - 1) else 0), 0, (n + 0.5) * pitch - m.length / 2)
        for n in range(LAYERS)
    ]
    carried = -in_tension < m.Pu < 0.65 * 0.85 * m.fc * m.Ag
    phi_Mn = rectangle_moments(m, m.h, m.length, bars, pitch, m.Pu)[0] if carried else 0
    sheet.report(phi_Mn=phi_Mn)
    sheet.at_least("wall.bending", phi_Mn, abs(m.Mu))


def _check_shear(m, sheet, rho_l, rho_t):
    Vu, aspect, slender, squat = abs(m.Vu), m.height / m.length, m.pick(2, 0.17), m.pick(3, 0.25)
    area, cap = (m.Ag, m.pick(8, 0.66)) if m.since_2019 else (0.8 * m.Ag, m.pick(10, 0.83))
    if m.Pu < 0:
        alpha = slender * max(1 + m.Pu / (m.pick(500, 3.5) * m.Ag), 0)
    else:
        alpha = min(max(squat + (slender - squat) * (aspect - 1.5) / 0.5, slender), squat) if m.since_2019 else slender
    Vc = alpha * m.lam * m.root_fc * area
    phi_Vn = PHI_SHEAR * min(Vc + rho_t * m.fyt_design * area, cap * math.sqrt(m.fc) * area)
    sheet.report(Vc=Vc, phi_Vn=phi_Vn)
    sheet.at_least("wall.shear", phi_Vn, Vu)

    for_strength = (Vu / PHI_SHEAR - Vc) / (m.fyt_design * area)
    vertical, horizontal = spacing.least_wall_ratios(m, m.vertical)[0], spacing.least_wall_ratios(m, m.horizontal)[1]
    if Vu > PHI_SHEAR * Vc / 2:
        vertical, horizontal = max(min(0.0025 + 0.5 * (2.5 - aspect) * (rho_t - 0.0025), for_strength), 0.0025), 0.0025
    sheet.at_least("wall.vertical-steel", rho_l, vertical)
    sheet.at_least("wall.horizontal-steel", rho_t, horizontal)
    for name, bars, parts in (("vertical", m.vertical, 3), ("horizontal", m.horizontal, 5)):
        widest = min(spacing.widest_spacing(m, m.h, 3), m.length / parts if for_strength > 0 else math.inf)
        sheet.at_most(f"wall.{name}-spacing", bars.spacing, widest)
