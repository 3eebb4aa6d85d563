"""The CSV report: a row per member."""

import re
from typing import Any, TextIO

from checker.engine.findings import Findings
from checker.reports.member_rows import COLUMNS, member_columns
from checker.reports.terminal import printable

# A semicolon starts a new cell for an Excel that expects semicolons.
_FORMULA = re.compile(r"(?:^|(?<=;))(?= *[=+\-@])")
_NEEDS_CARE = re.compile(r'[",]|; *[=+\-@]')


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    # The csv module would format every cell afresh, which takes as long as checking the members.
    stream.write(",".join(COLUMNS) + "\n")
    for columns in member_columns(findings):
        cells = (
            map(_line_number if name == "line" else _cells(column), column)
            for name, column in zip(COLUMNS, columns, strict=True)
        )
        stream.write("\n".join(map(",".join, zip(*cells, strict=True))) + "\n")


def _line_number(line: int | None) -> str:
    return str(line or "")


def _cells(column: list[Any]) -> Any:
    """The function that gives each value's cell."""
    distinct = set(column)
    if all(type(value) is str for value in distinct):
        text = ";".join(["", *distinct])
        if text.isprintable() and not _NEEDS_CARE.search(text):
            return str
    return {value: _cell(value) for value in distinct}.__getitem__


def _cell(value: object) -> str:
    if not isinstance(value, str):
        return "" if value is None else str(value)
    # An apostrophe keeps a spreadsheet from running the text as a formula.
    text = _FORMULA.sub("'", printable(value))
    return '"' + text.replace('"', '""') + '"' if '"' in text or "," in text else text
