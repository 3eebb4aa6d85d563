"""What is wrong with an input, and where."""

import difflib
import reprlib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Position:
    file: str | None = None
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    global_id: str | None = None  # of an element in an IFC model
    element: str | None = None  # of an analysis model: the one that governs, of those that a mark stands for

    def __str__(self) -> str:
        sheet = f"[{self.sheet}]" if self.sheet else ""
        spot = self.cell if self.sheet and self.cell else self.line
        element = f"#{self.global_id}" if self.global_id else f" ({self.element})" if self.element else ""
        return f"{self.file or ''}{sheet}{f':{spot}' if spot else ''}{element}"


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    hint: str = ""
    position: Position = Position()
    member: str | None = None
    field: str | None = None
    lines: tuple[str, ...] = ()  # to paste into a file

    @property
    def text(self) -> str:
        return f"{self.message} {self.hint}".strip()

    def __str__(self) -> str:
        return ": ".join(part for part in (str(self.position), self.member, self.field, self.text) if part)


class InputError(Exception):
    """Input that cannot be used. Whoever knows the file and field adds them."""

    def __init__(self, message: str, hint: str = "", position: Position | None = None, field: str | None = None):
        self.problem = Problem(message, hint, position or Position(), field=field)
        super().__init__(str(self.problem))


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    names = list(known)
    folded = {name.lower(): name for name in reversed(names)}
    close = difflib.get_close_matches(word[:80].lower(), folded, n=1, cutoff=cutoff)
    return folded[close[0]] if close else None


def suggest(word: str, known: Iterable[str], most: int = 12) -> str:
    """A hint that offers the nearest known name, or lists them when they are few."""
    names = list(known)
    if close := nearest(word, names):
        return f'Did you mean "{close}"?'
    return f"Use one of: {', '.join(names)}." if 0 < len(names) <= most else ""


def quoted(value: object) -> str:
    """A user's value as it is shown inside a message."""
    text = value if isinstance(value, str) else reprlib.repr(value)
    text = text if len(text) <= 60 else text[:57] + "..."
    return f'"{text}"' if isinstance(value, str) else text
