"""The members of the schedules that go with a model, and which of them each part of the model is."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from checker.inputs.etabs.model import Part
from checker.inputs.members import Members
from checker.inputs.source import FieldPath
from checker.inputs.words import fold
from checker.inputs.written_forms import member_record
from checker.support.problems import Position, quoted


@dataclass(slots=True, eq=False)
class Drawn:
    members: Members
    row: int
    record: dict[str, Any]
    is_used: bool = False

    def locate(self, path: FieldPath) -> Position:
        return self.members.source.locate(self.row, path)

    @property
    def name(self) -> str:
        return quoted(self.record["id"]) + (f" on {self.record['level']}" if "level" in self.record else "")

    @property
    def has_bars(self) -> bool:
        """Whether its table goes into top and bottom bars, so that a blank face is bare."""
        without = self.members.source.without_bars
        return without is None or not without[self.row]


class Drawings:
    def __init__(self, schedules: list[Members], marks: set[str]) -> None:
        self.all = [Drawn(m, row, member_record(m, row)) for m in schedules for row in range(len(m.ids))]
        self._by_name = defaultdict[str, list[Drawn]](list)
        for drawn in self.all:
            self._by_name[fold(drawn.record["id"])].append(drawn)
        self.marked_types = {drawn.record.get("type") for drawn in self.all if fold(drawn.record["id"]) in marks}
        self._column_fields = defaultdict[int, set[str]](set)
        for drawn in (drawn for drawn in self.all if drawn.record.get("type") == "column"):
            self._column_fields[id(drawn.members)].update(drawn.record)

    def lacks(self, part: Part, mark: str) -> str | None:
        """Why the schedule has no row for a marked part, unless it just does not go into such members."""
        if named := self._by_name.get(fold(mark)):
            same = any(drawn.record.get("type") in (part.type, None) for drawn in named)
            where = f"not for {part.frame.element.level}" if same else f"as a {named[0].record.get('type')}"
            return f"The schedule has its mark {quoted(mark)}, but {where}."
        return f"The schedule has no row for its mark {quoted(mark)}." if part.type in self.marked_types else None

    def blanks(self, drawn: Drawn) -> list[str]:
        """The bars that other columns of its schedule have, and it has not."""
        stated = self._column_fields[id(drawn.members)] if drawn.record.get("type") == "column" else set()
        return [
            names[0]
            for names in (("bars",), ("ties", "spiral"))
            if stated & {*names} and not drawn.record.keys() & {*names}
        ]

    def of(self, part: Part, name: str | None) -> list[Drawn]:
        """Those for its storey, or else those for every storey."""
        named = [drawn for drawn in self._by_name.get(fold(name), ()) if drawn.record.get("type") in (part.type, None)]
        for level in (fold(part.frame.element.level), ""):
            if found := [drawn for drawn in named if fold(drawn.record.get("level")) == level]:
                for drawn in found:
                    drawn.is_used = True
                return found
        return []
