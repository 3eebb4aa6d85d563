"""Reads the materials, sections and loads of an ETABS export, then its members."""

import re
from collections import Counter
from collections.abc import Callable

from checker.inputs.etabs.model import (
    CIRCLE,
    FLANGED,
    RECTANGLE,
    Cage,
    Material,
    Model,
    Section,
    case_named,
    load_named,
    shape_named,
)
from checker.inputs.etabs.sheets import Export
from checker.inputs.etabs.table_parts import parts_of
from checker.inputs.etabs.table_rows import AREA, LENGTH, STRESS, ExportedTable, Row
from checker.inputs.forces.cases import FRAMES, SERVICE, STRENGTH, WALLS
from checker.inputs.words import fold
from checker.support.problems import InputError, Problem

_SECTION = ("name", "frameproperty", "sectionname")


def read_table_model(export: Export, file: str, problems: list[Problem]) -> Model:
    model, tables = Model(file), [(kind, ExportedTable(title, grid)) for kind, title, grid in export.tables]
    systems = Counter(measure.system for _, table in tables for measure in table.measures)
    model.system = systems.most_common(1)[0][0] if systems else "us"
    model.code = next((table.title for kind, table in tables if kind == "envelopes"), "")
    for kind, table in tables:
        name = ""
        for row in table if kind in _READERS else ():
            # The later rows of one combination may leave its name out.
            name = row.text(*_SECTION, "comboname", "material") or name
            try:
                _READERS[kind](row, name, model)
            except InputError as error:
                is_section = kind in ("sections", "cages")
                (model.sections[fold(name)].faults if is_section else problems).append(error.problem)
        problems += table.grid.doubts
    model.parts = parts_of(tables, model)
    return model


def _material(row: Row, name: str, model: Model) -> None:
    material, title = model.materials.setdefault(fold(name), Material()), row.table.title.lower()
    material.fc = row.number("fc", dimension=STRESS) or material.fc
    material.fy = row.number("fy", dimension=STRESS) or material.fy
    material.is_lightweight |= row.is_yes("ltwtconc", "lightweight")
    if (kind := row.text("type").lower()) or material.fc or "steel" in title:
        material.is_concrete = kind == "concrete" or bool(material.fc)


def _bar(row: Row, name: str, model: Model) -> None:
    model.bars[fold(name)] = row.number("area", dimension=AREA), row.number("diameter", dimension=LENGTH)


def _section(row: Row, name: str, model: Model) -> None:
    section = model.sections.setdefault(fold(name), Section())
    titled = re.sub(r"(?i).*definitions\W*|frame section.*|.*summary", "", row.table.title)
    untitled = RECTANGLE if not row.table.title else ""
    section.shape = shape_named(row.text("shape") or titled) or section.shape or untitled
    section.material = row.text("material") or section.material
    if section.shape in (RECTANGLE, CIRCLE, FLANGED):
        webs = ("webthicknessattip", "webthicknessatflange", "webthickness", "tw")
        widths = [
            row.number(key, dimension=LENGTH)
            for key in (webs if section.shape == FLANGED else ("width", "t2", "widthtop"))
        ]
        section.depth = row.number("depth", "totaldepth", "t3", "diameter", dimension=LENGTH) or section.depth
        section.width = min(filter(None, widths), default=section.width) if section.shape != CIRCLE else None


def _bar_materials(row: Row, name: str, model: Model) -> None:
    section = model.sections.setdefault(fold(name), Section())
    section.bar_material = row.text("longitudinalbarmaterial", "longitudinalrebarmaterial")
    section.tie_material = row.text("tiebarmaterial", "tierebarmaterial")


def _cage(row: Row, name: str, model: Model) -> None:
    _bar_materials(row, name, model)
    is_ring = row.text("reinforcementconfiguration").lower().startswith("circ")
    model.sections[fold(name)].cage = Cage(
        is_checked=row.text("isdesigned").lower() in ("no", "false"),
        along_depth=None if is_ring else row.whole("numberbars2dir", "longbars2axis"),
        along_width=None if is_ring else row.whole("numberbars3dir", "longbars3axis"),
        in_ring=row.whole("numberbars", "numberofbars", "numberbarscircular", "numbercircularbars")
        if is_ring
        else None,
        bar=row.text("longitudinalbarsize"),
        corner_bar=None if is_ring else row.text("cornerbarsize"),
        cover=row.number("clearcovertoties", dimension=LENGTH),
        tie=row.text("tiebarsize"),
        spacing=row.number("tiebarspacing", dimension=LENGTH),
        is_spiral=is_ring and "spiral" in row.text("tietype", "confinementtype", "confinementbars").lower(),
        legs_along_depth=None if is_ring else row.whole("numberties2dir"),
        legs_along_width=None if is_ring else row.whole("numberties3dir"),
    )


def _pattern(row: Row, name: str, model: Model) -> None:
    model.loads.patterns[fold(name)] = load_named(row.text("type"))


def _case(row: Row, name: str, model: Model) -> None:
    case = model.loads.named(name)
    case.kind = case_named(row.text("type", "loadcasetype")) or case.kind
    if term := row.text("loadname", "loadcasecombo"):
        case.terms.append((term, row.number("loadsf", "sf", "scalefactor") or 0))


def _combination(row: Row, name: str, model: Model) -> None:
    _case(row, name, model)
    model.loads.named(name).is_combination = True
    model.loads.named(name).is_envelope |= row.text("type").lower().startswith("env")


def _flag(row: Row, name: str, model: Model) -> None:
    combination = model.loads.named(name)
    combination.is_combination = True
    if row.text("combotype").lower() in ("", "strength"):
        combination.designs.add(WALLS if "wall" in row.table.title.lower() else FRAMES)
    combination.flag = STRENGTH if combination.designs else SERVICE


_READERS: dict[str, Callable[[Row, str, Model], None]] = {
    "materials": _material,
    "bars": _bar,
    "sections": _section,
    "cages": _cage,
    "beam bars": _bar_materials,
    "patterns": _pattern,
    "cases": _case,
    "combinations": _combination,
    "flags": _flag,
}
