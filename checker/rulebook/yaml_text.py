"""Reads YAML into plain data that remembers its lines. Aliases, tags and repeated keys are refused."""

import math
import re
from collections.abc import Sequence
from typing import Any

import yaml

from checker.problems import InputError, Position

DEEPEST = 20
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# Narrower than YAML 1.1, in which "no" is false and 1:30 is ninety.
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,17})(\.\d+)?([eE][-+]?\d{1,2})?", re.ASCII)
_WORDS = {"true": True, "false": False, "null": None, "": None}
# 25.10 is a clause, not the number 25.1.
_ALWAYS_TEXT = ("clause",)


class Document:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self._lines: dict[int, dict[str | int, int]] = {}
        try:
            self.value = self._build(_Loader(text))
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            hint = 'Check the indentation. Put quotes round text that holds ": " or " #", or starts with a sign.'
            message = f"This is not valid YAML: {getattr(error, 'problem', 'a character is not allowed')}."
            raise InputError(message, hint, Position(file, mark.line + 1 if mark else 1)) from None

    def position(self, holder: object, key: str | int) -> Position:
        lines = self._lines.get(id(holder), {})
        return Position(self.file, lines.get(key) or min(lines.values(), default=1))

    def locate(self, path: Sequence[str | int]) -> Position:
        holder = self.value
        for step in path[:-1]:
            holder = holder[step]
        return self.position(holder, path[-1] if path else 0)

    def _build(self, loader: Any) -> Any:
        root: list[Any] = []
        open_holders: list[Any] = [root]
        key: str | None = None
        for event in iter(loader.get_event, None):
            kind, holder = type(event), open_holders[-1]
            if kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                open_holders.pop()
                continue
            if not isinstance(event, yaml.NodeEvent):
                continue
            line = event.start_mark.line + 1  # type: ignore[union-attr]
            if event.anchor or getattr(event, "tag", None):
                raise self._error("Anchors, aliases and tags are not allowed.", "Write the value out.", line)
            if type(holder) is dict and key is None:
                key = self._key(event, holder, line)
                continue
            value = _value(event, key)
            if key is None:
                self._lines.setdefault(id(holder), {})[len(holder)] = line
                holder.append(value)
            else:
                holder[key], key = value, None
            if kind is not yaml.ScalarEvent:
                open_holders.append(value)
                if len(open_holders) > DEEPEST:
                    raise self._error("The file is nested too deeply.", f"The limit is {DEEPEST} levels.", line)
            if len(root) > 1:
                raise self._error("The file holds a second document.", 'Remove the "---" line.', line)
        self._lines.pop(id(root), None)
        return root[0] if root else None

    def _key(self, event: yaml.NodeEvent, holder: dict[str, Any], line: int) -> str:
        if not isinstance(event, yaml.ScalarEvent):
            raise self._error("A name is expected here.", "Put quotes round text that starts with { or [.", line)
        key: str = event.value
        if key in holder:
            raise self._error(f"{key} is given more than once.", "Keep the one that is right.", line)
        self._lines.setdefault(id(holder), {})[key] = line
        return key

    def _error(self, message: str, hint: str, line: int) -> InputError:
        return InputError(message, hint, Position(self.file, line))


def _value(event: yaml.NodeEvent, key: str | None) -> Any:
    if not isinstance(event, yaml.ScalarEvent):
        return {} if isinstance(event, yaml.MappingStartEvent) else []
    text = event.value
    if event.style or key in _ALWAYS_TEXT:
        return text
    if (found := _NUMBER.fullmatch(text)) and math.isfinite(float(text)):
        return float(text) if found.lastindex else int(text)
    return _WORDS.get(text, text)
