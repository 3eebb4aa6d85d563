"""Reads free text: a title, a note under a table, or a remark in a row."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.inputs.bar_sizes import MARKED_BAR
from checker.inputs.schedule import names
from checker.inputs.schedule.headings import Headings
from checker.inputs.unit_names import find_unit
from checker.inputs.words import found_in, in_english, mentions, words
from checker.model.fields import MemberType

_SIGNED_BAR = r"(?:# ?\d{1,2}|[ØøΦφϕ∅⌀] ?\d[\d/]*\"?|\d\d ?mm ?[Øøφ])(?!\d)"
# A count or a spacing with a bar, anywhere in a text.
CALLOUT = re.compile(
    rf"(?<![\w/])\(?\d{{1,2}}\)? ?[-x]? ?{_SIGNED_BAR}|\b\d{{1,2}}-?{MARKED_BAR}\b|\b\d{{1,2}} ?- ?\d\d ?mm"
    rf"|(?:{MARKED_BAR}|{_SIGNED_BAR}|\d\d ?mm)[a-z. ]{{0,12}}(?:@|c/|\bat ) ?[\d.]|\b(?:\d+|r|rest|bal\.?) ?@ ?[\d.]",
    re.IGNORECASE,
)
_VALUE = r"""(?:\bgr(?:ade|\.)? ?)?(?<![\w.#])\d[\d.,/ ]*(?:["']|(?!at |to |for )[a-z][\w/²·*.-]*)?"""
_CLAUSES = re.compile(
    r"[;\n()\[\]]|,(?!\d)|(?<=[a-z\"]{2})\. (?!\d\d)| and | - |(?:^|(?<=: ))\W*\d\d?[.)] ", re.IGNORECASE
)
_STATEMENT = re.compile(rf"(?P<name>.*?)(?: ?[=:] ?| )(?P<value>{_VALUE})(?P<rest>.*)", re.IGNORECASE)
_MATERIALS = {"cover": r"\bcover\b", "fy": r"\bfy\b|\bgrade \d", "fc": r"\bf'?c\b|concrete.*(psi|ksi|mpa|kgf?/cm)"}


class Unread(NamedTuple):
    text: str
    field: str | None = None  # that a column could settle it by
    value: str | None = None  # the only one in it, which is no news if the member has it anyway


@dataclass(slots=True)
class Said:
    values: dict[str, str] = field(default_factory=dict)
    unread: list[Unread] = field(default_factory=list)


def read_sentences(text: str, kind: MemberType, headings: Headings, in_row: bool) -> Said:
    said, english = Said(), in_english(text[:2000])
    # A note may speak of piles in passing; a title or a remark that starts with them is about its own members.
    subject = "" if mentions("note", english) else names.own_part(english)
    topics = {
        "changes_member": english,
        "unfactored": english,
        "other_member": subject,
        "changes_row": english * in_row,
    }
    said.unread += [Unread(word) for topic, part in topics.items() if (word := found_in(topic, part))]
    for clause in filter(None, map(str.strip, _CLAUSES.split(english))):
        is_for_others = _names_others(clause, kind)
        if not is_for_others and (found := _value_in(clause, headings)):
            name = next((name for name in found[0] if name in kind.fields), None)
            if name and said.values.setdefault(name, found[1]) != found[1]:
                said.unread.append(Unread(clause, name))
        elif unread := _what_bears(clause):
            said.unread.append(unread)
        for name, value in _flags(clause, in_row).items():
            if is_for_others or names.strange_words(re.sub("(?i)epoxy|coated", "", clause), "note_words"):
                said.unread.append(Unread(clause, name, value))
            elif name in kind.fields:
                said.values[name] = value
    return said


def _flags(clause: str, in_row: bool) -> dict[str, str]:
    is_cantilever = mentions("cantilever", clause) and (in_row or "schedule" in clause.lower())
    flags = {
        "concrete": names.weight_named(clause),
        "coating": "epoxy" if mentions("epoxy", clause) else None,
        "support": "cantilever" if is_cantilever else None,
    }
    return {name: value for name, value in flags.items() if value}


def _what_bears(clause: str) -> Unread | None:
    """Of a clause that was not understood: whether it gives bars, a force or a material."""
    if CALLOUT.search(clause):
        return Unread(clause)
    values = [value.strip(" .") for value in re.findall(_VALUE, re.sub(r"(?i)\b28[ -]days?", "", clause), re.I)]
    named = [name for name, pattern in _MATERIALS.items() if re.search(pattern, clause, re.IGNORECASE)]
    if values and named:
        return Unread(clause, named[0], values[0] if len(values) == 1 else None) if len(named) == 1 else Unread(clause)
    units = (value.lstrip("0123456789.,/ ") for value in values)
    has_force = any((found := find_unit(unit)) and found.dimension[0] for unit in units if unit.lower() not in "nt")
    return Unread(clause) if has_force else None


def _value_in(clause: str, headings: Headings) -> tuple[tuple[str, ...], str] | None:
    """Of a clause that gives one value and says nothing else, such as "f'c = 4000 psi"."""

    def is_plain(text: str) -> bool:
        return not names.strange_words(re.sub(r"\b28\b", "", text), "note_words")

    strength, rest = names.take_strength(clause)
    if strength and mentions("concrete", rest) and is_plain(rest):
        return ("fc",), strength
    grade = re.search(r"\bgr(?:ade|\.)? ?\d+", clause, re.IGNORECASE)
    if grade and is_plain(clause.replace(grade[0], "")):
        return ("fy",), grade[0]
    found = _STATEMENT.fullmatch(clause)
    if not found or not is_plain(found["rest"]):
        return None
    parts = re.split(r"[ :]+", re.sub(r"(?i)( (to|of|for|shall|be|is|stirrups|ties))+$", "", found["name"].strip()))
    for start in range(len(parts)):
        meaning = headings.meaning([" ".join(parts[start:])])
        if meaning and meaning.fields and headings.fields[meaning.fields[0]].limits and len(parts[-1]) > 1:
            is_whole = not (meaning.section or meaning.sign or meaning.unit)
            if is_whole and is_plain(" ".join(parts[:start])):
                return meaning.fields, found["value"].strip(" .")
    return None


def _names_others(clause: str, kind: MemberType) -> bool:
    """Whether a value in it may be for other members than all those of the table."""
    text = re.sub(r"(?i).*\bschedule\b( of \w+)?|\ba(615|706)\b", "", clause).lower()
    subjects = (name for name, listed in words()["subjects"].items() if any(word in text for word in listed[:2]))
    is_some = re.search(r"(?<!/)\b[a-z]{1,2}-?\d{1,2}\b|\b(exterior|interior|edge|grade beam|main|secondary)", text)
    return bool(is_some) or mentions("level", text) or any(not kind.name.endswith(name) for name in subjects)
