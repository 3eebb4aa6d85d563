"""Reads tables with the product, many to a call, and says what became of each member."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from checker.checking import run_checks
from checker.engine.outcomes import Status
from checker.project import Options
from checker.reports.design_file import records
from tests.drawings.meaning import differences
from tests.drawings.members import defaults
from tests.drawings.tables import Table

CODES = ("ACI 318-14", "ACI 318M-14")
SAME, NO_PASS, ANOTHER = "same", "no pass", "another member that passed"


class Reading(NamedTuple):
    table: Table
    mark: str
    outcome: str  # the same member passes, as every known member is sound
    why: list

    def __str__(self):
        heading = f"{self.table.name} ({self.table.trick or 'ordinary'}), {self.mark}: {self.outcome}"
        return "\n".join([heading, self.table.text.rstrip(), *(f"  > {line}" for line in self.why)])


def _readings(table, found, problems):
    known = {member["id"]: member for member in table.members}
    for mark in known | {mark: None for mark, read in found.items() if any(ok for _, ok, _ in read)}:
        outcome, why = NO_PASS, [] if found.get(mark) else ["it is not among the members that were read"]
        for record, passed, checks in found.get(mark, ()):
            if mark not in known:
                wrong = [f"no such member was written: {record}"]
            else:
                wrong = [] if "unreadable" in record else differences(known[mark], record, table.metric)
            why += wrong + checks
            if passed and outcome != ANOTHER:
                outcome = ANOTHER if wrong else SAME
        yield Reading(table, mark, outcome, why + [str(p) for p in problems if p.member in (None, mark)])


def read(tables, folder):
    """A reading for each member that was written, and for any other that passed."""
    folder.mkdir(exist_ok=True)
    calls, found, problems = defaultdict(list), defaultdict(lambda: defaultdict(list)), defaultdict(list)
    for table in tables:
        calls[CODES[table.metric], *defaults(table.kind, table.metric).items()].append(table.save(folder))
    for (code, *notes), paths in calls.items():
        findings = run_checks(paths, Options(code=code, defaults=dict(notes), config=False))
        verdicts = [(run.members.source.file, Status(verdict)) for run in findings.runs for verdict in run.verdicts]
        for record, (file, verdict) in zip(records(findings), verdicts, strict=True):
            found[Path(file).name][record["id"]].append((record, verdict == Status.PASS, [f"verdict: {verdict.word}"]))
        for problem in findings.errors + findings.notes:
            problems[Path(problem.position.file or "").name].append(problem)
    return [r for t in tables for r in _readings(t, found[t.name], problems[t.name] + problems[""])]


def shown(readings, most=6):
    """One member from each of the shortest tables."""
    by_table = {reading.table.name: reading for reading in reversed(readings)}
    shortest = sorted(by_table.values(), key=lambda reading: len(reading.table.text))[:most]
    return "\n\n".join([f"{len(readings)} members in {', '.join(reversed(by_table))}", *map(str, shortest)])
