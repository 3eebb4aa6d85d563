"""Reads free text: a title, a note under a table, or a remark in a row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.inputs.bar_sizes import MARKED_BAR
from checker.inputs.schedule import names
from checker.inputs.schedule.headings import Headings
from checker.inputs.unit_names import Measure, find_unit
from checker.inputs.words import found_in, in_english, mentions

# A count or a spacing with a bar. Bar names that start with a letter are left out, as marks look the same.
_SIGNED_BAR = r"(?:# ?\d{1,2}|[ØøΦφϕ∅⌀] ?\d[\d/]*\"?|\d\d ?mm ?[Øøφ])(?!\d)"
CALLOUT = re.compile(
    rf"(?<![\w/])\(?\d{{1,2}}\)? ?[-x]? ?{_SIGNED_BAR}|\b\d{{1,2}}-?{MARKED_BAR}\b|\b\d{{1,2}} ?- ?\d\d ?mm"
    rf"|(?:{MARKED_BAR}|{_SIGNED_BAR}|\d\d ?mm)[a-z. ]{{0,12}}(?:@|c/|\bat ) ?[\d.]|\b(?:\d+|r|rest|bal\.?) ?@ ?[\d.]",
    re.IGNORECASE,
)
_QUANTITY = re.compile(r"(?<![\w.])(\d[\d.,]*) ?([a-z][a-z/²·*.\-\d]*)", re.IGNORECASE)
_CLAUSES = re.compile(r"[;\n()\[\]]|,(?!\d)|(?<=[a-z\"]{2})\. | and | - |^\W*\d\d?[.)] ", re.IGNORECASE)
_STATEMENT = re.compile(
    r"(?P<name>.*?)(?: ?[=:] ?| )(?P<value>(?:gr\w*\.? ?)?\d[\d.,/ ]*(?:[\"']|[a-z][\w/²-]*)?)(?P<rest>.*)", re.I
)
_TOKEN = re.compile(r"[a-z][a-z\d²]*(?:[-·*./][a-z][a-z\d²]*)*", re.IGNORECASE)


@dataclass(slots=True)
class Said:
    values: list[tuple[tuple[str, ...], str]] = field(default_factory=list)  # the fields that each may fill
    unread: list[tuple[str, str | None]] = field(default_factory=list)  # each with the field that would settle it


def read_sentences(text: str, headings: Headings, in_row: bool) -> Said:
    said, english = Said(), in_english(text[:2000])
    topics = ("changes_member", "other_member", "unfactored", *(["changes_row"] if in_row else []))
    own = {"other_member": names.own_part(english) if not mentions("note", english) else ""}
    said.unread += [(word, None) for topic in topics if (word := found_in(topic, own.get(topic, english)))]
    for clause in filter(None, map(str.strip, _CLAUSES.split(english))):
        if value := _value_in(clause, headings):
            said.values.append(value)
        elif CALLOUT.search(clause):
            said.unread.append((clause, None))
        elif measures := [m for found in _QUANTITY.finditer(clause) if (m := _force_unit(found[2]))]:
            is_concrete = all(m.dimension == (1, -2) for m in measures) and names.take_strength(clause)[0]
            said.unread.append((clause, "fc" if is_concrete else None))
        elif re.search(r"\b(cover|f'?c|fy|grade)\b\D{0,12}\d", clause, re.IGNORECASE) and "beam" not in clause.lower():
            said.unread.append((clause, "cover" if "cover" in clause.lower() else None))
        _add_flags(clause, said, in_row)
    return said


def _add_flags(clause: str, said: Said, in_row: bool) -> None:
    is_plain = not names.strange_words(re.sub("(?i)epoxy|coated", "", clause), "note_words")
    flags = {
        "concrete": names.weight_named(clause),
        "coating": "epoxy" if mentions("epoxy", clause) else None,
        # A note may speak of cantilevers in general; a title or a remark is about its own members.
        "support": "cantilever"
        if mentions("cantilever", clause) and (in_row or "schedule" in clause.lower())
        else None,
    }
    for name, value in flags.items():
        if value and is_plain:
            said.values.append(((name,), value))
        elif value:
            said.unread.append((clause, name))


def _value_in(clause: str, headings: Headings) -> tuple[tuple[str, ...], str] | None:
    """Of a clause that gives one value and says nothing else, such as "f'c = 4000 psi"."""
    strength, rest = names.take_strength(clause)
    if strength and mentions("concrete", rest) and not names.strange_words(re.sub(r"\b28\b", "", rest), "note_words"):
        return None if _names_a_member(rest) else (("fc",), strength)
    grade = re.search(r"\bgr(?:ade|\.)? ?\d+", clause, re.IGNORECASE)
    if grade and not _names_a_member(clause) and not names.strange_words(clause.replace(grade[0], ""), "note_words"):
        return ("fy",), grade[0]
    found = _STATEMENT.fullmatch(clause)
    if not found or names.strange_words(found["rest"], "note_words") or _names_a_member(clause):
        return None
    parts = re.split(r"[ :]+", found["name"].strip())
    for start in range(len(parts)):
        meaning = headings.meaning([" ".join(parts[start:])])
        if meaning and meaning.fields and headings.fields[meaning.fields[0]].limits and len(parts[-1]) > 1:
            is_whole = not (meaning.section or meaning.sign or meaning.subject or meaning.unit)
            if is_whole and not names.strange_words(" ".join(parts[:start]), "note_words"):
                return meaning.fields, found["value"].strip(" .")
    return None


def _names_a_member(clause: str) -> bool:
    """A value may then be for other members than the table's."""
    without_title = re.sub(r"(?i).*\bschedule\b( of \w+)?", "", clause)
    return bool(
        re.search(r"(?i)beam|column|wall|slab|footing|foundation|floor|roof|\b[a-z]{1,2}-?\d{1,2}\b", without_title)
    )


def _force_unit(text: str) -> Measure | None:
    measure = find_unit(text.rstrip("."))
    return measure if measure and measure.dimension[0] and text.rstrip(".").lower() not in ("n", "t") else None


def units_in(text: str) -> Iterator[tuple[str, Measure | None]]:
    """The units that a text sets for bare numbers. One that it names and that is not known comes with None."""
    english = in_english(text[:2000])
    for sentence in re.split(r"[;\n]|(?<=[a-z]{3})\. ", english, flags=re.IGNORECASE):
        bracketed = " ".join(found for found in re.findall(r"[(\[]([^()\[\]]*)", sentence) if _is_all_units(found))
        is_about_units = mentions("units", sentence)
        tail = re.split(r"(?i)\bunits?\b|\bin\b", sentence, maxsplit=1)[-1] if is_about_units else bracketed
        # "in" is inches only in a list of units, and never after a number.
        tail = re.sub(r"(?i)(?<![\w.])\d[\d.,/ ]*[a-z][\w/²-]*|\bin\b(?= +[a-z])(?! +and\b)", " ", tail)
        found = [(token, measure) for token in _tokens(tail) if (measure := find_unit(token))]
        yield from found
        asked = re.search(
            r"(?i)\b(?:units?\W*|(?:forces?|moments?|loads?)(?: are)? in )(?!the |this |schedule)(\w+)", sentence
        )
        if asked and not found and len(sentence[asked.end() :].split()) < 2:
            yield asked[1], None


def _tokens(text: str) -> Iterator[str]:
    for token in _TOKEN.findall(re.sub(r"(?i)\b(kn|tonf?|tf|kgf?|t|kips?) (m|ft)\b", r"\1-\2", text)):
        yield from [token] if find_unit(token) else [part for part in token.split("/") if len(part) > 1]


def _is_all_units(text: str) -> bool:
    return all(find_unit(token) or token.lower() in ("and", "y") for token in _TOKEN.findall(text)) and len(text) > 1
