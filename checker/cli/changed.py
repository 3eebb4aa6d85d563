"""Works out which designs a commit's files affect."""

import argparse
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

from checker.cli.options import rule_options_from, tables_in
from checker.inputs.configuration import NAME
from checker.inputs.configurations import Configurations, is_within, places_above
from checker.inputs.discovery import designs_among, find_files
from checker.project import Project
from checker.support.problems import InputError, Position

# It holds the hook's arguments.
_HOOKS = ".pre-commit-config.yaml"


def affected_designs(arguments: argparse.Namespace) -> list[str]:
    """The designs among the paths, and those whose tables, configuration or office rules changed or went."""
    options, given = rule_options_from(arguments), list(map(Path, arguments.paths))
    configurations = Configurations(options.config)
    changed = {Path(os.path.realpath(path)) for path in (*given, *_deleted())}
    # A change to a file is a change to each folder of rules that holds it.
    changed |= {folder for path in changed for folder in path.parents}

    def is_changed(path: str | Path) -> bool:
        return Path(os.path.realpath(path)) in changed

    # Only those that git tracks, so that a scratch file cannot block a commit.
    tracked = _git("ls-files")
    files = [*given, *(find_files(["."], configurations)[0] if tracked is None else filter(Path.exists, tracked))]
    for home in dict.fromkeys([Path(), *(file.parent for file in files if file.name == NAME)]):
        # One that cannot be read may list designs that would otherwise be missed, so it blocks every commit.
        configuration = configurations.for_folder(home)
        if configuration.file and is_changed(configuration.file):
            Project(options, configuration)
    is_for_all = any(map(is_changed, (_HOOKS, *arguments.rules, *tables_in(arguments))))
    designs = designs_among(files, Path(), configurations)
    outside = (file for file in given if configurations.design(file))
    affected = [
        design
        for design in dict.fromkeys([*designs, *outside])
        if is_for_all or any(map(is_changed, _sources(design, configurations)))
    ]
    if tracked is not None and os.environ.get("PRE_COMMIT") and configurations.choice is True:
        _require_tracked({path for design in affected for path in configurations.paths_for(design.parent)}, tracked)
    return list(map(str, affected))


def _require_tracked(configurations: set[Path], tracked: list[Path]) -> None:
    """Or the commit would pass here and fail in every other clone."""
    for path in sorted(path for path in configurations - set(tracked) if is_within(path, Path())):
        raise InputError(
            "git does not track this configuration.", "Add it to the commit, or move it away.", Position(str(path))
        )


def _sources(design: Path, configurations: Configurations) -> Iterator[Path]:
    yield design
    if listed := configurations.design(design):
        yield from listed.tables
    if configurations.choice is True:
        yield from places_above(design.parent)
    try:
        configuration = configurations.for_folder(design.parent)
    except InputError:
        return
    yield from [Path(configuration.file)] if configuration.file else []
    yield from map(configuration.path, configuration.values.get("rules", ()))


def _deleted() -> list[Path]:
    """pre-commit passes on only the files that still exist. A renamed file counts as deleted."""
    old, new = (os.environ.get(f"PRE_COMMIT_{end}_REF") for end in ("FROM", "TO"))
    between = ("--end-of-options", f"{old}...{new}") if old and new else ("--cached",)
    return _git("diff", "--name-only", "--relative", "--no-renames", "--diff-filter=D", *between) or []


def _git(command: str, *arguments: str) -> list[Path] | None:
    try:
        listed = subprocess.run(["git", command, "-z", *arguments], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return None
    return [Path(name) for name in listed.decode(errors="surrogateescape").split("\0") if name]
