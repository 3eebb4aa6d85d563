"""Fills the values of a row into the sentences of a rule."""

import math
from collections.abc import Mapping, Sequence

from checker.engine.frame import Frame
from checker.model.units import KINDS, format_quantity
from checker.rulebook.nodes import Node, walk
from checker.rulebook.program import Note, Program, Template
from checker.support.arrays import TRUE, word_code


class Wording:
    def __init__(self, frame: Frame, place: str) -> None:
        self.frame, self.place = frame, place

    def fill(self, template: Template, row: int, sides: Mapping[str, str] | None = None) -> str:
        return "".join(
            part
            if isinstance(part, str)
            else sides[part.name]
            if sides and part.op == "side"
            else self._show(part, row)
            for part in template
        )

    def notes(self, notes: Sequence[Note], row: int, sides: Mapping[str, str] | None = None) -> list[str]:
        return [self.fill(note.text, row, sides) for note in notes if self._value(note.when, row) == TRUE]

    def _value(self, node: Node, row: int) -> float:
        return float(self.frame.kept(node, self.place)[row])

    def _show(self, node: Node, row: int) -> str:
        return show_value(self.frame.program, node, self._value(node, row))


def show_value(program: Program, node: Node, value: float) -> str:
    """The value of an input or quantity as a report prints it."""
    if node.type == "truth":
        return ("false", "unknown", "true")[int(value)]
    if math.isnan(value):
        return "unknown"
    if node.type == "word":
        return words_of(program, node).get(value, "")
    unit = program.unit_of(node)
    return format_quantity(value * KINDS[unit].to_shown(program.code.system), program.unit_label(unit))


def words_of(program: Program, node: Node) -> dict[float, str]:
    """The words that an expression can come to, by their codes."""
    words, waiting, seen = {}, [node], set()
    while waiting:
        for leaf in (part for part in walk(waiting.pop()) if part.type == "word"):
            if leaf.op == "constant":
                words[leaf.value] = leaf.name
            elif leaf.op == "input":
                words |= {word_code(word): word for word in program.vocabulary.inputs[leaf.name].choices}
            elif leaf.op == "quantity" and leaf.name not in seen:
                seen.add(leaf.name)
                waiting.append(program.quantities[leaf.name].node)
    return words
