"""Compares the findings of two submissions."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.engine.run import Run
from checker.rulebook.nodes import NO

KINDS = ("broken", "unchecked", "left", "waived", "fixed", "removed")
_Key = tuple[str | None, str, str]


@dataclass(frozen=True, slots=True)
class Change:
    kind: str  # one of KINDS
    member: MemberResult
    before: CheckResult | None
    after: CheckResult | None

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


def compare(old: Findings, new: Findings) -> Comparison:
    shared = _shared_marks(old) | _shared_marks(new)
    before, after = _index(old, shared), _index(new, shared)
    open_keys = {
        key for index in (before, after) for key, (run, row) in index.items() if run.verdicts[row] != Status.PASS
    }
    old_members, new_members = (_results(index, open_keys) for index in (before, after))
    changes = [
        change for key in new_members | old_members for change in _changes(old_members.get(key), new_members.get(key))
    ]
    added, removed = (
        [key[1] for key in first if key not in second] for first, second in ((after, before), (before, after))
    )
    return Comparison(sorted(changes, key=lambda change: KINDS.index(change.kind)), added, removed)


def _shared_marks(findings: Findings) -> set[tuple[str | None, str]]:
    """Those that only their file or sheet tells apart. For the rest, a renamed file changes nothing."""
    marks = Counter(mark for run in findings.runs for mark in zip(run.members.levels, run.members.ids, strict=True))
    return {mark for mark, count in marks.items() if count > 1}


def _index(findings: Findings, shared: set[tuple[str | None, str]]) -> dict[_Key, tuple[Run, int]]:
    index: dict[_Key, tuple[Run, int]] = {}
    for run in findings.runs:
        for row, mark in enumerate(zip(run.members.levels, run.members.ids, strict=True)):
            here = run.members.source.locate(row, ()) if mark in shared else None
            holder = (here.sheet or PurePath(here.file or "").name) if here else ""
            while (*mark, holder) in index:
                holder += "+"
            index[*mark, holder] = run, row
    return index


def _results(index: dict[_Key, tuple[Run, int]], wanted: set[_Key]) -> dict[_Key, MemberResult]:
    by_run: dict[Run, dict[int, _Key]] = {}
    for key, (run, row) in index.items():
        if key in wanted:
            by_run.setdefault(run, {})[row] = key
    return {
        key: member
        for run, keys in by_run.items()
        for key, member in zip(keys.values(), run.results(np.array(list(keys)), Status.PASS), strict=True)
    }


def _changes(old: MemberResult | None, new: MemberResult | None) -> Iterator[Change]:
    before, after = ({(c.check.id, c.location): c for c in member.checks} if member else {} for member in (old, new))
    unmatched = {key: result for key, result in before.items() if result.status == Status.FAIL and key not in after}
    for key, result in after.items():
        assert new
        was = before.get(key)
        if was is None and result.status > Status.PASS:
            # A section that was renamed has not been both fixed and broken.
            was = next((unmatched.pop(other) for other in list(unmatched) if other[0] == key[0]), None)
        failed = was is not None and was.status == Status.FAIL
        if result.status == Status.FAIL:
            yield Change("left" if failed else "broken", new, was, result)
        elif result.status == Status.INCOMPLETE and (was is None or was.status != Status.INCOMPLETE):
            yield Change("unchecked", new, was, result)
        elif failed:
            yield Change("waived" if result.status == Status.WAIVED else "fixed", new, was, result)
    for result in unmatched.values():
        assert old
        # A detail that is no longer described has not been put right.
        hidden = new and (
            new.status == Status.ERROR
            or (result.check.info_when != NO and not any(k[0] == result.check.id for k in after))
        )
        yield Change("removed" if new is None else "unchecked" if hidden else "fixed", new or old, result, None)
