"""The titles and notes of a table."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.inputs.schedule import names
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.member_rows import Sorting
from checker.inputs.schedule.tables import Table
from checker.support.problems import Position

_MOST = 200


class Caption(NamedTuple):
    text: str
    position: Position
    # Whether it is surely about every member of the table. One between the rows, or over another table, may not be.
    binds: bool = True
    is_own: bool = True


def captions_of(table: Table, sorting: Sorting, context: Context) -> list[Caption]:
    members = table.rows[sorting.members]
    among = range(int(members[0]), int(members[-1])) if members.size else range(0)
    return [
        Caption(text, table.grid.position(row), row not in among)
        for row in (*table.captions, *sorting.worded)
        if (text := _text(table.grid, row, context))
    ]


def borrowed(captions: Iterable[Caption], context: Context) -> list[Caption]:
    """Another table's captions, as they bear on this one. A note that names no kind of member is for the sheet."""
    return [
        caption._replace(binds=caption.binds and not names.types_named(caption.text, context.types), is_own=False)
        for caption in captions
    ]


def general_notes(grid: Grid, context: Context) -> list[Caption]:
    """Of a sheet with no table, which may give the units of the others."""
    texts = ((row, _text(grid, row, context)) for row in range(min(len(grid.lines), _MOST)))
    return [Caption(text, grid.position(row), binds=False, is_own=False) for row, text in texts if text]


def _text(grid: Grid, row: int, context: Context) -> str:
    return " ".join(filter(None, (context.translated(text) for text in dict.fromkeys(grid.texts(row)) if text)))
