"""Finds the configuration that each file takes, and the tables that a configuration gives it."""

import contextlib
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.inputs.configuration import NAME, Configuration, Design, read_configuration
from checker.support.problems import InputError, Problem

Choice = str | os.PathLike[str] | bool | None  # a file for all; True to look for each file's own; or none


def is_within(path: Path, folder: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


class Configurations:
    def __init__(self, choice: Choice) -> None:
        self.choice = choice
        self._read: dict[Path, Configuration | InputError] = {}
        self._paths: dict[Path, list[Path]] = {}

    def for_folder(self, folder: Path) -> Configuration:
        """The nearest, from the folder upward; or else from the working folder upward."""
        paths = self.paths_for(folder)
        return self.read(paths[0]) if paths else Configuration()

    def paths_for(self, folder: Path) -> list[Path]:
        """Nearest first."""
        if self.choice is not True:
            return [Path(self.choice)] if self.choice else []
        if folder not in self._paths:
            above = dict.fromkeys(path for start in (folder, Path()) for path in places_above(start))
            self._paths[folder] = [_shortest(path) for path in above if os.path.isfile(path)]  # noqa: PTH113
        return self._paths[folder]

    def read(self, path: Path) -> Configuration:
        if path not in self._read:
            try:
                self._read[path] = found = read_configuration(path)
                for design in found.designs.values() if self.choice is True else ():
                    if not Path(os.path.abspath(design.file)).is_relative_to(os.path.abspath(path.parent)):  # noqa: PTH100
                        hint = "List it in a configuration beside it or above it, which is where it looks."
                        raise InputError("The file is outside this folder.", hint, design.position, "file")
            except InputError as error:
                self._read[path] = error
        if isinstance(known := self._read[path], InputError):
            raise known
        return known

    def faults_in(self, paths: Iterable[Path]) -> Iterator[Problem]:
        """One that cannot be read may list designs, which would otherwise go unchecked in silence."""
        for path in paths if self.choice is True else ():
            try:
                self.for_folder(path.parent)
            except InputError as error:
                yield error.problem

    def designs_known_in(self, folder: Path) -> Iterator[Design]:
        for configuration in self._readable(folder):
            yield from configuration.designs.values()

    def design(self, file: Path) -> Design | None:
        """A further configuration may list it too, so that adding a nearer one cannot cost it its forces."""
        key = os.path.realpath(file)
        entries = [found.designs[key] for found in self._readable(file.parent) if key in found.designs]
        if entries[1:]:
            raise InputError(
                f"The file is also listed in {entries[1].position}.", "Keep one entry.", entries[0].position, "file"
            )
        return next(iter(entries), None)

    def _readable(self, folder: Path) -> Iterator[Configuration]:
        for path in self.paths_for(folder):
            with contextlib.suppress(InputError):
                yield self.read(path)


def places_above(folder: Path) -> list[Path]:
    """Where a configuration for the folder could be."""
    start = Path(os.path.abspath(folder))  # noqa: PTH100
    return [parent / NAME for parent in (start, *start.parents)]


def _shortest(path: Path) -> Path:
    here = Path.cwd()
    return Path(os.path.relpath(path)) if path.is_relative_to(here) or here.is_relative_to(path.parent) else path
