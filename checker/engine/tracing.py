"""Follows expressions back to the inputs: which were missing, and which were used."""

from collections.abc import Iterable, Iterator

import numpy as np

from checker.engine.frame import Frame
from checker.model.vocabulary import FACE_PLACES
from checker.rulebook.nodes import GATHERINGS, Node
from checker.support.arrays import FALSE, TRUE, Index, Mask, is_unknown


class Tracer:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._missing: dict[tuple[str, str], dict[str, Mask]] = {}

    def reads(self, node: Node, place: str, rows: Mask, unknown_only: bool = False) -> Iterator[tuple[Node, Mask]]:
        """The names and the lists of load cases that an expression reads, each with the rows that come to it."""
        if unknown_only and node.op in ("input", "quantity", "if", "and", "or", "known", "load_cases"):
            rows = rows & is_unknown(self.frame.column(node, place))
        if node.op == "known" or not rows.any():
            return
        if node.op in ("input", "quantity") or (node.op == "load_cases" and not unknown_only):
            yield node, rows
        for number, argument in enumerate(node.args):
            if node.op == "if" and number:
                taken = self.frame.kept(node.args[0], place) == (TRUE if number == 1 else FALSE)
                yield from self.reads(argument, place, rows & taken, unknown_only)
                continue
            yield from self.reads(argument, place, rows, unknown_only)
            if node.op in ("and", "or"):
                rows = rows & (self.frame.kept(argument, place) != (FALSE if node.op == "and" else TRUE))
                if not rows.any():
                    return

    def links(self, reference: Node, place: str) -> tuple[Index, Index]:
        """Pairs of rows: one at the place that reads, and one at the place that is read."""
        if reference.via in GATHERINGS:
            readers = self.frame.holders(reference.place, place)
            return readers, np.arange(len(readers))
        read = self.frame.holders(place, reference.place)
        return np.arange(len(read)), read ^ 1 if reference.via == "opposite" else read

    def missing(self, nodes: Iterable[Node], place: str, rows: Mask) -> dict[str, Mask]:
        """The fields whose absence leaves these expressions unknown, each with its rows."""
        found: dict[str, Mask] = {}
        for node in nodes:
            for reference, reading in self.reads(node, place, rows, unknown_only=True):
                for field, blamed in self.carried(self._missing_behind(reference), reference, place, reading).items():
                    found[field] = found.get(field, False) | blamed
        return {field: blamed for field, blamed in found.items() if blamed.any()}

    def carried(self, marks: dict[str, Mask], reference: Node, place: str, rows: Mask) -> dict[str, Mask]:
        """Marks on the rows of a name's own place, moved to those of these rows that read them."""
        moved = {key: np.zeros(len(rows), bool) for key in marks}
        if marks:
            readers, read = self.links(reference, place)
            for key, marked in marks.items():
                moved[key][readers[marked[read]]] = True
        return {key: marked & rows for key, marked in moved.items()}

    def used(self, roots: Iterable[tuple[Node, str, Mask]]) -> dict[tuple[str, str], Mask]:
        """Every input and quantity that the roots rest on, with the rows of its own place where they do."""
        found: dict[tuple[str, str], Mask] = {}

        def follow(node: Node, place: str, rows: Mask) -> None:
            for reference, reading in self.reads(node, place, rows):
                if reference.op == "load_cases":
                    continue
                readers, read = self.links(reference, place)
                key = reference.op, reference.name
                if key not in found:
                    found[key] = np.zeros(self.frame.table(reference.place).size, bool)
                found[key][read[reading[readers]]] = True

        for root in roots:
            follow(*root)
        for quantity in reversed(self.frame.program.quantities.values()):
            key = "quantity", quantity.name
            if key in found:
                follow(quantity.node, quantity.place, found[key])
        return found

    def fields(self, reference: Node, rows: Mask) -> dict[str, Mask]:
        """The fields behind an input. At a face, which one it is depends on the row."""
        vocabulary = self.frame.program.vocabulary
        field = vocabulary.inputs[reference.name].field
        if reference.place not in FACE_PLACES or field not in vocabulary.face_fields:
            return {field: rows}
        sides = self.frame.holders(reference.place, "face") % 2
        return {name: rows & (sides == side) for side, name in enumerate(vocabulary.face_fields[field])}

    def _missing_behind(self, reference: Node) -> dict[str, Mask]:
        key = reference.op, reference.name
        if key not in self._missing:
            unknown = is_unknown(self.frame.column(reference._replace(via=""), reference.place))
            if reference.op == "input":
                self._missing[key] = self.fields(reference, unknown)
            else:
                node = self.frame.program.quantities[reference.name].node
                self._missing[key] = self.missing([node], reference.place, unknown)
        return self._missing[key]
