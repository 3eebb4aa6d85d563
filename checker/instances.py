"""Reports once a mark that was checked several times, as the frame or the loading that governs."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from checker.engine.outcomes import Status
from checker.engine.run import Run
from checker.inputs.members import Members
from checker.inputs.selection import select
from checker.inputs.source import FieldPath, Source, cells_of
from checker.support.phrases import abridged, listing, plural
from checker.support.problems import Position


def governing_only(run: Run, notes: int) -> Source:
    """`notes` is how many the source had before it was checked."""
    members, groups = run.members, defaultdict[object, list[int]](list)
    for row in range(len(members.ids)):
        instance = members.source.instances.get(row)
        groups[instance.mark if instance else row].append(row)
    chosen = [max(rows, key=lambda row: _severity(run, row)) for rows in groups.values()]
    source = select(members.source, np.array(chosen))
    source.faults, source.notes = [], source.notes[:notes]
    for new, (row, rows) in enumerate(zip(chosen, groups.values(), strict=True)):
        if row in members.errors:
            source.refusals[new] = list(dict.fromkeys(error for own in rows for error in members.errors.get(own, ())))
        if row in members.source.instances:
            source.stands_for[new] = _account(run, row, rows)
            source.one_of_several |= {new} if len(rows) > 1 else set()
    locate = source.locate

    def with_element(row: int, path: FieldPath) -> Position:
        instance = None if path else source.instances.get(row)
        return replace(locate(row, path), element=instance.name) if instance else locate(row, path)

    source.locate = with_element
    return source


def each_apart(members: Members) -> Source:
    """Every instance under a name of its own."""
    source = select(members.source, np.arange(len(members.ids)))
    names = (
        f"{name} ({source.instances[row].name})" if row in source.instances else name
        for row, name in enumerate(members.ids)
    )
    source.members.cells["id"] = cells_of(list(names))
    source.faults, source.refusals, source.instances = [], dict(members.errors), {}
    return source


def _severity(run: Run, row: int) -> tuple[int, bool, bool, float, float]:
    """A frame that differs from its drawing is shown before one that only lacks an input.

    One that fails in strength is shown before one that fails by more in its details, which its fellows share.
    """
    verdict, digest = int(run.verdicts[row]), run.digest
    highest, strength = np.nan_to_num([digest.ratio[row], digest.strength_ratio[row]], nan=0.0).tolist()
    is_mismatched = verdict == Status.INCOMPLETE and row in run.members.source.mismatches
    is_detailing = verdict == Status.FAIL and not any(check.strength for check in run.digest.pattern(row).failed)
    return verdict, is_mismatched, not is_detailing, *((highest, strength) if is_detailing else (strength, highest))


def _account(run: Run, governing: int, rows: list[int]) -> str:
    instances = run.members.source.instances
    own = instances[governing]
    if len(rows) == 1:
        return f"Checked as {own.name}"
    parts = [f"Of {plural(len(rows), own.noun)}, {own.name} governs"]
    for verdict, verb in ((Status.FAIL, "failing"), (Status.INCOMPLETE, "incomplete")):
        if others := [row for row in rows if row != governing and run.verdicts[row] == verdict]:
            failed = (run.digest.pattern(row).failed for row in others)
            clauses = ", ".join(dict.fromkeys(check.clause or check.id for checks in failed for check in checks))
            names = abridged([instances[row].name for row in others], len(others), 5)
            parts.append(f"also {verb}{f' ({clauses})' * bool(clauses)}: {names}")
    shown = {check.id for check in run.digest.pattern(governing).failed}
    for row in sorted(rows, key=lambda row: _severity(run, row), reverse=True):
        if unseen := [check for check in run.digest.pattern(row).failed if check.id not in shown]:
            shown |= {check.id for check in unseen}
            titles = listing([check.title.lower() for check in unseen])
            parts.append(f"{instances[row].name} fails in {titles}, which {own.name} does not")
    return "; ".join(parts)
