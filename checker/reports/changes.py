"""Compares the findings of two submissions."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.engine.run import Run
from checker.model.fields import FACES
from checker.reports.counterparts import Entry, counterparts
from checker.reports.losses import Losses, keeps_its_demand, without_row

KINDS = ("broken", "worse", "unchecked", "left", "waived", "fixed", "removed")
_ALIKE = 1e-9


@dataclass(frozen=True, slots=True)
class Change:
    kind: str  # one of KINDS
    member: MemberResult
    before: CheckResult | None
    after: CheckResult | None
    element: str | None = None  # which frame of its mark
    why: str = ""  # a failure is no longer checked

    @property
    def result(self) -> CheckResult:
        found = self.after or self.before
        assert found
        return found


@dataclass(frozen=True, slots=True)
class Comparison:
    changes: list[Change]
    added: list[str]
    removed: list[str]


def compare(old: Findings, new: Findings, roots: tuple[str, str]) -> Comparison:
    """`roots` are the paths that were compared."""
    pairs = list(counterparts(old, new, roots))
    wanted = [pair for pair in pairs if any(entry and _is_open(entry) for entry in pair)]
    results = _results([entry for pair in wanted for entry in pair if entry])
    sheets = {run.members.source.locate(0, ()).sheet for run in new.runs if run.members.ids}
    changes = [change for pair in wanted for change in _Member(*pair, results, sheets).changes()]
    added, removed = (
        list(dict.fromkeys(_name(entry) for pair in pairs if not pair[1 - side] and (entry := pair[side])))
        for side in (1, 0)
    )
    return Comparison(sorted(changes, key=lambda change: KINDS.index(change.kind)), added, removed)


def _is_open(entry: Entry) -> bool:
    run, row = entry
    return bool(run.verdicts[row] != Status.PASS or run.digest.pattern(row).waived)


def _element(entry: Entry) -> str | None:
    instance = entry.run.members.source.instances.get(entry.row)
    return instance.name if instance else None


def _name(entry: Entry) -> str:
    return entry.run.members.ids[entry.row] + f" ({_element(entry)})" * bool(_element(entry))


def _results(entries: list[Entry]) -> dict[Entry, MemberResult]:
    by_run = defaultdict[Run, list[int]](list)
    for run, row in sorted(entries, key=lambda entry: entry.row):
        by_run[run].append(row)
    return {
        Entry(run, row): member
        for run, rows in by_run.items()
        for row, member in zip(rows, run.results(np.array(rows), Status.PASS), strict=True)
    }


def _excess(result: CheckResult) -> tuple[float, float]:
    """Its ratio; or where there is no capacity to divide by, how far it is out."""
    if result.ratio is not None or not result.check.sides:
        return result.ratio or 0, 0
    return math.inf, math.inf if result.provided is None or result.limit is None else abs(
        result.provided - result.limit
    )


def _is_worse(before: CheckResult, after: CheckResult) -> bool:
    return any(now > was * (1 + _ALIKE) for was, now in zip(_excess(before), _excess(after), strict=True))


def _by_place(member: MemberResult | None) -> dict[tuple[str, str, int], CheckResult]:
    """Several in one place are numbered from the worst."""
    found = defaultdict[tuple[str, str], list[CheckResult]](list)
    for result in member.checks if member else ():
        found[result.check.id, without_row(result.location)].append(result)
    return {
        (*key, number): result
        for key, own in found.items()
        for number, result in enumerate(sorted(own, key=lambda c: (c.status, _excess(c)), reverse=True))
    }


class _Member:
    def __init__(
        self, old: Entry | None, new: Entry | None, results: dict[Entry, MemberResult], sheets: set[str | None]
    ) -> None:
        """`sheets` are those that the new submission has."""
        self.entries, latest = (old, new), new or old
        assert latest
        self.old, self.new = (results[entry] if entry else None for entry in self.entries)
        self.member, self.element = results[latest], _element(latest)
        self.is_of_a_model = latest.row in latest.run.members.source.frames
        self.losses, self.sheets = Losses(old, new, self.old, self.new), sheets

    def changes(self) -> Iterator[Change]:
        before, after = _by_place(self.old), _by_place(self.new)
        gone = [result for key, result in before.items() if result.status == Status.FAIL and key not in after]
        for key, result in after.items():
            was = before.get(key) or next((other for other in gone if self._is_moved(other, result)), None)
            gone = [other for other in gone if other is not was]
            if kind := self._kind(was, result):
                has_fallen = was and (kind == "fixed" or (kind == "left" and _is_worse(result, was)))
                why = self.losses.behind(was, result) if was and has_fallen else ""
                yield Change("unchecked" if why else kind, self.member, was, result, self.element, why)
        for result in gone:
            why = self.losses.behind(result, None) if self.new else self._lost_sheet()
            kind = "unchecked" if why else "fixed" if self.new else "removed"
            yield Change(kind, self.member, result, None, self.element, why)

    def _lost_sheet(self) -> str:
        """It may only be hidden."""
        sheet = self.member.position.sheet
        return (
            f"The sheet {sheet} is no longer read."
            if sheet and sheet not in self.sheets and not self.is_of_a_model
            else ""
        )

    @staticmethod
    def _kind(was: CheckResult | None, now: CheckResult) -> str | None:
        earlier = was.status if was else Status.ABSENT
        if now.status == Status.FAIL:
            return "broken" if not was or earlier != Status.FAIL else "worse" if _is_worse(was, now) else "left"
        if now.status == Status.INCOMPLETE:
            return "unchecked" if earlier != Status.INCOMPLETE else None
        if now.status == Status.WAIVED:
            return "waived" if not was or earlier != Status.WAIVED or _is_worse(was, now) else None
        return "fixed" if earlier == Status.FAIL else None

    def _is_moved(self, was: CheckResult, now: CheckResult) -> bool:
        """To a section of a new name. It must fail with the very same figures, or pass with no less of a demand."""
        if (was.check.id, _face(was)) != (now.check.id, _face(now)):
            return False
        old, new = (
            {_section(c) for c in m.checks if c.check.id == now.check.id} if m else set() for m in (self.old, self.new)
        )
        is_same = (
            keeps_its_demand(was, now)
            if now.status == Status.PASS
            else (was.provided, was.limit) == (now.provided, now.limit)
        )
        return is_same and _section(now) not in old and _section(was) not in new


def _face(result: CheckResult) -> list[str]:
    return [part for part in result.location.split("/") if part in FACES]


def _section(result: CheckResult) -> str:
    first = result.location.split("/")[0]
    return "" if first in FACES else first
