"""Decides which of the columns that fill no field must block a pass."""

import re
from typing import Any

from checker.inputs.callouts.groups import is_none
from checker.inputs.flaws import flaw_of
from checker.inputs.schedule.account import Account, Filled, paste
from checker.inputs.schedule.cell_operations import holds
from checker.inputs.schedule.headings import Headings
from checker.inputs.schedule.sentences import CALLOUT
from checker.inputs.source import as_text
from checker.inputs.unit_names import find_unit
from checker.inputs.words import english_words, mentions, words
from checker.support.arrays import Mask
from checker.support.problems import InputError

_NUMBER = re.compile(r"[-+−±(]? ?([\d.,]*\d[\d.,]*)\)? ?(.*)", re.DOTALL)


def doubt_unknown(column: Filled, account: Account, headings: Headings) -> Mask:
    """For a column whose heading was not understood. Returns the members for which it may have held bars."""
    heading = " ".join(english_words(column.heading))
    is_result = mentions("capacity", heading) or mentions("capacity", column.heading)
    units = (find_unit(text) for text in re.findall(r"[(\[]([^()\[\]]+)", column.heading) + column.heading.split()[1:])
    is_load = mentions("loads", heading) or (
        any(u and u.dimension[0] for u in units) and not mentions("harmless", heading)
    )
    close = None if mentions("harmless", heading) else headings.near_miss(column.heading)
    within = None if mentions("harmless", heading) else headings.within(column.heading)
    is_bars = not mentions("harmless", heading) and (
        headings.is_bars(within)
        or not set(heading.split()).isdisjoint([*words()["bar_words"], *words()["parts"]["spacing"], "dowels"])
    )
    bars = holds(column.cells, lambda value: CALLOUT.search(str(value)) or (is_bars and _is_something(value)))
    loads = holds(column.cells, lambda value: _is_force(value) or (is_load and _is_amount(value)))
    others = holds(column.cells, _is_something if within or close else _is_amount) & bool(
        close or within or not heading
    )
    field = close or next(iter(within.fields), None) if within or close else None
    for rows, what in ((bars, "bars"), (loads & ~bars, "a load"), (others & ~bars & ~loads, "an input")):
        if not is_result or what == "bars":
            meant = f"Did you mean {close}? " if close else ""
            doubt_unused(column, rows, f"looks like {what}, but its heading is not understood", account, meant, field)
    return bars


def doubt_unused(
    column: Filled, rows: Mask, why: str, account: Account, hint: str = "", field: str | None = None
) -> None:
    if column.heading:
        line = paste("columns", column.heading, f'"{field or "ignore"}"')
        hint += f'{line[0].upper()}{line[1:]}, with the field that it is or "ignore".'
    account.doubt(rows, f"{column.name[0].upper()}{column.name[1:]} {why}.", hint or "Give it a heading.", column.cells)


def _is_something(value: Any) -> bool:
    try:
        return not is_none(value)
    except InputError:
        return True


def _is_amount(value: Any) -> bool:
    found = _NUMBER.fullmatch(as_text(value) or "")
    return bool(flaw_of(value) or (found and found[1].strip("0.,")))


def _is_force(value: Any) -> bool:
    found = _NUMBER.fullmatch(value) if isinstance(value, str) else None
    measure = find_unit(found[2]) if found and found[2].lower() not in ("kg", "t", "n", "lb", "lbs") else None
    return bool(measure and measure.dimension in ((1, 0), (1, 1), (1, -1), (1, -2)) and _is_amount(value))
