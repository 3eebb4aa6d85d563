"""Finds, from the stations of a beam, the shear where its closer stirrups stop."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np

from checker.inputs.forces.places import supports_of
from checker.inputs.forces.rows import ForceRow
from checker.inputs.source import Frame

_FEWEST_STATIONS = 3


def inner_shear(rows: list[ForceRow], frame: Frame, end_length: float) -> float | None:
    """The greatest between the end zones. ETABS puts a station at each point load, so it is straight between them."""
    if not end_length > 0 or any(math.isnan(row.station) or "Vu" not in row.forces for row in rows):
        return None
    by_case = defaultdict[object, defaultdict[float, float]](lambda: defaultdict(float))
    for row in rows:
        own = by_case[row.case, row.step]
        own[row.station] = max(own[row.station], abs(row.size("Vu")))
    found: list[float] = []
    for start, stop in pairwise(supports_of(rows, frame)):
        for own in by_case.values():
            stations = sorted(own)
            low, high = max(start + end_length, stations[0]), min(stop - end_length, stations[-1])
            if len(stations) < _FEWEST_STATIONS:
                return None
            if low <= high:
                places = [low, high, *(station for station in stations if low < station < high)]
                found.append(float(np.interp(places, stations, [own[station] for station in stations]).max()))
    return max(found, default=None)
