"""Markdown, for a pull request or a job summary."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from checker.engine.findings import VERDICTS, Findings
from checker.engine.outcomes import Status
from checker.reports.rule_changes import rule_changes
from checker.reports.severity import worst_first
from checker.reports.terminal import printable
from checker.reports.wording import RESPONSIBILITY, check_title
from checker.support.phrases import plural

# GitHub drops a job summary of more than 1 MiB.
MOST_BYTES = 1_000_000
_KEPT_FOR_A_TABLE = 60_000
_HEADING_LINES = 3
_MOST_IN_ORDER = 500  # members. A longer list may be cut, so it has the worst first.
_MARKUP = re.compile(r"[\\`*_\[\]<>|~&$!#]")
# GitHub makes links of these even after a backslash; an invisible joiner stops it.
_AUTOMATIC_LINKS = re.compile(r"@(?=\w)|:(?=//)|\bwww(?=\.)|#(?=\d)", re.IGNORECASE)


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    stream.writelines(f"{text}\n" for text in _lines(findings, math.inf if verbose else MOST_BYTES))


def escaped(text: object) -> str:
    return _MARKUP.sub(r"\\\g<0>", _AUTOMATIC_LINKS.sub("\\g<0>\u2060", printable(str(text))))


def table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    yield from ("", f"| {' | '.join(heading)} |", "|" + "---|" * len(heading))
    yield from (f"| {' | '.join(map(escaped, row))} |" for row in rows)


def _lines(findings: Findings, room: float) -> Iterator[str]:
    counts = findings.counts()
    tally = ", ".join(f"{counts[verdict.word]} {verdict.word}" for verdict in VERDICTS)
    against = f" against {' and '.join(findings.codes)}" * bool(findings.codes)
    head = [f"## acicheck: {findings.status.word}", "", f"{plural(counts['members'], 'member')}{against}: {tally}."]
    head += (text for sentence in rule_changes(findings) for text in ("", escaped(sentence)))
    yield from head
    room -= sum(map(_size, head))
    tables = [found for found in _tables(findings) if found[2]]
    for number, (title, heading, rows) in enumerate(tables, 1):
        yield from ("", f"### {title}")
        for shown, text in enumerate(table(heading, rows), -_HEADING_LINES):
            if shown >= 0 and room - _size(text) < _KEPT_FOR_A_TABLE * (len(tables) - number):
                yield from (
                    "",
                    f"{plural(len(rows) - shown, 'more row')} left out to fit GitHub. `--verbose` keeps them.",
                )
                break
            room -= _size(text)
            yield text
    yield from ("", RESPONSIBILITY)


def _size(text: str) -> int:
    """With the line ending of Windows."""
    return len(text.encode()) + 2


def _tables(findings: Findings) -> Iterator[tuple[str, Sequence[str], Sequence[Sequence[object]]]]:
    members = list(findings.members(least=Status.WAIVED))
    ranked = worst_first(members)
    for status, title in ((Status.FAIL, "Failed"), (Status.INCOMPLETE, "Not checked"), (Status.WAIVED, "Waived")):
        rows = [
            (m.name, c.check.citation, check_title(c), c.message, c.waiver or f"{c.advice} {c.cure}".strip())
            for m, c in ranked
            if c.status == status
        ]
        yield title, ("Member", "Clause", "Check", "Finding", "Reason" if status == Status.WAIVED else "Advice"), rows
    for title, problems in (("Input errors", findings.errors), ("Notes", findings.notes)):
        yield title, ("Where", "Member", "Message"), [(p.position, p.member or "", p.text) for p in problems]
    if len(members) > _MOST_IN_ORDER:
        members.sort(key=lambda member: -member.status)
    yield "Members", ("Member", "Verdict", "Where"), [(m.name, m.status.word, m.position) for m in members]
