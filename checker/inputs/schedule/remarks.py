"""Enters what titles, notes and the remarks of a row say, for the members of one type."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.schedule import names
from checker.inputs.schedule.account import IGNORE, Filled, paste
from checker.inputs.schedule.captions import Caption
from checker.inputs.schedule.cell_operations import entries, holds, mapped, only
from checker.inputs.schedule.ledger import FALLBACK, NAMED, Ledger
from checker.inputs.schedule.sentences import Said, Unread, read_sentences
from checker.inputs.schedule.settings import Meaning
from checker.inputs.source import Cells, as_text, is_filled
from checker.inputs.words import found_in, mentions
from checker.support.arrays import Mask
from checker.support.problems import quoted


def read_captions(captions: list[Caption], ledger: Ledger) -> None:
    values: dict[str, str] = {}
    for caption in (caption for caption in captions if caption.is_own or caption.binds):
        said = read_sentences(caption.text, ledger.kind, ledger.context.headings, in_row=False)
        for field, value in said.values.items():
            if not caption.binds or values.setdefault(field, value) != value:
                said.unread.append(Unread(f"{field} = {value}", field, value))
            elif not _has_default_weight(field, ledger):
                cells = replace(_everywhere(value, ledger), decimal=ledger.context.decimal)
                ledger.state(field, Filled(quoted(caption.text), "", Meaning(), cells), standing=FALLBACK)
                ledger.account.note(
                    f"{field} is {value} unless a row gives another, as this says.", "", caption.position
                )
        line = paste("cells", caption.text, '""')
        for unread in said.unread:
            words = unread.text if unread.text in caption.text else caption.text
            message = f"The note on line {caption.position.line} says {quoted(words)}, which was not applied."
            hint = f"Put what it means in the rows, then {line}."
            ledger.account.doubt(_unsettled(ledger.rows, unread, ledger), message, hint, caption.position)


def read_remarks(column: Filled, ledger: Ledger) -> None:
    """A remark may say anything. A name can only make its member lightweight, a cantilever or something else."""
    role, kind = column.meaning.role, ledger.kind

    def read(value: Any) -> Said:
        text = as_text(value) or ""
        if role in ("remark", "description"):
            rest = text if role == "remark" else names.take_strength(text)[1]
            return read_sentences(rest, kind, ledger.context.headings, in_row=True)
        said = Said()
        # What is left over from a size has been reported with it.
        topics = (
            () if role == "size" and any(map(str.isdigit, text)) else ("changes_member", "changes_row", "other_member")
        )
        said.unread += [Unread(word) for topic in topics if (word := found_in(topic, text))]
        said.values |= {"concrete": weight} if (weight := names.weight_named(text)) else {}
        if "support" in kind.fields and mentions("cantilever", names.own_part(text)):
            said.values["support"] = "cantilever"
        return said

    found = ledger.account.read(replace(column.cells, unit=None), read, role)
    values = mapped(found, lambda said: said and said.values)
    for field in dict.fromkeys(field for said in values.values if said for field in said):
        if not _has_default_weight(field, ledger):
            cells = entries(values, field)
            ledger.state(
                field, replace(column, cells=_new_weight(cells, ledger) if field == "concrete" else cells), None, NAMED
            )
    hint = f"Check it by other means, then reword the cell, or {paste('columns', column.heading, IGNORE)}."
    for unread in dict.fromkeys(entry for said in found.values if said for entry in said.unread):
        message = f"{column.name} says {quoted(unread.text)}, which was not checked."
        ledger.account.doubt(_unsettled(_saying(found, unread), unread, ledger), message, hint, found)


def _saying(found: Cells, unread: Unread) -> Mask:
    return holds(found, lambda said: unread in said.unread)


def _new_weight(named: Cells, ledger: Ledger) -> Cells:
    """Where no column says which kind of lightweight concrete it is."""
    cells = only(named, ~holds(ledger.cells("concrete"), lambda text: "light" in str(text).lower()))
    if holds(cells, "all_lightweight".__eq__).any():
        message = "A material is named as lightweight; it is taken as all_lightweight, the weaker kind."
        ledger.account.note(message, "Set concrete to sand_lightweight if that is what it is.")
    return cells


def _has_default_weight(field: str, ledger: Ledger) -> bool:
    return field == "concrete" and "light" in str(ledger.context.default(field, ledger.kind.name))


def _everywhere(value: object, ledger: Ledger) -> Cells:
    return Cells([value], np.where(ledger.rows, 0, -1))


def _unsettled(rows: Mask, unread: Unread, ledger: Ledger) -> Mask:
    field = unread.field
    if field is None:
        return rows
    if field not in ledger.kind.fields or _has_default_weight(field, ledger):
        return np.zeros_like(rows)
    if unread.value and is_filled(known := ledger.with_default(field)).any():
        rows = rows & (~is_filled(known) | ledger.differ(field, known, _everywhere(unread.value, ledger)))
    return rows & ~ledger.is_stated(field)
