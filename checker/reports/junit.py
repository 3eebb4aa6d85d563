"""JUnit XML: a suite per file and a test per member. An incomplete member is a skipped test."""

from collections import Counter
from itertools import groupby
from typing import TextIO
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import MemberResult
from checker.reports.rule_changes import rule_changes
from checker.reports.terminal import printable
from checker.reports.wording import finding_text

_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    root = Element("testsuites", name="acicheck")
    marks = Counter(mark for run in findings.runs for mark in zip(run.members.ids, run.members.levels, strict=True))
    for file, members in groupby(findings.members(least=Status.WAIVED), lambda member: member.position.file):
        suite = _element(root, "testsuite", name=file or "design")
        for member in members:
            where = ", ".join(filter(None, (file, member.position.sheet))) * (marks[member.id, member.level] > 1)
            _add_member(suite, member, member.name + f" [{where}]" * bool(where))
    loose = [error for error in findings.errors if error.member is None]
    notes = [*rule_changes(findings), *map(str, findings.notes)]
    if loose:
        suite = _element(root, "testsuite", name="input")
        for error in loose:
            case = _element(suite, "testcase", classname="input", name=str(error.position) or "input", time="0")
            _element(case, "error", [str(error)], message=error.text, type="input")
    if notes and len(root):
        _element(root[0], "system-out", notes)
    _name_apart(root)
    for holder in (*root, root):
        counts = {name: str(sum(1 for _ in holder.iter(tag))) for name, tag in _COUNTS.items()}
        # Jenkins's schema has no count of skipped tests on the outermost element.
        holder.attrib |= {name: count for name, count in counts.items() if holder is not root or name != "skipped"}
        holder.set("time", "0")
    indent(root)
    stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n')


def _name_apart(root: Element) -> None:
    """GitLab keeps only the first of two tests with one name."""
    times = Counter[str]()
    for case in root.iter("testcase"):
        name = own = case.attrib["name"]
        while times[name]:
            times[own] += 1
            name = f"{own} #{times[own]}"
        times[name] += 1
        case.set("name", name)


def _add_member(suite: Element, member: MemberResult, name: str) -> None:
    case = _element(suite, "testcase", classname=str(member.position.file or "design"), name=name, time="0")
    texts = [finding_text(member, result) for result in member.checks]
    deciding = ", ".join(dict.fromkeys(c.check.citation for c in member.checks if c.status == member.status))
    if member.status == Status.ERROR:
        _element(case, "error", list(map(str, member.errors)), message="The member cannot be read.", type="input")
    elif member.status == Status.FAIL:
        _element(case, "failure", texts, message=f"Fails {deciding}", type="fail")
    elif member.status == Status.INCOMPLETE:
        _element(case, "skipped", texts, message=f"Incomplete: {deciding}")
    elif texts:
        _element(case, "system-out", texts)


def _element(parent: Element, tag: str, lines: list[str] | None = None, **attributes: str) -> Element:
    # XML cannot hold control characters, even escaped.
    element = SubElement(parent, tag, {name: printable(value) for name, value in attributes.items()})
    element.text = "\n".join(map(printable, lines or ())) or None
    return element
