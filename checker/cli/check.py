"""acicheck check"""

import argparse
import sys
from typing import TextIO

from checker.checking import Options, run_checks
from checker.cli.output import replacing
from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.problems import InputError, Position, quoted
from checker.reports import json_report, text

_EXIT_CODES = {Status.PASS: 0, Status.FAIL: 1, Status.ERROR: 2, Status.INCOMPLETE: 3}


def run(arguments: argparse.Namespace) -> int:
    try:
        findings = run_checks(arguments.paths, Options(arguments.code, _settings(arguments.set), "--set"))
    except InputError as error:
        findings = Findings(problems=[error.problem])
    form = arguments.format or ("json" if (arguments.output or "").lower().endswith(".json") else "text")

    def write(stream: TextIO) -> None:
        json_report.write(findings, stream) if form == "json" else text.write(findings, stream, arguments.verbose)

    if arguments.output:
        inputs = [*arguments.paths, *(run.members.source.file for run in findings.runs)]
        with replacing(arguments.output, inputs) as path, path.open("w", encoding="utf-8") as stream:
            write(stream)
    else:
        write(sys.stdout)
    status = findings.status
    return 0 if status == Status.INCOMPLETE and arguments.allow_incomplete else _EXIT_CODES[status]


def _settings(pairs: list[str]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for pair in pairs:
        name, _, value = (part.strip() for part in pair.partition("="))
        if not name or not value:
            raise InputError(
                f"{quoted(pair)} is not a field and a value.", 'Write --set fc="4 ksi".', Position("--set")
            )
        if settings.setdefault(name, value) != value:
            raise InputError(f"{name} is set twice.", "Keep the one that is right.", Position("--set"), name)
    return settings
