"""The strengths, in MPa, that a name or a label gives."""

import re
from functools import lru_cache

from checker.inputs.numerals import read_number
from checker.inputs.schedule.names import has_strength, take_strength
from checker.inputs.unit_names import find_unit
from checker.model.units import PSI
from checker.support.problems import InputError

_STRESS = re.compile(r"(?<![\d.,])\d[\d.,]* ?(?:ksi|psi|mpa|n/mm[2²]|kgf?/cm[2²])", re.IGNORECASE)
# Each with the MPa in one of its units.
_STEEL_GRADES = (
    (r"\bCA[- ]?([2-6]\d)\b", 10.0),
    (r"\b(?:B|BSt ?|SD|HRB|Fe ?|Gr(?:ade|\.)? ?)([2-6]\d\d)(?!\d)", 1.0),
    (r"(?:\bGr(?:ade|\.)? ?|\bA(?:615|706)(?:-|Gr))(40|50|60|75|80|100)\b", 1000 * PSI),
)
# C25 is a cube strength in some countries and a cylinder strength in others.
_UNCERTAIN_CLASS = re.compile(r"\b(?:L?C|B|HA?|M)-?[1-9]\d\d?\b|\bf'?ck? ?=? ?\d", re.IGNORECASE)


@lru_cache(maxsize=1024)
def concrete_strengths(text: str) -> tuple[float, ...]:
    """A name may give its strength twice, as "4000 psi (28 MPa)" does."""
    text = re.sub(r"(?<=\d) ?/ ?(?=\d)", "/", text.replace("_", " "))
    parts = [text] if take_strength(text)[0] else re.split(r"[()\[\];]|, | [-/] |(?<=[a-zA-Z])/(?=\d)", text)
    return tuple(stress for part in parts if (found := take_strength(part)[0]) for stress in _stresses(found))


def steel_strengths(text: str) -> tuple[float, ...]:
    text = text.replace("_", " ")
    if stated := _STRESS.findall(text):
        return tuple(stress for found in stated for stress in _stresses(found))
    grades = ((re.search(pattern, text, re.IGNORECASE), size) for pattern, size in _STEEL_GRADES)
    return next(((float(found[1]) * size,) for found, size in grades if found), ())


def hints_at_strength(material: str) -> bool:
    text = material.replace("_", " ")
    return has_strength(text) or bool(_UNCERTAIN_CLASS.search(text))


def _stresses(text: str) -> list[float]:
    """Each way to read it: 4,000 is four in some countries. What is plausible settles which."""
    try:
        numbers, unit = read_number(text)
    except InputError:
        return []
    return [number * measure.size for number in numbers] if (measure := find_unit(unit)) else []
