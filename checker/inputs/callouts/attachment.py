"""Decides which term of a callout each of its words is about."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from checker.inputs.callouts.terms import BESIDE, CURTAINS, DIRECTIONS, FACES, INSIDE, PLACES, Term
from checker.support.problems import InputError, quoted

_OPPOSITES = [{"closed", "open"}, {"hooked", "straight"}, set(CURTAINS), {"long", "short"}, {"along", "across"}]


class Note(NamedTuple):
    name: str  # a field of Term, or "repeats" for "2 LAYERS OF"
    value: Any


Item: TypeAlias = Term | Note | str  # text is a joint


def attached(items: list[Item], written: str) -> tuple[Term, ...]:
    places = [number for number, item in enumerate(items) if isinstance(item, Term)]
    if not places:
        hint = 'Give a count and a size, like "3-#8", or a size and a spacing, like "#4 @ 12", or "none".'
        raise InputError(f"The bars {quoted(written)} have no size.", hint)
    if items[-1] == BESIDE:
        raise InputError(f"The bars {quoted(written)} break off.", "Complete the callout.")
    leading = any(
        isinstance(i, Note) and i.name == "tags" and i.value & (FACES | DIRECTIONS) for i in items[: places[0]]
    )
    notes: list[list[Item]] = [items[: places[0]]]
    joints = [BESIDE if items[0] == BESIDE else ""]
    for start, end in pairwise(places):
        between = items[start + 1 : end]
        cuts = [number for number, item in enumerate(between) if isinstance(item, str)]
        # Where the first term has its words in front, so have the others.
        cut = (cuts[0] if cuts else 0) if leading else (cuts[-1] if cuts else len(between))
        notes[-1] += between[:cut]
        notes.append(between[cut:])
        joints.append(next((joint for joint in (BESIDE, INSIDE) if joint in between), ","))
    notes[-1] += items[places[-1] + 1 :]
    terms = []
    for place, own, joint in zip(places, notes, joints, strict=True):
        term = items[place]
        assert isinstance(term, Term)
        terms += _with_notes(replace(term, joint=joint), [note for note in own if isinstance(note, Note)], written)
    return _shared_along_sums(terms, leading)


def _with_notes(term: Term, notes: list[Note], written: str) -> list[Term]:
    said: dict[str, Any] = {}
    for name, value in notes:
        if name == "tags":
            term = replace(term, tags=term.tags | value)
        elif said.setdefault(name, value) != value:
            raise InputError(f"The bars {quoted(written)} give their {name} twice.", "Keep the one that holds.")
    if any(pair <= term.tags for pair in _OPPOSITES):
        raise InputError(f"The words of {quoted(written)} contradict each other.", "Keep the one that holds.")
    if said.pop("single", False) and "hoops" not in term.tags:
        raise InputError(
            f"{quoted(written)} could have a single hoop or a single leg.", 'Give the legs, like "2L-#3 @ 8".'
        )
    repeats = said.pop("repeats", 1)
    term = replace(term, **said)
    return [term, *[replace(term, joint=INSIDE)] * (repeats - 1)]


def _shared_along_sums(terms: list[Term], leading: bool) -> tuple[Term, ...]:
    """In "2-#8 + 1-#6 BOT." both are bottom bars."""
    pairs = [(n - 1, n) if leading else (n, n - 1) for n in range(1, len(terms)) if terms[n].joint == BESIDE]
    for giver, taker in pairs if leading else reversed(pairs):
        first, second = terms[giver], terms[taker]
        if (first.count is None) != (second.count is None):
            continue
        has_place = "continuous" in second.tags or "added" in first.tags
        for kind in (FACES, DIRECTIONS, CURTAINS, *([] if has_place else [PLACES])):
            second = second if second.tags & kind else replace(second, tags=second.tags | (first.tags & kind))
        terms[taker] = second
    return tuple(terms)
