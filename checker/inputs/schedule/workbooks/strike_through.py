"""Leaves out what is struck through, and says so. `codes` holds a row of indices into `contents` for each column."""

import numpy as np

from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.workbooks.contents import Content, Struck
from checker.support.arrays import Index, Mask
from checker.support.phrases import abridged
from checker.support.problems import Problem, quoted

CONDITIONAL_STRIKE = (
    "A conditional format on the sheet strikes text through, and the file does not say in which cells.",
    "Remove that rule under Conditional Formatting, and strike through or delete what no longer holds.",
)
_MOST_NAMED = 50


def blank_struck_rows(grid: Grid, codes: Index, contents: list[Content]) -> list[Problem]:
    is_struck = np.array([isinstance(content, Struck) and not content.kept for content in contents])[codes]
    has_live_cell = ((codes > 0) & ~is_struck).any(axis=0)
    blanked = is_struck.any(axis=0) & ~has_live_cell
    # A row stays if the live rows below rely on its struck mark: without it they would join the member above.
    blanked[_rows_continued_below(codes, blanked)] = False
    for (top, left), (bottom, _) in grid.merged:
        if is_struck[left, top] and has_live_cell[top : bottom + 1].any():
            blanked[top] = False
    rows = np.flatnonzero(blanked)
    if not rows.size:
        return []
    codes[:, rows] = 0
    lines = abridged([str(line) for line in grid.lines[rows[:_MOST_NAMED]]], len(rows), _MOST_NAMED)
    said = f"Row {lines} is struck through and was" if len(rows) == 1 else f"Rows {lines} are struck through and were"
    return [Problem(f"{said} left out.", "", grid.position(int(rows[0])))]


def _rows_continued_below(codes: Index, struck_rows: Mask) -> Index:
    """Those whose first cell is blank in the next row that is not struck, when that row is more than a remark."""
    others = np.flatnonzero(~struck_rows)
    rows = np.flatnonzero(struck_rows[: others.max(initial=0)])
    if not rows.size:
        return rows
    below, first_columns = others[np.searchsorted(others, rows)], np.argmax(codes[:, rows] > 0, axis=0)
    is_continued: Mask = (codes[first_columns, below] == 0) & (np.count_nonzero(codes[:, below], axis=0) > 1)
    return rows[is_continued]


def partly_struck_notes(grid: Grid, codes: Index, contents: list[Content]) -> list[Problem]:
    is_partly_struck = np.array([isinstance(content, Struck) and bool(content.kept) for content in contents])
    places = np.argwhere(is_partly_struck[codes].T).tolist()
    notes = []
    for row, column in places[:_MOST_NAMED]:
        content = contents[codes[column, row]]
        assert isinstance(content, Struck)
        message = f"{quoted(content.removed)} is struck through, so the cell was read as {quoted(content.kept)}."
        notes.append(Problem(message, "", grid.position(row, column)))
    if others := places[_MOST_NAMED:]:
        cells = abridged([str(grid.position(*place).cell) for place in others[:_MOST_NAMED]], len(others), _MOST_NAMED)
        notes.append(Problem(f"Struck-through text was also left out of {cells}.", "", grid.position()))
    return notes
