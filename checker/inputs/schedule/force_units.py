"""Doubts the bare forces of a table whose other forces show that they may not be in the code's units."""

import re

from checker.inputs.schedule.account import Filled
from checker.inputs.schedule.cell_operations import holds, where
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.source import joined_text
from checker.inputs.unit_names import find_unit

_TONNES_OR_KILOS = re.compile(r"\d ?((?:t|tn|tonf?|tf|kgf?)(?:[-.·/]?m2?)?)$", re.IGNORECASE | re.MULTILINE)
_SMALL = ("kg", "n-", "n.", "nm")


def doubt_bare_forces(ledger: Ledger) -> None:
    slots = (slot for slot in ledger.slots if ledger.kind.fields[slot[1]].demand)
    columns = [column for section, field in slots for column in ledger.columns(field, section)]
    other = next(filter(None, (_other_unit(column, ledger) for column in columns)), None)
    strengths = (link for field in ("fc", "fy") for link in ledger.cells(field).chain())
    is_mks = any("kg" in f"{link.unit}{joined_text(link.values[:20])}".lower() for link in strengths)
    for column in columns:
        if is_mks and not column.cells.unit and not other and holds(column.cells, _is_bare).any():
            hint = "If they are in tonnes, say so in the headings."
            ledger.account.note(
                "The strengths are in kg/cm2, but forces with no unit were read in the code's own.", hint
            )
        unit = (column.cells.unit or "").lower()
        if other and not unit:
            message = f"{column.name} has numbers with no unit, beside forces in {other}."
            ledger.account.doubt(holds(column.cells, _is_bare), message, "Put the unit in the heading.", column.cells)
        if (unit.startswith(_SMALL) or unit == "n") and not ledger.context.settings.decimal:
            grouped = re.compile(rf"-?[1-9]\d{{0,2}}\{column.cells.decimal or '.'}\d{{3}}").fullmatch
            message = f"The mark in the numbers of {column.name} could be for decimals or for thousands."
            rows = where(column.cells, grouped) & holds(column.cells, lambda value: isinstance(value, str))
            ledger.account.doubt(rows, message, "Write them without it, or give --decimal.", column.cells)


def _is_bare(value: object) -> bool:
    return bool(re.fullmatch(r"[-+−]?[\d., ]*[1-9][\d., ]*", str(value)))


def _other_unit(column: Filled, ledger: Ledger) -> str | None:
    """One of another system, or tonnes or kilograms."""
    unit, system = column.cells.unit, ledger.context.system
    if unit and (measure := find_unit(unit)):
        return unit if measure.system != system or unit[0].lower() == "t" or unit.lower().startswith("kg") else None
    text = joined_text(column.cells.values)
    found = _TONNES_OR_KILOS.search(text) if re.search("[tTgG]", text) else None
    return found[1] if found else None
