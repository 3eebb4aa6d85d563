"""Failures that someone has accepted, with a reason."""

import os
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.engine.frame import Frame
from checker.engine.outcomes import Outcome, Status
from checker.inputs.members import Members
from checker.rulebook.selection import names_rule
from checker.support.arrays import Index
from checker.support.problems import Position

# Reports show a ratio to two decimals, and that is the figure people copy.
ROUNDING = 0.005


class Subject(NamedTuple):
    """A member, or one frame of a mark."""

    file: str | None
    sheet: str | None
    level: str | None
    element: str | None


class Match(NamedTuple):
    """A failure that a waiver names."""

    subject: Subject
    rule: str
    location: str
    ratio: float | None  # infinite where there is no capacity


@dataclass(eq=False, slots=True)
class Waiver:
    rule: str
    member: str
    reason: str
    position: Position
    ratio: float | None = None
    level: str | None = None
    location: str | None = None
    file: str | None = None  # as written
    path: str | None = None  # the real one of that file
    matches: dict[Match, None] = field(default_factory=dict)
    rules: set[str] = field(default_factory=set)  # of the matches
    elsewhere: dict[str, None] = field(default_factory=dict)  # where its rule fails, other than at its location
    verdicts: set[Status] = field(default_factory=set)  # of the members that it names

    @property
    def names_a_clause(self) -> bool:
        return not any(names_rule(self.rule, rule, None) for rule in self.rules)

    @property
    def is_ambiguous(self) -> bool:
        """One clause may hold bending and shear, and accepting the one is not accepting the other."""
        return len(self.rules) > 1 and self.names_a_clause

    def allows(self, match: Match) -> bool:
        is_within = self.ratio is None or match.ratio is None or match.ratio <= self.ratio + ROUNDING + 1e-9
        return is_within and not self.is_ambiguous

    @property
    def covered(self) -> list[Match]:
        return list(filter(self.allows, self.matches))

    @property
    def state(self) -> str:
        if not self.matches or self.is_ambiguous:
            return "ambiguous" if self.matches else "unused"
        return "applied" if all(map(self.allows, self.matches)) else "exceeded"


WaiversByRow = dict[int, tuple[Subject, list[Waiver]]]


def waivers_by_row(waivers: list[Waiver], members: Members) -> WaiversByRow:
    source, by_id, found = members.source, dict[str, list[Waiver]](), WaiversByRow()
    path = os.path.realpath(source.file) if waivers and source.file else None
    for waiver in (waiver for waiver in waivers if not waiver.path or waiver.path == path):
        by_id.setdefault(waiver.member, []).append(waiver)
    for row in (row for row, name in enumerate(members.ids if by_id else ()) if name in by_id):
        # A typical mark has no level, but each of its frames does.
        level = members.levels[row] or (source.frames[row].element.level if row in source.frames else None)
        if own := [waiver for waiver in by_id[members.ids[row]] if waiver.level in (None, level)]:
            element = source.instances[row].name if row in source.instances else None
            found[row] = Subject(source.file, source.locate(row, ()).sheet, level, element), own
    return found


def waive(outcome: Outcome, frame: Frame, source_rows: Index, waivers: WaiversByRow) -> None:
    check, failing = outcome.check, np.flatnonzero(outcome.status == Status.FAIL)
    if not failing.size:
        return
    owners, ratios = source_rows[frame.holders(check.place, "member")], outcome.ratios()
    for row in failing[np.isin(owners[failing], list(waivers))].tolist():
        (subject, own), location = waivers[int(owners[row])], frame.location(check.place, row)
        # The same member may be worked out again in another batch, to the last digit or so.
        match = Match(subject, check.id, location, None if ratios is None else round(float(ratios[row]), 10))
        for waiver in own:
            if not names_rule(waiver.rule, check.id, check.clause):
                continue
            if not set((waiver.location or "").split("/")) - {""} <= set(location.split("/")):
                waiver.elsewhere[location] = None
            else:
                waiver.matches[match] = None
                waiver.rules.add(check.id)
                if waiver.allows(match):
                    outcome.status[row], outcome.reasons[row] = Status.WAIVED, waiver.reason
