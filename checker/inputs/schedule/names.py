"""Reads what a type, family or material name says: the kind of member and its concrete."""

import re
from collections.abc import Mapping

from checker.inputs.pool import read_choice
from checker.inputs.words import in_english, mentions, without, without_accents, words
from checker.model.fields import MemberType
from checker.support.problems import InputError

_STRENGTH = re.compile(r"(?<![\d.,])\d[\d.,]* ?(?:ksi|psi|mpa|n/mm[2²]|kgf?/cm[2²])(?![a-z])", re.IGNORECASE)
_BARE_STRENGTH = re.compile(r"\bf'?c ?= ?(\d+)$", re.IGNORECASE)
# Only the pair is safe: C30 alone is a cube strength in some countries and a cylinder strength in others.
_CLASS = re.compile(r"\bL?C ?(\d\d)/\d\d\b", re.IGNORECASE)
# B1, V-101 and the CB of CB16x32. An L or a T before a size is a shape.
_MARK = re.compile(r"(?<![a-z])(?:[a-z]{1,3}[-.]?\d{1,4}[a-z]?(?![a-z\d])|(?![ltiu]\x00)[a-z]{1,3}(?=\x00))", re.I)


def exact_type(text: str, types: Mapping[str, MemberType]) -> str | None:
    try:
        return read_choice(in_english(text), next(iter(types.values())).fields["type"])
    except InputError:
        return None


def own_part(text: str) -> str:
    """The English of a name, up to where it goes on to speak of something else."""
    return without("about_another", in_english(text[:300])).strip()


def types_named(text: str, types: Mapping[str, MemberType]) -> list[str]:
    if exact := exact_type(text, types):
        return [exact]
    own = own_part(text)
    return next((kind["types"] for kind in words()["kinds"] if re.search(kind["pattern"], own, re.IGNORECASE)), [])


def take_strength(text: str) -> tuple[str | None, str]:
    """The strength of concrete that a name gives, and the name without it."""
    if re.search(r"\b(fy|steel|rebar|grade \d0\b|a615)", in_english(text), re.IGNORECASE):
        return None, text
    if len(found := _STRENGTH.findall(text)) == 1:
        return str(found[0]), _STRENGTH.sub(" ", text)
    if len(found := _BARE_STRENGTH.findall(text)) == 1:
        return str(found[0]), _BARE_STRENGTH.sub(" ", text)
    return (f"{named[1]} MPa", _CLASS.sub(" ", text)) if (named := _CLASS.search(text)) else (None, text)


def has_strength(text: str) -> bool:
    return bool(_STRENGTH.search(text))


def weight_named(text: str) -> str | None:
    """Lightweight concrete of an unstated kind is taken as the weaker kind."""
    if not mentions("lightweight", text):
        return None
    return "sand_lightweight" if re.search(r"\bsand(ed)?(?![a-z])", text, re.IGNORECASE) else "all_lightweight"


def strange_words(rest: str, also: str = "name_words") -> list[str]:
    """Those that are not known to change nothing. A NUL in the text stands where its size was."""
    known = {without_accents(word) for name in ("name_words", also) for word in words()[name]}
    found = re.findall(r"[^\W_]+|[%+?<>±]", _MARK.sub(" ", in_english(rest).replace("'", "")))
    return [word for word in found if word.lower() not in known and word.lower() != "x"]
