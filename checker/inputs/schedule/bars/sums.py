"""Adds up the bars that run through, those of a section and those added to them, layer by layer."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from checker.inputs.schedule.account import Doubt, Filled
from checker.inputs.schedule.bars.routing import ADDED, CONTINUOUS, WHOLE, Place
from checker.inputs.schedule.cell_operations import combined
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.source import Cells
from checker.support.problems import InputError, quoted


def summed(field: str, here: dict[Place, Filled], below: dict[Place, Filled], ledger: Ledger) -> Cells:
    """`here` is what is said of a section, and `below` what is said of the whole member."""
    places = [*below, *here]
    if len(places) == 1 and places[0].layer == 1 and places[0].role != ADDED:
        return here[places[0]].cells

    def total(values: tuple[Any, ...]) -> Any:
        filled = {place: value for place, value in zip(places, values, strict=True) if value is not None}
        own = {place: value for place, value in filled.items() if place in here}
        through = {p: v for p, v in filled.items() if p in below and p.role == CONTINUOUS and v != "none"}
        is_added = all(place.role == ADDED for place in own)
        if not own or (below and set(map(str, own.values())) == {"none"} and (through or is_added)):
            return None
        under = {p: v for p, v in filled.items() if p in below} if is_added else through
        return _layered({**under, **own}, ledger.kind.fields[field].kind in ("layers", "cage"))

    columns = [column.cells for column in (*below.values(), *here.values())]
    rows = replace(combined(columns, lambda *values: values), column=columns[-1].column, rows=columns[-1].rows)
    return ledger.account.read(rows, total, field)


def _layered(bars: dict[Place, Any], can_add: bool) -> Any:
    layers = defaultdict[int, list[str]](list)
    for role in (CONTINUOUS, WHOLE, ADDED):
        number = 0
        for place in sorted((place for place in bars if place.role == role), key=lambda place: place.layer):
            number = max(number, place.layer - 1)
            for callout in [bars[place]] if isinstance(bars[place], str) else bars[place]:
                number += 1
                layers[number] += [callout] * (callout != "none")
    listed = [" + ".join(layers[number]) for number in sorted(layers) if layers[number]]
    if listed and min(layers) > 1:
        raise InputError(f"The bars {quoted(listed[0])} are an inner layer, but the outer one is blank.", "Fill it in.")
    is_sum = sum(map(len, layers.values())) > 1 or all(place.role == ADDED for place in bars)
    if listed and is_sum and not can_add:
        raise Doubt(
            f"The bars {quoted('; '.join(listed))} cannot be added together here.", "Give one size and spacing."
        )
    return listed if len(listed) > 1 else listed[0] if listed else "none"
