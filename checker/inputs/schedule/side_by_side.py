"""Parts a sheet that has two or more schedules next to each other."""

from dataclasses import replace

import numpy as np

from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.headings import Headings
from checker.inputs.schedule.tables import Table, find_tables
from checker.inputs.source import Cells

_TOP = 40


def parts_of(grid: Grid, headings: Headings, start: int = 0) -> list[Grid]:
    """Each keeps all the sheet's columns, the others empty, so that cells keep their addresses."""
    for cut in _later_marks(grid, headings, start):
        left, right = _between(grid, start, cut), _between(grid, cut, len(grid.columns))
        sides = [_meanings(find_tables(part, headings)) for part in (left, right)]
        apart = not (grid.columns[cut - 1].codes >= 0).any()
        if all(sides) and (apart or len(sides[0] & sides[1]) > 1):
            return [left, *parts_of(right, headings, cut)]
    return [grid]


def _later_marks(grid: Grid, headings: Headings, start: int) -> list[int]:
    """The columns, other than the first, that start a row of headings with one for marks."""
    found = set()
    for row in range(min(_TOP, len(grid.lines))):
        texts = grid.texts(row)
        for number, text in enumerate(texts):
            is_start = text[:1].isalpha() and not text[-1].isdigit() and headings.is_for_marks(text)
            if is_start and sum(map(headings.is_heading, texts[number + 1 :])) > 1:
                before = headings.meaning(texts[number - 1 : number]) if number and texts[number - 1] else None
                found.add(number - bool(before and before.role == "level"))
    return sorted(number for number in found if number > start)[0 if start in found else 1 :]


def _between(grid: Grid, start: int, stop: int) -> Grid:
    blank = np.full(len(grid.lines), -1, np.int32)
    columns = [cells if start <= n < stop else Cells([], blank) for n, cells in enumerate(grid.columns)]
    merged = [(first, (last[0], min(last[1], stop - 1))) for first, last in grid.merged if start <= first[1] < stop]
    return replace(grid, columns=columns, merged=merged)


def _meanings(tables: list[Table]) -> set[object]:
    """Of the tables that have marks and something to check."""
    return {
        (column.meaning.role, column.meaning.fields)
        for table in tables
        if table.with_role("id") and table.with_role("field")
        for column in table.columns
        if column.meaning
    }
