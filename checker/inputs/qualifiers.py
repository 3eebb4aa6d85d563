"""Takes away the words that drawings put beside a number, as in `1 1/2" CLR` and `Gr. 60`."""

import re
from functools import cache

from checker.inputs.numerals import tidy
from checker.inputs.words import without_accents, words
from checker.support.problems import InputError, quoted

# Grades are named by their yield strength, in one of three units that do not overlap.
_GRADES = {
    "ksi": (33, 40, 50, 60, 75, 80, 100, 120),
    "MPa": (230, 275, 280, 300, 350, 400, 414, 415, 420, 500, 520, 550, 690),
    "kgf/mm2": (42,),
}


def without_qualifiers(text: str, field: str) -> str:
    text = _pattern(field).sub(" ", without_accents(tidy(text))).strip(" ,=:")
    names = "|".join(map(re.escape, [*words()["callouts"]["grade"], "g", "fe", "b"]))
    if field in ("fy", "fyt") and (found := re.fullmatch(rf"(?:{names})[ .-]*(\d+)[a-d]?", text, re.IGNORECASE)):
        for unit, grades in _GRADES.items():
            if int(found[1]) in grades:
                return f"{found[1]} {unit}"
        raise InputError(f"{quoted(text)} is not a known grade of steel.", 'Give the yield strength, like "60 ksi".')
    return text


@cache
def _pattern(field: str) -> re.Pattern[str]:
    listed = sorted([*words()["qualifiers"]["any"], *words()["qualifiers"].get(field, ())], key=len, reverse=True)
    either = "|".join("[ .'/]*".join(map(re.escape, without_accents(phrase).split())) for phrase in listed)
    return re.compile(rf"\(?(?<![a-z])(?:{either})(?![a-z])\.?\)?", re.IGNORECASE)
