"""Writes parsed values back in one plain form that does not depend on a code's units."""

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from checker.inputs.bar_sizes import find_bar
from checker.inputs.callouts.figures import ONE_SIZE_READERS
from checker.inputs.callouts.groups import is_none, read_cage, read_layers, write_group
from checker.inputs.members import Entries, Group, Members
from checker.inputs.numerals import tidy
from checker.inputs.pool import Pool
from checker.inputs.source import as_text
from checker.model.units import KINDS, format_number, format_quantity
from checker.support.arrays import word_code


def as_written(pool: Pool, entry: int, digits: int = 12) -> Any:
    """A value that could not be read stays as it was, so that it is still refused."""
    (value, notation), field = pool.written(entry), pool.field
    if entry in pool.faults or field.kind == "text":
        text = as_text(value) or str(value)
        return f"{text} {notation.unit}" if notation.unit and text[-1].isdigit() else text
    length = KINDS["length"].shown[notation.working]
    if field.kind == "set":
        return ", ".join(word for word in field.choices if pool.figures[f"{field.name}.{word}"][entry])
    if field.kind == "bar":
        return find_bar(tidy(value), notation.written).name
    if field.kind == "layers":
        layers = [" + ".join(write_group(group, length) for group in layer) for layer in read_layers(value, notation)]
        return layers if len(layers) > 1 else layers[0] if layers else "none"
    if field.kind == "cage":
        return " + ".join(write_group(group, length) for group in read_cage(value, notation)) or "none"
    if field.kind == "spans":
        scale, unit = KINDS["span"].to_shown(notation.working), KINDS["span"].label(notation.working)
        return [format_quantity(span * scale, unit, digits) for span in pool.spans[entry]]
    if field.kind in ONE_SIZE_READERS:
        return "none" if is_none(value) else write_group(ONE_SIZE_READERS[field.kind](value, notation), length)
    field = field.other_kind if field.other_kind and math.isnan(pool.figures[field.name][entry]) else field
    figure = float(pool.figures[field.name][entry])
    if field.kind in ("choice", "flag"):
        return next((word for word in field.choices if word_code(word) == figure), bool(figure))
    kind = KINDS[field.kind]
    if kind.dimension == (0, 0):
        return int(figure) if figure.is_integer() else float(format_number(figure, digits))
    return format_quantity(
        figure * kind.to_shown(notation.working), kind.label(notation.working, notation.strip), digits
    )


def member_record(
    members: Members, row: int, digits: int = 12, pick: Callable[[str, int], Iterable[int]] | None = None
) -> dict[str, Any]:
    """The member as a design file would hold it, with its defaults filled in.

    `pick` is given the name and the length of each list, and chooses among its rows.
    """
    identity = {"id": members.ids[row], "level": members.levels[row], "type": members.types[row]}
    record: dict[str, Any] = {name: value for name, value in identity.items() if value}
    for group in members.groups:
        if group.type.name == members.types[row]:
            record |= _fields(group, int(np.searchsorted(group.rows, row)), digits, pick)
    return record


def _fields(group: Group, number: int, digits: int, pick: Callable[[str, int], Iterable[int]] | None) -> dict[str, Any]:
    record = _row(group.own, number, digits)
    for name, listed in group.lists.items():
        start, stop = np.searchsorted(listed.owners, [number, number + 1])
        if stop > start:
            ranks = pick(name, int(stop - start)) if pick else range(stop - start)
            record[name] = [_row(listed, start + rank, digits) for rank in ranks]
    return record


def _row(entries: Entries, row: int, digits: int) -> dict[str, Any]:
    found = (
        (name, pool, int(entries.by_field[name][row]))
        for name, pool in entries.pools.items()
        if name in entries.by_field
    )
    return {name: as_written(pool, entry, digits) for name, pool, entry in found if entry >= 0 and entry != pool.absent}
