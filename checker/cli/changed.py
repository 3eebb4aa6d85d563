"""Works out which designs a commit's files affect."""

import argparse
import subprocess
from pathlib import Path

from checker.cli.options import rule_options_from, tables_in
from checker.inputs.configuration import NAME
from checker.inputs.discovery import DESIGN_ENDINGS, find_files
from checker.project import Project


def affected_designs(arguments: argparse.Namespace) -> list[str]:
    """The designs among the paths; or every design, if the configuration or an office rule is among them."""
    designs = [path for path in arguments.paths if path.lower().endswith(DESIGN_ENDINGS)]
    others = [Path(path).resolve() for path in arguments.paths if not path.lower().endswith(DESIGN_ENDINGS)]
    if not others:
        return designs
    project = Project(rule_options_from(arguments))
    shared = [
        Path(str(path)).resolve() for path in (*project.files, *project.rule_paths, *tables_in(arguments)) if path
    ]
    if any(other.name == NAME or any(map(other.is_relative_to, shared)) for other in others):
        return list(dict.fromkeys([*designs, *_all_designs()]))
    return designs


def _all_designs() -> list[str]:
    """Those that git tracks, so that a scratch file cannot block a commit."""
    try:
        listed = subprocess.run(["git", "ls-files", "-z"], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return [str(path) for path in find_files(["."])[0]]
    names = listed.decode(errors="surrogateescape").split("\0")
    return [name for name in names if name.lower().endswith(DESIGN_ENDINGS) and Path(name).exists()]
