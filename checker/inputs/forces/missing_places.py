"""Finds the parts of a frame that a program's table says nothing of."""

import math
from collections import defaultdict
from collections.abc import Iterator

from checker.inputs.forces.rows import NOISE, Case, ForceRow, Origin
from checker.inputs.forces.zone_shear import jumps
from checker.inputs.source import Frame

_HALF_JOINT = 1000.0  # mm. The stations start and stop at the faces of the joints.
_END_SHARE = 0.25
_PEAK_SLACK = 1.15


def is_past_the_end(station: float, length: float) -> bool:
    return station > 1.02 * length + 60


def missing_places(rows: list[ForceRow], frame: Frame, member_type: str) -> Iterator[str]:
    rows = [row for row in rows if row.origin.is_analysis]
    stations, name = sorted({row.station for row in rows if not math.isnan(row.station)}), frame.element.name
    if frame.element.family == "pier" and {row.spot.lower() for row in rows} == {"top"}:
        yield f"The table has only the top of {name}, and its forces are greater at the bottom."
    for case in _cases_cut_short(rows):
        yield f"{case} lacks some of the places of {name} that other cases have."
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
    elif member_type == "beam" and any(_hidden_peaks(rows)):
        yield f"{name} seems to have a point load between stations. Export every station."


def _cases_cut_short(rows: list[ForceRow]) -> list[str]:
    """Those that miss an end or the middle where another case of their table has it."""
    places = defaultdict[tuple[Origin, Case], set[tuple[float | None, str | None, str]]](set)
    for row in (row for row in rows if not row.origin.is_design):
        places[row.origin, row.case].add(row.place)
    fullest = {origin: own for (origin, _), own in sorted(places.items(), key=lambda item: len(item[1]))}
    found = []
    for (origin, case), own in places.items():
        stations = [station or 0.0 for station, _, _ in fullest[origin]]
        low, third = min(stations), (max(stations) - min(stations)) / 3 or 1.0
        reached, whole = (
            {(min((s or 0) - low, 2.99 * third) // third, z, w) for s, z, w in p} for p in (own, fullest[origin])
        )
        has_ends = {low, max(stations)} <= {station or 0.0 for station, _, _ in own}
        found += [case.name] * (own < fullest[origin] and (reached != whole or not has_ends))
    return found[:1]


def _hidden_peaks(rows: list[ForceRow]) -> Iterator[bool]:
    """Where the shear jumps through zero between two stations, the moment may reach to where their tangents meet."""
    by_case, greatest = defaultdict[Case, list[ForceRow]](list), max(0.0, *(row.size("Mu") for row in rows))
    for row in sorted(
        (row for row in rows if not row.step and "Mu_min" not in row.forces), key=lambda row: row.station
    ):
        by_case[row.case].append(row)
    for own in by_case.values():
        for number in jumps([row.station for row in own], [row.size("Vu") for row in own]):
            first, second = own[number : number + 2]
            rise, fall, gap = abs(first.size("Vu")), abs(second.size("Vu")), second.station - first.station
            if first.size("Vu") * second.size("Vu") < 0:
                reach = (second.size("Mu") - first.size("Mu") + fall * gap) / (rise + fall)
                yield 0 < reach < gap and first.size("Mu") + rise * reach > _PEAK_SLACK * greatest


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
