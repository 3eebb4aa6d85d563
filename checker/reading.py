"""Picks the reader for each source, and hands on its members."""

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.inputs.design_file import read_design, read_design_file
from checker.inputs.discovery import find_files
from checker.inputs.members import Members
from checker.inputs.source import Source
from checker.project import Project
from checker.support.problems import InputError, Position, Problem

if TYPE_CHECKING:
    from checker.tabular import Tabular

_SCHEDULES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_TEXT_MODELS = (".e2k", ".$et")


class Reader:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        options = project.options
        given = (options.forces, options.marks, *options.schedules)
        self.files = [str(path) for path in given if isinstance(path, str | os.PathLike)]
        self._has_tables = any(table is not None for table in given)
        self._tabular: Tabular | None = None

    def read(self, source: object) -> Iterator[Members]:
        for item in self._items(source):
            try:
                yield from self._members(item)
            except InputError as error:
                self.problems.append(error.problem)
        if self._has_tables or self._tabular:
            self.tabular.close()

    @property
    def tabular(self) -> "Tabular":
        from checker.tabular import Tabular

        self._tabular = self._tabular or Tabular(self.project, self.notes, self.problems)
        return self._tabular

    def _items(self, source: object) -> Sequence[object]:
        paths = [source] if isinstance(source, str | os.PathLike) else source
        if not (isinstance(paths, Sequence) and paths and all(isinstance(path, str | os.PathLike) for path in paths)):
            return [source]
        files, problems = find_files(paths)
        self.problems += problems
        self.files[:0] = map(str, files)
        return files

    def _members(self, item: Any) -> Iterator[Members]:
        ending = item.suffix.lower() if isinstance(item, Path) else None
        if ending in _SCHEDULES or _is_data_frame(item):
            yield from self.tabular.of_table(item)
        elif ending in _TEXT_MODELS:
            yield self.tabular.of_text_model(item)
        else:
            source = _source(item, ending)
            yield self.tabular.with_forces(source) if self._has_tables else self.project.interpret(source)


def _source(item: Any, ending: str | None) -> Source:
    if ending == ".ifc":
        from checker.inputs.ifc.reader import read_model

        return read_model(item)
    if ending is None:
        return read_design(item)
    if ending in (".json", "") or not os.path.exists(item):  # noqa: PTH110
        return read_design_file(item)
    hint = "Give a design file (.json), a schedule (.csv, .txt, .xlsx, .xls) or a model (.ifc, .e2k)."
    hint = "In ETABS, choose File > Export > ETABS .e2k Text File." if ending == ".edb" else hint
    raise InputError(f"Files ending in {ending} cannot be read.", hint, Position(str(item)))


def _is_data_frame(item: object) -> bool:
    return "pandas" in sys.modules and isinstance(item, sys.modules["pandas"].DataFrame)
