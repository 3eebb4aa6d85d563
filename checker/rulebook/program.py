"""The rules of one edition, compiled for one member type."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from checker.model.codes import Code
from checker.model.fields import MemberType
from checker.model.units import KINDS
from checker.model.vocabulary import FACE_PLACES, Vocabulary
from checker.rulebook.definitions import Definition
from checker.rulebook.nodes import Node, compares_numbers

# Text with values in it. "provided" and "limit" are names that only a check can fill.
Template: TypeAlias = tuple[str | Node, ...]


class Note(NamedTuple):
    when: Node
    text: Template
    remark: bool = False  # tells how a result came about, where an assumption tells what it rests on


class Place(NamedTuple):
    parent: str | None
    condition: Node | None = None  # set where the rules pick this place's rows out of its parent's
    parts: tuple[str, ...] = ()  # set where each row of the parent has one row for each of these
    case_names: tuple[str, ...] = ()  # set where those parts are load cases
    times: Node | None = None  # set where each row of the parent has this many rows


@dataclass(frozen=True, slots=True)
class Quantity:
    name: str
    title: str
    clause: str | None
    unit: str
    place: str
    node: Node
    reported: Node
    assumptions: tuple[Note, ...]
    shown_at: str
    definition: Definition
    fed_back: tuple[str, Node] | None = None  # for a rated load: the input that it is a value of, and that value

    @property
    def reference(self) -> Node:
        return Node("quantity", self.node.type, name=self.name, place=self.place)


@dataclass(frozen=True, slots=True)
class Check:
    id: str
    title: str
    clause: str | None
    place: str
    when: Node
    require: Node
    info_when: Node
    unit: str
    otherwise: str  # fail, incomplete, or error for input that cannot be right
    strength: bool
    message: Template
    advice: str
    notes: tuple[Note, ...]
    shown_at: str
    definition: Definition
    overrides: tuple[Definition, ...]  # what a pack has changed, in this check or behind it

    @property
    def authority(self) -> str | None:
        """The document that the clause is in, where that is not the member's code."""
        named: str | None = self.definition.body.get("authority", self.definition.pack)
        return named

    @property
    def quiet(self) -> bool:
        """An obligation that is met, or inputs that agree, are no result and earn no pass."""
        return self.definition.part in ("obligations", "conflicts")

    @property
    def settled_by(self) -> tuple[str, ...]:
        return tuple(self.definition.body.get("settled_by", ()))

    @property
    def citation(self) -> str:
        return " ".join(filter(None, (self.authority, self.clause)))

    @property
    def overridden_by(self) -> list[str]:
        return sorted({found.overridden_by for found in self.overrides if found.overridden_by})

    @property
    def sides(self) -> tuple[Node, Node] | None:
        """What is provided and its limit, where the requirement compares two numbers."""
        return (self.require.args[0], self.require.args[1]) if compares_numbers(self.require) else None


@dataclass(frozen=True, slots=True)
class Program:
    code: Code
    type: MemberType
    vocabulary: Vocabulary
    places: dict[str, Place]
    quantities: dict[str, Quantity]  # each after those that it reads
    checks: tuple[Check, ...]
    refusals: tuple[Check, ...]
    not_covered: tuple[str, ...]
    reached: frozenset[str]  # the quantities and formulas that were compiled
    every_check: tuple[Check, ...]  # also those that a call has switched off
    harmless: dict[str, Node]  # the fields that may go unread, and for which members
    fields_behind: dict[str, frozenset[str]]  # by check id or quantity name, the fields that it may read
    on_load_cases: set[str]  # the quantities that a list of load cases lies behind
    idle_overrides: tuple[str, ...]  # retired names that a pack changes, to no effect
    overrides: dict[str, str]  # the code's checks and quantities that packs have changed, each with the pack
    removed: tuple[tuple[str, str | None], ...]  # the ids and clauses of those that never apply for it

    def case_place(self, place: str) -> str | None:
        """The place whose rows are load cases, if this is one or lies in one."""
        return next((name for name in lineage(self.places, place) if self.places[name].case_names), None)

    def gathers_cases(self, node: Node) -> bool:
        return node.via == "largest" and self.case_place(node.place) is not None

    def leads_to_cases(self, node: Node) -> bool:
        return (
            node.op == "load_cases"
            or self.gathers_cases(node)
            or (node.op == "quantity" and node.name in self.on_load_cases)
        )

    def fields_read_by(self, reference: Node) -> frozenset[str]:
        if reference.op == "quantity":
            return self.fields_behind[reference.name]
        # Asking whether a field is there is no use of it.
        if reference.name.endswith(".given"):
            return frozenset()
        found = self.vocabulary.inputs[reference.name]
        at_a_face = found.place in FACE_PLACES and self.vocabulary.face_fields.get(found.field)
        return frozenset(at_a_face or (found.field,))

    def unit_of(self, node: Node) -> str:
        return self.quantities[node.name].unit if node.op == "quantity" else self.vocabulary.inputs[node.name].kind

    def unit_label(self, unit: str) -> str:
        return KINDS[unit].label(self.code.system, self.type.strip)


def lineage(places: dict[str, Place], place: str) -> list[str]:
    """The place and those that hold it, innermost first."""
    names = [place]
    while parent := places[names[-1]].parent:
        names.append(parent)
    return names


def nodes_in(notes: Iterable[Note]) -> list[Node]:
    return [part for note in notes for part in (note.when, *note.text) if isinstance(part, Node)]


def clause_order(clause: str | None) -> list[tuple[int, str]]:
    """Puts 9.5 before 20.6, and the code's clauses before an office's."""
    return [(len(part), part) if part.isdigit() else (99, part) for part in re.findall(r"\w+", clause or "")]
