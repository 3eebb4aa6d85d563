"""Joins changes of bars that each put right some of the places where a rule fails."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from checker.design.changes import MOST_PLACES, Change, Reach, Site
from checker.design.cure_wording import together


class Partial(NamedTuple):
    change: Change
    rows: int  # of this rule, that it puts right
    all_rows: int  # of every rule


def combined(partials: Sequence[Partial], failed: int) -> Iterator[Change]:
    """A few guesses, still to be tried, for a rule that fails at this many rows."""
    by_site = defaultdict[Site, list[Partial]](list)
    for partial in partials:
        if partial.change.site and partial.rows:
            by_site[partial.change.site].append(partial)
    # A place named later would seem to hold for bars that have none. And those of the member, which are named by what
    # they replace, come before a change at a section makes more of their kind.
    sites = [_best(by_site[site]) for site in sorted(by_site, key=lambda site: (site.is_throughout, site))]
    for count in range(2, MOST_PLACES + 1):
        for chosen in combinations(sites, count):
            if sum(site[0].rows for site in chosen) == failed and _are_apart([site[0].change for site in chosen]):
                yield from (_joined([partial.change for partial in picks]) for picks in product(*chosen))
                return


def _best(partials: list[Partial]) -> list[Partial]:
    """Of those that do the most for this rule, the two cheapest and the one that does most for the others."""
    most = max(partial.rows for partial in partials)
    enough = sorted((partial for partial in partials if partial.rows == most), key=lambda partial: partial.change.cost)
    return list(dict.fromkeys([*enough[:2], max(enough, key=lambda partial: partial.all_rows)]))


def _are_apart(changes: list[Change]) -> bool:
    targets = [edit[:2] for change in changes for edit in change.edits]
    return len(set(targets)) == len(targets)


def _joined(changes: list[Change]) -> Change:
    # Any single change of steel comes first.
    cost = (2, *map(sum, zip(*(change.cost for change in changes), strict=True)))
    edits = tuple(edit for change in changes for edit in change.edits)
    return Change(together(changes), edits, Reach.STEEL, cost, growth=max(change.growth for change in changes))
