"""Finds the units that a sentence such as "Forces in tonf and tonf-m" sets for bare numbers."""

import re
from collections.abc import Iterator

from checker.inputs.unit_names import Measure, find_unit
from checker.inputs.words import in_english, mentions

_TOKEN = re.compile(r"[a-z][a-z\d²]*(?:[-·*./][a-z][a-z\d²]*)*", re.IGNORECASE)
_ASKED = re.compile(
    r"\b(?:units?\W*|(?:forces?|moments?|loads?)(?: are)? in )(?!the |this |schedule)(\w+)|\b(mks)\b", re.I
)
# A number with its own unit sets none, and "in" before a word is no inch.
_NO_UNITS = re.compile(r"(?<![\w.])\d[\d.,/ ]*[a-z][\w/²·.-]*|\bin\b(?= +[a-z])(?! +(?:and|y)\b)", re.IGNORECASE)
_AFTER_A_FORCE = re.compile(r"\b[mvpt]u\b ?(?:in|[:=(])", re.IGNORECASE)
# Too short, or too often a weight, to be taken for a force where nothing speaks of units.
_VAGUE = {"t", "k", "n", "mn", "nm", "kg", "lb", "lbs", "pounds", "pa"}


def units_in(text: str) -> Iterator[tuple[str, Measure | None]]:
    """One that it names and that is not known comes with None."""
    english = in_english(text[:2000])
    for sentence in re.split(r"[;\n]|(?<=[a-z]{3})\. (?!\d\d)", english, flags=re.IGNORECASE):
        if mentions("units", sentence) or _AFTER_A_FORCE.search(sentence):
            tail = re.split(r"(?i)\bunits?\b|\bin\b|:", sentence, maxsplit=1)[-1]
        else:
            tail = " ".join(filter(_is_all_units, re.findall(r"[(\[]([^()\[\]]*)", sentence)))
        plain = (token for token in _tokens(_NO_UNITS.sub(" ", sentence)) if token.lower() not in _VAGUE)
        forces = [token for token in plain if (unit := find_unit(token)) and unit.dimension in ((1, 0), (1, 1))]
        tokens = dict.fromkeys([*_tokens(_NO_UNITS.sub(" ", tail)), *forces])
        found = [(token, measure) for token in tokens if (measure := find_unit(token))]
        yield from found
        asked = _ASKED.search(sentence)
        answers = [m for _, m in found if m.dimension[0] or (asked and asked[0].lower().startswith("unit"))]
        if asked and not answers and len(sentence[asked.end() :].split()) < 2:
            yield asked[1] or asked[2], None


def _tokens(text: str) -> Iterator[str]:
    text = re.sub(r"(?i) per (?:linear |lineal )?| por ", "/", text)
    for token in _TOKEN.findall(re.sub(r"(?i)\b(kn|tonf?|tf|kgf?|t|kips?) (m|ft)\b", r"\1-\2", text)):
        yield from [token] if find_unit(token) else [part for part in token.split("/") if len(part) > 1]


def _is_all_units(text: str) -> bool:
    tokens = _TOKEN.findall(text)
    return len(text.rstrip(") ")) > 1 and all(find_unit(token) or token.lower() in ("and", "y") for token in tokens)
