"""Lays the rows that reach a member out as its sections, each a load case with the bars of its place."""

from collections import Counter
from collections.abc import Iterator
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from checker.inputs.forces.places import Template
from checker.inputs.forces.rows import Force, ForceRow
from checker.inputs.schedule.cell_operations import chained, picked
from checker.inputs.source import FieldPath, Rows, Source, rows_of
from checker.model.fields import MemberType
from checker.support.problems import Position

_ENVELOPED = {"Mu", "Mu_min", "Vu", "Tu", "Pu", "Muy", "Vuy"}


class Section(NamedTuple):
    owner: int
    template: int  # the member's own section whose bars it has, or -1
    values: dict[str, Any]
    origin: ForceRow | None = None


def sections_for(
    owner: int, bars: Template, rows: list[ForceRow], kind: MemberType, inner_shear: float | None
) -> Iterator[Section]:
    template, name, stated = bars
    fields = {field for row in rows for field in row.forces}
    cases = _each_case(rows) if kind.case_by_case or not fields <= _ENVELOPED else _bending_cases(rows)
    if "Pu" not in stated and stated & fields and any(row.size("Pu") for row in rows):
        # Nothing says that the member's own forces have a row's axial force to help them.
        alone = dict.fromkeys(fields - stated - {"Mu_min"}, 0)
        yield Section(owner, template, alone | {"name": f"{name or ''} as given, alone".strip()}, rows[0])
    for number, (label, found, origin) in enumerate(cases):
        values = {field: force.written for field, force in found.items()}
        own = {field: value for field, value in values.items() if field.removesuffix("_min") not in stated}
        # Forces that the member already has are checked as well. Where they are only part of a case, nothing says
        # which row has the rest, so each is tried.
        if values.keys() & stated and (own or not number):
            given = " ".join(filter(None, (name, "as given", f"with {label}" if number else "")))
            yield Section(owner, template, own | {"name": given}, origin)
        if inner_shear is not None and "Vu" in found:
            values["Vu_inner"] = found["Vu"]._replace(size=min(inner_shear, abs(found["Vu"].size))).written
        yield Section(owner, template, values | {"name": " ".join(filter(None, (name, label))) or "envelope"}, origin)


def _each_case(rows: list[ForceRow]) -> Iterator[tuple[str, dict[str, Force], ForceRow]]:
    for row in rows:
        step = f"step {row.step}" if row.step[:1].isdigit() else row.step
        name = " ".join(filter(None, (row.case.name, step, f"row {row.position.line}")))
        yield name.replace("/", "-"), row.forces, row


def _bending_cases(rows: list[ForceRow]) -> Iterator[tuple[str, dict[str, Force], ForceRow]]:
    """Without axial force, each strength stands alone and the envelope loses nothing. With it, a row is a case."""
    axial, shear = [row.size("Pu") for row in rows], max(abs(row.size("Vu")) for row in rows)
    constant = len(set(axial)) == 1
    slight = [constant or abs(size) <= shear for size in axial]
    if any(slight):
        yield from _envelope(list(compress(rows, slight)))
    yield from _each_case([row for row, merged in zip(rows, slight, strict=True) if not merged])


def _envelope(rows: list[ForceRow]) -> Iterator[tuple[str, dict[str, Force], ForceRow]]:
    def of(*fields: str) -> list[Force]:
        return sorted((row.forces[f] for row in rows for f in fields if f in row.forces), key=lambda force: force.size)

    worst = {
        field: max(found, key=lambda force: abs(force.size))
        for field in ("Vu", "Tu", "Muy", "Vuy")
        if (found := of(field))
    }
    if moments := of("Mu", "Mu_min"):
        worst["Mu"] = moments[-1] if moments[-1].size > 0 else moments[0]
        if moments[0].size < 0 < moments[-1].size:
            worst["Mu_min"] = moments[0]
    axial = of("Pu")
    yield "", worst | ({"Pu": axial[-1]} if axial else {}), rows[0]
    if axial and axial[0].size != axial[-1].size:
        yield "with least Pu", worst | {"Pu": axial[0]}, rows[0]


def replace_sections(source: Source, old: Rows, starts: list[int], sections: list[Section]) -> None:
    locate = source.locate
    new = rows_of([section.values for section in sections])
    new.owners = owners = np.array([section.owner for section in sections], np.intp)
    templates = np.array([section.template for section in sections], np.intp)
    for name, cells in old.cells.items():
        kept = picked(cells, templates)
        new.cells[name] = chained([new.cells[name], kept]) if name in new.cells else kept

    def relocate(row: int, path: FieldPath) -> Position:
        if len(path) < 3 or path[0] != "sections":
            return locate(row, path)
        section = sections[int(np.searchsorted(owners, row)) + int(path[1])]
        if section.origin and path[2] in section.values:
            return section.origin.position
        return locate(row, (path[0], section.template - starts[row], path[2]) if section.template >= 0 else path[2:])

    source.lists["sections"], source.locate = new, relocate


def named_apart(sections: list[Section]) -> Iterator[Section]:
    """Those of one member. Rows of two sheets may have one number."""
    times = Counter[str]()
    for section in sections:
        name = section.values["name"]
        times[name] += 1
        yield (
            section._replace(values=section.values | {"name": f"{name} ({times[name]})"})
            if times[name] > 1
            else section
        )
