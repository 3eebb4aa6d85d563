"""Gives moments the signs that their headings and places imply."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.schedule.account import Filled, paste
from checker.inputs.schedule.cell_operations import any_of, chained, mapped, only
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.source import is_filled
from checker.support.arrays import Mask, word_code

_AT_SUPPORTS = ("left", "right", "support")
# Those of gravity loads. Wind and earthquake reverse, so their signs do not matter.
_MOMENTS = ("Mu", "MD", "ML", "MLr", "MS")


def enter_moments(columns: list[Filled], ledger: Ledger) -> None:
    """Columns for Mu. A hogging one is Mu_min where the section has a sagging one too."""
    columns = [_at_its_face(column, ledger) for column in columns]
    for column in columns:
        section = column.meaning.section
        if column.meaning.sign != "negative":
            ledger.state("Mu", column, section)
            continue
        others = (c for c in columns if c.meaning.sign != "negative" and c.meaning.section == section)
        paired = any_of((is_filled(other.cells) for other in others), ledger.account.count)
        paired &= "Mu_min" in ledger.kind.fields
        cells = mapped(column.cells, _negated)
        ledger.state("Mu", replace(column, cells=only(cells, ~paired)), section)
        ledger.state("Mu_min", replace(column, cells=only(cells, paired)), section)


def _at_its_face(column: Filled, ledger: Ledger) -> Filled:
    """Mu TOP stretches the top of a beam, and acts at the top of a column."""
    if not (face := next(iter(column.meaning.tags), None)):
        return column
    if "Mu_min" in ledger.kind.fields:
        return replace(column, meaning=replace(column.meaning, sign="negative" if face == "top" else "positive"))
    return replace(column, meaning=replace(column.meaning, section=face))


def sign_support_moments(ledger: Ledger) -> None:
    """In a table with no negative moment, those at the supports were written without their signs."""
    slots = [(section, field) for section, field in ledger.slots if field in (*_MOMENTS, "Mu_min")]
    at_supports = [(section, field) for section, field in slots if section in _AT_SUPPORTS and field in _MOMENTS]
    if not at_supports or "Mu_min" not in ledger.kind.fields:
        return
    signed = [c for section, field in slots if section for c in ledger.columns(field, section) if not c.meaning.sign]
    if any((ledger.figures("Mu", column.cells)["Mu"] < 0).any() for column in signed):
        return
    hogs = _hogs_at_supports(ledger)
    for section, field in at_supports:
        columns = ledger.columns(field, section)
        if (section, "Mu_min") not in slots and not any(column.meaning.sign for column in columns):
            ledger.change(field, section, [_signed(column, hogs, ledger) for column in columns])


def _hogs_at_supports(ledger: Ledger) -> Mask:
    if "support" not in ledger.kind.fields:
        return ledger.rows
    return np.asarray(ledger.resolved("support") != word_code("simple"))


def _signed(column: Filled, hogs: Mask, ledger: Ledger) -> Filled:
    meaning = f'{{ field = "Mu", section = "{column.meaning.section}", sign = "positive" }}'
    hint = f"If they stretch the bottom, {paste('columns', column.heading, meaning)}."
    has_moment = ledger.figures("Mu", column.cells)["Mu"] > 0
    if (has_moment & hogs).any():
        ledger.account.note(
            f"The moments at the supports in {column.name} have no sign and were read as hogging.", hint
        )
    message = f"The member is simply supported, yet {column.name} gives it a moment at a support."
    ledger.account.doubt(has_moment & ~hogs, message, f"Correct its support. {hint}", column.cells)
    return replace(column, cells=chained([only(mapped(column.cells, _negated), hogs), column.cells]))


def _negated(value: Any) -> Any:
    """A hogging moment, whichever sign it was written with."""
    if not isinstance(value, str):
        return None if value is None else -abs(value)
    size = value.lstrip("-−+ ")
    return f"-{size}" if size[:1] in "0123456789.," else value
