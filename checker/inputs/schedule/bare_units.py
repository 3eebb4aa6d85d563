"""Finds the unit of bare numbers that cannot be in the code's own: sizes in metres, say, or f'c in kg/cm2."""

import contextlib
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.inputs.numerals import plain_numbers, read_number
from checker.inputs.quantities import size_of
from checker.inputs.schedule.account import Filled
from checker.inputs.schedule.cell_operations import any_of
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.source import Cells, value_list
from checker.model.units import KINDS
from checker.support.arrays import Array, Mask
from checker.support.phrases import listing
from checker.support.problems import InputError


class _Range(NamedTuple):
    """In mm or MPa. The code's own unit is kept unless it makes a value impossible; another must make it usual."""

    usual: tuple[float, float]
    possible: tuple[float, float] = (0, np.inf)


_SECTION, _THICKNESS = _Range((100, 3000), (100, np.inf)), _Range((50, 1500))
_SPAN, _STEEL = _Range((1000, 25_000)), _Range((230, 700))
# Fields that one drawing writes in one unit.
_GROUPS: list[tuple[tuple[str, ...], _Range]] = [
    (("b", "h", "diameter"), _SECTION),
    (("width", "length"), _Range((300, 12_000), (0, 12_000))),
    (("column_b", "column_h"), _SECTION),
    (("d",), _Range((50, 3000), (40, np.inf))),
    (("bf",), _Range((200, 6000))),
    (("cover",), _Range((15, 150), (10, np.inf))),
    *(
        ((name,), _THICKNESS)
        for name in ("hf", "slab_thickness", "wall_thickness", "stem_top", "stem_bottom", "base_thickness")
    ),
    *(((name,), _SPAN) for name in ("span", "clear_span", "short_span", "unbraced_length", "height", "stem_height")),
    (("q_allow",), _Range((0.04, 1.0))),
    (("fc",), _Range((13, 100))),
    (("fy",), _STEEL),
    (("fyt",), _STEEL),
]
SIZED = {name for names, _ in _GROUPS for name in names}
_OF_TYPE = {
    ("one_way_slab", "h"): _THICKNESS,
    ("two_way_slab", "h"): _THICKNESS,
    ("wall", "h"): _THICKNESS,
    ("wall", "length"): _SPAN,
    ("strip_footing", "width"): _Range((300, 5000), (0, 5000)),
}
_SPELLED = {"in": "inches"}
_OTHER_UNITS = {
    ("si", "length"): ("mm", "cm", "m"),
    ("us", "length"): ("in", "ft"),
    ("si", "area_load"): ("kg/cm2", "tonf/m2"),
    ("us", "area_load"): ("ksf",),
    ("si", "stress"): ("kg/cm2", "psi", "ksi"),
    ("us", "stress"): ("ksi",),
}


def give_units(ledger: Ledger, stated_length: str | None) -> None:
    """`stated_length` is the unit of a title, which seldom holds for sizes and spans alike."""
    for names, limits in _GROUPS:
        slots = [(section, field) for section, field in ledger.slots if field in names]
        columns = [(field, column) for section, field in slots for column in ledger.columns(field, section)]
        bare = [(field, column, _bare_numbers(column.cells)) for field, column in columns if not column.cells.unit]
        bare = [entry for entry in bare if np.isfinite(entry[2]).any()]
        if bare and (unit := _unit(bare, _OF_TYPE.get((ledger.kind.name, bare[0][0]), limits), ledger, stated_length)):
            for section, field in slots:
                found = ledger.columns(field, section)
                ledger.change(
                    field, section, [replace(c, cells=replace(c.cells, unit=c.cells.unit or unit)) for c in found]
                )


def _unit(bare: list[tuple[str, Filled, Array]], limits: _Range, ledger: Ledger, stated: str | None) -> str | None:
    spec, system = ledger.kind.fields[bare[0][0]], ledger.context.system
    kind, numbers = KINDS[spec.kind], np.array([found for _, _, found in bare])
    own, given = kind.shown[system], np.isfinite(numbers)
    low, high = map(size_of, spec.limits or ())

    def within(size: float, least: float, most: float) -> Mask:
        fits: Mask = (numbers * size >= least * 0.999) & (numbers * size <= most * 1.001)
        return fits

    is_own = within(own.size, max(low, limits.possible[0]), min(high, limits.possible[1]))
    usual = {
        unit: within(size_of(f"1 {unit}"), *limits.usual)
        for unit in _OTHER_UNITS[system, "length" if spec.kind == "span" else spec.kind]
        if unit != own.label
    }
    if stated and kind.dimension == (0, 1) and within(size_of(f"1 {stated}"), low, high)[given].any():
        if limits is _SPAN and size_of(f"1 {stated}") != own.size:
            # "Dimensions in inches" seldom means that a wall is 24 in high.
            message = f"The numbers in {bare[0][1].name} could be in {own.label} or, as the title says, in {stated}."
            either = any_of(within(own.size, *limits.usual), ledger.account.count)
            ledger.account.doubt(either, message, "Put the unit in the heading.", bare[0][1].cells)
        return stated
    readable = is_own | np.any(list(usual.values()), axis=0)
    fitting = [unit for unit, fits in usual.items() if (fits & ~is_own).any() and fits[readable].all()]
    if len(fitting) != 1:
        return None
    names = listing(list(dict.fromkeys(column.name for _, column, _ in bare)))
    taken = _SPELLED.get(fitting[0], fitting[0])
    message = f"The numbers in {names} have no unit and make no sense as {own.label}, so they were read in {taken}."
    ledger.account.note(message, "To be sure, put the unit in the heading.")
    # Where every number of a row would do in the code's unit too, it may be the only row that was written so.
    either = any_of(given, ledger.account.count) & np.all(~given | within(own.size, *limits.usual), axis=0)
    message = f"This row's numbers in {names} could be in {own.label} or, like the others, in {fitting[0]}."
    ledger.account.doubt(either, message, "Put the unit in the heading.", bare[0][1].cells)
    return fitting[0]


def _bare_numbers(cells: Cells) -> Array:
    values = value_list(cells)
    # A leading number keeps a unit on the first value from being taken for that of all.
    numbers = plain_numbers([0.0, *values], cells.decimal)[0][1:]
    for code in np.flatnonzero(np.isnan(numbers)).tolist():
        with contextlib.suppress(InputError):
            if isinstance(values[code], str) and values[code][-1].isdigit() and "/" not in values[code]:
                (number, *others), unit = read_number(values[code], cells.decimal)
                numbers[code] = np.nan if others or unit else number
    found: Array = np.append(np.where(numbers > 0, numbers, np.nan), np.nan)[cells.codes]
    return found
