"""Finds, from the stations of a beam, the shear where its closer stirrups stop."""

import math
from collections import defaultdict
from itertools import pairwise
from statistics import median_low

import numpy as np

from checker.inputs.forces.places import supports_of
from checker.inputs.forces.rows import ForceRow
from checker.inputs.source import Frame

_FEWEST_STATIONS = 3
_STEEP = 2.5  # times the usual slope of the shear


def jumps(stations: list[float], shears: list[float]) -> list[int]:
    """The gaps between stations over which the shear changes too fast for a spread load, each by its first station."""
    gaps = enumerate(zip(pairwise(stations), pairwise(shears), strict=True))
    slopes = {
        number: abs(after - before) / (stop - start)
        for number, ((start, stop), (before, after)) in gaps
        if stop > start
    }
    usual = median_low(slopes.values()) if slopes else 0
    return [number for number, slope in slopes.items() if slope > _STEEP * usual]


def inner_shear(rows: list[ForceRow], frame: Frame, end_length: float) -> float | None:
    """The greatest between the end zones. It is straight between stations, unless a point load lies between them."""
    if not end_length > 0 or any(math.isnan(row.station) or "Vu" not in row.forces for row in rows):
        return None
    by_case = defaultdict[object, list[ForceRow]](list)
    for row in sorted(rows, key=lambda row: row.station):
        by_case[row.case, row.step].append(row)
    found: list[float] = []
    for start, stop in pairwise(supports_of(rows, frame)):
        for own in by_case.values():
            stations, shears = [row.station for row in own], [row.size("Vu") for row in own]
            low, high = max(start + end_length, stations[0]), min(stop - end_length, stations[-1])
            if len(set(stations)) < _FEWEST_STATIONS:
                return None
            if low <= high:
                found += np.interp([low, high], stations, np.abs(shears)).tolist()
                found += (abs(row.size("Vu")) for row in own if low <= row.station <= high)
                for number in (n for n in jumps(stations, shears) if stations[n] < high and stations[n + 1] > low):
                    found += map(abs, shears[number : number + 2])
    return max(found, default=None)
