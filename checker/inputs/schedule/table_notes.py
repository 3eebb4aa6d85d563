"""What a table's title and notes say of all its members: units, values, and things that cannot be checked."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.inputs.schedule import names
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.sentences import units_in
from checker.inputs.unit_names import Measure, find_unit
from checker.inputs.words import in_english
from checker.model.units import KINDS
from checker.support.problems import Position

_MOST = 200


class Caption(NamedTuple):
    text: str
    position: Position
    # Whether it is surely about every member of the table. One between the rows, or over another table, may not be.
    binds: bool = True
    is_own: bool = True


def captions_of(grid: Grid, rows: Iterable[int], context: Context, among: range = range(0)) -> list[Caption]:
    """`among` is the rows that the members take."""
    found = []
    for row in list(rows)[:_MOST]:
        text = " ".join(filter(None, (context.translated(text) for text in dict.fromkeys(grid.texts(row)) if text)))
        found += [Caption(text, grid.position(row), row not in among)] * bool(text)
    return found


def borrowed(captions: Iterable[Caption], context: Context) -> list[Caption]:
    """Another table's captions, as they bear on this one. A note that names no kind of member is for the sheet."""
    return [
        caption._replace(binds=caption.binds and not names.types_named(caption.text, context.types), is_own=False)
        for caption in captions
    ]


class StatedUnits:
    def __init__(self, captions: Sequence[Caption], context: Context) -> None:
        self._system = context.system
        self._found = [(unit, measure, caption) for caption in captions for unit, measure in units_in(caption.text)]

    def for_kind(self, kind: str) -> tuple[str | None, Caption | None]:
        """The unit of bare numbers and the caption that gives it. A caption without a unit leaves it in doubt."""
        if kind not in KINDS or KINDS[kind].dimension == (0, 0) or not self._found:
            return None, None
        ranks = sorted({self._rank(caption) for _, _, caption in self._found})
        for rank in ranks:
            found = [entry for entry in self._found if self._rank(entry[2]) == rank]
            if units := self._units(kind, found):
                (unit, caption), *others = units
                sizes = {measure.size if (measure := find_unit(name or "")) else None for name, _ in units}
                if sizes == {KINDS[kind].shown[self._system].size}:
                    return None, None
                if KINDS[kind].dimension == (0, 1) and others and caption.binds:
                    return None, None
                return unit if len(sizes) == 1 and caption.binds else None, caption
        return None, None

    @staticmethod
    def _rank(caption: Caption) -> tuple[bool, bool]:
        return not caption.binds, not caption.is_own

    def _units(self, kind: str, found: list[tuple[str, Measure | None, Caption]]) -> list[tuple[str | None, Caption]]:
        def of(*dimension: int) -> list[tuple[str, Measure, Caption]]:
            return [
                (unit, measure, caption)
                for unit, measure, caption in found
                if measure and measure.dimension == dimension
            ]

        force, length = KINDS[kind].dimension
        # Pressures and strengths share a dimension, but not their units.
        stated = [(u, c) for u, m, c in of(force, length) if length != -2 or _suits(m, kind)]
        if stated or not force or kind == "stress":
            return list(stated)
        derived: list[tuple[str | None, Caption]] = [(None, caption) for _, measure, caption in found if not measure]
        for unit, measure, caption in of(1, 0):
            span = "m" if measure.system == "si" else "ft"
            lengths = {name for name, other, _ in of(0, 1) if other.size != _size(span)}
            if length == 1 and lengths and "unit" in in_english(caption.text).lower() and len(of(0, 1)) == 1:
                # "Units: kip, in" may give moments in either.
                derived.append((None if unit.lower() != "kn" else "kN-m", caption))
            elif length == 1:
                derived.append((f"{unit}-{span}", caption))
            elif measure.system == "si" or self._system == "si":
                derived.append((f"{unit}/{span}{-length if length < -1 else ''}", caption))
        for unit, _, caption in of(1, 1) if (force, length) == (1, 0) else ():
            # Moments in tonf-m go with forces in tonf.
            derived.append(
                (
                    next(
                        (part for part in unit.replace(".", "-").replace("·", "-").split("-") if _is_force(part)), None
                    ),
                    caption,
                )
            )
        return derived


def _suits(measure: Measure, kind: str) -> bool:
    is_pressure = measure.size < _size("kgf/cm2") and measure.size != _size("psi")
    return is_pressure == (kind != "stress")


def _size(unit: str) -> float:
    return measure.size if (measure := find_unit(unit)) else 0.0


def _is_force(unit: str) -> bool:
    return bool((measure := find_unit(unit)) and measure.dimension == (1, 0))
