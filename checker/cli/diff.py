"""acicheck diff"""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

from checker.cli.check import findings_for
from checker.engine.findings import Findings
from checker.engine.results import CheckResult
from checker.reports import text
from checker.reports.changes import KINDS, Change, Comparison, compare
from checker.reports.rule_changes import rule_changes
from checker.reports.terminal import Line, line, print_lines
from checker.reports.wording import check_title, format_ratio, sides
from checker.support.phrases import abridged
from checker.support.problems import InputError

_HEADINGS = {
    "broken": ("NEW FAILURES", "bold red"),
    "worse": ("FAILING WORSE", "bold red"),
    "unchecked": ("NO LONGER CHECKED, OR NEW AND NOT CHECKED", "bold yellow"),
    "left": ("STILL FAILING", "red"),
    "waived": ("NOW WAIVED", "blue"),
    "fixed": ("FIXED", "bold green"),
    "removed": ("GONE WITH THEIR MEMBERS", "bold"),
}


def run(arguments: argparse.Namespace) -> int:
    if not (arguments.new or arguments.old_code or arguments.new_code):
        raise InputError("There is nothing to compare with.", "Name a second file, or an edition with --new-code.")
    old = findings_for(arguments, arguments.old, arguments.old_code)
    new = findings_for(arguments, arguments.new or arguments.old, arguments.new_code)
    comparison = compare(old, new, (arguments.old, arguments.new or arguments.old))
    said = {note.text for note in old.notes}
    errors = Findings(problems=[*old.errors, *new.errors], file_notes=[n for n in new.notes if n.text not in said])
    counts = {kind: sum(change.kind == kind for change in comparison.changes) for kind in KINDS}
    applied = {"old": rule_changes(old), "new": rule_changes(new)}
    if arguments.format == "json":
        print(json.dumps(_as_json(comparison, counts, errors) | {"rule_changes": applied}, indent=1))
    else:
        totals = ", ".join(
            f"{count} {kind}" for kind, count in counts.items() if count or kind in ("broken", "left", "fixed")
        )
        codes = " to ".join(dict.fromkeys([*old.codes, *new.codes]))
        closing = [
            *text.remark_lines(errors),
            *(line(f"Before: {sentence}") for sentence in applied["old"] if sentence not in applied["new"]),
            *map(line, applied["new"]),
            line((f"{codes}: " * bool(codes), "bold"), totals),
        ]
        print_lines([*_lines(comparison), *closing], sys.stdout)
    if errors.errors or counts["broken"] or counts["worse"]:
        return 2 if errors.errors else 1
    return 3 if counts["unchecked"] and not arguments.allow_incomplete else 0


def _state(result: CheckResult | None) -> str:
    if result is None:
        return "not applied"
    return result.status.word + ("" if result.ratio is None else f" {format_ratio(result.ratio, result.ratio > 1)}")


def _lines(comparison: Comparison) -> Iterator[Line]:
    for kind, changes in groupby(comparison.changes, lambda change: change.kind):
        yield from (line(_HEADINGS[kind]), line())
        for change in changes:
            result = change.result
            said = (
                f"  {result.check.citation}  {check_title(result)}: {_state(change.before)} -> {_state(change.after)}"
            )
            here = replace(change.member.position, element=change.element)
            yield line((f"{here}  ", "dim"), (change.member.name, "bold"), said)
            if detail := change.why or _detail(change):
                yield line(detail, indent=2)
        yield line()
    for title, names in (("Members added", comparison.added), ("Members removed", comparison.removed)):
        yield from [line(f"{title}: {abridged(names, len(names), 40)}")] if names else []


def _detail(change: Change) -> str:
    """A fix shows both sides, as it may be the demand that fell."""
    if change.kind == "fixed" and change.before and change.after and change.before.check.sides:
        return f"Was {sides(change.before)}. Now {sides(change.after)}."
    if change.kind == "waived":
        return f"Reason: {change.result.waiver}"
    return change.result.message if change.after and change.kind != "fixed" else ""


def _as_json(comparison: Comparison, counts: dict[str, int], errors: Findings) -> dict[str, Any]:
    def side(result: CheckResult | None) -> dict[str, Any] | None:
        return {"status": result.status.word, "clause": result.check.clause, "ratio": result.ratio} if result else None

    changes = [
        {"change": c.kind, "member": c.member.id, "level": c.member.level, "rule": c.result.check.id}
        | {"location": c.result.location, "old": side(c.before), "new": side(c.after)}
        | {"file": c.member.position.file, "sheet": c.member.position.sheet, "element": c.element}
        for c in comparison.changes
    ]
    members = {"added": comparison.added, "removed": comparison.removed}
    return {
        "format": 1,
        "summary": counts,
        "changes": changes,
        "members": members,
        "errors": list(map(str, errors.errors)),
        "notes": list(map(str, errors.notes)),
    }
