"""Puts a cure into words that promise no more than was proven."""

from collections.abc import Sequence

from checker.design.changes import Change
from checker.inputs.source import Instance
from checker.rulebook.program import Check
from checker.support.phrases import listing

_MOST_NAMED = 3


def sentence(change: Change, left: Sequence[Check], tried: Instance | None) -> str:
    """`left` still fail with all the member's cures made. `tried` is the one of several frames that is at hand."""
    said = f"{change.words} would do{' for this check' * bool(left)}{f', {change.proviso}' * bool(change.proviso)}"
    said += f"; {_named(left)} would still fail." if left else "."
    return f"For {tried.name} only: {_within(said)} The other {tried.noun}s were not tried." if tried else said


def together(changes: Sequence[Change]) -> str:
    *first, last = changes[0].words, *(_within(change.words) for change in changes[1:])
    is_plain = len(first) == 1 and "," not in first[0] and " and " not in first[0]
    return f"{', '.join(words.rstrip(',') for words in first)}{',' * (not is_plain)} and {last}"


def _named(checks: Sequence[Check]) -> str:
    titles = list(dict.fromkeys(_within(check.title) for check in sorted(checks, key=lambda check: not check.strength)))
    if len(titles) > _MOST_NAMED:
        titles[_MOST_NAMED - 1 :] = [f"{len(titles) - _MOST_NAMED + 1} other checks"]
    return listing(titles)


def _within(words: str) -> str:
    """As they read within a sentence. An office's title may begin with initials."""
    return words if words[:2].isalpha() and words[:2].isupper() else words[:1].lower() + words[1:]
