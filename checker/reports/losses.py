"""Tells a failure that was put right from one whose force, section or rule was taken away."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.engine.results import CheckResult, MemberResult
from checker.inputs.written_forms import member_record
from checker.reports.counterparts import Entry
from checker.rulebook.program import Program
from checker.support.phrases import abridged

_ROW = re.compile(r" ?\brow \d+\b")
_ZERO = re.compile(r"-?0(\.0*)?( |$)")
_ROUNDING = 1e-3


def without_row(name: str) -> str:
    """A row of a force table is the same case wherever it has moved to."""
    return _ROW.sub("", name)


def keeps_its_demand(was: CheckResult, now: CheckResult) -> bool:
    """False also where the check does not show which of its sides the loads are behind."""
    is_least = was.operator in (">", ">=")
    before, after = (was.limit, now.limit) if is_least else (was.provided, now.provided)
    return (
        (is_least or was.check.strength)
        and before is not None
        and after is not None
        and after >= before * (1 - _ROUNDING)
    )


@dataclass
class Losses:
    """Of one member between two submissions."""

    old_entry: Entry | None
    new_entry: Entry | None
    old: MemberResult | None
    new: MemberResult | None

    @cached_property
    def _records(self) -> list[dict[str, Any]]:
        return [member_record(entry.run.members, entry.row) for entry in (self.old_entry, self.new_entry) if entry]

    def behind(self, was: CheckResult, now: CheckResult | None) -> str:
        """Why a failure that is gone or less has not been shown to be put right, if it has not."""
        old, new = self.old and self.old.program, self.new and self.new.program
        if not (old and new):
            return "The member cannot be read."
        if why := self._of_rules(was, old, new):
            return why
        fields = {**old.type.fields, **old.type.section_fields}
        read = {name.partition(".")[0] for name in old.fields_behind.get(was.check.id, ())}
        lost = [
            name
            for name in _lost(self._records[0], self._records[1], was.location.split("/"))
            if name == "sections" or (name in fields and name in read and (fields[name].demand or not now))
        ]
        # Axial force changes the strength too, so there an equal demand proves nothing.
        is_axial = old.type.case_by_case or any(fields[name].axial for name in lost if name in fields)
        if now and keeps_its_demand(was, now) and not (is_axial and lost):
            return ""
        if lost:
            return "Its section is gone." if "sections" in lost else f"It no longer has {', '.join(lost)}."
        before, after = (
            e.run.members.source.cases.get(e.row, set()) if e else set() for e in (self.old_entry, self.new_entry)
        )
        if (cases := sorted(before - after)) and any(fields[name].demand for name in read & fields.keys()):
            return f"It is no longer checked for {abridged(cases, len(cases), 5)}."
        return "Nothing loads it there any more." if was.check.strength and not now else ""

    def _of_rules(self, was: CheckResult, old: Program, new: Program) -> str:
        assert self.old_entry and self.new_entry
        rule, policies = was.check.id, (self.old_entry.run.policy, self.new_entry.run.policy)
        if any(rule == off for off, _ in (*policies[1].switched_off, *policies[1].removed)):
            return "The rule is switched off."
        checks = [check for check in new.checks if check.id == rule]
        if any(check.overridden_by != was.check.overridden_by for check in checks):
            return "An office's override of the rule has changed."
        if was.check.definition.pack and not checks:
            return "The office's rule is gone."
        packs = [[pack.digest for pack in policy.rulebook.packs] for policy in policies]
        is_same = old.code == new.code and self._records[0] == self._records[1]
        return "Only the office's rules have changed." if is_same and packs[0] != packs[1] else ""


def _lost(old: dict[str, Any], new: dict[str, Any], parts: list[str]) -> list[str]:
    """The fields that were given, for the member or at this place, and are now left out or zero."""
    names = set(map(without_row, parts))
    sections = [
        [item for item in record.get("sections", ()) if "name" not in item or without_row(item["name"]) in names]
        for record in (old, new)
    ]
    lost = (
        name
        for before, after in zip([old, *sections[0]], [new, *sections[1]], strict=False)
        for name, value in before.items()
        if name != "sections" and not _ZERO.match(str(value)) and _ZERO.match(str(after.get(name, 0)))
    )
    return list(dict.fromkeys([*["sections"] * (len(sections[1]) < len(sections[0])), *lost]))
