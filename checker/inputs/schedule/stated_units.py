"""The unit that a table's titles and notes give to the bare numbers of each kind of quantity."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from checker.inputs.quantities import size_of
from checker.inputs.schedule.captions import Caption
from checker.inputs.schedule.unit_phrases import units_in
from checker.inputs.unit_names import Measure, find_unit
from checker.inputs.words import in_english
from checker.model.units import KINDS, System

_FORCE, _LENGTH, _MOMENT, _LINE_LOAD, _STRESS = (1, 0), (0, 1), (1, 1), (1, -1), (1, -2)


class _Named(NamedTuple):
    unit: str
    measure: Measure | None
    caption: Caption


class StatedUnits:
    def __init__(self, captions: Sequence[Caption], system: System, has_line_loads: bool = False) -> None:
        self._system, self._has_line_loads = system, has_line_loads
        # The unit in the heading of a group is not that of the whole column.
        captions = [caption._replace(binds=False) if caption.rows else caption for caption in captions]
        found = (_Named(*unit, caption) for caption in sorted(captions, key=_rank) for unit in units_in(caption.text))
        self._ranks = [list(named) for _, named in groupby(found, lambda named: _rank(named.caption))]

    def for_kind(self, kind: str) -> tuple[str | None, Caption | None]:
        """The unit and the caption that gives it. A caption without a unit leaves the unit in doubt."""
        for named in self._ranks if kind in KINDS and any(KINDS[kind].dimension) else ():
            if not (units := list(_stated(kind, named)) or list(self._implied(kind, named))):
                continue
            sizes = {size_of(f"1 {unit}") if unit else None for unit, _ in units}
            unit, caption = units[0]
            # Drawings give sizes in one unit and spans in another, which their magnitudes tell apart.
            is_mixed = KINDS[kind].dimension == _LENGTH and (len(sizes) > 1 or not caption.binds)
            if sizes == {KINDS[kind].shown[self._system].size} or is_mixed:
                break
            return unit if len(sizes) == 1 and caption.binds else None, caption
        return None, None

    def _implied(self, kind: str, named: list[_Named]) -> Iterator[tuple[str | None, Caption]]:
        """Forces in tonf go with moments in tonf-m, and the other way about."""
        force, length = KINDS[kind].dimension
        if not force or kind == "stress":
            return
        yield from ((None, caption) for _, measure, caption in named if not measure)
        lengths = _of(_LENGTH, named)
        moments = (n._replace(unit=part) for n in _of(_MOMENT, named) for part in re.split("[-.·*]", n.unit))
        forces = _of(_FORCE, named) or _of(_FORCE, [n._replace(measure=find_unit(n.unit)) for n in moments])
        for unit, _, caption in _of(_LINE_LOAD, named) if length >= 0 and not forces else ():
            # The forces may be for each foot, or in the tonnes of the loads.
            if not self._has_line_loads or unit.lower().startswith(("t", "kg")):
                yield None, caption
        for unit, measure, caption in forces:
            span = "m" if measure and measure.system == "si" else "ft"
            is_a_set = "unit" in in_english(caption.text).lower() and len(lengths) == 1 and unit.lower() != "kn"
            if length == 1 and is_a_set and size_of(f"1 {lengths[0].unit}") != size_of(f"1 {span}"):
                # Under "Units: kip, in", moments may be in kip-in or in kip-ft.
                yield None, caption
            elif length >= 0:
                yield f"{unit}-{span}" if length else unit, caption
            elif "si" in (self._system, measure and measure.system):
                yield f"{unit}/{span}{-length if length < -1 else ''}", caption


def _rank(caption: Caption) -> tuple[bool, bool]:
    return not caption.binds, not caption.is_own


def _of(dimension: tuple[int, int], named: list[_Named]) -> list[_Named]:
    return [found for found in named if found.measure and found.measure.dimension == dimension]


def _stated(kind: str, named: list[_Named]) -> Iterator[tuple[str | None, Caption]]:
    for unit, _, caption in _of(KINDS[kind].dimension, named):
        # Pressures and strengths share a dimension, but not their units.
        is_strength = size_of(f"1 {unit}") >= size_of("1 kgf/cm2") or unit.lower() == "psi"
        if KINDS[kind].dimension != _STRESS or is_strength == (kind == "stress"):
            yield unit, caption
