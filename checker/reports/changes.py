"""Compares the findings of two submissions."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.engine.run import Run
from checker.inputs.written_forms import member_record
from checker.model.fields import FACES
from checker.reports.counterparts import Entry, counterparts

KINDS = ("broken", "worse", "unchecked", "left", "waived", "fixed", "removed")
_ALIKE = 1e-9
# A row of a force table is the same case wherever it has moved to.
_ROW = re.compile(r" ?\brow \d+\b")
_ZERO = re.compile(r"-?0(\.0*)?( |$)")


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
    changes = [change for pair in wanted for change in _Member(*pair, results).changes()]
    added, removed = (
        list(dict.fromkeys(_name(entry) for pair in pairs if not pair[1 - side] and (entry := pair[side])))
        for side in (1, 0)
    )
    return Comparison(sorted(changes, key=lambda change: KINDS.index(change.kind)), added, removed)


def _is_open(entry: Entry) -> bool:
    run, row = entry
    return bool(run.verdicts[row] != Status.PASS or run.digest.patterns[run.digest.pattern_of[row]].waived)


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
        found[result.check.id, _ROW.sub("", result.location)].append(result)
    return {
        (*key, number): result
        for key, own in found.items()
        for number, result in enumerate(sorted(own, key=lambda c: (c.status, _excess(c)), reverse=True))
    }


class _Member:
    def __init__(self, old: Entry | None, new: Entry | None, results: dict[Entry, MemberResult]) -> None:
        self.entries, latest = (old, new), new or old
        assert latest
        self.old, self.new = (results[entry] if entry else None for entry in self.entries)
        self.member, self.element = results[latest], _element(latest)

    def changes(self) -> Iterator[Change]:
        before, after = _by_place(self.old), _by_place(self.new)
        gone = [result for key, result in before.items() if result.status == Status.FAIL and key not in after]
        for key, result in after.items():
            was = before.get(key) or next((other for other in gone if self._is_renamed(other, result)), None)
            gone = [other for other in gone if other is not was]
            if kind := self._kind(was, result):
                why = self._dropped(was, only_loads=True) if was and kind == "fixed" else ""
                yield Change("unchecked" if why else kind, self.member, was, result, self.element, why)
        for result in gone:
            why = self._dropped(result, only_loads=False) if self.new else ""
            kind = "unchecked" if why else "fixed" if self.new else "removed"
            yield Change(kind, self.member, result, None, self.element, why)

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

    def _is_renamed(self, was: CheckResult, now: CheckResult) -> bool:
        """Only the very same figures at the same face, under a new name, show it to be that failure."""
        same = (was.check.id, was.provided, was.limit) == (now.check.id, now.provided, now.limit)
        names = [
            {_section(c) for c in member.checks if c.check.id == now.check.id}
            for member in (self.old, self.new)
            if member
        ]
        is_other_name = _section(now) not in names[0] and _section(was) not in names[-1]
        return same and now.status > Status.PASS and is_other_name and _face(was) == _face(now)

    @cached_property
    def _records(self) -> list[dict[str, Any]]:
        return [member_record(entry.run.members, entry.row) for entry in self.entries if entry]

    def _dropped(self, was: CheckResult, only_loads: bool) -> str:
        """Why a failure that is no longer seen has not been shown to be put right, if it has not."""
        old, new, rule = self.old and self.old.program, self.new and self.new.program, was.check.id
        if not (old and new and self.entries[1]):
            return "The member cannot be read."
        policy = self.entries[1].run.policy
        if any(rule == off for off, _ in (*policy.switched_off, *policy.removed)):
            return "The rule is switched off."
        if any(check.id == rule and check.overridden_by not in ([], was.check.overridden_by) for check in new.checks):
            return "The rule is now overridden."
        fields = {**old.type.fields, **old.type.section_fields}
        behind = {name.partition(".")[0] for name in old.fields_behind.get(rule, ())}
        lost = [
            name
            for name in _lost(self._records[0], self._records[1], was.location.split("/"))
            if name == "sections" or (name in fields and (fields[name].demand or not only_loads) and name in behind)
        ]
        if lost:
            return "Its section is gone." if "sections" in lost else f"It no longer has {', '.join(lost)}."
        if was.check.definition.pack and all(check.id != rule for check in new.checks):
            return "The office's rule is gone."
        return "Nothing loads it there any more." if was.check.strength and not only_loads else ""


def _face(result: CheckResult) -> list[str]:
    return [part for part in result.location.split("/") if part in FACES]


def _section(result: CheckResult) -> str:
    first = result.location.split("/")[0]
    return "" if first in FACES else first


def _lost(old: dict[str, Any], new: dict[str, Any], parts: list[str]) -> list[str]:
    """The fields that were given, for the member or at this place, and are now left out or zero."""
    names = {_ROW.sub("", part) for part in parts}
    sections = [
        [
            item
            for item in record.get("sections", ())
            if _ROW.sub("", item.get("name", "")) in names or "name" not in item
        ]
        for record in (old, new)
    ]
    if len(sections[1]) < len(sections[0]):
        return ["sections"]
    lost = (
        name
        for before, after in zip([old, *sections[0]], [new, *sections[1]], strict=False)
        for name, value in before.items()
        if name != "sections" and not _ZERO.match(str(value)) and _ZERO.match(str(after.get(name, 0)))
    )
    return list(dict.fromkeys(lost))
