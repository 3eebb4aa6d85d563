"""Tries changes on the cases that govern, chooses among those that cure, and proves the chosen on every case."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from checker.design.changes import Change
from checker.design.effects import effects, with_unread_inputs
from checker.design.failures import Failure, failures_in
from checker.design.stated import Stated
from checker.design.variants import Variant, batch_of
from checker.engine.batch import Batch

MOST_ROUNDS = 3
# A member with more sections than this is first tried on those that fail worst.
MOST_SECTIONS_TRIED = 6


@dataclass(slots=True)
class Search:
    """A member that fails, and how far the search for its cures has come."""

    member: Stated
    number: int  # in the batch of unchanged members
    rules: list[str]
    changes: list[Change]  # that may still cure something
    sections: set[int] = field(default_factory=set)  # the ranks of those that changes are tried on; empty for all
    cures: dict[str, Change] = field(default_factory=dict)

    def watch(self, failures: list[Failure]) -> None:
        """Adds the sections where these are worst to those that changes are tried on."""
        if self.member.count("sections") > MOST_SECTIONS_TRIED:
            for failure in failures:
                ranks = [holder.rank for holder in failure.holders if holder.rows == "sections"]
                # Those with no strength at all come first, in no order, so the second is one that has some.
                unranked = sum(map(math.isinf, failure.ratios))
                self.sections.update(ranks[:1], ranks[max(unranked, 1) :][:1])
            self.sections = self.sections or {0}


def find_cures(unchanged: Batch, searches: list[Search]) -> None:
    for _ in range(MOST_ROUNDS):
        if not (searches := [search for search in searches if search.changes]):
            return
        chosen = [_choose(cured) for cured in _screen(unchanged, searches)]
        searches = _prove(unchanged, [(search, picks) for search, picks in zip(searches, chosen, strict=True) if picks])


def _screen(unchanged: Batch, searches: list[Search]) -> Iterator[dict[Change, set[str]]]:
    """For each member, the harmless changes that cure something, with what they cure. The others are dropped."""
    variants, origins = list[Variant](), list[int]()
    for search in searches:
        sections = tuple(sorted(search.sections)) or None
        origins += [len(variants)] * (len(search.changes) + 1)
        variants += (Variant(search.member, edits, sections) for edits in ((), *(c.edits for c in search.changes)))
    batch, refused = batch_of(unchanged.program, variants)
    found = effects(batch, batch, np.array(origins), {rule for search in searches for rule in search.rules})
    is_sound, cures = (~found.harmful & ~refused).tolist(), {rule: mask.tolist() for rule, mask in found.cured.items()}
    for search, start in zip(searches, dict.fromkeys(origins), strict=True):
        tried = ((change, number) for number, change in enumerate(search.changes, start + 1) if is_sound[number])
        cured = {change: {rule for rule in search.rules if cures[rule][number]} for change, number in tried}
        search.changes = [change for change, rules in cured.items() if rules]
        yield {change: cured[change] for change in search.changes}


def _choose(cured: dict[Change, set[str]]) -> dict[Change, set[str]]:
    """The rules that need the most go first, and their change also serves whatever else it cures."""
    needs = {rule: change.reach for change in sorted(cured, key=lambda c: -c.reach) for rule in cured[change]}
    chosen: dict[Change, set[str]] = {}
    while needs:
        reach = max(needs.values())
        needy = {rule for rule in needs if needs[rule] == reach}
        # Two values for one field would be no advice.
        taken = {edit[:2] for change in chosen for edit in change.edits}
        useful = (c for c in cured if c.reach == reach and cured[c] & needy)
        free = [change for change in useful if taken.isdisjoint(edit[:2] for edit in change.edits)]
        if best := min(free, key=lambda change: (-len(cured[change] & needy), change.cost), default=None):
            chosen[best] = cured[best] & needs.keys()
        needs = {rule: need for rule, need in needs.items() if rule not in (chosen[best] if best else needy)}
    return chosen


def _prove(unchanged: Batch, chosen: list[tuple[Search, dict[Change, set[str]]]]) -> list[Search]:
    """Each change alone, and a member's changes together. Returns the members that need another round."""
    if not chosen:
        return []
    variants, origins, starts = list[Variant](), list[int](), list[int]()
    for search, picks in chosen:
        starts.append(len(variants))
        trials = [change.edits for change in picks]
        trials += [tuple(edit for edits in trials for edit in edits)] * (len(picks) > 1)
        variants += (Variant(search.member, edits) for edits in trials)
        origins += [search.number] * len(trials)
    batch, refused = batch_of(unchanged.program, variants)
    found = effects(unchanged, batch, np.array(origins), {rule for search, _ in chosen for rule in search.rules})
    is_sound, failures = ~found.harmful & ~refused & ~with_unread_inputs(batch), failures_in(batch)

    def holds(number: int, rules: set[str]) -> bool:
        return bool(is_sound[number]) and all(found.cured[rule][number] for rule in rules)

    again = []
    for (search, picks), start in zip(chosen, starts, strict=True):
        proven = [change for number, change in enumerate(picks, start) if holds(number, picks[change])]
        if len(proven) < len(picks):
            again.append(search)
            for number, change in ((n, change) for n, change in enumerate(picks, start) if change not in proven):
                search.changes.remove(change)
                search.watch(failures[number])
        if len(picks) > 1 and not (
            len(proven) == len(picks) and holds(start + len(picks), set().union(*picks.values()))
        ):
            # People will make all the changes that they are given, so those that clash are not given together.
            proven = sorted(proven, key=lambda change: (-len(picks[change]), change.reach))[:1]
        if proven:
            search.cures = {rule: change for change in proven for rule in picks[change]}
    return again
