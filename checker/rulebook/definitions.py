"""Collects what rule files define for one member type. Later files can renumber, override and remove."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from checker.rulebook.blocks import Block
from checker.support.problems import InputError, Position, quoted, suggest

# Names are unique within each of these.
_NAMESPACES = {
    "places": "places",
    "defaults": "quantities",
    "quantities": "quantities",
    "checks": "checks",
    "obligations": "checks",
    "conflicts": "checks",
    "refusals": "checks",
}
_WAYS_TO_A_VALUE = {"value", "cases", "load_cases"}
_OWN = "office_"


@dataclass(frozen=True, slots=True)
class Definition:
    part: str
    name: str
    body: Block
    applies: tuple[str, ...]
    position: Position
    order: int
    pack: str | None  # None for the code's own rules
    overridden_by: str | None = None  # a pack

    def clause_for(self, member_type: str) -> str | None:
        clause = self.body.get("clause")
        found: str | None = clause.get(member_type, clause.get("other")) if isinstance(clause, dict) else clause
        return found

    @property
    def written_name(self) -> str:
        return self.name.removeprefix(_OWN) if self.pack else self.name


@dataclass(slots=True)
class Definitions:
    type: str
    all_types: tuple[str, ...]
    places: dict[str, Definition] = field(default_factory=dict)
    quantities: dict[str, Definition] = field(default_factory=dict)
    checks: dict[str, Definition] = field(default_factory=dict)
    example_member: dict[str, Any] = field(default_factory=dict)
    not_covered: list[str] = field(default_factory=list)
    patches_used: set[Position] = field(default_factory=set)
    own_names: dict[str, str] = field(default_factory=dict)  # a pack's quantities that share a shipped name
    pack_files: set[str] = field(default_factory=set)
    harmless: dict[str, Block] = field(default_factory=dict)  # the fields that may go unread, and when
    public: set[str] = field(default_factory=set)  # the shipped quantities that a pack may read and override
    retired: set[str] = field(default_factory=set)  # those of them that are kept for packs alone
    later_fields: frozenset[str] = frozenset()  # that came after format 1
    _count: int = 0

    def add(self, content: Block, pack: str | None = None) -> None:
        everywhere = applies_to(content, self.all_types, self.all_types)
        self.pack_files |= {content.start[0]} if pack else set()
        self._renumber(content.get("renumber", {}))
        for part, namespace in _NAMESPACES.items():
            for name, body, position in _entries(content.get(part, ())):
                if self.type in (applies := applies_to(body, everywhere, self.all_types)):
                    self._count += 1
                    self._define(namespace, Definition(part, name, body, applies, position, self._count, pack))
        for name, patch, position in _entries(content.get("overrides", ())):
            if self.type in applies_to(patch, everywhere, self.all_types):
                self._override(name, patch, position, pack)
        # Format 1 let a pack's own fields go unread.
        for body in (*content.get("harmless", ()), content):
            if self.type in applies_to(body, everywhere, self.all_types):
                self.harmless |= dict.fromkeys(body.get("fields", ()), body)
        self.example_member |= content.get("example_members", {}).get(self.type, {})
        self.not_covered += content.get("not_covered", ()) if self.type in everywhere else ()

    def _define(self, namespace: str, definition: Definition) -> None:
        defined = getattr(self, namespace)
        if definition.pack and namespace == "quantities" and self._is_taken(definition):
            # A pack's names are its own, so that a later release can bring in the same one.
            self.own_names[definition.name] = _OWN + definition.name
            definition = replace(definition, name=self.own_names[definition.name])
        if earlier := defined.get(definition.name):
            hint = 'Choose another name, or change that one under "overrides".'
            raise InputError(f"{definition.name} is already defined in {earlier.position}.", hint, definition.position)
        defined[definition.name] = definition

    def is_private(self, name: str) -> bool:
        found = self.quantities.get(name)
        return bool(found and not found.pack and name not in self.public)

    def _is_taken(self, own: Definition) -> bool:
        if own.part == "defaults":
            return self.is_private(own.name)
        shipped = self.quantities.get(own.name)
        return own.name in self.later_fields or bool(shipped and not shipped.pack)

    def _override(self, name: str, patch: Block, position: Position, pack: str | None) -> None:
        for defined in (self.quantities, self.checks):
            if (old := defined.get(name)) and not (pack and self.is_private(name)):
                body = old.body.patched(patch)
                for key in _WAYS_TO_A_VALUE - patch.keys() if patch.keys() & _WAYS_TO_A_VALUE else ():
                    body.pop(key, None)
                # The code's examples say nothing about a rule that a pack has changed.
                if pack and "examples" not in patch:
                    body.pop("examples", None)
                defined[name] = replace(old, body=body, overridden_by=pack)
                self.patches_used.add(position)

    def _renumber(self, numbers: dict[str, str]) -> None:
        for defined in (self.quantities, self.checks) if numbers else ():
            for name, old in defined.items():
                if (clause := old.clause_for(self.type) or "") in numbers:
                    patch = Block(*old.body.start)
                    patch["clause"] = numbers[clause]
                    defined[name] = replace(old, body=old.body.patched(patch))


def applies_to(body: Block, otherwise: tuple[str, ...], types: Sequence[str]) -> tuple[str, ...]:
    named = body.get("applies") or otherwise
    names = (named,) if isinstance(named, str) else tuple(named)
    for name in names:
        if name not in types:
            raise InputError(
                f"{quoted(name)} is not a member type.", suggest(name, types), body.where("applies"), "applies"
            )
    return names


def _entries(part: Block | Sequence[Block]) -> Iterator[tuple[str, Block, Position]]:
    if isinstance(part, Block):
        return ((name, body, part.where(name)) for name, body in part.items())
    return ((body["id"], body, body.where()) for body in part)
