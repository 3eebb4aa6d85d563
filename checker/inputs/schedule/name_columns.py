"""Reads the columns of sizes, names, materials and remarks, for the members of one type."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.flaws import flaw_of
from checker.inputs.schedule import names
from checker.inputs.schedule.account import Doubt, Filled, paste
from checker.inputs.schedule.cell_operations import entries, holds, mapped, only
from checker.inputs.schedule.ledger import FALLBACK, NAMED, STATED, Ledger
from checker.inputs.schedule.sentences import Said, read_sentences
from checker.inputs.schedule.settings import Meaning
from checker.inputs.schedule.sizes import read_size
from checker.inputs.schedule.table_notes import Caption
from checker.inputs.source import Cells, as_text
from checker.inputs.words import found_in, mentions
from checker.support.arrays import Mask
from checker.support.problems import Problem, quoted

_IGNORE = '"ignore"'
_SIDES_OF_A_COLUMN = {"b": "column_b", "h": "column_h"}


def read_names(columns: list[Filled], ledger: Ledger) -> None:
    for column in columns:
        column = (
            replace(column, cells=ledger.account.read(column.cells, _sound_text, "type"))
            if column.meaning.role in ("size", "material")
            else column
        )
        if column.meaning.role == "remark":
            _remarks(column, ledger)
            continue
        if column.meaning.role != "material":
            _sizes(column, ledger)
        _concrete(column, ledger)
        _remarks(column, ledger)


def read_size_of_column(column: Filled, ledger: Ledger) -> None:
    """The column that stands on a footing or carries a slab."""

    def read(value: Any) -> dict[str, str]:
        size = read_size(str(value), ("b", "h"), column.meaning.order, strict=True)
        if not size.fields or names.strange_words(size.rest):
            raise Doubt(
                f"The size {quoted(as_text(value))} in {column.name} is not understood.", 'Write it like "16x16".'
            )
        if len(set(size.fields.values())) > 1 and not column.meaning.order:
            ledger.account.note(f"In {column.name}, the second side is taken to lie along the footing's length.")
        return size.fields

    sizes = ledger.account.read(column.cells, read, "column_b")
    for side, field in _SIDES_OF_A_COLUMN.items():
        ledger.state(field, replace(column, cells=entries(sizes, side)))


def read_captions(captions: list[Caption], ledger: Ledger) -> None:
    values: dict[str, str] = {}
    for caption in captions:
        said = read_sentences(caption.text, ledger.context.headings, in_row=False)
        if not caption.is_own and not caption.binds:
            continue
        unread = list(said.unread)
        for fields, value in said.values:
            if field := next((name for name in fields if name in ledger.kind.fields), None):
                if not caption.binds or values.setdefault(field, value) != value:
                    unread.append((f"{field} = {value}", field))
                elif not _is_settled(field, ledger):
                    cells = Cells([value], np.where(ledger.rows, 0, -1), decimal=ledger.context.decimal)
                    ledger.state(field, Filled(quoted(caption.text), "", Meaning(), cells), standing=FALLBACK)
                    ledger.account.note(
                        f"{field} is {value} unless a row gives another, as this says.", "", caption.position
                    )
        line = paste("cells", caption.text, '""')
        for what, field in unread:
            message = f"The note on line {caption.position.line} says {quoted(what)}, which was not applied."
            hint = f"Put what it means in the rows, then {line}."
            ledger.account.doubt(_unsettled(ledger.rows, field, ledger), message, hint, caption.position)


def _sound_text(value: Any) -> Any:
    if flaw := flaw_of(value):
        raise flaw
    return value


def _sizes(column: Filled, ledger: Ledger) -> None:
    strict, fields = column.meaning.role == "size", ledger.kind.fields

    def read(value: Any) -> tuple[dict[str, str], bool] | None:
        """The dimensions if the whole cell was understood, and whether it must be."""
        text = names.take_strength(as_text(value) or "")[1]
        size = read_size(text, fields, column.meaning.order, strict)
        is_whole = size.fields and not names.strange_words(size.rest)
        twice = size.fields and read_size(size.rest.replace("\x00", " "), fields).fields.keys() == size.fields.keys()
        is_needed = (strict and size.is_stated) or (twice and column.meaning.role != "description")
        return (size.fields if is_whole else {}, bool(is_needed)) if size.is_stated or strict else None

    found = ledger.account.read(column.cells, read, "h")
    has_size = ledger.is_stated("h") | ledger.is_stated("diameter")
    for side in ("b", "width"):
        has_size &= ledger.is_stated(side) | ledger.is_stated("diameter") if side in fields else True
    strange = holds(found, lambda size: not size[0]) & (holds(found, lambda size: size[1]) | ~has_size)
    for row in np.flatnonzero(strange).tolist():
        text = as_text(column.cells.values[column.cells.codes[row]])
        hint = f"""Give the size alone, or {paste("cells", text, '"12x24"')} with the size to check."""
        problem = Problem(f"The size {quoted(text)} in {column.name} is not understood in full.", hint)
        ledger.account.doubt_row(row, problem, column.cells)
    sizes = mapped(found, lambda size: size and size[0])
    for field in dict.fromkeys(field for size in sizes.values if size for field in size):
        ledger.state(field, replace(column, cells=entries(sizes, field)), standing=STATED if strict else NAMED)


def _concrete(column: Filled, ledger: Ledger) -> None:
    is_material = column.meaning.role == "material"

    def read(value: Any) -> tuple[str | None, bool] | None:
        """The strength if the whole cell was understood, and whether the cell may pass without."""
        text = as_text(value) or ""
        strength, rest = names.take_strength(text)
        rest = rest if is_material else read_size(rest, ledger.kind.fields, strict=column.meaning.role == "size").rest
        if strength or (
            names.has_strength(text)
            and mentions("concrete", names.take_strength(text)[1])
            and not mentions("other_material", text)
        ):
            return (None, False) if not strength or names.strange_words(rest) else (strength, True)
        if (
            is_material
            and not mentions("concrete", text)
            and not mentions("no_material", text)
            and not names.has_strength(text)
        ):
            line = paste("cells", text, '"Concrete"')
            raise Doubt(f"The material {quoted(text)} is not known to be concrete.", f"If it is, {line}.")
        return None

    found = ledger.account.read(replace(column.cells, unit=None), read, "fc")
    for row in np.flatnonzero(holds(found, lambda pair: not pair[1]) & ~ledger.is_stated("fc")).tolist():
        text = as_text(column.cells.values[column.cells.codes[row]])
        hint = f"""Add a column for f'c, or {paste("cells", text, '"Concrete 4000 psi"')} with its strength."""
        ledger.account.doubt_row(row, Problem(f"The concrete {quoted(text)} is not understood in full.", hint), found)
    ledger.state("fc", replace(column, cells=mapped(found, lambda pair: pair and pair[0])), standing=NAMED)


def _remarks(column: Filled, ledger: Ledger) -> None:
    is_free = column.meaning.role in ("remark", "description")

    def read(value: Any) -> Said:
        text = as_text(value) or ""
        if is_free:
            return read_sentences(
                text if column.meaning.role == "remark" else names.take_strength(text)[1],
                ledger.context.headings,
                in_row=True,
            )
        topics = ("changes_member", "changes_row", "other_member")
        said = Said(unread=[(word, None) for topic in topics if (word := found_in(topic, text))])
        said.values += [(("concrete",), weight)] if (weight := names.weight_named(text)) else []
        said.values += [(("support",), "cantilever")] * mentions("cantilever", names.own_part(text))
        return said

    found = ledger.account.read(replace(column.cells, unit=None), read, "type")
    values = mapped(found, lambda said: said and {_field(fields, ledger): value for fields, value in said.values})
    for field in dict.fromkeys(field for said in values.values if said for field in said):
        if field and not _is_settled(field, ledger):
            cells = entries(values, field)
            if field == "concrete":
                cells = only(cells, ~holds(ledger.cells("concrete"), lambda text: "light" in str(text).lower()))
                if "all_lightweight" in cells.values and (cells.codes >= 0).any():
                    message = "A material is named as lightweight; it is taken as all_lightweight, the weaker kind."
                    ledger.account.note(message, "Set concrete to sand_lightweight if that is what it is.")
            ledger.state(field, replace(column, cells=cells), standing=NAMED)
    hint = f"Check it by other means, then {paste('columns', column.heading, _IGNORE)}, or reword the cell."
    for what, field in dict.fromkeys(entry for said in found.values if said for entry in said.unread):
        rows = holds(found, lambda said, entry=(what, field): entry in said.unread)
        message = f"{column.name} says {quoted(what)}, which was not checked."
        ledger.account.doubt(_unsettled(rows, field, ledger), message, hint, found)


def _field(fields: tuple[str, ...], ledger: Ledger) -> str | None:
    return next((name for name in fields if name in ledger.kind.fields), None)


def _is_settled(field: str, ledger: Ledger) -> bool:
    """A default may say which kind of lightweight concrete a name means."""
    return field == "concrete" and "light" in str(ledger.context.default(field, ledger.kind.name))


def _unsettled(rows: Mask, field: str | None, ledger: Ledger) -> Mask:
    if field is None:
        return rows
    return rows & ~ledger.is_stated(field) & (field in ledger.kind.fields and not _is_settled(field, ledger))
