"""Lays a sheet's filled cells out as a grid, without the long empty stretches between them."""

from collections import defaultdict
from itertools import count

import numpy as np

from checker.inputs.flaws import UNCALCULATED, struck
from checker.inputs.schedule.grid import Grid, fits
from checker.inputs.schedule.workbooks.contents import Content, Struck, Value
from checker.inputs.schedule.workbooks.sheets import Area, Sheet, too_large
from checker.inputs.schedule.workbooks.strike_through import CONDITIONAL_STRIKE, blank_struck_rows, partly_struck_notes
from checker.inputs.source import Cells
from checker.support.arrays import Index
from checker.support.problems import Problem

# Longer than any gap across which a title or a heading is taken to belong to a table.
LONGEST_GAP = 26


def laid_out(sheet: Sheet, file: str, name: str, notes: list[Problem]) -> Grid:
    rows, columns = np.array(sheet.rows, np.int32), np.array(sheet.columns, np.int32)
    if min(rows.min(initial=0), columns.min(initial=0)) < 0:
        raise ValueError("a cell lies outside the sheet")
    kept_rows, kept_columns = _with_short_gaps(rows), _with_short_gaps(columns)
    if not fits(len(kept_rows), len(kept_columns)):
        farthest = np.argmax((rows + 1.0) * (columns + 1.0))
        raise too_large(int(rows[farthest]), int(columns[farthest]))
    codes = np.zeros((len(kept_columns), len(kept_rows)), np.int32)
    codes[np.searchsorted(kept_columns, columns), np.searchsorted(kept_rows, rows)] = sheet.codes
    _mark_uncalculated(_within(sheet.uncalculated_arrays, kept_rows, kept_columns), codes, sheet)
    merged = _within(sheet.merged, kept_rows, kept_columns)
    grid = Grid(file, [], kept_rows + 1, name, merged=merged, column_numbers=kept_columns)
    if Struck in set(map(type, sheet.contents)):
        notes += blank_struck_rows(grid, codes, sheet.contents) + partly_struck_notes(grid, codes, sheet.contents)
    if sheet.strikes_conditionally:
        grid.doubts.append(Problem(*CONDITIONAL_STRIKE, grid.position()))
    grid.columns = _columns(codes, sheet.contents)
    return grid


def _with_short_gaps(used: Index) -> Index:
    """Every number that is used, and those just before it."""
    numbers = np.flatnonzero(np.bincount(used)) if used.max(initial=0) < 2**21 else np.unique(used)
    lengths = np.minimum(np.diff(numbers, prepend=-1), LONGEST_GAP + 1)
    ends = np.cumsum(lengths)
    kept: Index = np.arange(lengths.sum()) + np.repeat(numbers + 1 - ends, lengths)
    return kept


def _within(areas: list[Area], rows: Index, columns: Index) -> list[Area]:
    """In the grid's own numbers."""
    corners = np.array(areas, np.int64).reshape(-1, 2, 2)
    tops, lefts = np.searchsorted(rows, corners[:, 0, 0]), np.searchsorted(columns, corners[:, 0, 1])
    bottoms = np.searchsorted(rows, corners[:, 1, 0], "right") - 1
    rights = np.searchsorted(columns, corners[:, 1, 1], "right") - 1
    return [
        ((top, left), (bottom, right))
        for top, left, bottom, right in np.column_stack([tops, lefts, bottoms, rights]).tolist()
        if top <= bottom and left <= right
    ]


def _mark_uncalculated(areas: list[Area], codes: Index, sheet: Sheet) -> None:
    if areas:
        marker = sheet.code_for(UNCALCULATED)
        is_placeholder = np.array([content in (0, "") for content in sheet.contents])
        for (top, left), (bottom, right) in areas:
            block = codes[left : right + 1, top : bottom + 1]
            block[is_placeholder[block]] = marker


def _columns(codes: Index, contents: list[Content]) -> list[Cells]:
    """Takes over the memory of `codes`."""
    seen = defaultdict[Value, int](count().__next__)
    distinct = np.fromiter(map(seen.__getitem__, map(_value, contents)), np.int32, len(contents))
    values, columns = list(seen), []
    for column in codes:
        filled = np.flatnonzero(column)
        used, own_codes = np.unique(distinct[column[filled]], return_inverse=True)
        column.fill(-1)
        column[filled] = own_codes
        columns.append(Cells([values[code] for code in used.tolist()], column))
    return columns


def _value(content: Content) -> Value:
    return content.kept or struck(content.removed) if isinstance(content, Struck) else content
