"""Chooses among the changes that cure the cases that govern, and proves the chosen on every case."""

import numpy as np

from checker.design.changes import Change
from checker.design.effects import effects, with_unread_inputs
from checker.design.failures import failures_in
from checker.design.screening import Remedy, Search, rules_of, screen
from checker.design.variants import Variant, batch_of
from checker.engine.batch import Batch

MOST_ROUNDS = 3


def find_cures(unchanged: Batch, searches: list[Search]) -> None:
    for number in range(MOST_ROUNDS):
        if not (searches := [search for search in searches if search.changes]):
            return
        chosen = map(_choose, screen(unchanged.program, searches, may_combine=not number))
        searches = _prove(unchanged, [(search, picks) for search, picks in zip(searches, chosen, strict=True) if picks])


def _choose(remedies: list[Remedy]) -> dict[Change, set[str]]:
    """The rules that need the most go first, and their change also serves whatever else it cures."""
    needs = {rule: r.change.reach for r in sorted(remedies, key=lambda r: -r.change.reach) for rule in r.suits}
    chosen: dict[Change, set[str]] = {}
    while needs:
        reach = max(needs.values())
        needy = {rule for rule in needs if needs[rule] == reach}
        # Two values for one field would be no advice.
        taken = {edit[:2] for change in chosen for edit in change.edits}
        useful = (remedy for remedy in remedies if remedy.change.reach == reach and remedy.suits & needy)
        free = [remedy for remedy in useful if taken.isdisjoint(edit[:2] for edit in remedy.change.edits)]
        if best := min(free, key=lambda remedy: (-len(remedy.cures & needy), remedy.change.cost), default=None):
            chosen[best.change] = best.cures.difference(*chosen.values())
        needs = {rule: need for rule, need in needs.items() if rule not in (best.cures if best else needy)}
    return chosen


def _prove(unchanged: Batch, chosen: list[tuple[Search, dict[Change, set[str]]]]) -> list[Search]:
    """Each change alone, and a member's changes together. Returns the members that need another round."""
    if not chosen:
        return []
    variants, owners, starts = list[Variant](), list[Search](), list[int]()
    for search, picks in chosen:
        starts.append(len(variants))
        trials = [change.edits for change in picks]
        trials += [tuple(edit for edits in trials for edit in edits)] * (len(picks) > 1)
        variants += (Variant(search.member, edits) for edits in trials)
        owners += [search] * len(trials)
    batch, refused = batch_of(unchanged.program, variants)
    found = effects(unchanged, batch, np.array([search.number for search in owners]), rules_of(owners))
    is_sound, failures = ~found.harmful & ~refused & ~with_unread_inputs(batch), failures_in(batch)

    def holds(number: int, rules: set[str]) -> bool:
        return bool(is_sound[number]) and all(found.cured[rule][number] for rule in rules)

    again = []
    for (search, picks), start in zip(chosen, starts, strict=True):
        numbers = {change: number for number, change in enumerate(picks, start)}
        proven = [change for change in picks if holds(numbers[change], picks[change])]
        dropped, final = [change for change in picks if change not in proven], start + len(picks) * (len(picks) > 1)
        for change in dropped:
            search.watch(failures[numbers[change]])
        if proven and (dropped or not holds(final, set().union(*picks.values()))):
            # People will make all the changes that they are given, so those that clash are not given together.
            kept, *others = sorted(proven, key=lambda change: (-len(picks[change]), change.reach))
            proven, dropped, final = [kept], dropped or others, numbers[kept]
        if dropped:
            search.changes = [change for change in search.changes if change not in dropped]
            again.append(search)
        if proven:
            search.cures = {rule: change for change in proven for rule in picks[change]}
            search.left = [failure.check for failure in failures[final] if failure.check.id in search.rules]
    return again
