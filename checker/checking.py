"""The one way through: sources are read, interpreted and checked."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.codes import DEFAULT_CODE, find_code
from checker.engine.findings import Findings
from checker.engine.run import Run
from checker.inputs.design_file import read_design, read_design_file
from checker.inputs.discovery import find_files
from checker.inputs.interpret import interpret
from checker.inputs.source import Defaults, Source
from checker.problems import InputError, Position, Problem
from checker.rulebook.rulebook import built_in_rulebook


@dataclass(frozen=True, slots=True)
class Options:
    code: str | None = None
    defaults: Mapping[str, Any] = field(default_factory=dict)
    defaults_label: str = "defaults"  # how errors refer to them


def run_checks(source: object, options: Options) -> Findings:
    findings = Findings()
    try:
        code = None if options.code is None else find_code(options.code)
    except InputError as error:
        return Findings(problems=[error.problem])
    rulebook = built_in_rulebook()
    defaults = [Defaults(options.defaults, lambda name: Position(options.defaults_label))]
    for read in _sources(source, findings.problems):
        members = interpret(read, code or read.code or DEFAULT_CODE, rulebook.types, defaults)
        findings.runs.append(Run(members, rulebook))
    return findings


def _sources(source: object, problems: list[Problem]) -> Iterator[Source]:
    paths = [source] if isinstance(source, str | os.PathLike) else source
    if not (isinstance(paths, Sequence) and paths and all(isinstance(path, str | os.PathLike) for path in paths)):
        try:
            yield read_design(source)
        except InputError as error:
            problems.append(error.problem)
        return
    files, faults = find_files(paths)
    problems += faults
    for file in files:
        try:
            yield read_design_file(file)
        except InputError as error:
            problems.append(error.problem)
