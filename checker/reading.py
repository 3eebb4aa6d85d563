"""Picks the reader for each source, and hands on its members."""

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.inputs.design_file import read_design, read_design_file
from checker.inputs.discovery import find_files
from checker.inputs.interpret import interpret
from checker.inputs.members import Members
from checker.inputs.source import Source
from checker.model.codes import DEFAULT_CODE
from checker.project import Project
from checker.support.problems import InputError, Position, Problem

if TYPE_CHECKING:
    from checker.inputs.schedule.context import Context
    from checker.inputs.schedule.force_tables import Forces

_SCHEDULES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


class Reader:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        self.files: list[str] = []
        self._forces: Forces | None = None

    def read(self, source: object) -> Iterator[Members]:
        project = self.project
        self._read_forces()
        for item in self._items(source):
            try:
                for read in self._sources(item):
                    read.code = read.code or project.configuration.code
                    code = project.code or read.code or DEFAULT_CODE
                    yield interpret(read, code, project.rulebook.types, project.defaults, self._join_forces)
            except InputError as error:
                self.problems.append(error.problem)
        if self._forces:
            self.notes += self._forces.unmatched()

    def _items(self, source: object) -> Sequence[object]:
        paths = [source] if isinstance(source, str | os.PathLike) else source
        if not (isinstance(paths, Sequence) and paths and all(isinstance(path, str | os.PathLike) for path in paths)):
            return [source]
        files, problems = find_files(paths)
        self.problems += problems
        self.files += map(str, files)
        return files

    def _sources(self, item: Any) -> Iterator[Source]:
        ending = item.suffix.lower() if isinstance(item, Path) else None
        if ending in _SCHEDULES or _is_data_frame(item):
            from checker.inputs.schedule.reader import read_schedule

            yield from read_schedule(item, self._context(forces=False), self.notes, self.problems)
        elif ending == ".ifc":
            from checker.inputs.ifc.reader import read_model

            yield read_model(item)
        elif ending is None:
            yield read_design(item)
        elif ending in (".json", "") or not os.path.exists(item):  # noqa: PTH110
            yield read_design_file(item)
        else:
            hint = "Give a design file (.json), a schedule (.csv, .txt, .xlsx, .xls) or a model (.ifc)."
            raise InputError(f"Files ending in {ending} cannot be read.", hint, Position(str(item)))

    def _context(self, forces: bool) -> "Context":
        from checker.inputs.schedule.context import Context
        from checker.inputs.schedule.headings import Headings

        project, types = self.project, self.project.rulebook.types
        system = (project.configuration.code or project.code or DEFAULT_CODE).system
        headings = Headings(types, project.settings.columns, forces)
        return Context(types, headings, project.settings, system, project.defaults)

    def _read_forces(self) -> None:
        if (table := self.project.options.forces) is None:
            return
        from checker.inputs.schedule.force_tables import read_forces

        if not _is_data_frame(table):
            table = Path(table)
            self.files.append(str(table))
        try:
            self._forces = read_forces(table, self._context(forces=True), self.notes)
        except InputError as error:
            self.problems.append(error.problem)

    def _join_forces(self, members: Members) -> None:
        if self._forces:
            from checker.inputs.schedule.force_join import join_forces

            join_forces(members, self._forces, self.project.rulebook.types)


def _is_data_frame(item: object) -> bool:
    return "pandas" in sys.modules and isinstance(item, sys.modules["pandas"].DataFrame)
