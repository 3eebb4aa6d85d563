"""Takes a heading apart: its unit, the order of a size, and the words that say which section, layer or part it is."""

import re
from collections.abc import Iterator
from functools import cache

from checker.inputs.callouts.grammar import tags_of
from checker.inputs.callouts.terms import PLACES
from checker.inputs.unit_names import find_unit
from checker.inputs.words import english_words, words

BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
NO_UNIT = ("text", "unitless", "-", "yes/no", "")
MODIFIERS = ("section", "layer", "sign", "part")
_TRAILING_WORD = re.compile(r"[ _,]+(?=\S)")
_REPEATED = re.compile(r"(\w+\.?)(?: ?[x×] ?\1)+", re.IGNORECASE)


def unit_text(text: str) -> str:
    inner = text.strip("()[] ")
    return found[1] if (found := _REPEATED.fullmatch(inner)) else inner


def is_unit(text: str) -> bool:
    """A lone T is far more often a thickness or a top than a tonne."""
    inner = unit_text(text)
    return inner.lower() in NO_UNIT or (inner.lower() != "t" and find_unit(inner) is not None)


def is_modifier(text: str) -> bool:
    """Whether a heading, such as LEFT, means nothing without the one above it."""
    parts = english_words(text)
    rest, marks = take_modifiers(parts)
    is_place = len(text) > 3 and (tags_of(" ".join(parts)) or {""}) <= PLACES | {"joint", "added"}
    return ((bool(marks) and not meaningful(rest)) or is_place) and parts not in (
        ["span"],
        ["support"],
        ["size"],
        ["type"],
        ["length"],
    )


def is_part(text: str) -> bool:
    return "part" in take_modifiers(english_words(text), ("part",))[1]


def without_units(heading: str) -> Iterator[tuple[str, str | None]]:
    """Readings of a heading as a name and a unit, likeliest first."""
    bracketed = [found for found in BRACKETS.finditer(heading) if found[1].strip() != "-" and is_unit(found[1])]
    if bracketed:
        unit = unit_text(bracketed[-1][1])
        rest = heading[: bracketed[-1].start()] + heading[bracketed[-1].end() :]
        yield rest, None if unit.lower() in NO_UNIT else unit
    if re.search(r'(?i)[a-z]" ?x ?[a-z]"\)?$', heading):
        yield heading.replace('"', ""), "in"
    yield heading, None
    for gap in _TRAILING_WORD.finditer(heading[:200]):
        if find_unit(unit := heading[gap.end() :].replace("_", "-").rstrip(")]")):
            yield re.sub(r"(?i)[ (]+(in|en)$", "", heading[: gap.start()]), unit


def take_modifiers(parts: list[str], kinds: tuple[str, ...] = MODIFIERS) -> tuple[list[str], dict[str, str]]:
    text, marks = f" {' '.join(parts)} ", {}
    for kind in kinds:
        for phrase, name in _phrases(kind):
            if f" {phrase} " in text:
                text, marks[kind] = text.replace(f" {phrase} ", " ", 1), name
                break
    return text.split(), marks


@cache
def _phrases(kind: str) -> list[tuple[str, str]]:
    phrases = [(phrase, name) for name, listed in words()[f"{kind}s"].items() for phrase in listed]
    return sorted(phrases, key=lambda pair: -len(pair[0].split()))


def subject_of(parts: list[str]) -> str | None:
    return next((name for part in parts for name, listed in words()["subjects"].items() if part in listed), None)


def meaningful(parts: list[str]) -> list[str]:
    return [part for part in parts if part not in _filler()]


@cache
def _filler() -> set[str]:
    return {*words()["neutral"], *words()["bar_words"], *(w for named in words()["subjects"].values() for w in named)}


def take_order(english: str) -> tuple[str, tuple[str, ...]]:
    """The heading without its "D x W", and the dimensions that this names."""
    letters = {word: name for name in ("b", "h", "length") for word in words()["dimensions"][name]}
    either = "|".join(sorted(letters, key=len, reverse=True))
    found = re.search(rf"(?<![a-z])(?:{either})(?:\.? ?(?:[x×*/]|by) ?(?:{either})){{1,2}}(?![a-z])", english, re.I)
    if not found:
        return english, ()
    order = tuple(letters[word.lower()] for word in re.split(r"(?i)\.? ?(?:[x×*/]|by) ?", found[0]))
    return f"{english[: found.start()]} {english[found.end() :]}", order
