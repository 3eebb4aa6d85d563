"""acicheck explain"""

import argparse
import sys
from collections.abc import Iterator

import numpy as np

from checker.cli.check import findings_for
from checker.engine.findings import Findings
from checker.engine.results import MemberResult
from checker.reports import text
from checker.reports.rule_changes import rule_changes
from checker.reports.terminal import STYLES, Line, line, print_lines
from checker.reports.wording import check_title, comparison
from checker.reports.working.plain import working_lines
from checker.reports.working.steps import Workings
from checker.reports.working.terms import Resolver
from checker.rulebook.selection import names_rule
from checker.support.problems import InputError, Position, quoted, suggest


def run(arguments: argparse.Namespace) -> int:
    findings = findings_for(arguments, arguments.path)
    members = _named(findings, arguments.member)
    if not members and any(run.members.source.instances for run in findings.runs):
        members = _named(findings_for(arguments, arguments.path, every_frame=True), arguments.member)
    if findings.runs and not members:
        names = dict.fromkeys(name for run in findings.runs for name in run.members.ids[:5000])
        raise InputError(
            f"There is no member {quoted(arguments.member)}.",
            suggest(arguments.member, names),
            Position(arguments.path),
        )
    for member in members:
        if member.batch:
            print_lines(list(_lines(member, arguments.rule)), sys.stdout)
    print_lines(map(line, rule_changes(findings)), sys.stdout)
    errors = [error for error in findings.errors if error.member in (None, arguments.member)]
    print_lines(text.remark_lines(Findings(problems=errors)), sys.stderr)
    return 2 if errors else 0


def _named(findings: Findings, name: str) -> list[MemberResult]:
    """By its id, or by its label in a model."""
    found: list[MemberResult] = []
    for run in findings.runs:
        rows = [row for row, own in enumerate(run.members.ids) if own == name]
        source = run.members.source
        labelled = [row for row, frame in source.frames.items() if frame.element.label == name and not source.instances]
        found += run.results(np.array(rows or labelled, np.intp))
    return found


def _lines(member: MemberResult, pattern: str | None) -> Iterator[Line]:
    assert member.batch
    results = [c for c in member.checks if not pattern or names_rule(pattern, c.check.id, c.check.clause)]
    if pattern and not results:
        known = [name for c in member.checks for name in (c.check.id, c.check.clause or "")]
        raise InputError(f"No check of {member.name} is named {quoted(pattern)}.", suggest(pattern, known))
    yield line(
        *text.member_heading(member).parts, f"  {member.code}  ", (member.status.word, STYLES[member.status.word])
    )
    if member.assumptions:
        yield line(("Assumed: ", "bold"), "; ".join(member.assumptions))
    workings = Workings(Resolver(member.batch.frame))
    for result in results:
        yield from (
            line(),
            line((f"{result.check.citation}  {check_title(result)}", "bold"), (f"  [{result.check.id}]", "dim")),
        )
        yield from working_lines(workings.of(result))
        yield line((result.status.word.upper(), STYLES[result.status.word]), f"  {comparison(result)}", indent=2)
        yield line(f"{result.message} {result.waiver or result.advice}", indent=2)
    yield line()
