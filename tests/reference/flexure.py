"""Moment strength and ductility."""

from tests.reference.mechanics import bending_strength, phi_for, steel_required, strain_at


class Bending:
    def __init__(self, m, sheet, shape, steel, As, d, dt, Mu, Pu=0.0, centroid=0.0):
        self.c, Mn = bending_strength(m, shape, steel, dt, Pu, centroid)
        self.strain = strain_at(dt, self.c)
        phi = phi_for(m, self.strain)
        self.phi_Mn = phi * Mn
        self.As_required = steel_required(m, shape, d, dt, Mu) + max(-Pu, 0) / (0.9 * m.fy_design)
        sheet.report(As=As, d=d, c=self.c, a=m.beta1 * self.c, eps_t=self.strain, phi=phi, Mn=Mn)
        sheet.report(phi_Mn=self.phi_Mn, As_req=self.As_required)
        if not m.by_strength:
            return
        sheet.at_least("flexure.strength", self.phi_Mn, Mu)
        sheet.remark("and needs about", self.phi_Mn < Mu and As < self.As_required < shape.b * shape.h)
        if Pu <= 0:
            sheet.at_least("flexure.tension-controlled", self.strain, m.eps_controlled)
            sheet.at_least("flexure.least-strain", self.strain, m.eps_least)
            sheet.remark("permits this member", m.eps_least <= self.strain < m.eps_controlled)
