"""Lays the fields that a table gives for places along its members out as their sections."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from checker.inputs.schedule.cell_operations import any_of, chained, picked
from checker.inputs.source import Cells, Rows, is_filled

_ORDER = ("left", "support", "middle", "right")


def sections_of(cells: Mapping[str, Mapping[str, Cells]], count: int) -> Rows:
    """`cells` is by section, then by field."""
    if cells.keys() >= {"left", "right", "support"}:
        # What is said of the supports holds for each end, beside what is said of that end alone.
        both, ends = cells["support"], {end: cells[end] for end in ("left", "right")}
        if all(both.keys().isdisjoint(own) for own in ends.values()):
            cells = {name: {**own, **both} if name in ends else own for name, own in cells.items() if name != "support"}
    names = sorted(cells, key=lambda name: _ORDER.index(name) if name in _ORDER else len(_ORDER))
    if not names:
        return Rows(0, {}, np.zeros(0, np.intp))
    if "middle" not in names and set(names) & set(_ORDER):
        # Columns for the ends alone leave the span between them to the member's own bars.
        names.insert(1, "middle")
    # A member with anything at one section gets them all, so that a blank shows as missing.
    members = np.flatnonzero(
        any_of((is_filled(found) for fields in cells.values() for found in fields.values()), count)
    )
    owners, which = np.repeat(members, len(names)), np.tile(np.arange(len(names)), len(members))
    parts: defaultdict[str, list[Cells]] = defaultdict(list)
    for number, name in enumerate(names):
        for field, found in cells.get(name, {}).items():
            parts[field].append(picked(found, np.where(which == number, owners, -1)))
    by_field = {field: chained(columns) for field, columns in parts.items()}
    return Rows(len(owners), {"name": Cells(list(names), which), **by_field}, owners)
