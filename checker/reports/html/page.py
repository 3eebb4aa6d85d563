"""Gathers what the calculation report shows, and fills the templates."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TextIO

import numpy as np
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.engine.batch import Batch
from checker.engine.findings import VERDICTS, Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.engine.run import Run
from checker.inputs.written_forms import member_record
from checker.reports import wording
from checker.reports.by_rule import lacks, tallies
from checker.reports.html.drawings import Draughtsman, Drawing
from checker.reports.member_rows import COLUMNS, member_rows
from checker.reports.rule_changes import rule_changes
from checker.reports.terminal import printable
from checker.reports.working import layout, mathml
from checker.reports.working.steps import Working, Workings
from checker.reports.working.terms import Resolver
from checker.support.arrays import Index
from checker.version import __version__

# Up to this many members, all get their working. Above it, only those that do not pass, and at most so many of them.
MOST_IN_FULL = 60
MOST_WORKED = 400
_FOLDER = Path(__file__).parent


@dataclass(slots=True)
class Sheet:
    """One member's part of the report."""

    number: int
    member: MemberResult
    inputs: dict[str, Any] = field(default_factory=dict)
    drawings: list[Drawing] = field(default_factory=list)
    checks: list[tuple[CheckResult, Working | None]] = field(default_factory=list)


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    counts = findings.counts()
    in_full = verbose or counts["members"] <= MOST_IN_FULL
    rows = [dict(zip(COLUMNS, row, strict=True)) for row in member_rows(findings)]
    page = (
        _environment()
        .get_template("page.html")
        .stream(
            findings=findings,
            counts=counts,
            verdicts=[verdict.word for verdict in VERDICTS],
            version=__version__,
            tallies=tallies(findings),
            lacks=lacks(findings),
            changes=rule_changes(findings),
            rows=rows,
            sheets=_sheets(findings, in_full),
            in_full=in_full,
            deferred=counts["members"] > MOST_IN_FULL,
            most_worked=MOST_WORKED if counts["fail"] + counts["incomplete"] > MOST_WORKED else None,
            hashes=[(file, _sha256(file)) for file in findings.files],
            responsibility=wording.RESPONSIBILITY,
        )
    )
    stream.writelines(page)


def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else "" if value is None else value,
    )
    environment.filters |= {
        "math": lambda term, numbers: Markup(mathml.mathml(term, numbers)),
        "unit": wording.pretty_unit,
    }
    environment.globals |= {"layout": layout, "wording": wording}
    return environment


def _sheets(findings: Findings, in_full: bool) -> Iterator[Sheet]:
    start, worked = 0, _worked(findings)
    for run in findings.runs:
        rows = np.arange(len(run.verdicts)) if in_full else np.flatnonzero(run.verdicts != Status.PASS)
        rows = np.union1d(rows, run.digest.rows_where(lambda pattern: bool(pattern.waived)))
        detailed = rows if in_full else rows[np.isin(rows + start, worked)]
        sheets = {sheet.number: sheet for sheet in _brief_sheets(run, np.setdiff1d(rows, detailed), start)}
        full = _full_sheets(run, detailed, start, Status.INFO if in_full else Status.WAIVED)
        yield from (sheets.get(start + row) or next(full) for row in rows.tolist())
        start += len(run.verdicts)


def _worked(findings: Findings) -> Index:
    """The members that matter most: failures by ratio, then incomplete ones, then waived ones."""
    ranks = [
        np.where(run.verdicts == Status.ERROR, -1, run.verdicts * 1e3 + np.fmin(run.digest.ratio, 999))
        for run in findings.runs
    ]
    return np.argsort(-np.concatenate([np.zeros(0), *ranks]), kind="stable")[:MOST_WORKED]


def _brief_sheets(run: Run, rows: Index, start: int) -> Iterator[Sheet]:
    for row, member in zip(rows.tolist(), run.results(rows, Status.WAIVED), strict=True):
        member.batch = None
        yield Sheet(start + row, member, checks=[(result, None) for result in member.checks])


def _full_sheets(run: Run, rows: Index, start: int, least: Status) -> Iterator[Sheet]:
    tools: dict[str, tuple[Batch, Resolver, Draughtsman]] = {}
    for row, member in zip(rows.tolist(), run.results(rows), strict=True):
        sheet = Sheet(start + row, member, member_record(run.members, row, digits=6))
        if batch := member.batch:
            kind = batch.program.type.name
            if kind not in tools or tools[kind][0] is not batch:
                tools[kind] = (
                    batch,
                    Resolver(batch.frame),
                    Draughtsman(batch, *run.policy.rulebook.figures(batch.program.code, kind)),
                )
            workings = Workings(tools[kind][1])
            sheet.drawings = list(tools[kind][2].draw(member))
            ordered = sorted(member.checks, key=lambda result: (-result.status, not result.check.strength))
            sheet.checks = [(result, workings.of(result) if result.status >= least else None) for result in ordered]
        yield sheet


def _sha256(file: str) -> str:
    try:
        with Path(file).open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except (OSError, ValueError):
        return "could not be read"
