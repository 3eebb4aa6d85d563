"""Turns Max and Min rows, whose forces do not act together, into the corners that they leave possible."""

import math
from collections import defaultdict
from collections.abc import Iterator

from checker.inputs.forces.rows import MAX, MIN, Case, Force, ForceRow

AXIAL = ("Pu", "Fz")
Bounds = dict[str, tuple[Force, Force]]  # by force: the least and the greatest
_Place = tuple[float | None, str | None, str]
_ROUNDING = 1e-3


def bounds_of(rows: list[ForceRow]) -> Bounds:
    found: Bounds = {}
    for name, force in (entry for row in rows for entry in row.forces.items()):
        key = "Mu" if name == "Mu_min" else name
        low, high = found.get(key, (force, force))
        found[key] = (force if force.size < low.size else low, force if force.size > high.size else high)
    return found


def corners(row: ForceRow, bounds: Bounds) -> Iterator[ForceRow]:
    """Each axial force, with the worst of the rest. Only Mu has a side, so its least goes with it as Mu_min."""
    worst = {name: high if high.size >= -low.size else low for name, (low, high) in bounds.items()}
    if "Mu" in bounds and bounds["Mu"][0].size < 0 < bounds["Mu"][1].size:
        worst["Mu_min"], worst["Mu"] = bounds["Mu"]
    axial = next((name for name in AXIAL if name in bounds), None)
    if not axial or bounds[axial][0].size == bounds[axial][1].size:
        yield row._replace(forces=worst, step="")
        return
    for force, step in zip(bounds[axial], ("least P", "greatest P"), strict=True):
        yield row._replace(forces=worst | {axial: force}, step=step)


def with_corners(rows: list[ForceRow], objections: list[str]) -> list[ForceRow]:
    """Rows of one element. An envelope of other cases that are there too is left out, as it could only add corners."""
    if not any(row.step in (MAX, MIN) for row in rows):
        return rows
    cases = defaultdict[Case, defaultdict[_Place, list[ForceRow]]](lambda: defaultdict(list))
    for row in rows:
        cases[row.case][row.place].append(row)
    bounds = {case: {place: bounds_of(own) for place, own in places.items()} for case, places in cases.items()}
    found: list[ForceRow] = []
    for case, places in cases.items():
        steps = {row.step for own in places.values() for row in own}
        if {MAX, MIN} <= steps and _only_envelops(case, bounds):
            del bounds[case]
            continue
        for own in places.values():
            extremes = [row for row in own if row.step in (MAX, MIN)]
            found += (row for row in own if row.step not in (MAX, MIN))
            found += corners(extremes[0], bounds_of(extremes)) if extremes else ()
            if len(present := {row.step for row in extremes}) == 1 and extremes[0].origin.is_analysis:
                lacking = (MIN if MAX in present else MAX).title()
                objections.append(f"{case.name} has no {lacking} rows in {extremes[0].origin.grid.position()}.")
    return found


def _only_envelops(case: Case, bounds: dict[Case, dict[_Place, Bounds]]) -> bool:
    """Whether each of its extremes is that of some other case, which then has it with its true companions."""
    for place, own in bounds[case].items():
        others = [places[place] for other, places in bounds.items() if other != case and place in places]
        for name, pair in own.items():
            for side, force in enumerate(pair):
                sizes = (found[name][side].size for found in others if name in found)
                slack = _ROUNDING * force.unit.size
                if not any(math.isclose(size, force.size, rel_tol=_ROUNDING, abs_tol=slack) for size in sizes):
                    return False
    return True
