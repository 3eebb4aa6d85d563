"""Chooses what a member's sheet says of each check: its row, its working, and its other places and cases."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from checker.engine.abridged import SHORT, Abridged
from checker.engine.details import AS_GIVEN
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult
from checker.model.units import digits_to_tell_apart, format_quantity
from checker.reports.wording import SIGNS, pretty_unit
from checker.reports.working.steps import Working, Workings

# Of one check. More places than this fail in the same way, and load cases differ only in their figures.
MOST_PLACES_WORKED = 4


@dataclass
class Entry:
    """A result, with the places where the figures are the very same."""

    result: CheckResult
    places: list[str]
    working: Working | None = None

    @property
    def rank(self) -> float:
        return SHORT if self.result.falls_short else self.result.status

    @property
    def is_broken(self) -> bool:
        return self.result.status in (Status.FAIL, Status.WAIVED)

    @cached_property
    def figures(self) -> tuple[str, str]:
        result = self.result
        provided, limit = result.provided, result.limit
        digits = digits_to_tell_apart(provided, limit) if self.is_broken and provided and limit else 4
        first, second = (
            "" if value is None else pretty_unit(format_quantity(value, result.unit, digits))
            for value in (provided, limit)
        )
        return first, second and f"{SIGNS[result.operator or '==']}\N{NO-BREAK SPACE}{second}"

    @property
    def case(self) -> str:
        """A combination of the code goes by its number, and one that names the place is not said twice."""
        case = self.result.case or ""
        if case == AS_GIVEN or case in self.result.location.split("/"):
            return ""
        return found[0] if (found := re.match(r"5\.3\.1\(\w\)", case)) else case


@dataclass(slots=True, eq=False)
class CheckRow:
    entries: list[Entry]  # the one that governs first
    count: int
    failing: int
    worked: list[Entry] = field(default_factory=list)

    @property
    def governing(self) -> Entry:
        return self.entries[0]

    @property
    def besides(self) -> list[Entry]:
        """The worst of each other kind of finding, which the one that governs must not hide."""
        found = {
            entry.rank: entry for entry in reversed(self.entries) if Status.PASS < entry.rank < self.governing.rank
        }
        return list(found.values())[::-1]

    @property
    def left_out(self) -> int:
        """Places and cases that are no worse than the entries."""
        return self.count - sum(len(entry.places) for entry in self.entries)

    @property
    def failing_left_out(self) -> int:
        return self.failing - sum(len(entry.places) for entry in self.entries if entry.result.status == Status.FAIL)

    @property
    def others(self) -> list[Entry]:
        """With the governing figures too, where they hold at more places than the one that the check's row names."""
        first = self.governing
        if first.rank == Status.INFO or (len(self.entries) == 1 and first.result.status == Status.PASS):
            return []
        is_told = len(first.places) == 1 or len(first.places) == self.count
        return self.entries[is_told:] if first.result.status > Status.PASS else self.entries[1:]


def check_rows(checks: list[Abridged], merged: bool) -> list[CheckRow]:
    """What does not pass comes first, then strength, then the rest in the code's order."""
    rows = []
    for results, count, failing in checks:
        entries: dict[object, Entry] = {}
        for result in results:
            entry = Entry(result, [])
            same = (result.status, entry.figures, result.waiver, *result.missing) if merged else result.row
            entries.setdefault(same, entry).places.append(_place(result.location))
        rows.append(CheckRow(list(entries.values()), count, failing))
    return sorted(rows, key=lambda row: (-row.governing.rank, not row.governing.result.check.strength))


def _place(location: str) -> str:
    """The slash before a face or a layer is ours; any other may be in the user's name for a section."""
    return re.sub(r"/(?=(?:top|bottom|layer \d+|x|y)(?:/|$))", " ", location)


def add_working(rows: list[CheckRow], workings: Workings, verbose: bool) -> None:
    by_case = workings.program.type.case_by_case
    for row in sorted(rows, key=working_order):
        wanted = row.entries if verbose else _worth_working(row, by_case)
        for entry in wanted:
            entry.working = workings.of(entry.result)
        row.worked = [entry for entry in wanted if entry.working and (entry.working.lines or entry.working.comparison)]


def _worth_working(row: CheckRow, by_case: bool) -> list[Entry]:
    """What does not pass, or else the place that governs a check of strength."""
    findings = [entry for entry in row.entries if entry.rank > Status.PASS]
    is_strength = row.governing.result.check.strength and row.governing.result.status >= Status.PASS
    return findings[: 1 if by_case else MOST_PLACES_WORKED] or row.entries[: int(is_strength)]


def working_order(row: CheckRow) -> bool:
    """Strength first, as the rest builds on its depths and forces."""
    return not row.governing.result.check.strength
