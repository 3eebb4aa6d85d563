"""Reads a size, such as `14"W x 24"D` or `CB300X600`, and says which words of its cell are left over."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache

from checker.inputs.numerals import read_number, tidy
from checker.inputs.schedule.heading_words import take_order
from checker.inputs.unit_names import find_unit
from checker.inputs.words import in_english, words
from checker.support.problems import InputError

_UNIT = r"""(?:(?:mm|cms?|mts?|m|inch(?:es)?|in|ft|feet|pulg)(?![a-wyz])\.?|"|')"""
_LENGTH = rf"""\d+' ?-? ?\d+(?: \d+/\d+)?"?|(?:\d+[ -]\d+/\d+|\d+(?:[.,]\d+)?|[.,]\d+)(?: ?{_UNIT})?"""
_STEEL_SHAPE = re.compile(r"\b(w|wt|hss|hp|mc|ub|uc|shs|rhs|ipe) ?\x00", re.IGNORECASE)
_Side = tuple[str | None, str]  # what its label says it is, and its length


@dataclass(slots=True)
class Size:
    fields: dict[str, str] = field(default_factory=dict)
    rest: str = ""
    # There is a size here, though it may be one that the member's type cannot have.
    is_stated: bool = False


@cache
def _grammar() -> tuple[re.Pattern[str], dict[str, str]]:
    labels = {word.lower(): name for name, listed in words()["dimensions"].items() for word in listed}
    either = "|".join(sorted(map(re.escape, labels), key=len, reverse=True))
    before = rf"(?:(?<![a-wyz])({either})\.? ?([=:])? ?)?"
    after = rf"(?: ?\(?({either})(?![a-wyz\d]| ?[=:])\.?\)?)?"
    return re.compile(rf"{before}(?<![\d.,])({_LENGTH}){after}", re.IGNORECASE), labels


def read_size(text: str, fields: Collection[str], order: tuple[str, ...] = (), strict: bool = False) -> Size:
    """The dimensions that the text gives a member with these fields. `strict` is for a cell that holds only a size."""
    text = in_english(tidy(text[:300])).replace("''", '"')
    text = re.sub(r"(?i)x ?cont\.? ?(?=x)", "", text)
    if (found := take_order(text))[1] and order in ((), found[1]):
        text, order = found
    chains = _chains(text, strict)
    is_alone = strict and len(chains) == 1
    sizes = [c for c in chains if len(c[0]) > 1 or c[0][0][0] or is_alone or not c[0][0][1][-1].isdigit()]
    if not sizes:
        return Size(rest=text)
    sides, start, end = max(sizes, key=lambda chain: len(chain[0]))
    rest = f"{text[:start]}\x00{text[end:]}"
    if len(sides) > 1 and _STEEL_SHAPE.search(rest):
        return Size(rest=rest, is_stated=True)
    if len(sides) == 1 and "diameter" in fields and re.match(r"(?i)d ?=? ?\d", text[start:end]) and strict:
        sides = [("diameter", sides[0][1])]
    if len(sides) == 1 and not sides[0][0] and "diameter" in fields:
        shape = re.search(r"round|square", rest, re.IGNORECASE)
        sides = _squared(
            [({"round": "diameter", "square": "square"}[shape[0].lower()] if shape else None, sides[0][1])]
        )
        rest = re.sub("(?i)round", " ", rest)
    elif sides[0][0] == "diameter":
        rest = re.sub("(?i)round", " ", rest)
    is_stated = len(sides) > 1 or bool(sides[0][0]) or strict or "b" not in fields
    return Size(_named(sides, fields, order), rest, is_stated) if is_stated else Size(rest=text)


def _chains(text: str, strict: bool) -> list[tuple[list[_Side], int, int]]:
    """Each run of lengths with "x" between them, and where it lies."""
    pattern, labels = _grammar()
    runs: list[list[re.Match[str]]] = []
    for found in pattern.finditer(text):
        between = text[runs[-1][-1].end() : found.start()].strip().lower() if runs else None
        if between in ("x", "*", "by") or (between == "/" and strict) or (between in ("", ",", ";") and found[2]):
            runs[-1].append(found)
        else:
            runs.append([found])
    chains = []
    for run in runs:
        # The B of B12x24 is a mark's. A letter in front is a label only where every side has one.
        in_front = [bool(m[2] or (m[1] and (len(m[1]) > 1 or not m[1].isascii()))) for m in run]
        in_front = [True] * len(run) if len(run) > 1 and all(m[1] for m in run) else in_front
        sides = [
            (labels.get((m[4] or (m[1] if labelled else "") or "").lower()), m[3])
            for m, labelled in zip(run, in_front, strict=True)
        ]
        chains.append((_squared(sides), run[0].start() if in_front[0] else run[0].start(3), run[-1].end()))
    return chains


def _squared(sides: list[_Side]) -> list[_Side]:
    return [side for label, size in sides for side in ([(None, size)] * 2 if label == "square" else [(label, size)])]


def _named(sides: list[_Side], fields: Collection[str], order: tuple[str, ...]) -> dict[str, str]:
    if "width" in fields and "length" in fields:
        return _footing(sides, order)
    sides = _with_unit(sides)
    if "diameter" in fields and [label for label, _ in sides] == ["diameter"]:
        return {"diameter": sides[0][1]}
    if "b" in fields:
        # The long side of a column is its depth.
        other = {"length": "h"} if "diameter" in fields and "b" in (*order, *(label for label, _ in sides)) else {}
        found = _in_order(
            [(other.get(n or "", n), size) for n, size in sides], [other.get(n, n) for n in order], "b", "h"
        )
    elif "width" in fields:
        found = _in_order(sides, list(order), "b", "h")
        unlabelled = not order and not any(label for label, _ in sides)
        # Which of 12" x 24" is the width, nothing says.
        found = {} if found and unlabelled and _is_less(found["b"], found["h"]) else found
    elif "length" in fields and len(sides) == 2 and (order or any(label for label, _ in sides)):
        found = _in_order(sides, list(order), "h", "length")
    else:
        found = _in_order(sides, list(order), "h") if "h" in fields else {}
    return {"width" if name == "b" and "b" not in fields else name: size for name, size in found.items()}


def _footing(sides: list[_Side], order: tuple[str, ...]) -> dict[str, str]:
    if order or any(label for label, _ in sides):
        found = _in_order(sides, list(order), "length", "b", "h") or _in_order(sides, list(order), "length", "b")
        if found and not order and not {label for label, _ in sides} & {"length", "b"}:
            found["b"], found["length"] = _ascending([found["b"], found["length"]])
        return {"width" if name == "b" else name: size for name, size in found.items()}
    sizes = [size for _, size in sides]
    if len(sizes) == 3 and all(_measure(size)[1] for size in sizes):
        sizes = [*_ascending(sizes)[1:], _ascending(sizes)[0]]
    elif len(sizes) == 2 or (len(sizes) == 3 and _measure(sizes[2])[0] < min(_measure(s)[0] for s in sizes[:2])):
        # A footing is wider than it is thick, so these are all in one unit. Those of 6 x 6 x 18" are not.
        sizes = [size for _, size in _with_unit(sides)]
    elif len(sizes) != 3:
        return {}
    return dict(zip(("width", "length", "h"), [*_ascending(sizes[:2]), *sizes[2:]], strict=False))


def _in_order(sides: list[_Side], order: list[str], *usual: str) -> dict[str, str]:
    """A side's own label comes first, then the heading's order, then the usual one."""
    labels = [label for label, _ in sides if label]
    unlabelled = iter(name for name in order or usual if name not in labels)
    found = {label or next(unlabelled, ""): size for label, size in sides}
    return found if len(sides) == len(usual) and found.keys() == set(usual) else {}


def _with_unit(sides: list[_Side]) -> list[_Side]:
    unit = re.search(f"{_UNIT}$", sides[-1][1], re.IGNORECASE)
    return [(label, size + unit[0] if unit and re.fullmatch(r"[\d.,/ -]+", size) else size) for label, size in sides]


def _ascending(sizes: list[str]) -> list[str]:
    return sorted(sizes, key=lambda size: _measure(size)[0] * (_measure(size)[1] or 1))


def _is_less(first: str, second: str) -> bool:
    (one, one_unit), (other, other_unit) = _measure(first), _measure(second)
    return bool(one_unit and other_unit and one * one_unit < other * other_unit)


def _measure(size: str) -> tuple[float, float | None]:
    """The number, and its unit in mm if it has one."""
    try:
        numbers, unit = read_number(size)
    except InputError:
        return 0.0, None
    return numbers[-1], measure.size if (measure := find_unit(unit)) else None
