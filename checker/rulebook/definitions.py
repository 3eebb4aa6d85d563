"""Loads rule files into definitions, as written and not yet tied to a member type."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.problems import InputError, Position, quoted, suggest
from checker.rulebook.yaml_text import Document

_PARTS = ("places", "defaults", "quantities", "checks", "refusals")


@dataclass(frozen=True, slots=True)
class Definition:
    part: str  # one of _PARTS
    name: str
    body: dict[str, Any]
    applies: tuple[str, ...]
    document: Document
    position: Position
    source: str  # the edition or rule pack that it came from
    order: int

    def where(self, key: str) -> Position:
        return self.document.position(self.body, key) if key in self.body else self.position


@dataclass(slots=True)
class Definitions:
    items: list[Definition] = field(default_factory=list)
    example_members: dict[str, dict[str, Any]] = field(default_factory=dict)
    not_covered: dict[str, list[str]] = field(default_factory=dict)

    def for_type(self, member_type: str, *parts: str) -> dict[str, Definition]:
        found: dict[str, Definition] = {}
        for item in self.items:
            if item.part in parts and member_type in item.applies:
                if earlier := found.get(item.name):
                    message = f"{item.name} is already defined in {earlier.position}."
                    raise InputError(message, "Choose another name.", item.position)
                found[item.name] = item
        return found

    def add(self, document: Document, source: str, types: Iterable[str]) -> None:
        content = document.value
        everywhere = _applies(document, content, tuple(types), tuple(types))
        for part in _PARTS:
            for name, body, position in _entries(document, content.get(part, {})):
                applies = _applies(document, body, everywhere, tuple(types))
                self.items.append(Definition(part, name, body, applies, document, position, source, len(self.items)))
        self.example_members |= content.get("example_members", {})
        for name in everywhere:
            self.not_covered.setdefault(name, []).extend(content.get("not_covered", ()))


def rule_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))


def _entries(document: Document, part: Any) -> Iterator[tuple[str, dict[str, Any], Position]]:
    for key, body in part.items() if isinstance(part, dict) else enumerate(part):
        yield body.get("id", key), body, document.position(part, key)


def _applies(
    document: Document, body: Mapping[str, Any], otherwise: tuple[str, ...], types: tuple[str, ...]
) -> tuple[str, ...]:
    named = body.get("applies", otherwise)
    names = (named,) if isinstance(named, str) else tuple(named)
    for name in names:
        if name not in types:
            position = document.position(body, "applies")
            raise InputError(f"{quoted(name)} is not a member type.", suggest(name, types), position, "applies")
    return names
