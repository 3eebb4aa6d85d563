"""Reads frame forces from ETABS or SAP2000, or from a plain table of ids and forces."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from checker.inputs.flaws import flaw_of
from checker.inputs.numerals import read_number
from checker.inputs.schedule.captions import captions_of
from checker.inputs.schedule.cell_operations import per_row
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.member_rows import sort_rows
from checker.inputs.schedule.reader import read_grids, with_decimal_mark
from checker.inputs.schedule.stated_units import StatedUnits
from checker.inputs.schedule.tables import Column, Table, find_tables
from checker.inputs.source import Cells, value_list
from checker.inputs.unit_names import find_unit
from checker.inputs.words import section_names, words
from checker.model.units import KINDS
from checker.support.phrases import abridged, plural
from checker.support.problems import InputError, Position, Problem, quoted

# Analysis programs take tension as positive; the code takes compression.
_FROM_ANALYSIS = {
    "P": ("Pu", -1),
    "Vu": ("Vu", 1),
    "Vuy": ("Vuy", 1),
    "Tu": ("Tu", 1),
    "Muy": ("Muy", 1),
    "Mu": ("Mu", 1),
}
_MOMENTS = ("Mu", "Mu_min", "Muy", "Tu")


class Force(NamedTuple):
    size: float  # in N and mm, for comparing
    written: Any  # a bare number, or text with its unit
    fault: Problem | None = None


class ForceRow(NamedTuple):
    case: str
    station: float
    zone: str | None
    forces: dict[str, Force]
    table: Table
    row: int

    @property
    def position(self) -> Position:
        return self.table.grid.position(self.row)

    def size(self, force: str) -> float:
        """Zero if the row has no such force."""
        return self.forces[force].size if force in self.forces else 0.0


@dataclass(slots=True)
class Forces:
    file: str
    # By mark, then by level, both in lower case.
    rows: defaultdict[str, dict[str | None, list[ForceRow]]] = field(default_factory=lambda: defaultdict(dict))
    names: dict[tuple[str, str | None], str] = field(default_factory=dict)
    matched: set[tuple[str, str | None]] = field(default_factory=set)

    def unmatched(self) -> list[Problem]:
        names = [name for key, name in self.names.items() if key not in self.matched]
        message = (
            f"Forces for {plural(len(names), 'member')} match nothing that was checked: "
            f"{abridged(names, len(names), 50)}."
        )
        return [Problem(message, "Levels and marks must be spelled alike.", Position(self.file))] if names else []


def fold(text: str | None) -> str | None:
    return "".join(text.lower().split()) if text else None


def read_forces(source: Any, context: Context, notes: list[Problem]) -> Forces:
    grids = read_grids(source, replace(context.settings, sheets=()), notes)
    forces = Forces(grids[0].file if grids else str(source))
    tables = [table for grid in grids for table in find_tables(grid, context.headings)]
    tables = [table for table in tables if _force_columns(table) and _marks(table) and not _is_other_element(table)]
    if not tables:
        hint = "Expected a mark (Beam, Column, Frame or id) with M3, V2, T and P, or with Mu, Vu, Tu and Pu."
        raise InputError("No table of frame forces was found.", hint, Position(forces.file))
    context = with_decimal_mark(context, tables)
    for table in tables:
        sorting = sort_rows(table)
        units = StatedUnits(captions_of(table, sorting, context), context.system)
        table = replace(table, rows=table.rows[sorting.members])
        for column, name, _ in _force_columns(table):
            _give_unit(column, name, units)
        for doubt in table.grid.doubts:
            raise InputError(doubt.message, doubt.hint, doubt.position)
        _add_table(table, context, forces, notes)
    return forces


def _give_unit(column: Column, name: str, units: StatedUnits) -> None:
    unit, caption = units.for_kind(_kind_of(name))
    if column.meaning and not column.meaning.unit and caption:
        if not unit:
            message = f"The note {quoted(caption.text)} leaves the unit of {column.name} in doubt."
            raise InputError(message, "Put the unit in the heading.", caption.position)
        column.meaning = replace(column.meaning, unit=unit)


def _kind_of(name: str) -> str:
    return "moment" if name in _MOMENTS or name.startswith("M") else "force"


def _marks(table: Table) -> list[Column]:
    return table.with_role("id") or table.with_role("element_id")


def _is_other_element(table: Table) -> bool:
    return bool(re.search(r"joint|link|spandrel|hinge|section cut", table.title, re.IGNORECASE))


def _force_columns(table: Table) -> list[tuple[Column, str, int]]:
    """Each with its field, and 1 to keep its sign, -1 to reverse it or 0 to make it negative."""
    found = []
    for column in table.columns:
        if column.meaning and column.meaning.role in _FROM_ANALYSIS:
            found.append((column, *_FROM_ANALYSIS[column.meaning.role]))
        elif column.meaning and column.meaning.role == "field":
            hogging = column.meaning.sign == "negative"
            found.append((column, "Mu_min" if hogging else column.meaning.fields[0], int(not hogging)))
    return found


def _add_table(table: Table, context: Context, forces: Forces, notes: list[Problem]) -> None:
    def texts(columns: list[Column]) -> list[Any]:
        blank = [None] * len(table.rows)
        return per_row(context.cells(table, columns[0])).tolist() if columns else blank

    here, columns = table.grid.position(table.heading_row), _force_columns(table)
    _refuse_doubtful_columns(table, columns, notes)
    by_section: defaultdict[str | None, dict[str, list[Force | None]]] = defaultdict(dict)
    for column, name, sign in columns:
        assert column.meaning
        by_section[column.meaning.section][name] = _read_column(context.cells(table, column), name, sign, context)
    stations = [
        _read_column(context.cells(table, column), "station", 1, context) for column in table.with_role("station")[:1]
    ]
    skipped: Counter[str] = Counter()
    labels = (texts(table.with_role(role)) for role in ("level", "case", "case_type", "zone"))
    for number, (mark, level, case, case_type, zone) in enumerate(zip(texts(_marks(table)), *labels, strict=True)):
        row = int(table.rows[number])
        if not mark:
            raise InputError("The row has forces but no mark.", "Give every row its mark.", table.grid.position(row))
        key = fold(mark) or "", fold(level)
        forces.names.setdefault(key, f"{mark} ({level})" if level else mark)
        rows = forces.rows[key[0]].setdefault(key[1], [])
        if not _is_factored(case or "", case_type):
            skipped[case or case_type] += 1
            continue
        station = stations[0][number] if stations else None
        for section, by_field in by_section.items():
            if found := {name: force for name, values in by_field.items() if (force := values[number])}:
                at = station.size if station else math.nan
                rows.append(
                    ForceRow(case or "", at, section or section_names().get((zone or "").lower()), found, table, row)
                )
    if skipped:
        cases = abridged(list(map(quoted, skipped)), len(skipped), 20)
        message = (
            f"Left out {plural(skipped.total(), 'row')} of load cases that are not strength combinations: {cases}."
        )
        notes.append(Problem(message, "", here))


def _refuse_doubtful_columns(table: Table, columns: list[tuple[Column, str, int]], notes: list[Problem]) -> None:
    here = table.grid.position(table.heading_row)
    slots = Counter((name, column.meaning and column.meaning.section) for column, name, _ in columns)
    for name, _ in (slot for slot, times in slots.items() if times > 1):
        raise InputError(f"Two columns give {name}.", "Rename or remove one of them.", here, name)
    analysis = [column for column, _, _ in columns if column.meaning and column.meaning.role in _FROM_ANALYSIS]
    if unitless := [column.name for column in analysis if column.meaning and not column.meaning.unit]:
        hint = "If they are in others, add a row of units under the headings."
        notes.append(Problem(f"{', '.join(unitless)} have no units and are read in the code's own.", hint, here))
    if unused := [column.name for column in table.columns if column.heading and not column.meaning]:
        notes.append(Problem(f"Columns that were not used: {', '.join(unused)}.", "", here))


def _is_factored(case: str, case_type: str | None) -> bool:
    patterns = words()["load_cases"]
    if re.search(patterns["service"], case, re.IGNORECASE):
        return False
    return case_type.lower().startswith("comb") if case_type else not re.search(patterns["single"], case, re.IGNORECASE)


def _read_column(cells: Cells, name: str, sign: int, context: Context) -> list[Force | None]:
    bare = KINDS[_kind_of(name)].shown[context.system].size
    forces = np.empty(len(cells.values) + 1, object)
    for code, value in enumerate(value_list(cells)):
        forces[code] = None if value is None else _read_force(value, cells, sign, bare)
    found: list[Force | None] = forces[cells.codes].tolist()
    return found


def _read_force(value: Any, cells: Cells, sign: int, bare: float) -> Force:
    try:
        numbers, unit = read_number(value, cells.decimal) if isinstance(value, str) else ([float(value)], "")
        unit = unit or cells.unit or ""
        measure = find_unit(unit) if unit else None
        if len(numbers) > 1 and cells.decimal is None and measure and measure.system == "us":
            numbers = numbers[:1]
        if len(numbers) > 1 or not math.isfinite(numbers[0]) or (unit and not measure):
            raise InputError(
                f"{quoted(value)} {unit} cannot be read one way only.", "Check its decimal mark and its unit."
            )
    except InputError as error:
        return Force(math.nan, value, (flaw_of(value) or error).problem)
    number = (sign * numbers[0] if sign else -abs(numbers[0])) + 0.0
    return Force(number * (measure.size if measure else bare), f"{number!r} {unit}" if unit else number)
