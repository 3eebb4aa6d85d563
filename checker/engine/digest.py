"""The few facts about each member that summaries need, kept as columns."""

from collections.abc import Callable
from itertools import compress
from typing import NamedTuple

import numpy as np

from checker.engine.batch import Batch
from checker.engine.outcomes import Status
from checker.rulebook.program import Check
from checker.support.arrays import Array, Index, Mask

WORST_KEPT = 3
# A failure governs over any pass, whatever its ratio.
_FAILURE = 1e6


class Pattern(NamedTuple):
    """What is wrong with a member. Large schedules have few distinct patterns."""

    failed: tuple[Check, ...] = ()
    undecided: tuple[Check, ...] = ()  # incomplete though nothing is missing
    waived: tuple[Check, ...] = ()
    missing: tuple[str, ...] = ()


class Digest:
    def __init__(self, members: int) -> None:
        self.checks: list[Check] = []
        self.patterns = [Pattern()]
        self.pattern_of: Index = np.zeros(members, np.int32)
        self.governing: Index = np.full(members, -1, np.int32)  # into checks
        self.ratio = np.full(members, np.nan)
        self.strength_ratio = np.full(members, np.nan)
        self.worst: dict[str, list[tuple[float, int]]] = {}  # by rule: ratios and rows of its worst failures

    def add(self, batch: Batch) -> None:
        count = len(batch.source_rows)
        best, governing, strength = np.full(count, -1.0), np.full(count, -1), np.full(count, -1.0)
        flags: list[tuple[str, Check | str, Mask]] = []
        missing: dict[str, Mask] = {}
        for outcome in batch.outcomes:
            check, status = outcome.check, outcome.status
            worst = status.max(initial=0)
            if worst <= Status.INFO:
                continue
            ratios, failing = outcome.ratios(), status == Status.FAIL
            scores = np.zeros(len(status)) if ratios is None else np.fmin(ratios, _FAILURE - 1)
            decided = failing | ((status == Status.PASS) | (status == Status.WAIVED)) & (ratios is not None)
            score = _highest(np.where(decided, scores + _FAILURE * failing, -1), batch.members_of(check.place), count)
            governing[score > best] = len(self.checks)
            self.checks.append(check)
            np.maximum(best, score, out=best)
            if check.strength:
                np.maximum(strength, score, out=strength)
            if worst == Status.FAIL:
                flags.append(("failed", check, score >= _FAILURE))
                self._keep_worst(check, score, batch.source_rows)
            if worst >= Status.WAIVED:
                lacking = batch.missing(outcome)
                undecided = (status == Status.INCOMPLETE) & ~np.any(
                    [np.zeros(len(status), bool), *lacking.values()], axis=0
                )
                for kind, rows in (("undecided", undecided), ("waived", status == Status.WAIVED)):
                    flags += [(kind, check, batch.any_row(check.place, rows))] if rows.any() else []
                for field, rows in (*lacking.items(), *((field, undecided) for field in check.settled_by)):
                    missing[field] = missing.get(field, False) | batch.any_row(check.place, rows)
        self.governing[batch.source_rows] = governing
        self.ratio[batch.source_rows], self.strength_ratio[batch.source_rows] = _ratio(best), _ratio(strength)
        self._add_patterns(
            [*flags, *(("missing", field, missing[field]) for field in sorted(missing))], batch.source_rows
        )

    def pattern(self, row: int) -> Pattern:
        return self.patterns[int(self.pattern_of[row])]

    def rows_where(self, test: Callable[[Pattern], bool]) -> Index:
        return np.flatnonzero(np.array([test(pattern) for pattern in self.patterns])[self.pattern_of])

    def _keep_worst(self, check: Check, score: Array, rows: Index) -> None:
        failing = np.flatnonzero(score >= _FAILURE)
        top = failing[np.argsort(-score[failing], kind="stable")[:WORST_KEPT]]
        kept = self.worst.get(check.id, []) + list(
            zip((score[top] - _FAILURE).tolist(), rows[top].tolist(), strict=True)
        )
        self.worst[check.id] = sorted(kept, key=lambda pair: -pair[0])[:WORST_KEPT]

    def _add_patterns(self, flags: list[tuple[str, Check | str, Mask]], rows: Index) -> None:
        if not flags:
            return
        table = np.stack([mask for _, _, mask in flags], axis=1)
        packed = np.ascontiguousarray(np.packbits(table, axis=1))
        _, firsts, which = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
        self.pattern_of[rows] = len(self.patterns) + which
        for raised in table[firsts].tolist():
            parts: dict[str, list[Check | str]] = {name: [] for name in Pattern._fields}
            for kind, item, _ in compress(flags, raised):
                parts[kind].append(item)
            self.patterns.append(Pattern._make(map(tuple, parts.values())))


def _highest(values: Array, owners: Index, count: int) -> Array:
    highest = np.full(count, -1.0)
    np.maximum.at(highest, owners, values)
    return highest


def _ratio(score: Array) -> Array:
    """NaN where there is none, and infinite where there is no capacity."""
    ratio = score % _FAILURE
    return np.where((score < 0) | (score == _FAILURE), np.nan, np.where(ratio >= _FAILURE - 1, np.inf, ratio))
