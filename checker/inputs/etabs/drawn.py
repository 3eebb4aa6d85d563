"""The members of the schedules that go with a model, and which of them each part of the model is."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from checker.inputs.etabs.model import Part
from checker.inputs.members import Members
from checker.inputs.source import FieldPath
from checker.inputs.words import fold
from checker.inputs.written_forms import member_record
from checker.support.problems import Position


@dataclass(slots=True, eq=False)
class Drawn:
    members: Members
    row: int
    record: dict[str, Any]
    is_used: bool = False

    def locate(self, path: FieldPath) -> Position:
        return self.members.source.locate(self.row, path)

    @property
    def has_bars(self) -> bool:
        """Whether its table goes into top and bottom bars, so that a blank face is bare."""
        without = self.members.source.without_bars
        return without is None or not without[self.row]


class Drawings:
    def __init__(self, schedules: list[Members]) -> None:
        self.all = [Drawn(m, row, member_record(m, row)) for m in schedules for row in range(len(m.ids))]
        self._by_name = defaultdict[str, list[Drawn]](list)
        for drawn in self.all:
            self._by_name[fold(drawn.record["id"])].append(drawn)

    def of(self, part: Part, name: str | None) -> list[Drawn]:
        """Those for its storey, or else those for every storey."""
        named = [drawn for drawn in self._by_name.get(fold(name), ()) if drawn.record.get("type") in (part.type, None)]
        for level in (fold(part.frame.element.level), ""):
            if found := [drawn for drawn in named if fold(drawn.record.get("level")) == level]:
                for drawn in found:
                    drawn.is_used = True
                return found
        return []
