"""Phrases that several formats share."""

from checker.engine.outcomes import Status
from checker.engine.results import CheckResult
from checker.units import digits_to_tell_apart, format_number, format_quantity

RESPONSIBILITY = (
    "The rules were written from secondary sources and cover part of the code. "
    "A licensed engineer remains responsible for the design."
)


def comparison(result: CheckResult) -> str:
    """Such as "18 in, needs <= 12 in, ratio 1.5"."""
    if result.provided is None or result.limit is None:
        return ""
    broken = result.status != Status.PASS
    digits = digits_to_tell_apart(result.provided, result.limit) if broken else 4
    provided, limit = (format_quantity(value, result.unit, digits) for value in (result.provided, result.limit))
    ratio = "" if result.ratio is None else f", ratio {format_ratio(result.ratio, broken)}"
    return f"{provided}, needs {result.operator} {limit}{ratio}"


def format_ratio(ratio: float, broken: bool) -> str:
    """Two decimals, or as many as it takes to show that a failure is above 1."""
    text = f"{ratio:.2f}"
    return format_number(ratio, digits_to_tell_apart(ratio, 1)) if broken and text == "1.00" and ratio != 1 else text


def check_title(result: CheckResult) -> str:
    return result.check.title + (f" ({result.location})" if result.location else "")
