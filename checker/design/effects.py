"""Compares changed members with what they were, place by place: what each change cures, and whether it does harm."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checker.engine.batch import Batch
from checker.engine.outcomes import Outcome, Status
from checker.support.arrays import Array, Index, Mask, ranks_within

# The solvers repeat a result in another batch only to about this.
_SAME_RATIO = 1 + 1e-7
# More bars or cover trim d, which must not rule them out in a member that also fails in some other way.
_SLIGHTLY_WORSE = 1.04


class Effects(NamedTuple):
    harmful: Mask
    cured: dict[str, Mask]  # by rule
    put_right: dict[str, Array]  # by rule, how many of the rows that failed now pass
    failed: dict[str, Array]  # and how many there were


def effects(before: Batch, after: Batch, origins: Index, rules: Mapping[str, Mask]) -> Effects:
    """`origins` has, for each member of `after`, the member of `before` that it was made from. Nothing is waived.

    `rules` are those to be cured, each with the members of `after` in which it may fail slightly worse.
    """
    count, rows_before = len(origins), _Counterparts(before, after, origins)
    earlier = {outcome.check.id: outcome for outcome in before.decided}
    harmful, failing = np.zeros((2, count), bool)
    left, put_right = dict[str, Mask](), dict[str, Array]()
    for outcome in after.refusals:
        harmful |= after.any_row(outcome.check.place, outcome.status == Status.ERROR)
    for outcome in after.decided:
        check, status = outcome.check, outcome.status
        if check.id not in rules and not ((status != Status.PASS) & (status != Status.ABSENT)).any():
            continue
        may_slip = rules[check.id][after.members_of(check.place)] if check.id in rules else False
        leeway = np.where(may_slip, _SLIGHTLY_WORSE, _SAME_RATIO)
        was, grew = _compared(earlier.get(check.id), outcome, rows_before.at(check.place), leeway)
        # Mere information is news only where it warns, or where there was a pass.
        is_new = (status != was) & ((status >= Status.INCOMPLETE) | (status == Status.INFO) & (was == Status.PASS))
        is_new |= (status != was) & (status == Status.INFO) & (check.otherwise == "info")
        harmful |= after.any_row(check.place, is_new | (status == Status.FAIL) & grew)
        failing |= after.any_row(check.place, status == Status.FAIL)
        left[check.id] = after.any_row(check.place, status >= Status.INCOMPLETE)
        now_passing = (status == Status.PASS) & (was == Status.FAIL)
        put_right[check.id] = np.bincount(after.members_of(check.place)[now_passing], minlength=count)
    none = np.zeros(count, np.intp)
    failed = {rule: _failures(before, earlier[rule])[origins] if rule in earlier else none for rule in rules}
    put_right = {rule: put_right.get(rule, none) for rule in rules}
    # A rule may stop applying because another takes over, so that counts only where nothing fails any longer.
    cured = {rule: ((put_right[rule] == failed[rule]) | ~failing) & ~left.get(rule, none > 0) for rule in rules}
    return Effects(harmful, cured, put_right, failed)


def with_unread_inputs(batch: Batch) -> Mask:
    """The members that state something which no check reads. It is slow to find, and so is kept for the last word."""
    found = np.zeros(len(batch.picked), bool)
    for outcome in batch.accounts:
        found |= batch.any_row(outcome.check.place, outcome.status >= Status.INCOMPLETE)
    return found


def _failures(batch: Batch, outcome: Outcome) -> Index:
    owners = batch.members_of(outcome.check.place)
    return np.bincount(owners[outcome.status == Status.FAIL], minlength=len(batch.picked))


def _compared(old: Outcome | None, new: Outcome, rows: Index, leeway: Array) -> tuple[Array, Mask]:
    """For each new row, the status that it had, and whether its ratio has grown by more than the leeway."""
    was = np.append(old.status, Status.ABSENT)[rows] if old else np.full(len(rows), Status.ABSENT)
    old_ratios, ratios = old.ratios() if old else None, new.ratios()
    if old_ratios is None or ratios is None:
        return was, np.zeros(len(rows), bool)
    return was, ratios > np.append(old_ratios, np.nan)[rows] * leeway


class _Counterparts:
    """For each row of a changed member, the same row of the unchanged one, or -1 for a new one such as a layer."""

    def __init__(self, before: Batch, after: Batch, origins: Index) -> None:
        self._before, self._after, self._found = before, after, {"member": origins}

    def at(self, place: str) -> Index:
        if place not in self._found:
            outer = self._after.program.places[place].parent
            assert outer
            old, new = (batch.frame.table(place).parents for batch in (self._before, self._after))
            parents = self.at(outer)[new]
            rows = np.searchsorted(old, parents) + ranks_within(new)
            self._found[place] = np.where(rows < np.searchsorted(old, parents, side="right"), rows, -1)
        return self._found[place]
