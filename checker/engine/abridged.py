"""The worst few rows of each check, for a report whose size follows the members and not their load cases."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.engine.batch import Batch
from checker.engine.details import check_results
from checker.engine.outcomes import Outcome, Status
from checker.engine.results import CheckResult
from checker.support.arrays import Array, Index, ranks_within

# A list is cut only where it is over this many times as long as it would be cut to.
ALL_UP_TO = 3
# Information that falls short of its limit decides nothing, and yet matters more than a pass.
SHORT = Status.PASS + 0.5


class Abridged(NamedTuple):
    """One check of one member."""

    results: list[CheckResult]  # the one that governs first
    total: int  # of all its places and cases
    failing: int


def abridge(batch: Batch, most: int | None, least: Status = Status.INFO) -> Iterator[tuple[int, Abridged]]:
    """With the member's row in the batch. The worst row of every status is among those that are kept."""
    members = len(batch.source_rows)
    for outcome in batch.outcomes:
        owners, rows = batch.members_of(outcome.check.place), np.flatnonzero(outcome.status >= least)
        status = outcome.status[rows]
        counts = np.bincount(owners[rows], minlength=members)
        failing = np.bincount(owners[rows[status == Status.FAIL]], minlength=members)
        ratios = outcome.ratios()
        badness = _badness(outcome, ratios)[rows]
        short = (status == Status.INFO) & (ratios[rows] > 1 if ratios is not None else False)
        rows = rows[np.lexsort((-badness, -np.where(short, SHORT, status), owners[rows]))]
        rows = rows if most is None else _worst(outcome, rows, owners, most)
        wanted = np.zeros(len(owners), bool)
        wanted[rows] = True
        results = {result.row: result for result in check_results(batch, outcome, wanted)}
        by_member: dict[int, list[CheckResult]] = {}
        for row, owner in zip(rows.tolist(), owners[rows].tolist(), strict=True):
            by_member.setdefault(owner, []).append(results[row])
        for owner, found in by_member.items():
            yield owner, Abridged(found, int(counts[owner]), int(failing[owner]))


def _worst(outcome: Outcome, rows: Index, owners: Index, most: int) -> Index:
    """Where there are too many to list, those that only repeat the row before go first."""
    owner, status = owners[rows], outcome.status[rows]
    first_of_kind = np.ones(len(rows), bool)
    first_of_kind[1:] = (owner[1:] != owner[:-1]) | (status[1:] != status[:-1])
    repeats = ~first_of_kind & (np.bincount(owner, minlength=1)[owner] > ALL_UP_TO * most)
    for values in (outcome.provided, outcome.limit):
        if values is not None:
            before, now = values[rows[:-1]], values[rows[1:]]
            repeats[1:] &= (now == before) | (np.isnan(now) & np.isnan(before))
    rows, owner, first_of_kind = rows[~repeats], owner[~repeats], first_of_kind[~repeats]
    few = np.bincount(owner, minlength=1)[owner] <= ALL_UP_TO * most
    return rows[first_of_kind | few | (ranks_within(owner) < most)]


def _badness(outcome: Outcome, ratios: Array | None) -> Array:
    """The ratio; or for a length that is only required, the length. Rounded, so that the first of equals governs."""
    limit = outcome.limit
    if ratios is None or limit is None:
        return np.zeros(len(outcome.status))
    found = np.where(np.isnan(ratios), np.where(outcome.status == Status.INFO, limit, 0), ratios)
    return np.nan_to_num(found, posinf=1e30).round(9)
