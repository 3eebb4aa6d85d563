"""Least thickness, deflection, and the working stress method."""

import math

from tests.reference.mechanics import cracked_section

SPAN_OVER_DEPTH = {
    "beam": {"simple": 16, "one_end_continuous": 18.5, "both_ends_continuous": 21, "cantilever": 8},
    "one_way_slab": {"simple": 20, "one_end_continuous": 24, "both_ends_continuous": 28, "cantilever": 10},
}
SPAN_OVER_DEFLECTION = {"flat_roof": 180, "floor": 360, "sensitive": 480, "tolerant": 240}


def least_thickness(m, span, support):
    normal = span / SPAN_OVER_DEPTH[m.type][support] * (0.4 + m.fy / m.pick(100000, 700))

    def at_weight(wc):
        return normal * (max(1.65 - m.pick(0.005, 0.0003) * wc, 1.09) if wc <= m.pick(115, 1840) else 1)

    if m.wc or m.lam == 1:
        return at_weight(m.wc or math.inf)
    # Without its weight, lightweight concrete is settled only if every weight gives the same answer.
    lightest = at_weight(m.pick(90, 1440))
    return normal if m.h < normal else lightest if m.h >= lightest else math.nan


def check_deflection(m, sheet, face, moments, station, Icr):
    span = station.span or m.span
    Mcr = m.pick(7.5, 0.62) * m.lam * math.sqrt(m.fc) * m.Ig / (m.h - face.centroid)
    if m.support == "cantilever":
        factor = 1 / 4
    else:
        # The free moment's parabola, less the uniform moment that the supports take from it.
        free = span**2 / 8 / station.moment if station.span else 1
        factor = 5 / 48 * free - (free - 1) / 8

    def inertia(Ma):
        if m.since_2019:
            return m.Ig if Ma <= 2 * Mcr / 3 else min(Icr / (1 - (2 * Mcr / 3 / Ma) ** 2 * (1 - Icr / m.Ig)), m.Ig)
        return m.Ig if Ma <= Mcr else min(Icr + (m.Ig - Icr) * (Mcr / Ma) ** 3, m.Ig)

    def deflection(Ma):
        return factor * max(Ma, 0) * span**2 / (m.Ec * inertia(Ma))

    dead = deflection(moments.D)
    live = deflection(moments.gravity) - dead
    creep = 2 / (1 + 50 * face.opposite.area / ((face.shape.bf or m.b) * face.d))
    later = creep * deflection(moments.D + (m.sustained_live or 0) * (moments.gravity - moments.D)) + live
    sheet.report(Mcr=Mcr, Ie=inertia(moments.gravity), delta_D=dead, delta_L=live, lambda_delta=creep)
    found = live if m.deflection_limit in ("flat_roof", "floor") else later
    sheet.at_most("deflection.limit", found, span / SPAN_OVER_DEFLECTION[m.deflection_limit])


def modular_ratio(m):
    return max(round(m.Es / m.Ec), 6)


def check_working_stress(m, sheet, shape, steel, As, d, perimeter, M, V, stirrup_steel=0.0):
    def allowed(grade):
        return m.pick(24000, 170) if grade >= m.pick(59500, 410) else m.pick(20000, 140)

    n = modular_ratio(m)
    kd, inertia = cracked_section(shape, steel, n, 2 * n - 1)
    fs, fc, arm = n * M * (d - kd) / inertia, M * kd / inertia, inertia / (n * As * (d - kd))
    sheet.report(k=kd / d, j=arm / d, fs_service=fs, fc_service=fc, bond_stress=V / (perimeter * arm))
    sheet.at_most("service.concrete-stress", fc, 0.45 * m.fc)
    sheet.at_most("service.steel-stress", fs, allowed(m.fy))
    stirrups = min(stirrup_steel * allowed(m.fyt) / shape.b, m.pick(4.4, 0.37) * math.sqrt(m.fc))
    sheet.at_most("service.shear-stress", V / (shape.b * d), m.pick(1.1, 0.09) * m.lam * m.root_fc + stirrups)
