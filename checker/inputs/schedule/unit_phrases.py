"""Finds the units that a sentence such as "Forces in tonf and tonf-m" sets for bare numbers."""

import re
from collections.abc import Iterator

from checker.inputs.unit_names import Measure, find_unit
from checker.inputs.words import in_english, mentions

_TOKEN = re.compile(r"[a-z][a-z\d²]*(?:[-·*./][a-z][a-z\d²]*)*", re.IGNORECASE)
_ASKED = re.compile(r"\b(?:units?\W*|(?:forces?|moments?|loads?)(?: are)? in )(?!the |this |schedule)(\w+)", re.I)
# A number with its own unit sets none, and "in" before a word is no inch.
_NO_UNITS = re.compile(r"(?<![\w.])\d[\d.,/ ]*[a-z][\w/²-]*|\bin\b(?= +[a-z])(?! +(?:and|y)\b)", re.IGNORECASE)


def units_in(text: str) -> Iterator[tuple[str, Measure | None]]:
    """One that it names and that is not known comes with None."""
    for sentence in re.split(r"[;\n]|(?<=[a-z]{3})\. ", in_english(text[:2000]), flags=re.IGNORECASE):
        if mentions("units", sentence):
            tail = re.split(r"(?i)\bunits?\b|\bin\b", sentence, maxsplit=1)[-1]
        else:
            tail = " ".join(filter(_is_all_units, re.findall(r"[(\[]([^()\[\]]*)", sentence)))
        found = [(token, measure) for token in _tokens(_NO_UNITS.sub(" ", tail)) if (measure := find_unit(token))]
        yield from found
        if (asked := _ASKED.search(sentence)) and not found and len(sentence[asked.end() :].split()) < 2:
            yield asked[1], None


def _tokens(text: str) -> Iterator[str]:
    for token in _TOKEN.findall(re.sub(r"(?i)\b(kn|tonf?|tf|kgf?|t|kips?) (m|ft)\b", r"\1-\2", text)):
        yield from [token] if find_unit(token) else [part for part in token.split("/") if len(part) > 1]


def _is_all_units(text: str) -> bool:
    tokens = _TOKEN.findall(text)
    return len(text.rstrip(") ")) > 1 and all(find_unit(token) or token.lower() in ("and", "y") for token in tokens)
