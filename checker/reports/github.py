"""Workflow commands, which GitHub Actions shows as annotations."""

from typing import TextIO

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.reports.paths import from_working_folder, text_line
from checker.reports.rule_changes import rule_changes
from checker.reports.severity import open_members, worst_first
from checker.reports.terminal import printable
from checker.reports.wording import finding_text
from checker.support.phrases import plural
from checker.support.problems import Position

_LEVELS = {Status.FAIL: "error", Status.INCOMPLETE: "warning", Status.WAIVED: "notice"}
# Of each level, GitHub shows the first so many of a step and only logs the rest.
MOST_SHOWN = 10
_Annotation = tuple[Position, str, str]  # with its title and its message


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    levels: dict[str, list[_Annotation]] = {"error": [], "warning": [], "notice": []}
    if changes := rule_changes(findings):
        levels["notice"].append((Position(), "acicheck", " ".join(changes)))
    errors = [(error.position, f"{error.member or 'Input'} error", str(error)) for error in findings.errors]
    # Neither input errors nor failures may crowd out the other.
    levels["error"] += errors[: MOST_SHOWN // 3]
    for member, result in worst_first(open_members(findings)):
        title = f"{member.name} {result.status.word} {result.check.citation}"
        levels[_LEVELS[result.status]].append((member.position, title, finding_text(member, result)))
    levels["error"] += errors[MOST_SHOWN // 3 :]
    levels["notice"] += ((note.position, "acicheck", note.text) for note in findings.notes)
    for level, listed in levels.items():
        if len(listed) > MOST_SHOWN:
            more = plural(len(listed) - MOST_SHOWN + 1, f"more {level}")
            said = f"{more} left out here, as GitHub shows only {MOST_SHOWN}. The step's log has them all."
            listed.insert(MOST_SHOWN - 1, (Position(), "acicheck", said))
        stream.writelines(_command(level, *entry) for entry in listed)


def _command(level: str, position: Position, title: str, message: str) -> str:
    file = position.file and from_working_folder(position.file).as_posix()
    properties = {"file": file, "line": text_line(position.file, position.line), "title": title}
    listed = ",".join(f"{name}={_escaped(str(value), '%:,')}" for name, value in properties.items() if value)
    return f"::{level} {listed}::{_escaped(message, '%')}\n"


def _escaped(text: str, marks: str) -> str:
    return printable(text).translate({ord(mark): f"%{ord(mark):02X}" for mark in marks})
