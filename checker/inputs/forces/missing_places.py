"""Finds the parts of a frame that a program's table says nothing of."""

import math
from collections import defaultdict
from collections.abc import Iterator

from checker.inputs.forces.rows import NOISE, ForceRow
from checker.inputs.source import Frame

_HALF_JOINT = 1000.0  # mm. The stations start and stop at the faces of the joints.
_END_SHARE = 0.25


def is_past_the_end(station: float, length: float) -> bool:
    return station > 1.02 * length + 60


def missing_places(rows: list[ForceRow], frame: Frame, member_type: str) -> Iterator[str]:
    rows = [row for row in rows if row.origin.is_analysis]
    stations, name = sorted({row.station for row in rows if not math.isnan(row.station)}), frame.element.name
    if frame.element.family == "pier" and {row.spot.lower() for row in rows} == {"top"}:
        yield f"The table has only the top of {name}, and its forces are greater at the bottom."
    if not stations or any(math.isnan(row.station) or row.zone for row in rows):
        return
    gap = max(_HALF_JOINT, _END_SHARE * (frame.length or 0))
    if frame.length and is_past_the_end(stations[-1], frame.length):
        yield f"The stations of {name} run past its end. The forces may be of another model, or in other units."
    elif member_type == "column" and stations[0] > gap:
        yield f"The table has no station at the foot of {name}."
    elif frame.length and stations[1:] and max(stations[0], frame.length - stations[-1]) > gap:
        yield f"The stations of {name} cover only part of its length."
    elif member_type == "beam" and _skips_the_middle(rows, stations):
        yield f"The table has no station near the middle of {name}, where its moment peaks."


def _skips_the_middle(rows: list[ForceRow], stations: list[float]) -> bool:
    """The moment peaks where the shear changes sign."""
    third, shears = (stations[-1] - stations[0]) / 3, defaultdict[object, list[float]](list)
    if any(0.99 * third <= station - stations[0] <= 2.01 * third for station in stations):
        return False
    for row in rows:
        shears[row.case, row.step].append(row.size("Vu"))
    slight = NOISE * max(abs(row.size("Vu")) for row in rows)
    return any(min(own) < -slight and max(own) > slight for own in shears.values())


def has_one_station(rows: list[ForceRow]) -> bool:
    return len({row.place for row in rows}) == 1 and rows[0].origin.is_analysis and not math.isnan(rows[0].station)
