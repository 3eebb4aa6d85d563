"""The terminal's view of a large run: findings grouped by rule, not by member."""

from collections.abc import Iterator

import numpy as np

from checker.engine.digest import WORST_KEPT
from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import MemberResult
from checker.engine.run import Run
from checker.reports.by_rule import Tally, lacks, tallies
from checker.reports.terminal import STYLES, Line, line
from checker.reports.wording import comparison
from checker.support.phrases import abridged, plural


def lines_by_rule(findings: Findings) -> Iterator[Line]:
    yield from failed_lines(findings)
    missing, undecided = lacks(findings), list(undecided_lines(findings))
    if missing or undecided:
        yield from (line(("NOT CHECKED", "bold yellow")), line())
    types = [group.type for run in findings.runs for group in run.members.groups]
    for field, lack in missing.items():
        names = abridged(lack.names, lack.members)
        yield line("Give ", (field, STYLES["incomplete"]), f" for {plural(lack.members, 'member')}: {names}")
        yield line((next(filter(None, (kind.describe(field) for kind in types)), ""), "dim"), indent=2)
    yield from undecided
    if missing:
        yield line(
            "To give a field to every member that lacks it, add --set FIELD=VALUE. For forces, add --forces FILE."
        )
    yield from (line(), line("For every member, add --output report.xlsx or --verbose."), line())


def failed_lines(findings: Findings) -> Iterator[Line]:
    failed = [tally for tally in tallies(findings) if tally.failed]
    worst = _worst_members(findings, [tally.check.id for tally in failed])
    for number, tally in enumerate(failed):
        if not number:
            yield from (line(("FAILED", STYLES["fail"]), "  by rule, with the worst members"), line())
        yield _heading(tally, tally.failed, "fail")
        for member in worst[tally.check.id]:
            yield from _worst_line(member, tally.check.id)
        yield from (line(("Fix: ", "bold"), tally.check.advice, indent=2), line())


def undecided_lines(findings: Findings, wanting_too: bool = True) -> Iterator[Line]:
    """`wanting_too` takes in the checks that an input would settle."""
    for tally in (t for t in tallies(findings) if t.undecided and (wanting_too or not t.check.settled_by)):
        yield _heading(tally, tally.undecided, "incomplete")
        yield line(abridged(tally.undecided_names, tally.undecided), indent=2)
        yield line(("Next: ", "bold"), tally.check.advice, indent=2)


def _heading(tally: Tally, count: int, status: str) -> Line:
    title = f"  {tally.check.title}: {plural(count, 'member')}"
    return line((tally.clauses, STYLES[status]), title, (f"  [{tally.check.id}]", "dim"))


def _worst_members(findings: Findings, rules: list[str]) -> dict[str, list[MemberResult]]:
    """For each rule. They are worked out together, since a few members cost as much as many."""
    worst = {}
    for rule in rules:
        kept = [(ratio, run, row) for run in findings.runs for ratio, row in run.digest.worst.get(rule, ())]
        worst[rule] = [(run, row) for _, run, row in sorted(kept, key=lambda entry: -entry[0])[:WORST_KEPT]]
    found: dict[tuple[Run, int], MemberResult] = {}
    for run in findings.runs:
        rows = sorted({row for entries in worst.values() for owner, row in entries if owner is run})
        results = run.results(np.array(rows, np.intp), Status.FAIL)
        found |= {(run, row): member for row, member in zip(rows, results, strict=True)}
    return {rule: [found[entry] for entry in entries] for rule, entries in worst.items()}


def _worst_line(member: MemberResult, rule: str) -> Iterator[Line]:
    failures = [result for result in member.checks if result.check.id == rule]
    for result in sorted(failures, key=lambda result: -(result.ratio or np.inf))[:1]:
        where = f" ({result.location})" if result.location else ""
        said = comparison(result) or result.message
        yield line((f"{member.position}  ", "dim"), (member.name, "bold"), f"{where}: {said}", indent=2)
