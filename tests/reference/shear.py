"""One-way shear."""

import math

from tests.reference.materials import PHI_SHEAR, size_effect
from tests.reference.sheet import reaches


class Web:
    """`steel` is the area of stirrups per length where they are widest apart, and `end_steel` that at the support."""

    def __init__(self, m, bw, d, As, Nu=0.0, Ag=1.0, steel=0.0, end_steel=None):
        self.m, self.bw, self.d, self.steel = m, bw, d, steel
        self.least_steel = max(m.pick(0.75, 0.062) * math.sqrt(m.fc), m.pick(50, 0.35)) * bw / m.fyt_design
        self.has_least_steel = reaches(steel, self.least_steel)
        root = math.sqrt(m.fc) if m.type == "beam" and self.has_least_steel else m.root_fc
        self.cap_lifted = root > m.root_fc
        unit, axial = m.lam * root * bw * d, Nu / Ag
        by_steel = m.pick(8, 0.66) * (As / (bw * d)) ** (1 / 3) * unit
        self.Vc_bare = size_effect(m, d) * by_steel
        if m.since_2019:
            plain = max(m.pick(2, 0.17) * unit, by_steel) if self.has_least_steel else self.Vc_bare
            self.Vc = min(max(plain + min(axial / 6, 0.05 * m.fc) * bw * d, 0), m.pick(5, 0.42) * unit)
        else:
            self.Vc = m.pick(2, 0.17) * max(1 + axial / (m.pick(2000, 14) if Nu > 0 else m.pick(500, 3.5)), 0) * unit
        self.Vs_most = m.pick(8, 0.66) * math.sqrt(m.fc) * bw * d
        self.phi_Vc, self.phi_Vn = PHI_SHEAR * self.Vc, self.strength(end_steel or steel)

    def strength(self, steel):
        return PHI_SHEAR * (self.Vc + min(steel * self.m.fyt_design * self.d, self.Vs_most))

    def is_high(self, Vu):
        return Vu / PHI_SHEAR - self.Vc > self.m.pick(4, 0.33) * math.sqrt(self.m.fc) * self.bw * self.d

    def widest_stirrups(self, Vu):
        return min(self.d / 2, self.m.pick(24, 600)) / (2 if self.is_high(Vu) else 1)

    def check_strength(self, sheet, Vu):
        sheet.report(Vc=self.Vc, phi_Vc=self.phi_Vc, phi_Vn=self.phi_Vn)
        if self.m.by_strength:
            sheet.at_least("shear.strength", self.phi_Vn, Vu)

    def check_stirrups(self, sheet, Vu, trigger, spacing, counted):
        sheet.report(s_max_stirrups=self.widest_stirrups(Vu))
        if self.m.by_strength:
            sheet.at_most("shear.section-size", Vu, self.strength(math.inf))
        if Vu > trigger:
            sheet.at_least("shear.minimum-stirrups", self.steel, self.least_steel)
        if counted:
            sheet.at_most("shear.stirrup-spacing", spacing, self.widest_stirrups(Vu))


def check_beam_shear(m, sheet, face, Vu, shear_at):
    """`shear_at` gives the shear from the uniform loads at a distance from the support."""
    stirrups, d = m.stirrups, face.d
    # Where the closer zone is shorter than d, a crack also crosses some of the wider one.
    close = min(stirrups.end_length, d)
    crossed = close / stirrups.end_spacing + (d - close) / stirrups.spacing
    web = Web(m, m.b, d, face.area, m.Pu or 0, m.Ag, m.Av / stirrups.spacing, m.Av * crossed / d)
    in_slab = m.flange in ("both", "one") and m.h <= min(max(2.5 * m.hf, m.b / 2), m.pick(24, 600))
    if m.h <= m.pick(10, 250) or in_slab:
        web.trigger = web.phi_Vc
    else:
        web.trigger = PHI_SHEAR * m.pick(1, 0.083) * m.lam * m.root_fc * m.b * d if m.since_2019 else web.phi_Vc / 2
    counted = stirrups and (Vu > web.trigger or web.cap_lifted or (m.since_2019 and Vu > PHI_SHEAR * web.Vc_bare))
    web.check_strength(sheet, Vu)
    web.check_stirrups(sheet, Vu, web.trigger, stirrups.end_spacing, counted)
    if stirrups and m.by_strength:
        sheet.remark("fyt counts as", m.fyt > m.fyt_design)
    if counted and m.since_2019:
        across = (m.b - 2 * m.cover - stirrups.db) / (m.legs - 1) if m.legs > 1 else m.b
        sheet.at_most("shear.leg-spacing", across, min(d, m.pick(24, 600)) / (2 if web.is_high(Vu) else 1))
    if stirrups.end_length:
        inner = m.Vu_inner or (shear_at(max(stirrups.end_length, d)) if m.has_loads else Vu)
        if m.by_strength:
            sheet.at_least("shear.inner-strength", web.strength(web.steel), inner)
        if inner > web.trigger:
            # Stirrups that break the usual limit are told that one, whatever the shear.
            usual = web.widest_stirrups(0)
            limit = web.widest_stirrups(min(inner, Vu)) if reaches(usual, stirrups.spacing) else usual
            sheet.at_most("shear.inner-spacing", stirrups.spacing, limit)
    return web
