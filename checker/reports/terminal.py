"""Prints styled lines: in colour on a terminal, and as plain text anywhere else."""

import re
from collections.abc import Iterable
from typing import NamedTuple, TextIO

# Control characters, and the marks that reorder text or break a line, in anything that a user wrote.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# GitHub Actions and Azure Pipelines take these in a log as commands.
_LOG_COMMANDS = re.compile(r"^(\s*:)(?=:)|(#)(?=#(?:vso)?\[)")
STYLES = {
    "pass": "green", "fail": "bold red", "incomplete": "yellow", "error": "bold magenta", "info": "cyan",
    "waived": "blue",
}  # fmt: skip


class Line(NamedTuple):
    parts: tuple[str | tuple[str, str], ...] = ()  # text, or text and its style
    indent: int = 0


def line(*parts: str | tuple[str, str], indent: int = 0) -> Line:
    return Line(parts, indent)


def printable(text: str) -> str:
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def print_lines(lines: Iterable[Line], stream: TextIO) -> None:
    if stream.isatty():
        _print_in_colour(lines, stream)
        return
    for parts, indent in lines:
        text = printable("".join(part if isinstance(part, str) else part[0] for part in parts))
        stream.write((" " * indent + _LOG_COMMANDS.sub(r"\g<0> ", text)).rstrip() + "\n")


def _print_in_colour(lines: Iterable[Line], stream: TextIO) -> None:
    from rich.console import Console
    from rich.text import Text

    console = Console(file=stream, highlight=False)
    for parts, indent in lines:
        text = Text.assemble(*(printable(p) if isinstance(p, str) else (printable(p[0]), p[1]) for p in parts))
        for number, wrapped in enumerate(text.wrap(console, max(console.width - indent - 2, 20))):
            wrapped.rstrip()
            console.print(Text(" " * (indent + 2 * bool(number))) + wrapped, soft_wrap=True)
