"""Fills in the cells that repeat others: ditto marks, and "SAME AS B1"."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from checker.inputs.schedule.bars.parts import heading_tags
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.tables import Column, Table
from checker.inputs.source import as_text, joined_text
from checker.inputs.words import key_of, without_accents, words
from checker.support.problems import Problem, quoted

_NOT_A_NUMBER = re.compile(r"[^0-9\n.,-]").search
_OF_THE_SECTION = ("size", "material", "name", "description", "remark")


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
    repeats.follow(wanted)
    return repeats.table, repeats.faults


class _Repeats:
    def __init__(self, table: Table, context: Context) -> None:
        self.table, self.grid, self.context = table, table.grid, context
        self.faults: dict[int, Problem] = {}
        # By row and column of the grid: the mark that a cell refers to, or the row above it.
        self._pending: dict[tuple[int, int], str | int] = {}

    def follow(self, wanted: list[Column]) -> None:
        # Marks and levels first, since references are looked up by them.
        keys = [column for column in wanted if column.meaning and column.meaning.role in ("id", "level")]
        for columns in (keys, [column for column in wanted if column not in keys]):
            self._pending = {place: to for column in columns for place, to in self._repeats_in(column, column in keys)}
            self._copy_across()
            self._extend_to_rows()
            marks = self._marks() if any(isinstance(to, str) for to in self._pending.values()) else {}
            for row, number in sorted(self._pending):
                self._resolve(row, number, marks)

    def _repeats_in(self, column: Column, dittos_only: bool) -> Iterator[tuple[tuple[int, int], str | int]]:
        rows = self.table.rows.tolist()
        for above, row in zip([-1, *rows], rows, strict=False):
            value = self.grid.value(row, column.number)
            if is_ditto(value):
                yield (row, column.number), above
            elif (
                isinstance(value, str)
                and not dittos_only
                and (found := _patterns()[1].fullmatch(without_accents(value)))
            ):
                yield (row, column.number), found[1]

    def _copy_across(self) -> None:
        """SAME AS BOT. refers to a column. Dowels that match bars which the table does not have give nothing."""
        headings = self.context.headings
        for (row, number), to in list(self._pending.items()):
            own = self.table.columns[number].meaning
            named = headings.meaning([to]) if isinstance(to, str) and not re.search(r"\d", to) else None
            if not (own and named and headings.is_bars(own) and headings.is_bars(named)):
                continue
            sources = [
                column.number
                for column in self.table.columns
                if (other := column.meaning) and headings.is_bars(other) and column.number != number
                if (heading_tags(other), other.part, other.section) == (heading_tags(named), own.part, own.section)
            ]
            cells = self.grid.columns[number]
            if len(sources) == 1 and (row, sources[0]) not in self._pending:
                value = self.grid.value(row, sources[0])
                cells.values = (
                    [*cells.values, value] if value is not None and value not in cells.values else cells.values
                )
                cells.codes[row] = -1 if value is None else list(cells.values).index(value)
            elif "dowels" in heading_tags(own):
                cells.codes[row] = -1
            else:
                continue
            del self._pending[row, number]

    def _extend_to_rows(self) -> None:
        """In a row with no bars of its own, a reference holds for the blank cells too."""
        for (row, _), to in list(self._pending.items()):
            if isinstance(to, str) and not self._is_described(row):
                blank = (column.number for column in self._physical() if self.grid.value(row, column.number) is None)
                self._pending |= {(row, other): to for other in blank}

    def _resolve(self, row: int, number: int, marks: dict[str, list[int]]) -> None:
        chain, source = [], row
        while (source, number) in self._pending and source not in chain:
            chain.append(source)
            to = self._pending[source, number]
            source = to if isinstance(to, int) else self._row_of(to, row, number, marks)
        column, codes = self.table.columns[number], self.grid.columns[number].codes
        is_remark = not column.meaning or column.meaning.role in ("remark", "description")
        if source < 0 or source in chain or source in self.faults:
            if not is_remark:
                self._refuse(row, column, "The cell repeats another, but leads to none that can be read.")
            source = -1
        if chain:
            codes[row] = codes[source] if source >= 0 else -1
            del self._pending[row, number]

    def _physical(self) -> list[Column]:
        """The same section does not mean the same forces."""
        fields = self.context.headings.fields
        return [
            column
            for column in self.table.columns
            if (meaning := column.meaning)
            and (meaning.role in _OF_THE_SECTION or (meaning.fields and not fields[meaning.fields[0]].demand))
        ]

    def _is_described(self, row: int) -> bool:
        """Whether the row has bars of its own, so that a reference is for its cell alone."""
        bars = [c.number for c in self.table.columns if self.context.headings.is_bars(c.meaning)]
        return any(self.grid.value(row, number) is not None and (row, number) not in self._pending for number in bars)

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
        meaning = self.table.columns[number].meaning
        if len(found) != 1 and meaning and meaning.role not in ("remark", "description"):
            cause = "is on several rows" if found else "is not in this table"
            self._refuse(row, self.table.columns[number], f"The cell refers to {quoted(mark)}, which {cause}.")
        return found[0] if len(found) == 1 else -1

    def _refuse(self, row: int, column: Column, message: str) -> None:
        self.faults.setdefault(row, Problem(message, "Write the value out.", self.grid.position(row, column.number)))
