"""The forces, schedules and marks that go with some designs, and whether anything has used them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from checker.support.problems import Position, Problem

if TYPE_CHECKING:
    from checker.analysis import Analysis
    from checker.inputs.forces.marks import Marks


@dataclass(slots=True)
class Companions:
    """Designs under several configurations may share them."""

    forces: Sequence[Any]
    schedules: Sequence[Any]
    marks: Sequence[Any]  # one or none
    read_marks: "Marks | None" = None
    analyses: "list[Analysis]" = field(default_factory=list)
    has_model: bool = False
    lone_schedule: Position | None = None

    def close(self, notes: list[Problem], problems: list[Problem]) -> None:
        """An input that was accepted is used, or said not to be."""
        matched = {element for analysis in self.analyses for element in analysis.forces.matched}
        for analysis in self.analyses:
            analysis.forces.matched |= matched if self.forces else set()
            notes += analysis.notes()
        if self.read_marks:
            notes += self.read_marks.notes()
        elif self.marks and not problems:
            hint = "Give an ETABS model or --forces too."
            problems.append(Problem("There are no labels for the marks to stand for.", hint, Position("--marks")))
        if self.has_model and self.lone_schedule:
            hint = "To give the model's members their bars, put --schedule before it."
            notes.append(Problem("This was checked by itself, not with the model.", hint, self.lone_schedule))
        if self.schedules and not self.has_model and not problems:
            hint = "To check a schedule by itself, give it without --schedule."
            problems.append(Problem("There is no ETABS model for it to describe.", hint, Position("--schedule")))
