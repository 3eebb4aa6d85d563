"""Beams and one-way slabs, section by section."""

import math

from tests.reference import beams, faces, loads, serviceability
from tests.reference.materials import add_properties, check_materials, slab_steel_ratio
from tests.reference.mechanics import Shape, cracked_section
from tests.reference.member import UNIFORM_LOADS
from tests.reference.shear import Web, check_beam_shear
from tests.reference.spacing import widest_spacing
from tests.reference.torsion import Torsion


def check_spanning(m, sheet):
    _describe(m)
    check_materials(m, sheet, m.b / 5 if m.type == "beam" else m.h / 3)
    if m.has_loads:
        sheet.report(wu=m.loads.factored)
    if _stops_short(m, sheet):
        sheet.partial = True
        return
    stations = loads.stations(m)
    for section in m.sections or ():
        add_properties(section)
        _describe(section)
    listed = [(section, station) for section in m.sections or [m] for station in stations]
    carried = [load for section, station in listed for load in _check_section(section, sheet, station)]
    faces.check_hooks(m, sheet)
    _check_thickness(m, sheet, stations)
    if m.deflection_limit or not m.by_strength:
        sheet.report(Ec=m.Ec)
    if not m.by_strength:
        sheet.report(n=serviceability.modular_ratio(m))
    elif m.has_loads and not (m.MW or m.ME or m.Pu or m.Tu):
        _rate(m, sheet, *map(min, zip(*carried, strict=True)))
    if m.sections:
        greatest = max(abs(section.Mu) for section in m.sections)
        needed = 0.99 * m.loads.factored * abs(stations[0].moment)
        sheet.at_least("scope.sections-carry-loads", greatest, needed, "incomplete")
    if m.tributary_width and m.live:
        sheet.remark("live is a line load", not isinstance(m.written["live"], str))
        sheet.remark("dead is a line load", m.dead and not isinstance(m.written["dead"], str))


def _stops_short(m, sheet):
    """Where the forces are not known, or cannot be carried at all, only a few results are modelled."""
    bottom, top = faces.lay_out(m)
    if m.spans and not loads.check_coefficients(m, sheet):
        for station in loads.stations(m):
            sheet.report(As=(top if station.moment < 0 else bottom).area)
        return True
    if not m.has_loads and m.Mu is None and m.MD is None:
        sheet.report(As=(top if m.support == "cantilever" else bottom).area)
        return True
    if m.type == "beam" and -(m.Pu or 0) >= 0.9 * m.fy_design * (bottom.area + top.area):
        beams.check_beam(m, sheet, (bottom, top))
        sheet.report(phi_Mn=0)
        return True
    return False


def _describe(m):
    m.b = m.b or m.strip
    m.clear_span = m.clear_span or m.span or min(m.spans)
    m.determinate = m.support in ("simple", "cantilever")
    m.bar_cover = m.cover + (m.stirrups.db if m.stirrups else 0)
    m.legs = m.stirrup_legs or 2
    m.Av = m.legs * m.stirrups.bar_area if m.stirrups else 0
    m.bf_effective = beams.effective_flange(m) if m.hf else m.b
    gross = Shape(m.b, m.h, m.bf_effective, m.hf or 0)
    m.Ag, first_moment = gross.block(m.h)
    m.centroid = first_moment / m.Ag
    m.Ig = sum(width * t**3 / 12 + width * t * (m.centroid - t / 2) ** 2 for width, t in gross.strips(m.h))
    m.has_loads = any(getattr(m, name) is not None for name in UNIFORM_LOADS)
    m.loads = loads.uniform_loads(m)


def _check_section(m, sheet, station):
    """Returns, for each face in tension, the uniform loads that would use up its moment and shear strengths."""
    both, carried = faces.lay_out(m), []
    Pu = beams.axial_force_in_bending(m) if m.type == "beam" else 0.0
    # A listed section has only its own forces.
    m.loaded = m.has_loads and not m.name
    torsion = Torsion(m, sheet, both) if m.Tu and m.type == "beam" else None
    for face in both:
        moments = loads.effects(m, "M", station.moment if m.loaded else None, face.sign)
        stated = [face.sign * moment for moment in (m.Mu, m.Mu_min) if moment is not None]
        Mu = max(stated + ([moments.factored] if moments else []))
        pulled = Pu < 0 and Mu - Pu * (m.h / 2 - m.bar_cover) > 0
        usual = face.name == ("top" if m.support == "cantilever" else "bottom")
        if Mu > 0 or pulled or (usual and (station.moment == 0 or m.Mu == 0)):
            face.check_bending(sheet, Mu, Pu)
            _name_the_combination(sheet, face, moments, Mu)
            by_shear = _check_shear(m, sheet, face, station, moments, torsion)
            _check_service(m, sheet, face, station, moments)
            per_load = face.sign * station.moment
            carried.append((face.bending.phi_Mn / per_load if per_load > 0 else math.inf, by_shear))
    faces.check_detailing(sheet, both)
    if m.type == "beam":
        beams.check_beam(m, sheet, both)
    else:
        _check_slab(m, sheet)
    return carried


def _name_the_combination(sheet, face, moments, Mu):
    if moments and Mu > 0 and face.m.by_strength:
        combinations = moments.combinations()
        governing = max(combinations, key=combinations.get) if Mu == moments.factored else None
        for letter in combinations:
            sheet.remark(f"5.3.1({letter})", letter == governing)


def _check_shear(m, sheet, face, station, moments, torsion):
    per_load = station.critical_shear(face.d)
    shears = loads.effects(m, "V", per_load if m.loaded else None)
    Vu = max(abs(m.Vu or 0), loads.factored_shear(m, shears) if shears else 0)
    sheet.report(Vu=Vu)
    if m.type == "beam":
        web = check_beam_shear(m, sheet, face, Vu, lambda distance: m.loads.factored * station.shear_at(distance))
        strengths = [(web.phi_Vn if web.has_least_steel else min(web.phi_Vn, web.trigger), per_load)]
        if m.stirrups.end_length:
            strengths.append((web.strength(web.steel), station.shear_at(max(m.stirrups.end_length, face.d))))
    else:
        web = Web(m, m.b, face.d, face.area)
        web.check_strength(sheet, Vu)
        strengths = [(web.phi_Vn, per_load)]
    if torsion and torsion.counts:
        torsion.check_strength(face, web, Vu)
    if not m.by_strength:
        perimeter = math.pi * sum(layer.bars.count * layer.bars.db for layer in face.layers)
        section = face.shape, face.steel, face.area, face.d, perimeter
        serviceability.check_working_stress(m, sheet, *section, moments.allowable, shears.allowable, web.steel)
    return min(strength / shear if shear > 0 else math.inf for strength, shear in strengths)


def _check_service(m, sheet, face, station, moments):
    fs = m.fs or 2 * m.fy / 3
    sags = face.name == ("top" if m.support == "cantilever" else "bottom") and (station.span or not m.spans)
    deflects = m.deflection_limit and sags
    if deflects or fs == "calculated":
        n = m.Es / m.Ec
        kd, Icr = cracked_section(face.shape, face.steel, n, n - 1)
        sheet.report(Icr=Icr)
        if fs == "calculated":
            fs = max(n * moments.gravity * (face.dt - kd) / Icr, m.fy / 100)
        if deflects:
            serviceability.check_deflection(m, sheet, face, moments, station, Icr)
    face.check_cracking(sheet, fs)
    if m.type == "beam":
        beams.check_tension_face(m, sheet, face, fs)


def _check_slab(m, sheet):
    sheet.at_least("steel.shrinkage", m.shrinkage.area_in(m.b), slab_steel_ratio(m) * m.b * m.h)
    if m.shrinkage:
        sheet.at_most("spacing.shrinkage-bars", m.shrinkage.spacing, widest_spacing(m, m.h, 5))
    if m.long_span:
        sheet.at_least("scope.two-way-action", m.long_span, 2 * max(m.spans or [m.span]), "info")
    if m.Pu is not None or m.Tu is not None:
        sheet.holds("scope.slab-actions", not (m.Pu or m.Tu), "incomplete")


def _check_thickness(m, sheet, stations):
    spans = [(station.span + m.support_width, station.held) for station in stations if station.span]
    for span, support in spans or [(m.span, m.support)]:
        least = serviceability.least_thickness(m, span, support)
        sheet.report(h_min=least)
        if m.lam < 1:
            sheet.remark("that of the lightest concrete", not m.wc and m.h >= least)
        if not m.deflection_limit:
            sheet.at_least("thickness.each-span" if spans else "thickness.minimum", m.h, least)


def _rate(m, sheet, by_moment, by_shear):
    """The greatest live load with which no combination passes the strength."""
    wu, D, roof = min(by_moment, by_shear), m.loads.D, m.loads.roof
    live = max(min((wu - 1.2 * D - 0.5 * roof) / 1.6, wu - 1.2 * D - 1.6 * roof), 0) if wu >= 1.4 * D else 0
    most = min(live, max(3 * D - roof, 0)) if m.spans else live
    sheet.report(live_max=most / m.tributary_width if isinstance(m.written.get("live"), str) else most)
    sheet.remark("set by the limit of the coefficients", most < live)
    sheet.remark("set by the moment strength", most == live and by_moment <= by_shear)
    sheet.remark("set by the shear strength", most == live and by_moment > by_shear)
