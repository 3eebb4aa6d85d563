"""Bar names and their tabulated sizes."""

import math
import re
from dataclasses import dataclass

from checker.model.units import INCH, System
from checker.support.problems import InputError, quoted


@dataclass(frozen=True, slots=True)
class Bar:
    name: str
    diameter: float  # mm
    area: float  # mm2


# ASTM A615: number, soft-metric number, diameter in inches, area in square inches.
_ASTM = (
    (3, 10, 0.375, 0.11), (4, 13, 0.5, 0.20), (5, 16, 0.625, 0.31), (6, 19, 0.75, 0.44), (7, 22, 0.875, 0.60),
    (8, 25, 1.0, 0.79), (9, 29, 1.128, 1.00), (10, 32, 1.27, 1.27), (11, 36, 1.41, 1.56), (14, 43, 1.693, 2.25),
    (18, 57, 2.257, 4.00),
)  # fmt: skip
US_BARS = {number: Bar(f"#{number}", db * INCH, area * INCH**2) for number, _, db, area in _ASTM}
_SOFT_METRIC = {soft: US_BARS[number] for number, soft, _, _ in _ASTM}
CANADIAN_BARS = {
    number: Bar(f"{number}M", db, area)
    for number, db, area in (
        (10, 11.3, 100), (15, 16.0, 200), (20, 19.5, 300), (25, 25.2, 500), (30, 29.9, 700), (35, 35.7, 1000),
        (45, 43.7, 1500), (55, 56.4, 2500),
    )
}  # fmt: skip
# Metric tables give the area of the nominal circle.
METRIC_BARS = {
    float(db): Bar(f"Ø{db:g}", db, math.pi * db**2 / 4)
    for db in (5, 6, 6.3, 7, 8, 9, 10, 12, 12.5, 13, 14, 16, 18, 19, 20, 22, 24, 25, 26, 28, 29, 30, 32, 36, 40, 50)
}
_BY_INCHES = {"3/8": 3, "1/2": 4, "5/8": 5, "3/4": 6, "7/8": 7, "1": 8, "1 1/8": 9, "1 1/4": 10, "1 3/8": 11}

_DIAMETER = r"(?:6,3|12,5|\d{1,2}(?:\.\d)?)"
_MARK = "[ØøΦφϕ∅⌀Ф]"
# Names that begin with a sign or a letter, so a count can stand right before them, and names that begin with a digit.
MARKED_BAR = (
    rf'(?:# ?\d+(?:\.5(?!\d))?|no\.? ?\d+(?!\d* ?mm)|{_MARK} ?(?:1[ -]\d/\d"?|\d/\d"?|1")'
    rf"|(?:{_MARK} ?|DB ?|HD|[THYNDR]){_DIAMETER}(?: ?mm)?)"
)
_AFTER = rf"(?:(?:dia|db|tor)(?![a-z])\.?|{_MARK})"
PLAIN_BAR = (
    rf'(?:\d\d ?M(?![a-z])|\d/\d"(?: ?{_AFTER})?|\d/\d ?{_AFTER}|1" ?{_AFTER}'
    rf"|{_DIAMETER} ?(?:mm(?:\.? ?{_AFTER})?|{_AFTER}|[TY](?![a-z]| ?& ?B)))"
)


def find_bar(name: str, system: System) -> Bar:
    """The bar of this name. `No. 10` is the one name whose size depends on the system of units."""
    text = name.strip()
    if not re.fullmatch(f"{MARKED_BAR}|{PLAIN_BAR}", text, re.IGNORECASE):
        raise InputError(f"{quoted(name)} is not a bar size.", 'Write it like "#5", "Ø16", "T16" or "15M".')
    digits = re.findall(r"1[ -]\d/\d|\d+(?:[.,/]\d)?", text)[0].replace(",", ".").replace("-", " ")
    if "/" in digits or '"' in text:
        bar = US_BARS.get(_BY_INCHES.get(digits, 0))
    elif text.startswith("#") and "." in digits:
        bar = None
    elif text.startswith("#"):
        bar = US_BARS.get(int(digits)) or (_SOFT_METRIC.get(int(digits)) if system == "si" else None)
    elif text.lower().startswith("no"):
        bar = (US_BARS | _SOFT_METRIC if system == "si" else _SOFT_METRIC | US_BARS).get(int(digits))
    elif re.fullmatch(r"\d+ ?M", text, re.IGNORECASE):
        bar = CANADIAN_BARS.get(int(digits))
    else:
        bar = METRIC_BARS.get(float(digits))
    if bar is None:
        raise InputError(
            f"There is no {text} bar.",
            "US bars are #3 to #11, #14 and #18. Metric bars are written like Ø16 or No. 16, Canadian ones like 15M.",
        )
    return bar
