"""The titles and notes of a table."""

import re
from bisect import bisect
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from checker.inputs.schedule import names
from checker.inputs.schedule.account import Account, Filled
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.member_rows import Sorting
from checker.inputs.schedule.tables import Table
from checker.inputs.schedule.unit_phrases import units_in
from checker.inputs.words import in_english, mentions
from checker.support.problems import Position

_MOST = 200


class Caption(NamedTuple):
    text: str
    position: Position
    # Whether it is surely about these members. One between the rows, or over another table, may not be.
    binds: bool = True
    is_own: bool = True
    rows: range | None = None  # of the grid, where it heads a group
    is_general: bool = False  # it stands at the top of the sheet, or starts with "all"
    heads: bool = False  # it stands over a table or a group, not under them


def captions_of(table: Table, sorting: Sorting, context: Context) -> list[Caption]:
    members, others = (table.rows[rows].tolist() for rows in (sorting.members, ~sorting.members))
    is_first = not table.captions or table.grid.cells_per_row()[: table.captions[0]].sum() == 0
    captions = []
    for row in (*table.captions, *sorting.worded):
        text = _text(table.grid, row, context)
        caption = Caption(
            text, table.grid.position(row), is_general=(is_first and row < table.heading_row) or _is_about_all(text)
        )
        if members and table.heading_row < row < members[-1]:
            is_group = not mentions("note", text) and (
                mentions("level", text) or names.types_named(text, context.types)
            )
            end = next((other for other in others[bisect(others, row) :][:_MOST] if other > row + 1), members[-1] + 1)
            caption = (
                caption._replace(rows=range(row, end))
                if is_group
                else caption._replace(binds=len(others) == 1 and row < members[0])
            )
        captions += [caption._replace(heads=not members or row < members[-1])] * bool(text)
    sheet = table.grid.sheet or ""
    return captions + [Caption(sheet, table.grid.position(), is_own=False)] * any(units_in(sheet))


def borrowed(captions: Iterable[Caption], context: Context) -> list[Caption]:
    """Another table's captions, as they bear on this one. A note that names no kind of member is for the sheet."""
    found = []
    for caption in (caption for caption in captions if caption.rows is None):
        is_titled = bool(names.types_named(caption.text, context.types))
        found.append(
            caption._replace(
                binds=caption.binds and not is_titled, is_own=False, is_general=caption.is_general and not is_titled
            )
        )
    return found


def notes_beside(columns: list[Filled], account: Account) -> list[Caption]:
    """Notes that are typed beside a table lie in the rows of its members, but are about them all."""
    captions = []
    for cells in (column.cells for column in columns if column.meaning.role in ("remark", "unknown")):
        for code, text in enumerate(cells.values[:_MOST]):
            is_note = isinstance(text, str) and (mentions("note", text) or _is_about_all(text))
            for row in np.flatnonzero(cells.codes == code)[:1].tolist() if is_note else ():
                captions.append(Caption(text, account.position(row, cells), binds=False))
    return captions


def general_notes(grid: Grid, context: Context) -> list[Caption]:
    """Of a sheet with no table, which may give the units and materials of the others."""
    texts = ((row, _text(grid, row, context)) for row in range(min(len(grid.lines), _MOST)))
    return [Caption(text, grid.position(row), binds=False, is_own=False) for row, text in texts if text]


def _is_about_all(text: str) -> bool:
    return bool(re.match(r"(?i)(?:(?:general )?notes?\W*)?(?:\d\W+)?all ", in_english(text)))


def _text(grid: Grid, row: int, context: Context) -> str:
    cells = (context.translated(text) for text in dict.fromkeys(grid.texts(row)) if text)
    return context.translated(" ".join(filter(None, cells))) or ""
