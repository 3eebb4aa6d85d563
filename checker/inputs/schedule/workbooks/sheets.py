"""A sheet as the reader of any format hands it on: only its filled cells, so that distance costs nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.inputs.schedule.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, column_letters
from checker.inputs.schedule.workbooks.contents import Content
from checker.support.problems import InputError

Area = tuple[tuple[int, int], tuple[int, int]]  # the row and column of its first cell and of its last, from 0


class _Remembered(dict[bytes, int]):
    def __init__(self, work_out: Callable[[bytes], int]) -> None:
        self._work_out = work_out

    def __missing__(self, key: bytes) -> int:
        self[key] = answer = self._work_out(key)
        return answer


@dataclass(slots=True)
class Sheet:
    # One item for each cell. A code is an index into `contents`.
    rows: list[int] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    codes: list[int] = field(default_factory=list)
    contents: list[Content] = field(default_factory=lambda: [""])
    merged: list[Area] = field(default_factory=list)
    uncalculated_arrays: list[Area] = field(default_factory=list)
    strikes_conditionally: bool = False

    def code_for(self, content: Content) -> int:
        """0 for a blank."""
        if content == "":
            return 0
        self.contents.append(content)
        return len(self.contents) - 1

    def codes_by(self, content_of: Callable[[bytes], Content]) -> dict[bytes, int]:
        """The code for a cell as its format saves it. Cells that are saved alike are read once."""
        return _Remembered(lambda saved: self.code_for(content_of(saved)))

    def add(self, row: int, column: int, code: int) -> None:
        if code:
            self.rows.append(row)
            self.columns.append(column)
            self.codes.append(code)

    def add_row(self, row: int, columns: Sequence[int], codes: Sequence[int]) -> None:
        self.rows += [row] * len(columns)
        self.columns += columns
        self.codes += codes


class Tab(NamedTuple):
    name: str
    hidden: bool
    read: Callable[[], Sheet]


def too_large(row: int, column: int) -> InputError:
    return InputError(
        f"The sheet is too large: its filled cells reach {column_letters(column)}{row + 1}.",
        f"The limits are {MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells. "
        "Clear the cells that are no part of the schedule, or hide the sheet.",
    )
