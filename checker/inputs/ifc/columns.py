"""Measures a column, where it has the least steel and the widest tie spacing."""

import math
from typing import Any

import numpy as np

from checker.inputs.ifc.cages import Cage, steel_around, usual_outline
from checker.inputs.ifc.curves import UnreadableError
from checker.inputs.ifc.cuts import Crossing, area, callout, lap_lengths, least_gap
from checker.inputs.ifc.hosts import Host
from checker.inputs.ifc.model import Model
from checker.inputs.ifc.site import TOUCH, Site, bays, stations
from checker.inputs.ifc.ties import TieSet, gaps, spiral_of, tie_sets


def measure_column(site: Site, host: Host) -> dict[str, Any]:
    model, outline = site.model, usual_outline(host)
    size = np.array([host.size[0], *outline.size])
    circular = abs(outline.fullness - math.pi / 4) < 0.02 and abs(size[1] / size[2] - 1) < 0.02
    if not circular and outline.fullness < 0.96:
        raise UnreadableError("are neither rectangular nor round in section")
    corner = outline.low
    if circular:
        # The mesh is a polygon inside the circle.
        corners = outline.edges.reshape(-1, 2)
        centre = np.linalg.lstsq(np.c_[2 * corners, np.ones(len(corners))], (corners**2).sum(1))[0][:2]
        size[1:] = 2 * np.linalg.norm(corners - centre, axis=1).max()
        corner = np.array(centre) - size[1:] / 2
    steel = steel_around(site, host, corner)
    cage = Cage(size, tie_sets(steel, size))
    cage.add_main_bars(site, host, steel)
    record: dict[str, Any] = {"type": "column", "unbraced_length": _unbraced_length(site, host)}
    record |= (
        {"diameter": model.length(size[1])} if circular else {"b": model.length(size[1]), "h": model.length(size[2])}
    )
    if not cage.runs:
        return record
    joints = [(low[0], high[0]) for _, low, high in site.touching(host, "beam", "slab", "footing")]
    clear = bays(joints, size[0])
    cuts = [cage.bars_at(x) for bay in clear for x in stations(bay, (0.1, 0.3, 0.5, 0.7, 0.9))]
    bars = min(cuts, key=area)
    if spiral := spiral_of(steel, size):
        spiral[0].counted_in, cage.ties = host, [TieSet(0, [spiral[:2]])]
        record["spiral"] = f"{spiral[0].size.name} @ {model.length(spiral[2])}"
    else:
        record |= _ties(model, cage, clear, circular)
    tie_db = cage.tie_db

    def cover_of(bar: Crossing) -> float:
        return (
            (size[1] - bar.db) / 2 - math.hypot(*(np.array([bar.y, bar.z]) - size[1] / 2))
            if circular
            else cage.bar_cover(bar)
        )

    covers = [_round_cover(cage) if circular else cage.tie_cover(), *(cover_of(b) - tie_db for c in cuts for b in c)]
    record |= {"bars": callout(bars), "cover": model.length(max(min(covers), 0))}
    if len(bars) > 1:
        record["bar_inset"] = model.length(max(cover_of(bar) + bar.db / 2 for bar in bars))
        record["clear_gap"] = model.length(min(least_gap(cut) for cut in cuts if len(cut) > 1))
        record |= {} if circular else _pattern(bars)
    if laps := lap_lengths(cage.laps, 0, size[0]):
        record["lap_length"] = model.length(min(length for length, _ in laps))
    return record


def _pattern(bars: list[Crossing]) -> dict[str, int]:
    """Opposite faces must have the same number of bars, as the strength assumes."""
    places, near = np.array([(bar.y, bar.z) for bar in bars]), max(bar.db for bar in bars)
    along_h, along_b = ({int((np.abs(v - edge) <= near).sum()) for edge in (v.min(), v.max())} for v in places.T)
    if (
        len(along_b) == len(along_h) == 1
        and 2 * (min(along_b) + min(along_h)) - 4 == len(bars)
        and min(along_b | along_h) > 1
    ):
        return {"bars_along_b": min(along_b), "bars_along_h": min(along_h)}
    raise UnreadableError("have bars that are not set out evenly round the section")


def _ties(model: Model, cage: Cage, clear: list[tuple[float, float, float]], circular: bool) -> dict[str, Any]:
    """Ties may stop in the depth of the beams and slabs that frame in."""
    widest = max(end - start for bay in clear for start, end in gaps(cage.ties, *bay[:2]))
    if not cage.ties or widest > 1500:
        return {"ties": "none"}
    smallest = min((ties.size for ties in cage.ties), key=lambda size: size.diameter)
    record: dict[str, Any] = {"ties": f"{smallest.name} @ {model.length(widest)}"}
    shown = [ties for ties in cage.ties if any(start <= ties.x <= end for start, end, _ in clear)] or cage.ties
    if not circular and not any(ties.has_diagonals for ties in shown):
        for name, axis in (("legs_along_b", 2), ("legs_along_h", 1)):
            record[name] = max(min(ties.legs(axis, cage.size[axis]) for ties in shown), 2)
    return record


def _round_cover(cage: Cage) -> float:
    radius = float(cage.size[1]) / 2
    reaches = (
        float(np.linalg.norm(points[:, 1:] - radius, axis=1).max()) + bar.size.diameter / 2
        for ties in cage.ties
        for bar, points in ties.bars
    )
    return radius - max(reaches, default=-math.inf)


def _unbraced_length(site: Site, host: Host) -> str | None:
    """The longest clear height in either direction. Unknown unless something holds both ends, both ways."""
    longest = 0.0
    for axis in (1, 2):
        holds = [
            (low[0], high[0])
            for other, low, high in site.touching(host, "beam", "slab", "footing")
            if other.kind != "beam" or abs(other.axes[0] @ host.axes[axis]) > 0.7
        ]
        if not any(low < TOUCH for low, _ in holds) or not any(high > host.size[0] - TOUCH for _, high in holds):
            return None
        longest = max(longest, *(end - start for start, end, _ in bays(holds, host.size[0])))
    return site.model.length(longest)
