"""A sheet of cells, held as columns of distinct values."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count, zip_longest
from typing import Any

import numpy as np

from checker.inputs.source import Cells
from checker.support.arrays import Index
from checker.support.problems import InputError, Position, Problem

MOST_ROWS = 3_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 60_000_000


@dataclass(slots=True)
class Grid:
    file: str
    columns: list[Cells]
    lines: Index  # of each row in the file
    sheet: str | None = None
    widths: Index | None = None  # how many cells each line of a text file had
    separator: str | None = None
    merged: Sequence[tuple[tuple[int, int], tuple[int, int]]] = ()
    origins: dict[tuple[int, int | None], Position] = field(default_factory=dict)  # of cells that were rearranged
    remarks: list[str] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)  # what keeps every member of the sheet from passing
    column_numbers: Index | None = None  # of each column in a workbook's sheet, whose long gaps are left out

    def value(self, row: int, column: int) -> Any:
        cells = self.columns[column]
        return None if cells.codes[row] < 0 else cells.values[cells.codes[row]]

    def texts(self, row: int) -> list[str]:
        values = (self.value(row, column) for column in range(len(self.columns)))
        return ["" if value is None else f"{value:g}" if isinstance(value, float) else str(value) for value in values]

    def cells_per_row(self, columns: Sequence[int] | None = None) -> Index:
        counts = np.zeros(len(self.lines), np.int32)
        for column in range(len(self.columns)) if columns is None else columns:
            counts += self.columns[column].codes >= 0
        return counts

    def position(self, row: int | None = None, column: int | None = None) -> Position:
        if row is not None and self.origins:
            return self.origins.get((row, column)) or self.origins[row, None]
        line = None if row is None else int(self.lines[row])
        return Position(self.file, line, self.sheet, None if column is None else f"{self.letters(column)}{line}")

    def letters(self, column: int) -> str:
        numbers = () if self.column_numbers is None else self.column_numbers
        return column_letters(int(numbers[column]) if column < len(numbers) else column)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def fits(rows: int, columns: int) -> bool:
    return rows <= MOST_ROWS and columns <= MOST_COLUMNS and rows * columns <= MOST_CELLS


def check_size(rows: int, columns: int, position: Position) -> None:
    if not fits(rows, columns):
        limits = f"{MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells"
        raise InputError("The table is too large.", f"The limits are {limits}. Look for a stray cell.", position)


class ColumnCollector:
    """Takes rows a batch at a time, so that only the distinct values stay in memory."""

    def __init__(self, position: Position) -> None:
        self._position = position
        self._rows = 0
        self._seen: list[defaultdict[Any, int]] = []
        self._codes: list[list[Index]] = []

    def add(self, rows: Sequence[Sequence[Any]]) -> None:
        check_size(self._rows + len(rows), max([len(self._seen), *map(len, rows)]), self._position)
        self.add_columns(list(zip_longest(*rows, fillvalue="")), len(rows))

    def add_columns(self, columns: Sequence[Sequence[Any]], rows: int) -> None:
        check_size(self._rows + rows, max(len(self._seen), len(columns)), self._position)
        for number, column in enumerate(columns):
            if number == len(self._seen):
                self._seen.append(defaultdict(count(1).__next__, {"": 0}))
                self._codes.append([np.zeros(self._rows, np.int32)])
            self._codes[number].append(np.fromiter(map(self._seen[number].__getitem__, column), np.int32, rows))
        for codes in self._codes[len(columns) :]:
            codes.append(np.zeros(rows, np.int32))
        self._rows += rows

    def columns(self) -> list[Cells]:
        columns = []
        while self._seen:
            seen = self._seen.pop(0)
            try:
                values = list(map(str.strip, seen))
            except TypeError:
                values = [value.strip() if type(value) is str else value for value in seen]
            recoded = np.arange(len(values), dtype=np.int32)
            recoded[[0] if values.count("") == 1 else [value == "" for value in values]] = -1
            columns.append(Cells(values, recoded[np.concatenate(self._codes.pop(0))]))
        return columns
