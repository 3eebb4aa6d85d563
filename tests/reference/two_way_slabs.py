"""Two-way slabs: thickness, one strip, and one column."""

import math
from itertools import pairwise

from tests.reference import faces
from tests.reference.materials import PHI_SHEAR, check_materials
from tests.reference.punching import Perimeter

# Span over thickness for a free edge and for a held one: without drop panels, then with them.
DIVISORS = {40: (33, 36, 36, 40), 60: (30, 33, 33, 36), 75: (28, 31, 31, 34), 80: (27, 30, 30, 33)}


def check_two_way_slab(m, sheet):
    m.b, m.bar_cover, m.centroid = m.strip, m.cover, m.h / 2
    check_materials(m, sheet, m.h / 3)
    _check_thickness(m, sheet)
    both = faces.lay_out(m)
    for face in both:
        Mu = max(face.sign * moment for moment in (m.Mu, m.Mu_min or m.Mu))
        if Mu > 0 or (m.Msc or m.Msc_y if face.name == "top" else m.Mu == 0):
            face.check_bending(sheet, Mu)
    faces.check_detailing(sheet, both)
    faces.check_hooks(m, sheet)
    if m.Vu:
        _check_column(m, sheet, both[1])
    elif (m.alpha_fm or 0) < 1:
        sheet.holds("shear.punching", False, "incomplete")


def _check_thickness(m, sheet):
    free_edge, alpha = m.panel == "exterior" and not m.edge_beams, m.alpha_fm or 0
    beta = m.short_span and m.clear_span / m.short_span
    if alpha <= 0.2:
        rule, least = "thickness.flat-slab", _table_thickness(m, free_edge)
        floor = m.pick(4, 100) if m.drop_panels else m.pick(5, 125)
    else:
        divisor, floor = (
            (36 + 9 * beta, m.pick(3.5, 90)) if alpha > 2 else (36 + 5 * beta * (alpha - 0.2), m.pick(5, 125))
        )
        rule = "thickness.slab-on-beams"
        least = m.clear_span * (0.8 + m.fy / m.pick(200000, 1400)) / divisor * (1.1 if free_edge else 1)
    least = max(least, floor)
    sheet.report(h_min=least)
    sheet.at_least(rule, m.h, least)
    if beta:
        sheet.at_most("scope.panel-shape", beta, 2, "incomplete")


def _table_thickness(m, free_edge):
    """NaN above the table's highest grade. Its row for Grade 80 is put at 552 MPa, to take in 80,000 psi."""
    grades = {40: m.pick(40000, 280), 60: m.pick(60000, 420)}
    grades |= {80: m.pick(80000, 552)} if m.since_2019 else {75: m.pick(75000, 520)}
    column = 2 * m.drop_panels + (not free_edge)
    rows = [(fy, m.clear_span / DIVISORS[grade][column]) for grade, fy in grades.items()]
    for (low, thin), (high, thick) in pairwise(rows):
        if m.fy <= high:
            return thin + (thick - thin) * max(m.fy - low, 0) / (high - low)
    return math.nan


def _check_column(m, sheet, top):
    d, moments = m.d or m.h - m.cover - top.largest.db, (m.Msc or 0, m.Msc_y or 0)
    perimeter = Perimeter(m, d, m.column_position)
    perimeter.check(sheet, m.Vu, moments)
    if any(moments):
        widths = m.column_b + 1.5 * m.h * (2 - perimeter.free_y), m.column_h + 1.5 * m.h * (2 - perimeter.free_x)
        per_width = max(perimeter.flexure_share(axis) * abs(moments[axis]) / widths[axis] for axis in (0, 1))
        sheet.at_least("flexure.moment-transfer", top.bending.phi_Mn, per_width * m.b)
    vuv = m.Vu / (perimeter.bo * d)
    if m.since_2019 and vuv > PHI_SHEAR * m.pick(2, 0.17) * perimeter.unit_stress:
        least = 5 * vuv * m.b * perimeter.bo / (PHI_SHEAR * perimeter.alpha_s * m.fy_design)
        sheet.at_least("steel.punching-minimum", top.area, least)
