"""Phrases that several formats share."""

import re
from functools import lru_cache

from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.model.units import digits_to_tell_apart, format_number, format_quantity

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
RESPONSIBILITY = (
    "The rules were written from secondary sources and cover part of the code. "
    "A licensed engineer remains responsible for the design."
)


def finding_text(member: MemberResult, result: CheckResult) -> str:
    """A finding in one paragraph, for formats that have a single message."""
    waived = f"Waived: {result.waiver}" if result.waiver else result.advice
    cited = result.check.citation if result.check.authority else f"{member.code} {result.check.clause}"
    return f"{member.name}: {check_title(result)}, {cited}. {result.message} {waived}".strip()


def comparison(result: CheckResult) -> str:
    """Such as "18 in, needs <= 12 in, ratio 1.5"."""
    if result.provided is None or result.limit is None:
        return ""
    broken = result.status != Status.PASS
    digits = digits_to_tell_apart(result.provided, result.limit) if broken else 4
    provided, limit = (format_quantity(value, result.unit, digits) for value in (result.provided, result.limit))
    ratio = "" if result.ratio is None else f", ratio {format_ratio(result.ratio, broken)}"
    return f"{provided}, needs {result.operator} {limit}{ratio}"


def sides(result: CheckResult) -> str:
    """Such as "18, needs ≤ 12 in", for a line that shows the ratio apart."""
    if result.limit is None:
        return ""
    broken = result.provided is not None and result.status != Status.PASS
    digits = digits_to_tell_apart(result.provided or 0, result.limit) if broken else 4
    sign = SIGNS[result.operator or "=="]
    provided = "" if result.provided is None else f"{format_number(result.provided, digits)}, "
    return f"{provided}needs {sign} {format_quantity(result.limit, result.unit, digits)}"


def format_ratio(ratio: float, broken: bool) -> str:
    """Two decimals, or as many as it takes to show that a failure is above 1."""
    text = f"{ratio:.2f}"
    return format_number(ratio, digits_to_tell_apart(ratio, 1)) if broken and text == "1.00" and ratio != 1 else text


def check_title(result: CheckResult) -> str:
    return result.check.title + (f" ({result.location})" if result.location else "")


@lru_cache(maxsize=1024)
def pretty_unit(unit: str) -> str:
    return re.sub(
        r"\b(kip|lb|k?N)-(?=ft|in|m)", r"\1·", re.sub(r"(?<=[nm])[234]\b", lambda power: "²³⁴"[int(power[0]) - 2], unit)
    )
