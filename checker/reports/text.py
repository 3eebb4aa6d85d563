"""The terminal report: what failed, then what could not be checked or read, then the totals."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TextIO

from checker.engine.findings import VERDICTS, Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.problems import Problem
from checker.reports.terminal import STYLES, Line, line, plural, print_lines
from checker.units import digits_to_tell_apart, format_number, format_quantity

RESPONSIBILITY = (
    "The rules were written from secondary sources and cover part of the code. "
    "A licensed engineer remains responsible for the design."
)


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    print_lines(_lines(findings, verbose), stream)


def comparison(result: CheckResult) -> str:
    """Such as "18 in, needs <= 12 in, ratio 1.5"."""
    if result.provided is None or result.limit is None:
        return ""
    broken = result.status != Status.PASS
    digits = digits_to_tell_apart(result.provided, result.limit) if broken else 4
    provided, limit = (format_quantity(value, result.unit, digits) for value in (result.provided, result.limit))
    ratio = "" if result.ratio is None else f", ratio {format_ratio(result.ratio, broken)}"
    return f"{provided}, needs {result.operator} {limit}{ratio}"


def format_ratio(ratio: float, broken: bool) -> str:
    """Two decimals, or as many as it takes to show that a failure is above 1."""
    text = f"{ratio:.2f}"
    return format_number(ratio, digits_to_tell_apart(ratio, 1)) if broken and text == "1.00" and ratio != 1 else text


def check_title(result: CheckResult) -> str:
    return result.check.title + (f" ({result.location})" if result.location else "")


def member_heading(member: MemberResult) -> Line:
    where = f"{member.position}  " if member.position.file else ""
    return line((where, "dim"), (member.name, "bold"), f"  {(member.type or '').replace('_', ' ')}")


def problem_lines(title: tuple[str, str], problems: Iterable[Problem]) -> Iterator[Line]:
    for number, problem in enumerate(problems):
        if not number:
            yield from (line(title), line())
        where = [(str(problem.position), "dim"), (problem.member or "", "bold"), (problem.field or "", "")]
        if heading := [(text + "  ", style) for text, style in where if text]:
            yield line(*heading)
        yield line(problem.message, indent=2)
        if problem.hint:
            yield line(problem.hint, indent=2)
        yield line()


def _lines(findings: Findings, verbose: bool) -> Iterator[Line]:
    members = list(findings.members(Status.FAIL, Status.INCOMPLETE, least=Status.INCOMPLETE))
    yield from _failures(members)
    yield from _open_questions(members)
    if verbose:
        yield from _everything(findings)
    yield from problem_lines(("NOTES", "bold"), findings.notes)
    yield from problem_lines(("INPUT ERRORS", STYLES["error"]), findings.errors)
    yield from _totals(findings)


def _failures(members: list[MemberResult]) -> Iterator[Line]:
    for number, member in enumerate(member for member in members if member.status == Status.FAIL):
        if not number:
            yield from (line(("FAILED", STYLES["fail"])), line())
        yield member_heading(member)
        for result in member.checks:
            if result.status == Status.FAIL:
                yield from _finding(result)
        yield line()


def _finding(result: CheckResult) -> Iterator[Line]:
    figures = comparison(result)
    clause = (result.check.clause or "", STYLES[result.status.word])
    yield line(
        clause, f"  {check_title(result)}", f": {figures}" * bool(figures), (f"  [{result.check.id}]", "dim"), indent=2
    )
    yield line(result.message, indent=4)
    if result.advice:
        yield line(("Fix: " if result.status == Status.FAIL else "Next: ", "bold"), result.advice, indent=4)


def _open_questions(members: list[MemberResult]) -> Iterator[Line]:
    first = True
    for member in members:
        waiting = [result for result in member.checks if result.status == Status.INCOMPLETE]
        if not waiting or not member.program:
            continue
        if first:
            yield from (line(("NOT CHECKED", "bold yellow")), line())
            first = False
        yield member_heading(member)
        clauses: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for result in waiting:
            if not result.missing:
                yield from _finding(result)
            for field in result.missing:
                clauses[field][result.check.clause or result.check.id] = None
        for field, blocked in clauses.items():
            yield line("Give ", (field, STYLES["incomplete"]), f" to settle {', '.join(blocked)}", indent=2)
            yield line((member.program.type.describe(field), "dim"), indent=4)
        yield line()


def _everything(findings: Findings) -> Iterator[Line]:
    yield from (line(("EVERY CHECK", "bold")), line())
    for member in findings.members(Status.PASS, Status.FAIL, Status.INCOMPLETE):
        yield line(*member_heading(member).parts, "  ", (member.status.word, STYLES[member.status.word]))
        for result in member.checks:
            status, figures = (f"{result.status.word:<11}", STYLES[result.status.word]), comparison(result)
            location = f" ({result.location})" if result.location else ""
            said = f"{check_title(result)}: {figures}" if figures else result.message + location
            yield line(status, f"{result.check.clause or '':<12}", said, indent=2)
        by_location: defaultdict[str, list[str]] = defaultdict(list)
        for quantity in member.quantities:
            by_location[quantity.location].append(f"{quantity.name} = {format_quantity(quantity.value, quantity.unit)}")
        for location, values in by_location.items():
            yield line((f"Derived{f' at {location}' * bool(location)}: ", "bold"), "; ".join(values), indent=2)
        for heading, items in (("Assumed: ", member.assumptions), ("Given but not needed: ", member.unused)):
            if items:
                yield line((heading, "bold"), "; ".join(items), indent=2)
        yield line()
    for title, topics in findings.not_covered().items():
        yield line((f"Not covered ({title.lower()}): ", "bold"), "; ".join(topics) + ".")
    yield line()


def _totals(findings: Findings) -> Iterator[Line]:
    counts = findings.counts()
    against = f" against {' and '.join(findings.codes)}" if counts["members"] else ""
    tally: list[str | tuple[str, str]] = []
    for verdict in VERDICTS:
        count = counts[verdict.word]
        tally += [", " if tally else ": ", (f"{count:,} {verdict.word}", STYLES[verdict.word] if count else "dim")]
    errors = f" ({plural(len(findings.errors), 'input error')})" if findings.errors else ""
    yield line((plural(counts["members"], "member") + against, "bold"), *tally, errors)
    if counts["members"] > counts["error"]:
        yield line((RESPONSIBILITY, "dim"))
