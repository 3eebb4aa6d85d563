"""Reads the columns of bars for the members of one type."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from checker.inputs.callouts.terms import FACES
from checker.inputs.schedule.account import Doubt, Filled
from checker.inputs.schedule.bars.destinations import CROSSING, HARMLESS, is_spaced
from checker.inputs.schedule.bars.parts import heading_tags, whole_callouts
from checker.inputs.schedule.bars.routing import ADDED, CONTINUOUS, WHOLE, Place, Router
from checker.inputs.schedule.bars.spacings import SpacingUnits
from checker.inputs.schedule.bars.traits import Traits
from checker.inputs.schedule.cell_operations import combined, entries, mapped, only
from checker.inputs.schedule.ledger import FALLBACK, Ledger
from checker.inputs.source import Cells
from checker.support.problems import InputError, quoted

_ENDS = ("left", "right", "support")


def read_bars(columns: list[Filled], ledger: Ledger, usual_unit: str | None, places: set[str]) -> Traits:
    """Enters the bars. `places` are the sections that other columns give forces for."""
    account, kind, system = ledger.account, ledger.kind, ledger.context.system
    columns = whole_callouts(columns, account, system, lambda tags: is_spaced(tags, kind))
    is_only_face = not any("top" in heading_tags(column.meaning) for column in columns)
    found = defaultdict[Place, list[Filled]](list)
    for column in columns:
        units = SpacingUnits(system, column.cells.unit, usual_unit, {})
        routed = account.read(column.cells, Router(column, kind, units, is_only_face).route, column.meaning.fields[0])
        if "cm" in units.taken and usual_unit is None:
            # The others in the column may then be in centimetres too.
            units.usual = "cm"
            routed = account.read(
                column.cells, Router(column, kind, units, is_only_face).route, column.meaning.fields[0]
            )
        for unit, example in units.taken.items():
            account.note(
                f"Spacings such as that of {quoted(example)} in {column.name} have no unit and were read in {unit}."
            )
        for place in dict.fromkeys(place for value in routed.values if value for place in value):
            cells = entries(routed, place)
            found[place].append(replace(column, cells=replace(cells, unit=None, decimal=None)))
    for place in [place for place in found if place.field == HARMLESS]:
        for column in found.pop(place):
            account.note(f"Some bars of {column.name} were left out, which is on the safe side: no rule reads them.")
    places = places | {place.section for place in found if place.section and place.field in kind.section_fields}
    _enter({place: _agreed(place, stated, ledger) for place, stated in _placed(found, places, ledger).items()}, ledger)
    return Traits(found, ledger)


def _placed(found: dict[Place, list[Filled]], places: set[str], ledger: Ledger) -> dict[Place, list[Filled]]:
    """Added bars that name no section lie where their face is stretched most."""
    placed = defaultdict[Place, list[Filled]](list)
    for place, columns in found.items():
        sections: list[str | None] = [place.section]
        if (
            place.role == ADDED
            and not place.section
            and place.field in FACES
            and place.field in ledger.kind.section_fields
        ):
            ends = [name for name in _ENDS if name in places] or ["support"]
            sections = [None] if not places else ["middle"] if place.field == "bottom" else [*ends]
            where = "at midspan" if place.field == "bottom" else "over the supports"
            ledger.account.note(f"Added {place.field} bars are taken to lie {where}. Where bars stop is not checked.")
        for section in sections:
            placed[place._replace(section=section)] += columns
    return placed


def _agreed(place: Place, columns: list[Filled], ledger: Ledger) -> Filled:
    field = "shrinkage" if place.field == CROSSING else place.field
    texts = [replace(column, cells=mapped(column.cells, lambda bars: bars and bars.callout)) for column in columns]
    if len(texts) == 1:
        return texts[0]
    if place.field != CROSSING:
        ledger.compare(field, texts)

    def first(*values: Any) -> Any:
        return next((value for value in values if value is not None), None)

    return replace(texts[0], cells=combined([column.cells for column in texts], first))


def _enter(bars: dict[Place, Filled], ledger: Ledger) -> None:
    for place, column in bars.items():
        if place.field == CROSSING:
            ledger.state("shrinkage", column, place.section, FALLBACK)
    for field in dict.fromkeys(place.field for place in bars if place.field != CROSSING):
        own = {place: column for place, column in bars.items() if place.field == field}
        sections = dict.fromkeys(place.section for place in own)
        if field in ("ties", "spiral", "stirrups") and len(sections) > 1:
            own = _zones_joined(field, own, ledger)
        for section in dict.fromkeys(place.section for place in own):
            here = {p: column for p, column in own.items() if p.section == section}
            below = {p: column for p, column in own.items() if section and not p.section}
            cells = _summed(field, here, below, ledger)
            ledger.state(field, replace(next(iter(here.values())), cells=cells), section)


def _summed(field: str, here: dict[Place, Filled], below: dict[Place, Filled], ledger: Ledger) -> Cells:
    """Bars that are added, or that a section has beside those that run through, lie in the same layers."""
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
    if (
        not can_add
        and (len(listed) > 1 or any(len(layer) > 1 for layer in layers.values()) or all(p.role == ADDED for p in bars))
        and listed
    ):
        raise Doubt(
            f"The bars {quoted('; '.join(listed))} cannot be added together here.", "Give one size and spacing."
        )
    return listed if len(listed) > 1 else listed[0] if listed else "none"


def _zones_joined(field: str, own: dict[Place, Filled], ledger: Ledger) -> dict[Place, Filled]:
    """Counted zones at the ends go with the spacing between them. A column is checked with its ties at mid-height."""
    middle = next((own[place] for place in (Place(field, "middle"), Place(field)) if place in own), None)
    ends = {place: column for place, column in own.items() if place.section in _ENDS}
    if not middle or not ends:
        return own
    if field not in ledger.kind.section_fields:
        widest = ledger.figures(field, middle.cells)
        for column in ends.values():
            closer = ledger.figures(field, column.cells)
            weaker = (closer[f"{field}.spacing"] > widest[f"{field}.spacing"]) | (
                closer[f"{field}.db"] < widest[f"{field}.db"]
            )
            unsure = ~(closer[f"{field}.spacing"] > 0) & (column.cells.codes >= 0)
            message = f"The {field} of {column.name} are not plainly closer than those at mid-height."
            ledger.account.doubt(weaker | unsure, message, "Give the weaker of the two alone.", column.cells)
        ledger.account.note(
            f"The {field} at mid-height are checked all along. The closer ones at the ends are not counted."
        )
        return {Place(field): middle}
    if (end := ends.get(Place(field, "support"))) is None or Place(field, "middle") not in own:
        return own

    def joined(zones: str | None, rest: str | None) -> str | None:
        bar, _, spacing = (rest or "").partition(" @ ")
        return f"{zones}, R @ {spacing}" if zones and zones.startswith(f"{bar}: ") and "R @" not in zones else None

    whole = combined([end.cells, middle.cells], joined)
    apart = {
        place: replace(own[place], cells=only(own[place].cells, whole.codes < 0)) for place in own if place.section
    }
    plain = [own[Place(field)].cells] if Place(field) in own else []
    if plain and ((whole.codes >= 0) & (plain[0].codes >= 0)).any():
        return own
    return apart | {
        Place(field): replace(end, cells=combined([whole, *plain], lambda *texts: next(filter(None, texts), None)))
    }
