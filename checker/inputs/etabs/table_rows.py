"""Reads the rows of one table of an ETABS export, by heading and in each column's own unit."""

import math
import re
from collections.abc import Iterator

from checker.inputs.etabs.sheets import key_of
from checker.inputs.flaws import flaw_of
from checker.inputs.schedule.grid import Grid
from checker.inputs.source import as_text
from checker.inputs.unit_names import Measure, find_unit
from checker.support.problems import InputError, Position, quoted

LENGTH, AREA, STRESS = (0, 1), (0, 2), (1, -2)


class ExportedTable:
    def __init__(self, title: str, grid: Grid) -> None:
        self.title, self.grid = title, grid
        filled = grid.cells_per_row().nonzero()[0].tolist()[bool(title) :]
        self.headings = grid.texts(filled[0]) if filled else []
        named = [re.fullmatch(r"(.*?) ?(?:[(\[]([^()]*)[)\]])?", text, re.DOTALL) for text in self.headings]
        self.units = [found[2] if found and find_unit(found[2] or "") else "" for found in named]
        names = (
            found[1] if unit and found else text
            for found, unit, text in zip(named, self.units, self.headings, strict=True)
        )
        self.columns = {key: number for number, key in reversed(list(enumerate(map(key_of, names))))}
        self._rows = filled[1:]
        below = grid.texts(self._rows[0]) if self._rows else []
        if below and below[0].lower() in ("", "text") and any(find_unit(text) or text == "Text" for text in below):
            self.units = [text if find_unit(text) else unit for text, unit in zip(below, self.units, strict=True)]
            self._rows = self._rows[1:]

    def __iter__(self) -> Iterator["Row"]:
        return (Row(self, row) for row in self._rows)

    @property
    def measures(self) -> list[Measure]:
        return [measure for unit in self.units if (measure := find_unit(unit)) and any(measure.dimension)]


class Row:
    """Each method takes the headings that versions have used for one thing."""

    def __init__(self, table: ExportedTable, row: int) -> None:
        self.table, self.row = table, row

    @property
    def position(self) -> Position:
        return self.table.grid.position(self.row)

    def text(self, *keys: str) -> str:
        column = self._column(keys)
        return "" if column is None else as_text(self.table.grid.value(self.row, column)) or ""

    def is_yes(self, *keys: str) -> bool:
        return self.text(*keys).lower() in ("yes", "true")

    def number(self, *keys: str, dimension: tuple[int, int] | None = None) -> float | None:
        """In N and mm."""
        column, text = self._column(keys), self.text(*keys)
        if column is None or not text:
            return None
        here, heading = self.table.grid.position(self.row, column), self.table.headings[column]
        try:
            # The program groups no thousands, so a comma is a decimal one.
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            problem = (
                flaw_of(text) or InputError(f"{quoted(text)} is not a number.", "Export the table again.")
            ).problem
            raise InputError(problem.message, problem.hint, here, heading)
        measure = find_unit(self.table.units[column])
        if dimension and (not measure or measure.dimension != dimension):
            raise InputError("The column has no unit.", "Keep the row of units under the headings.", here, heading)
        return number * measure.size if dimension and measure else number

    def whole(self, *keys: str) -> int | None:
        return int(self.number(*keys) or 0) or None

    def _column(self, keys: tuple[str, ...]) -> int | None:
        found = (self.table.columns.get(key) for key in keys)
        return next((n for n in found if n is not None and self.table.grid.value(self.row, n) is not None), None)
