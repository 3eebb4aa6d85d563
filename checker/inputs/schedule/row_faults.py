"""Finds the rows that cannot be trusted as a whole."""

from dataclasses import replace

import numpy as np

from checker.inputs.flaws import flaw_of
from checker.inputs.schedule.account import Account
from checker.inputs.schedule.cell_operations import any_of, holds
from checker.inputs.schedule.tables import Table
from checker.inputs.source import Cells, joined_text
from checker.support.problems import Problem, quoted


def overlong_rows(table: Table) -> list[tuple[int, Problem]]:
    """By row of the grid."""
    widths = table.grid.widths
    if widths is None or not table.rows.size:
        return []
    expected = max(int(widths[table.heading_row]), 1 + max(c.number for c in table.columns if c.heading))
    counts = widths[table.rows]
    beyond = (cells.codes[table.rows] >= 0 for cells in table.grid.columns[expected:])
    # A separator at the end of every row is harmless; an extra one in some rows has moved their cells along.
    moved = (counts > max(expected, counts.min())) | any_of(beyond, len(counts))
    hint = f"Put quotes round any cell that holds {quoted(table.grid.separator)}."
    return [
        (int(table.rows[row]), Problem(f"The row has {counts[row]} cells under {expected} headings.", hint))
        for row in np.flatnonzero(moved).tolist()
    ]


def refuse_spoilt_marks(cells: Cells, account: Account) -> None:
    """A mark or level that is struck through or an error. One that varies, or became a date, is still a name."""
    text = joined_text(cells.values)
    if "<" not in text and "#" not in text:
        return
    spoilt = holds(cells, lambda value: str(value)[0] in "<#" and not str(value).startswith(("<var", "<date")))
    for row in np.flatnonzero(spoilt).tolist():
        if flaw := flaw_of(cells.values[cells.codes[row]]):
            account.faults.append((row, ("id",), replace(flaw.problem, position=account.position(row, cells))))
