"""Decides whether a file writes decimals with a point or a comma."""

import re
from collections.abc import Iterable

from checker.inputs.numerals import DecimalMark, decimal_marks
from checker.inputs.source import Cells, joined_text

_MARKED_NUMBER = re.compile(r"(?<![\w.,])\d*[.,][\d.,]*\d")


def decimal_mark_of(columns: Iterable[Cells], separator: str | None) -> DecimalMark | None:
    """From the numbers that can be read only one way. "?" has every doubtful number refused."""
    seen: set[DecimalMark] = set()
    for cells in columns:
        text = joined_text(cells.values)
        for mark in (",", "."):
            numbers = (found[0] for found in _MARKED_NUMBER.finditer(text)) if mark in text and mark not in seen else ()
            if any(decimal_marks(digits) == [mark] for digits in numbers):
                seen.add(mark)
    if len(seen) == 1:
        return seen.pop()
    # Semicolons are what Excel writes where the comma is the decimal mark.
    return "?" if seen or separator == ";" else None
