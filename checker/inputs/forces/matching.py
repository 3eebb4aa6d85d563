"""Finds the elements of the force tables that each member stands for."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.inputs.forces.marks import Mark, Marks
from checker.inputs.forces.rows import ForceRow, Forces
from checker.inputs.source import Element, Frame
from checker.inputs.words import fold
from checker.support.phrases import abridged, plural
from checker.support.problems import Position, Problem


class Match(NamedTuple):
    frame: Frame
    rows: list[ForceRow]
    is_by_name: bool = False  # nothing but an equal name says that the model's label is this mark


class Matcher:
    def __init__(self, forces: Forces, marks: Marks) -> None:
        self.forces, self.marks = forces, marks
        self._by_mark = defaultdict[str, list[Frame]](list)
        for element in forces.elements:
            if mark := marks.of(element):
                self._by_mark[fold(mark.name)].append(Frame(element, is_reversed=mark.is_reversed))
        self._listed = defaultdict[str, list[Mark]](list)
        for mark in (mark for levels in marks.entries.values() for mark in levels.values()):
            self._listed[fold(mark.name)].append(mark)

    def without_forces(self, names: list[str], level: str | None, at_joints: bool) -> list[str]:
        """An objection, if the marks give this one a label that has no rows. That might be the one that governs."""
        lacking = [
            f"{mark.label} on {mark.level}" if mark.level else mark.label
            for name in names
            for mark in self._listed.get(fold(name), ())
            if not mark.is_in_range and (at_joints or not (level and mark.level) or fold(level) == fold(mark.level))
            if not any(
                not (mark.level and e.level) or fold(e.level) == fold(mark.level) for e in self.forces.of(mark.label)
            )
        ]
        return [f"The marks list {abridged(lacking, len(lacking))} for it, with no forces."] * bool(lacking)

    def of_frame(self, frame: Frame, mark: str) -> list[Match]:
        """For a member of a model."""
        own, level = frame.element, fold(frame.element.level)
        families = ((own.label, own.family), (frame.unique or "", "unique"), (own.label, "mark"), (mark, "mark"))
        elements = dict.fromkeys(
            element
            for label, family in families
            for element in self.forces.of(label)
            if element.family == family and fold(element.level) in (level, "")
            # In a typed table, a mark that is also a label is the label.
            if label == own.label or family == "unique" or not self.marks.of(element)
        )
        rows = [row for element in elements for row in self._take(element)]
        return [Match(frame, rows)] if rows else []

    def of_mark(self, names: list[str], level: str | None, at_joints: bool, by_name: bool = True) -> list[Match]:
        """A member with no level takes its mark on every level, as in a schedule of typical members."""
        mapped = {frame.element: frame for name in names for frame in self._by_mark.get(fold(name), ())}
        named = {
            element: Frame(element)
            for name in names
            for element in self.forces.of(name)
            if not self.marks.of(element)
            if element.family == "mark" or (by_name and fold(name) not in self.marks.names)
        }
        return [
            Match(
                frame, self._take(element), element not in mapped and element.family in ("frame", "spandrel", "joint")
            )
            for element, frame in (named | mapped).items()
            if (element.family == "joint") == at_joints
            # A footing's level is seldom the model's Base.
            if at_joints or level is None or fold(element.level) in (fold(level), "")
        ]

    def _take(self, element: Element) -> list[ForceRow]:
        self.forces.matched.add(element)
        return self.forces.of(element.label)[element]

    def notes(self) -> Iterator[Problem]:
        unmatched = [element for element in self.forces.elements if element not in self.forces.matched]
        joints = [element for element in unmatched if element.family == "joint"]
        for elements, noun, hint in (
            ([e for e in unmatched if e.family != "joint"], "member", "Levels and marks must be spelled alike."),
            (joints, "joint", "To check footings, give each joint's mark with --marks."),
        ):
            if names := [f"{e.label} ({e.level})" if e.level else e.label for e in elements]:
                shown = abridged(names, len(names), 20)
                file = self.forces.of(elements[0].label)[elements[0]][0].origin.grid.file
                message = f"Forces for {plural(len(names), noun)} match nothing that was checked: {shown}."
                yield Problem(message, hint, Position(file))
