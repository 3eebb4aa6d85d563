"""Enters what titles, notes and the remarks of a row say, for the members of one type."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.flaws import flaw_of
from checker.inputs.schedule import names
from checker.inputs.schedule.account import IGNORE, Filled, paste
from checker.inputs.schedule.captions import Caption
from checker.inputs.schedule.cell_operations import entries, holds, mapped, only
from checker.inputs.schedule.ledger import FALLBACK, NAMED, Ledger
from checker.inputs.schedule.sentences import Said, Unread, changes_in, read_sentences
from checker.inputs.schedule.settings import Meaning
from checker.inputs.schedule.sizes import read_size
from checker.inputs.source import Cells, as_text, is_filled
from checker.inputs.words import mentions
from checker.support.arrays import Mask
from checker.support.problems import quoted

BLANK = '""'
_MATERIALS = ("fc", "fy", "fyt", "cover", "concrete")
_FLAW = re.compile(r"<formula|<error|#[A-Z/0]+[!?]|#N/A")
# Numbers and the likes of GUIDs are passed over quickly.
_WORDS = re.compile(r"^(?![\w$-]*\d[\w$-]{12,}$).*(?:[A-Za-z]|@)", re.DOTALL)


def read_captions(captions: list[Caption], ledger: Ledger) -> None:
    values: dict[str, str] = {}
    # What heads a group outranks the title.
    for caption in sorted(captions, key=lambda caption: caption.rows is None):
        said = read_sentences(caption.text, ledger.kind, ledger.context.headings, in_row=False)
        said.unread += [Unread(caption.text)] * bool(caption.is_own and _FLAW.search(caption.text))
        rows = ledger.rows if caption.rows is None else ledger.rows & _within(caption.rows, ledger)
        binds = caption.binds and (caption.is_own or caption.is_general)
        for field, value in said.values.items():
            if not binds or (caption.rows is None and values.setdefault(field, value) != value):
                said.unread.append(Unread(caption.text, field, value))
            elif not _has_default_weight(field, ledger):
                cells = Cells([value], np.where(rows, 0, -1), decimal=ledger.context.decimal)
                ledger.state(field, Filled(quoted(caption.text), "", Meaning(), cells), standing=FALLBACK)
                ledger.account.note(
                    f"As this says, {field} is {value} unless a row gives another.", "", caption.position
                )
        if not caption.is_own and names.types_named(caption.text, ledger.context.types) and not caption.binds:
            continue
        hint = f"Put what it means in the rows, then {paste('cells', caption.text, BLANK)}."
        for unread in said.unread:
            if caption.is_own or caption.binds or unread.field in _MATERIALS:
                words = unread.text if unread.text in caption.text else caption.text
                message = f"The note on line {caption.position.line} says {quoted(words)}, which was not applied."
                ledger.account.doubt(_unsettled(rows, unread, ledger), message, hint, caption.position)


def read_remarks(column: Filled, ledger: Ledger) -> None:
    """A remark may say anything. A name or a mark can only make its member lightweight, a cantilever or another."""
    role, kind = column.meaning.role, ledger.kind

    def read(value: Any) -> Said | None:
        text = as_text(value) or ""
        if not _WORDS.search(text) or (
            role == "size" and any(map(str.isdigit, text)) and not mentions("lightweight", text)
        ):
            # What is left over from a size has been reported with it.
            return None
        if (
            role == "remark"
            and flaw_of(text)
            and not text.startswith(("<struck", "<date", "<var"))
            and not text[0].isalnum()
        ):
            return Said(unread=[Unread(text)])
        if role == "description":
            rest = names.take_strength(text)[1]
            size = read_size(rest, kind.fields)
            return read_sentences(
                size.rest.replace("\x00", " ") if size.fields and not names.strange_words(size.rest) else rest,
                kind,
                ledger.context.headings,
                in_row=True,
            )
        if role == "remark":
            return read_sentences(text, kind, ledger.context.headings, in_row=True)
        said = Said(unread=changes_in(text, kind, in_row=True))
        if role in ("unknown", "row_label"):
            # Whatever the column is, a material in it was not applied.
            found = read_sentences(text, kind, ledger.context.headings, in_row=False)
            said.unread += [unread for unread in found.unread if unread.field in _MATERIALS]
            said.unread += [Unread(text, field, value) for field, value in found.values.items()]
            return said
        said.values |= {"concrete": weight} if (weight := names.weight_named(text)) else {}
        for field, topic, value in (("support", "cantilever", "cantilever"), ("basement", "basement", "yes")):
            if field in kind.fields and mentions(topic, names.own_part(text)):
                said.values[field] = value
        return said

    found = ledger.account.read(replace(column.cells, unit=None), read, role)
    values = mapped(found, lambda said: said and said.values)
    for field in dict.fromkeys(field for said in values.values if said for field in said):
        if not _has_default_weight(field, ledger):
            cells = _new_weight(entries(values, field), ledger) if field == "concrete" else entries(values, field)
            ledger.state(field, replace(column, cells=cells), standing=NAMED)
    hint = "Check it by other means, then reword the cell"
    hint += (
        f", or {paste('columns', column.heading, IGNORE)}."
        if column.heading and role not in ("id", "level", "size")
        else "."
    )
    for unread in dict.fromkeys(entry for said in found.values if said for entry in said.unread):
        message = f"{column.name[0].upper()}{column.name[1:]} says {quoted(unread.text)}, which was not checked."
        ledger.account.doubt(_unsettled(_saying(found, unread), unread, ledger), message, hint, found)


def _within(rows: range, ledger: Ledger) -> Mask:
    starts = ledger.account.table.rows
    return (starts >= rows.start) & (starts < rows.stop)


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
        said = _everywhere(unread.value, ledger)
        is_safe = (
            field in ("fc", "fy", "fyt") and ledger.figures(field, known)[field] <= ledger.figures(field, said)[field]
        )
        rows = rows & (~is_filled(known) | (ledger.differ(field, known, said) & ~np.asarray(is_safe)))
    return rows & ~ledger.is_stated(field)
