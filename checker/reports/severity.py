"""Findings with the worst first, for readers that show only so many."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult

Finding = tuple[MemberResult, CheckResult]


def open_members(findings: Findings) -> Iterator[MemberResult]:
    """Those that do not pass, or pass by a waiver, with the checks that say why."""
    for run in findings.runs:
        waived = run.digest.rows_where(lambda pattern: bool(pattern.waived))
        for member in run.results(np.union1d(np.flatnonzero(run.verdicts != Status.PASS), waived), Status.WAIVED):
            # Or every batch would be kept until the report is written.
            member.batch = None
            yield member


def worst_first(members: Iterable[MemberResult]) -> list[Finding]:
    """Failures, then what is not checked, then what is waived. Within each, strength comes first, by ratio."""
    found = [(member, result) for member in members for result in member.checks]
    return sorted(found, key=lambda pair: (-pair[1].status, not pair[1].check.strength, -_excess(pair[1])))


def _excess(result: CheckResult) -> float:
    has_no_capacity = result.status != Status.INCOMPLETE and result.check.strength
    return result.ratio if result.ratio is not None else math.inf if has_no_capacity else 1.0
