"""Which bars of a member each row of a force table is checked with."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from checker.inputs.forces.rows import ForceRow
from checker.inputs.source import Frame
from checker.inputs.words import section_names
from checker.model.fields import MemberType

_WHOLE = {0, 1, 2}
_THIRDS = {"left": {0}, "middle": {1}, "right": {2}, "support": {0, 2}}
# Where a span asks most of each kind of bar.
_PEAKS = {"bottom": {1}, "top": {0, 2}, "stirrups": {0, 2}}
_CLEAR = 0.8  # the least share of a span that lies between the faces of its supports
_SLIGHT = 0.1  # of the greatest force of its kind


class Template(NamedTuple):
    """Bars that rows are checked with: those of one of the member's sections, or with number -1 the member's own."""

    number: int
    name: str | None
    stated: set[str]


def share_out(
    rows: list[ForceRow],
    thirds: list[set[int]],
    listed: list[Template],
    of_member: set[str],
    kind: MemberType,
    is_piece: bool,
) -> Iterator[tuple[Template, list[ForceRow]]]:
    """A section takes only its own thirds if other bars are known for the rest of the length."""

    def within(wanted: set[int]) -> list[ForceRow]:
        return [row for row, third in zip(rows, thirds, strict=True) if third & wanted]

    is_located = bool(within({1})) and _WHOLE not in thirds
    if not listed:
        yield Template(-1, None, set()), rows
        if "Vu_inner" in of_member and is_located:
            # The table's own shear there counts beside the one that is stated.
            yield Template(-1, "middle third", set()), within({1})
        return
    placed = [_THIRDS.get(section_names().get((template.name or "").lower(), ""), set()) for template in listed]
    left_over = _WHOLE.difference(*placed)
    bars = {name for name, field in kind.section_fields.items() if not field.demand} - {"name"}
    replaced = (of_member & bars).intersection(*(template.stated for template in listed))
    # Rows that may lie anywhere are taken to lie where their force is greatest.
    uncovered = any(left_over & _PEAKS.get(name, _WHOLE) for name in replaced)
    rest = within(left_over) if uncovered or (replaced and is_located) else []
    has_every_bar = all(template.stated & bars <= of_member for template in listed)
    is_shared = all(placed) and (not left_over or (bool(rest) and has_every_bar))
    for template, own in zip(listed, placed, strict=True):
        # The places that a piece of a span does not reach belong to the other pieces.
        yield template, (within(own) if is_shared else rows) or ([_unloaded(rows[0])] if is_piece else rows)
    if not rest and all(placed):
        # A moment at the wrong place for its sign would not count as checked.
        signs = [sign for sign, face in ((1, "bottom"), (-1, "top")) if face in of_member and left_over & _PEAKS[face]]
        rest = [row for row in within(left_over) if any(sign * row.size("Mu") > 0 for sign in signs)]
    if rest:
        yield Template(-1, "member", set()), rest


def _unloaded(row: ForceRow) -> ForceRow:
    return row._replace(forces={name: force._replace(size=0.0) for name, force in row.forces.items()})


def supports_of(rows: list[ForceRow], frame: Frame) -> tuple[float, ...]:
    """The stations of the ends of the spans that one frame lies in, if they are known."""
    stations = [row.station for row in rows if not math.isnan(row.station)]
    ends = (min(stations), max(stations)) if stations else (0.0, 0.0)
    supports: tuple[float, ...] = () if ends[0] == ends[1] or _stops_in_the_span(rows, ends) else ends
    # The stations begin at the faces of the supports, so they are the better ends where they reach that far.
    is_whole = len(frame.supports) == 2 and ends[1] - ends[0] > _CLEAR * (frame.supports[1] - frame.supports[0])
    if frame.supports and not is_whole and ends[1] <= frame.supports[-1] * (1 + _SLIGHT):
        supports = frame.supports
    return supports


def thirds_of(rows: list[ForceRow], frame: Frame) -> list[set[int]]:
    """The thirds of its span that each row of one frame lies in; all of them where that is not known."""
    supports = supports_of(rows, frame)

    def thirds(row: ForceRow) -> set[int]:
        if row.zone in _THIRDS:
            return _THIRDS[row.zone] if frame.is_one_span else _WHOLE
        if not supports or math.isnan(row.station):
            return _WHOLE
        found = set[int]()
        for end in {find(supports, row.station) for find in (bisect_left, bisect_right)}:
            end = min(max(end, 1), len(supports) - 1)
            share = min(max(3 * (row.station - supports[end - 1]) / (supports[end] - supports[end - 1]), 0), 3)
            found |= {third for third in range(3) if third - 1e-6 <= share <= third + 1 + 1e-6}
        return found

    return [{2 - third for third in thirds(row)} if frame.is_reversed else thirds(row) for row in rows]


def covers_the_length(rows: list[ForceRow], thirds: list[set[int]], is_piece: bool) -> bool:
    places = {row.place for row in rows if "Mu" in row.forces}
    return len(places) >= (2 if is_piece else len(_WHOLE)) and _WHOLE not in thirds


def _stops_in_the_span(rows: list[ForceRow], ends: tuple[float, float]) -> bool:
    """A support has shear. Where the greatest sagging comes with none, the table covers only part of the member."""
    peak = max(rows, key=lambda row: row.size("Mu"))
    if peak.station not in ends or peak.size("Mu") <= _SLIGHT * max(-row.size("Mu") for row in rows):
        return False
    return peak.size("Mu") > 0 and abs(peak.size("Vu")) < _SLIGHT * max(abs(row.size("Vu")) for row in rows)
