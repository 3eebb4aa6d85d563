"""The rows of force tables, by the element that they are for."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.inputs.schedule.grid import Grid
from checker.inputs.source import Element
from checker.inputs.words import fold
from checker.model.units import Unit
from checker.support.problems import Position, Problem

MOMENTS = ("Mu", "Mu_min", "Muy", "Tu")
MAX, MIN = "max", "min"
# A frame analysis leaves a trace of every force in every member. Up to this share of the main one, it is noise.
NOISE = 0.05


class Force(NamedTuple):
    size: float  # in N and mm
    unit: Unit  # as written; the label of a bare number is empty
    fault: Problem | None = None

    @property
    def written(self) -> Any:
        number = float(f"{self.size / self.unit.size:.14g}") + 0.0
        return f"{number!r} {self.unit.label}" if self.unit.label else number


@dataclass(frozen=True, slots=True, eq=False)
class Origin:
    """A table of forces."""

    grid: Grid
    is_analysis: bool  # a program wrote it, so that no force is left blank on purpose
    is_design: bool = False  # it holds the strength combinations of a design, and no others
    objections: tuple[str, ...] = ()  # what keeps every member that it reaches from passing
    cases: dict["Case", None] = field(default_factory=dict)  # all that it has rows for


class Case(NamedTuple):
    name: str
    type: str | None = None  # of analysis, as the table gives it
    is_design: bool = False


class ForceRow(NamedTuple):
    case: Case
    step: str  # MAX, MIN, the number of a step, or empty
    station: float  # in mm, or NaN
    zone: str | None  # a section's name
    spot: str  # the table's own word for the place, such as Top
    forces: dict[str, Force]
    blanks: tuple[str, ...]
    origin: Origin
    row: int

    @property
    def position(self) -> Position:
        return self.origin.grid.position(self.row)

    @property
    def place(self) -> tuple[float | None, str | None, str]:
        return self.station if self.station == self.station else None, self.zone, self.spot

    def size(self, force: str) -> float:
        """Zero if the row has no such force."""
        return self.forces[force].size if force in self.forces else 0.0


@dataclass(slots=True)
class Forces:
    # By label in lower case.
    rows: defaultdict[str, dict[Element, list[ForceRow]]] = field(default_factory=lambda: defaultdict(dict))
    matched: set[Element] = field(default_factory=set)

    def of(self, label: str) -> dict[Element, list[ForceRow]]:
        return self.rows.get(fold(label), {})

    def rows_of(self, element: Element) -> list[ForceRow]:
        """Tables may spell one element's label and storey in several ways."""
        known, level = self.rows[fold(element.label)], fold(element.level)
        same = (e for e in known if e.family == element.family and fold(e.level) == level)
        return known.setdefault(next(same, element), [])

    @property
    def elements(self) -> list[Element]:
        return [element for known in self.rows.values() for element in known]
