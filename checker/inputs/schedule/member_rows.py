"""Tells a table's members from its group headings, totals and remarks."""

import re
from dataclasses import dataclass, field

import numpy as np

from checker.inputs.flaws import flaw_of
from checker.inputs.schedule.tables import Table
from checker.inputs.source import joined_text
from checker.inputs.words import mentions
from checker.support.arrays import Array, Mask


@dataclass(slots=True)
class Sorting:
    members: Mask
    groups: Array  # for each row, the text of the group headings above it, or None
    levels: Array
    skipped: list[int] = field(default_factory=list)  # rows of the grid that hold a remark
    worded: list[int] = field(default_factory=list)  # those, and the headings of levels


def sort_rows(table: Table) -> Sorting:
    grid, rows = table.grid, table.rows
    sorting = Sorting(np.ones(len(rows), bool), np.full(len(rows), None, object), np.full(len(rows), None, object))
    known = {column.number for column in table.columns if column.meaning}
    filled = grid.cells_per_row(sorted(known))[rows]
    marks = [column.number for role in ("id", "element_id", "type_mark") for column in table.with_role(role)]
    of_fields = {column.number for column in (*table.with_role("field"), *table.with_role("size"))}
    totals = _totals(table)
    sorting.members[totals] = False
    doubtful = np.flatnonzero(((filled <= 1) | table.wordy) & ~totals).tolist()
    shapes = _mark_shapes(table, marks[0], (filled > 1) & ~table.wordy & ~totals) if marks and doubtful else set()
    footers = {_first_text(table, number).rpartition(":")[0] for number in np.flatnonzero(totals).tolist()}
    headings: list[tuple[int, str]] = []
    for number in doubtful:
        texts = grid.texts(int(rows[number]))
        texts = [text if column in known or not filled[number] else "" for column, text in enumerate(texts)]
        mark, text = next((texts[column] for column in marks if texts[column]), ""), next(filter(None, texts))
        heads_a_group = text in footers or (number + 1 < len(rows) and text in grid.texts(int(rows[number + 1])))
        looks_like_a_mark = bool(mark) and (_shape(mark) in shapes or (not shapes and not mentions("level", mark)))
        if filled[number] == 2 and mentions("not_used", [text for text in texts if text][-1]):
            sorting.members[number] = False
        elif filled[number] > 1:
            # Words alone can still describe a member, so only a row that starts like a remark is one.
            sorting.members[number] = (
                looks_like_a_mark
                or bool(flaw_of(text))
                or not _is_remark(text, is_first=(bool(marks) and texts.index(text) <= marks[0]) or not marks)
            )
        else:
            in_first_column = texts.index(text) <= (marks[0] if marks else 0)
            # A lone value under a member goes on with it.
            goes_on = bool(marks) and not in_first_column and texts.index(text) in of_fields and len(text) < 40
            sorting.members[number] = (looks_like_a_mark and not heads_a_group) or goes_on
            if in_first_column and not sorting.members[number] and len(text) < 60:
                headings.append((number, text))
                if heads_a_group or mentions("level", text):
                    sorting.worded += [int(rows[number])] * (not heads_a_group)
                    continue
        if not sorting.members[number]:
            sorting.skipped.append(int(rows[number]))
            sorting.worded.append(int(rows[number]))
    _spread(headings, sorting.groups)
    _spread([(number, text) for number, text in headings if mentions("level", text)], sorting.levels)
    return sorting


def _is_remark(text: str, is_first: bool) -> bool:
    return mentions("note", text) or (is_first and bool(re.search(r":|\bnotes?\b|\w \w+ \w", text, re.IGNORECASE)))


def _spread(headings: list[tuple[int, str]], texts: Array) -> None:
    for (start, text), (end, _) in zip(headings, [*headings[1:], (len(texts), "")], strict=False):
        texts[start:end] = text


def _first_text(table: Table, number: int) -> str:
    return next(filter(None, table.grid.texts(int(table.rows[number]))))


def _totals(table: Table) -> Mask:
    """Rows such as "Level 2: 14" and "Grand total", which may carry sums but never bars."""
    totals, undecided = np.zeros(len(table.rows), bool), np.ones(len(table.rows), bool)
    for cells in table.grid.columns[:3]:
        codes = cells.codes[table.rows]
        is_total = np.zeros(len(cells.values) + 1, bool)
        everything = joined_text(cells.values).lower() if undecided.any() else ""
        suspects = codes[undecided] if ":" in everything or "total" in everything else codes[:0]
        for code in np.flatnonzero(np.bincount(suspects + 1, minlength=1)[1:]).tolist():
            text = cells.values[code]
            is_total[code] = (
                isinstance(text, str)
                and (":" in text or "otal" in text.lower())
                and mentions("total", text)
                and not re.search(r"(?i)\b(f'?c|fy|cover)\W*: ?\d+$", text)
            )
        totals |= undecided & is_total[codes]
        undecided &= codes < 0
    for number in np.flatnonzero(totals).tolist():
        texts = [text for text in table.grid.texts(int(table.rows[number])) if text]
        totals[number] = not any(re.search(r"[#@Øø]|^[A-Za-z]|\d ?x ?\d", text) for text in texts[1:])
    return totals


def _shape(mark: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]{1,3}", "A", mark)).rstrip("A") or mark


def _mark_shapes(table: Table, column: int, sure: Mask) -> set[str]:
    rows = table.rows[sure]
    marks = (table.grid.texts(int(row))[column] for row in rows[:: max(1, len(rows) // 200)])
    return {_shape(mark) for mark in marks if mark} | ({"A9", "A-9"} if rows.size else set())
