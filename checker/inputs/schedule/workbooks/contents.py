"""What a cell holds, whatever the format of its workbook."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from struct import pack, unpack
from typing import NamedTuple

from checker.inputs import flaws
from checker.inputs.unit_names import find_unit

_BINARY_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
# Those from 27 to 36 and from 50 to 58 are East Asian, and those from 71 to 81 Thai.
_BUILT_IN_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82)}
_LITERALS_OF_A_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Struck:
    removed: str
    kept: str = ""


Value = str | float
Content = Value | Struck
Run = tuple[str, bool]  # text, and whether it is struck through


class Style(NamedTuple):
    struck: bool = False
    day_zero: datetime | None = None  # where it shows a number as a date or a time
    around: tuple[str, str] = ("", "")  # the sign of a bar that it shows before a number, and the unit after it


def style_of(struck: bool, format_number: int, own_formats: dict[int, str], from_1904: bool) -> Style:
    if format_number in own_formats:
        is_date = bool(re.search("[dmyhs]", _LITERALS_OF_A_FORMAT.sub("", own_formats[format_number]), re.IGNORECASE))
    else:
        is_date = format_number in _BUILT_IN_DATE_FORMATS
    day_zero = (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) if is_date else None
    return Style(struck, day_zero, _around(own_formats.get(format_number, "")))


def _around(number_format: str) -> tuple[str, str]:
    """A sheet that shows "30.00 t-m" means it."""
    pieces = re.split(r'("[^"]*"|\\.)', re.sub(r"[_*].|\[[^\]]*\]", "", number_format.partition(";")[0]))
    digits = [n for n in range(0, len(pieces), 2) if re.search("[0#?]|General", pieces[n])] or [0]
    before, after = (
        "".join(p.strip('"\\') if p != '\\"' else '"' for p in part).strip()
        for part in (pieces[: digits[0]], pieces[digits[-1] + 1 :])
    )
    return shown_around(f"{before}0 {after}")


def shown_around(text: str) -> tuple[str, str]:
    found = re.fullmatch(r"([#Ø]?)\D*?[\d.,]*\d ?(\D.*)?", text.strip())
    return (found[1], (found[2] or "") * bool(find_unit(found[2] or ""))) if found else ("", "")


def styled(value: Value, style: Style) -> Content:
    if isinstance(value, str):
        return joined([(value, True)]) if style.struck else value.strip()
    if style.day_zero:
        return styled(flaws.date(_moment(value, style.day_zero)), style)
    if any(style.around):
        return styled(f"{style.around[0]}{value:.15g} {style.around[1]}", style)
    return Struck(f"{value:.15g}") if style.struck else value


def joined(runs: Sequence[Run]) -> Content:
    kept = "".join(text for text, struck in runs if not struck).strip()
    removed = "".join(text for text, struck in runs if struck).strip()
    return Struck(removed, kept) if removed else kept


def joined_from_offsets(text: str, changes: Sequence[tuple[int, bool]], struck: bool) -> Content:
    """The binary formats list the places, in UTF-16 units, where the font changes from the cell's own."""
    units = text.encode("utf-16-le", "replace")
    starts = [(0, struck), *changes]
    ends = [*(start for start, _ in changes), len(units)]
    return joined(
        [
            (units[2 * start : 2 * end].decode("utf-16-le", "replace"), is_struck)
            for (start, is_struck), end in zip(starts, ends, strict=True)
        ]
    )


def formula_result(value: Value, calculated: bool) -> Value:
    """Programs that cannot calculate save 0 or empty text as the result of every formula."""
    return value if calculated or value not in (0, "0", "") else flaws.UNCALCULATED


def packed_number(saved: bytes) -> float:
    """Thirty bits of an integer or of a double, perhaps in hundredths."""
    bits = int.from_bytes(saved[:4], "little", signed=True)
    number: float = float(bits >> 2) if bits & 2 else unpack("<d", pack("<4xi", bits & ~3))[0]
    return number / 100 if bits & 1 else number


def binary_error(number: int) -> str:
    return flaws.error(_BINARY_ERRORS.get(number, f"number {number}"))


def truth(holds: bool) -> str:
    """As text, so that TRUE cannot be mistaken for 1."""
    return str(holds)


def _moment(days: float, day_zero: datetime) -> str:
    try:
        moment = day_zero + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return f"{days:.15g}"
    return str(moment.time() if 0 <= days < 1 else moment.date() if moment.time() == time() else moment)
