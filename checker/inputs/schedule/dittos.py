"""Fills in the cells that repeat others: ditto marks, and "SAME AS B1"."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import cache

import numpy as np

from checker.inputs.schedule.context import Context
from checker.inputs.schedule.tables import Column, Table
from checker.inputs.source import as_text, joined_text
from checker.inputs.words import key_of, without_accents, words
from checker.support.problems import Problem, quoted

_NOT_A_NUMBER = re.compile(r"[^0-9\n.,-]").search
_MOST_STEPS = 50


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    ditto, same = (
        "|".join(re.escape(without_accents(phrase)) for phrase in sorted(words()[name], key=len, reverse=True))
        for name in ("ditto", "same_as")
    )
    flags = re.IGNORECASE | re.MULTILINE
    return re.compile(rf"^-? ?(?:{ditto}|[“”„″])\.? ?-?$", flags), re.compile(
        rf"^(?:{same})(?![a-z]) ?(\S.*?)\.?$", flags
    )


def is_ditto(value: object) -> bool:
    return isinstance(value, str) and bool(_patterns()[0].fullmatch(without_accents(value)))


def with_repeats(table: Table, context: Context) -> tuple[Table, dict[int, Problem]]:
    """The table with those cells filled in, and by row of the grid the references that lead nowhere."""
    # One search of each column's text spares most tables the rest.
    either = re.compile("\n(?:{}|{})$".format(*(p.pattern[1:-1] for p in _patterns())), re.IGNORECASE | re.MULTILINE)
    texts = (without_accents("\n" + joined_text(cells.values)) for cells in table.grid.columns)
    wanted = [
        column for column, text in zip(table.columns, texts, strict=True) if _NOT_A_NUMBER(text) and either.search(text)
    ]
    if not wanted:
        return table, {}
    columns = [replace(cells, codes=cells.codes.copy()) for cells in table.grid.columns]
    repeats = _Repeats(replace(table, grid=replace(table.grid, columns=columns)), context)
    for column in wanted:
        repeats.follow_dittos(column)
    repeats.follow_references(wanted)
    return repeats.table, repeats.faults


class _Repeats:
    def __init__(self, table: Table, context: Context) -> None:
        self.table, self.grid, self.context = table, table.grid, context
        self.faults: dict[int, Problem] = {}

    def follow_dittos(self, column: Column) -> None:
        cells, rows = self.grid.columns[column.number], self.table.rows
        dittos = np.array([*map(is_ditto, cells.values), False])[cells.codes[rows]]
        for number in np.flatnonzero(dittos).tolist():
            row = int(rows[number])
            if number and rows[number - 1] in self.faults:
                self._refuse(row, column, "The ditto mark repeats a row that could not be read.")
            elif not number:
                self._refuse(row, column, "The ditto mark has no member above it.")
            cells.codes[row] = cells.codes[rows[number - 1]] if number else -1

    def follow_references(self, wanted: list[Column]) -> None:
        pending: dict[tuple[int, int], str] = {}
        for column in (c for c in wanted if not (c.meaning and c.meaning.role == "id")):
            for row in self.table.rows.tolist():
                value = self.grid.value(row, column.number)
                if found := isinstance(value, str) and _patterns()[1].fullmatch(without_accents(value)):
                    pending[row, column.number] = found[1]
        for (row, number), mark in list(pending.items()):
            self.grid.columns[number].codes[row] = -1
            if not self._is_described(row, pending):
                pending |= {(row, c.number): mark for c in self._physical() if self.grid.value(row, c.number) is None}
            if (meaning := self.table.columns[number].meaning) is None or meaning.role in ("remark", "description"):
                del pending[row, number]
        marks = self._marks() if pending else {}
        for (row, number), mark in pending.items():
            source, steps = row, 0
            while (source, number) in pending and steps < _MOST_STEPS and row not in self.faults:
                source, steps = self._row_of(pending[source, number], row, number, marks), steps + 1
            if steps == _MOST_STEPS:
                self._refuse(
                    row, self.table.columns[number], f"The reference to {quoted(mark)} goes round in a circle."
                )
            self.grid.columns[number].codes[row] = self.grid.columns[number].codes[source]

    def _physical(self) -> list[Column]:
        """The same section does not mean the same forces."""
        fields = self.context.headings.fields
        return [
            column
            for column in self.table.columns
            if (meaning := column.meaning)
            and (meaning.role in ("size", "material") or (meaning.fields and not fields[meaning.fields[0]].demand))
        ]

    def _is_described(self, row: int, pending: dict[tuple[int, int], str]) -> bool:
        """Whether the row has bars of its own, so that a reference is for its cell alone."""
        bars = [c.number for c in self.table.columns if self.context.headings.is_bars(c.meaning)]
        return any(self.grid.value(row, number) is not None and (row, number) not in pending for number in bars)

    def _marks(self) -> dict[str, list[int]]:
        marks, last = defaultdict[str, list[int]](list), ""
        for column in self.table.with_role("id")[:1]:
            for row in self.table.rows.tolist():
                last = key_of(as_text(self.grid.value(row, column.number)) or last)
                marks[last].append(row)
        return marks

    def _row_of(self, mark: str, row: int, number: int, marks: dict[str, list[int]]) -> int:
        found = marks.get(key_of(mark), [])
        for level in self.table.with_role("level")[:1] if len(found) > 1 else ():
            found = [
                n for n in found if self.grid.value(n, level.number) == self.grid.value(row, level.number)
            ] or found
        if len(found) != 1:
            cause = "is on several rows" if found else "is not in this table"
            self._refuse(row, self.table.columns[number], f"The cell refers to {quoted(mark)}, which {cause}.")
        return found[0] if len(found) == 1 else row

    def _refuse(self, row: int, column: Column, message: str) -> None:
        self.faults.setdefault(row, Problem(message, "Write the value out.", self.grid.position(row, column.number)))
