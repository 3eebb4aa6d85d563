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
    has = {name: any_of(map(is_filled, cells.get(name, {}).values()), count) for name in (*names, *_ORDER)}
    # A member with anything at one section gets them all, so that a blank shows as missing. But it has either a left
    # and a right or its supports, where some members of the table have the one and some the other.
    gets = dict.fromkeys(names, any_of(has.values(), count))
    if "support" in gets and (sided := has["left"] | has["right"]).any():
        gets |= {end: gets[end] & (sided | ~has["support"]) for end in ("left", "right") if end in gets}
        gets["support"] = has["support"]
    owners, which = np.nonzero(np.stack(list(gets.values()), axis=1))
    parts: defaultdict[str, list[Cells]] = defaultdict(list)
    for number, name in enumerate(names):
        for field, found in cells.get(name, {}).items():
            parts[field].append(picked(found, np.where(which == number, owners, -1)))
    by_field = {field: chained(columns) for field, columns in parts.items()}
    return Rows(len(owners), {"name": Cells(list(names), which), **by_field}, owners)
