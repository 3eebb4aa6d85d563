"""Gives footings the reactions of a model's joints. A footing takes one set of loads, so it is checked for each."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.inputs.forces.cases import LATERAL
from checker.inputs.forces.demands import Demands, Sorter
from checker.inputs.forces.join import caution_of_names, refuse_faults
from checker.inputs.forces.matching import Matcher
from checker.inputs.forces.rows import NOISE, Case, ForceRow
from checker.inputs.members import Members
from checker.inputs.quantities import size_of
from checker.inputs.schedule.cell_operations import chained, only
from checker.inputs.selection import select
from checker.inputs.source import Instance, Source, rows_of
from checker.inputs.written_forms import member_record
from checker.model.units import KINDS, System, format_quantity

MOMENTS_FROM_REACTIONS = "the moments about both axes are added, with those of the shears over its thickness"
_LOADS = ("PD", "PL", "Pu", "MD", "ML", "Mu")
# A load this share of the width off centre adds NOISE to the pressure at the edge.
_SLIGHT_ECCENTRICITY = NOISE / 6
_MOST_FACTORED = 1.7  # on live load, before the 2002 edition


@dataclass(slots=True)
class _Loading:
    name: str
    values: dict[str, str] = field(default_factory=dict)
    objections: list[str] = field(default_factory=list)


def with_reactions(members: Members, matcher: Matcher, sorter: Sorter) -> Source:
    source, loadings, by_name = members.source, list[tuple[int, _Loading | None]](), 0
    for row, kind in enumerate(members.types):
        is_spread = kind == "footing" and row not in members.errors
        matches = matcher.of_mark([members.ids[row]], None, at_joints=True) if is_spread else []
        if faults := refuse_faults([found for match in matches for found in match.rows], members.ids[row]):
            source.refusals[row], matches = faults, []
        record = member_record(members, row) if matches else {}
        for match in matches:
            footing = _Footing(record, sorter, members.code.system)
            for found in footing.loadings(match.frame.element.name, match.rows):
                found.objections = [
                    *found.objections,
                    *matcher.without_forces([members.ids[row]], None, at_joints=True),
                ]
                loadings.append((row, found))
        if not matches or not record.keys().isdisjoint(_LOADS):
            loadings.append((row, _Loading("its own loads") if matches else None))
        by_name += any(match.is_by_name for match in matches)
    if not any(loading for _, loading in loadings):
        return source
    source = select(source, np.array([row for row, _ in loadings]))
    source.cautions += [caution_of_names(by_name)] * bool(by_name)
    _enter(source, loadings)
    return source


def _enter(source: Source, loadings: list[tuple[int, _Loading | None]]) -> None:
    new = rows_of([loading.values if loading else {} for _, loading in loadings])
    is_own = np.array([not (loading and loading.values) for _, loading in loadings])
    cells = source.members.cells
    cells |= {name: only(cells[name], is_own) for name in cells.keys() & set(_LOADS)}
    cells |= {name: chained([column, cells[name]]) if name in cells else column for name, column in new.cells.items()}
    for row, (mark, loading) in enumerate(loadings):
        if loading:
            source.instances[row] = Instance(("footing", mark), loading.name, "loading")
            source.object_to_forces(row, loading.objections)
            source.remarks.setdefault(row, []).extend([MOMENTS_FROM_REACTIONS] * bool(loading.values))


class _Footing:
    def __init__(self, record: dict[str, Any], sorter: Sorter, system: System) -> None:
        self.sorter, self.system = sorter, system
        self.h, self.width, self.length = (size_of(record.get(name, "0")) for name in ("h", "width", "length"))
        self.is_same_both_ways = (
            self.width == self.length
            and record.get("column_b") == record.get("column_h")
            and record.get("bottom_across") in (None, record.get("bottom"))
        )

    def loadings(self, joint: str, rows: list[ForceRow]) -> Iterator[_Loading]:
        demands = self.sorter.demands(rows, "joint")
        service = self._service(demands)
        objections = [*demands.objections, *self._objections(demands, service)]
        service |= {"PL": self._live_at_once(demands)} if service else {}
        pressing = [row for row in demands.rows if row.size("Fz") > 0]
        for row in self._governing(pressing):
            values = service | {"Pu": row.size("Fz"), "Mu": self._moment(row)}
            yield _Loading(f"{joint}, {row.case.name} {row.step}".strip(" ,"), self._written(values), objections)
        if not pressing:
            yield _Loading(joint, self._written(service), objections)

    def _moment(self, row: ForceRow) -> float:
        """About one axis, and giving the same greatest pressure, whichever way the footing is turned."""
        about_x, about_y = row.size("Mx") - row.size("Fy") * self.h, row.size("My") + row.size("Fx") * self.h
        if row.step:
            # Extremes have lost their signs.
            about_x, about_y = (abs(row.size(m)) + abs(row.size(f)) * self.h for m, f in (("Mx", "Fy"), ("My", "Fx")))
        lesser, greater = sorted((abs(about_x), abs(about_y)))
        return (lesser + greater) * (max(self.length / self.width, 1) if self.width else 1)

    def _governing(self, rows: list[ForceRow]) -> list[ForceRow]:
        """One of each pair of load and moment."""
        return list({(row.size("Fz"), self._moment(row)): row for row in reversed(rows)}.values())[::-1]

    def _service(self, demands: Demands) -> dict[str, float]:
        """Every gravity load at once, and none that would help."""
        by_case = defaultdict[object, list[ForceRow]](list)
        for row in demands.loads:
            by_case[row.case].append(row)
        found = dict.fromkeys(("PD", "PL", "MD", "ML"), 0.0)
        for rows in by_case.values():
            if (kind := self.sorter.kinds.of(rows[0].case).name) not in LATERAL:
                letter, load = "D" if kind == "dead" else "L", max(row.size("Fz") for row in rows)
                found[f"P{letter}"] += load if kind == "dead" else max(load, 0)
                found[f"M{letter}"] += max(map(self._moment, rows))
        return found if found["PD"] > 0 else {}

    def _live_at_once(self, demands: Demands) -> float:
        """The floors and the roof are not taken as fully loaded together."""
        greatest = defaultdict[Case, float](float)
        for row in demands.loads:
            greatest[row.case] = max(greatest[row.case], row.size("Fz"))
        live, *on_roof = (
            sum(load for case, load in greatest.items() if self.sorter.kinds.of(case).name == kind)
            for kind in ("live", "roof_live", "snow")
        )
        return max(live, *on_roof, 0.75 * (live + max(on_roof)))

    def _objections(self, demands: Demands, service: dict[str, float]) -> Iterator[str]:
        slight = _SLIGHT_ECCENTRICITY * min(self.width, self.length)
        if lifting := [row for row in demands.rows if row.size("Fz") <= 0]:
            yield f"{lifting[0].case.name} lifts the footing, which is not checked."
        if not self.is_same_both_ways and any(self._moment(row) > slight * row.size("Fz") for row in demands.rows):
            yield "The footing is not alike both ways, and nothing says how it lies to the moments."
        if service and (name := next(self._beyond_gravity(demands, service, slight), None)) is not None:
            yield f"{name} has more than dead and live load, and the soil is checked for those alone."

    def _beyond_gravity(self, demands: Demands, service: dict[str, float], slight: float) -> Iterator[str]:
        dead, live, moment = service["PD"], service["PL"], service["MD"] + service["ML"]
        for row in demands.rows:
            load = row.size("Fz")
            is_heavier = load > (1 + NOISE) * max(1.4 * dead, 1.2 * dead + 1.6 * live)
            is_older_code = math.isclose(load, 1.4 * dead + _MOST_FACTORED * live, rel_tol=0.01)
            if (is_heavier and not is_older_code) or self._moment(row) > _MOST_FACTORED * moment + slight * load:
                yield row.case.name
        for row in demands.service:
            if row.size("Fz") > (1 + NOISE) * (dead + live) or self._moment(row) > moment + slight * (dead + live):
                yield row.case.name
        for row in (row for row in demands.loads if self.sorter.kinds.of(row.case).name in LATERAL):
            if abs(row.size("Fz")) > NOISE * (dead + live) or self._moment(row) > slight * (dead + live):
                yield row.case.name

    def _written(self, values: dict[str, float]) -> dict[str, str]:
        units = {name: KINDS["force" if name[0] == "P" else "moment"].shown[self.system] for name in values}
        return {name: format_quantity(size / units[name].size, units[name].label, 9) for name, size in values.items()}
