"""Turns a batch's columns into results for each member. Only what a report shows is brought this far."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.batch import Batch
from checker.engine.outcomes import Outcome, Status
from checker.engine.rating import rate, rounded_down
from checker.engine.results import CheckResult, MemberResult, QuantityResult
from checker.engine.wording import Wording
from checker.model.units import KINDS, digits_to_tell_apart, format_quantity
from checker.model.vocabulary import OBJECTIONS, UNREAD
from checker.rulebook.nodes import NO
from checker.rulebook.program import Check, Quantity, lineage
from checker.support.arrays import TRUE, Array, Index, Mask
from checker.support.phrases import listing

_BOUNDS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least", "==": "exactly", "!=": "not"}
# The rules' name for the case of the forces that a member states, which goes without saying in a message.
AS_GIVEN = "as given"


def add_checks(batch: Batch, members: Sequence[MemberResult], least: Status) -> None:
    for outcome in batch.outcomes:
        owners = batch.members_of(outcome.check.place)
        for result in check_results(batch, outcome, outcome.status >= least):
            members[owners[result.row]].checks.append(result)


def check_results(batch: Batch, outcome: Outcome, wanted: Mask) -> Iterator[CheckResult]:
    check, rows = outcome.check, np.flatnonzero(wanted)
    if not rows.size:
        return
    scale, unit = KINDS[check.unit].to_shown(batch.program.code.system), batch.program.unit_label(check.unit)
    missing = [*batch.missing(outcome).items(), *batch.missing(outcome, Status.INFO).items()]
    wording = Wording(batch.frame, check.place)
    figures = (
        _finite(outcome.provided, rows, scale),
        _finite(outcome.limit, rows, scale),
        _finite(outcome.ratios(), rows),
    )
    for row, case, provided, limit, ratio in zip(rows.tolist(), _cases(batch, check, rows), *figures, strict=True):
        status, location = Status(outcome.status[row]), batch.frame.location(check.place, row, check.shown_at)
        lacking = sorted({field for field, blamed in missing if blamed[row]}, key=str.lower)
        result = CheckResult(
            check, row, location, status, provided, limit, unit, ratio, lacking, "", outcome.reasons.get(row), case
        )
        result.message = _message(result, wording)
        if UNREAD in batch.program.fields_behind.get(check.id, ()):
            result.message += f" Not checked: {listing([what for what, held in batch.unread.items() if held[row]])}."
        for name in (name for name in OBJECTIONS if name in batch.program.fields_behind.get(check.id, ())):
            said = batch.group.objections[name].get(int(batch.source_rows[batch.members_of(check.place)[row]]), ())
            result.message = " ".join([result.message, *said])
        yield result


def _cases(batch: Batch, check: Check, rows: Index) -> list[str | None]:
    if check.strength and batch.program.type.case_by_case and "section" in lineage(batch.program.places, check.place):
        sections = batch.frame.holders(check.place, "section")[rows].tolist()
        return [batch.frame.table("section").label(section) or AS_GIVEN for section in sections]
    return batch.load_cases.names(check, rows)


def add_quantities(batch: Batch, members: Sequence[MemberResult]) -> None:
    program, frame = batch.program, batch.frame
    for quantity in sorted(program.quantities.values(), key=lambda quantity: quantity.definition.order):
        if not (wanted := reported_rows(batch, quantity)).any():
            continue
        values = frame.column(quantity.reference, quantity.place) * KINDS[quantity.unit].to_shown(program.code.system)
        name = quantity.definition.body.get("reported_as", quantity.name)
        owners, unit = batch.members_of(quantity.place), program.unit_label(quantity.unit)
        rows = np.flatnonzero(wanted & np.isfinite(values))
        if quantity.fed_back:
            rating = rate(batch, quantity, rows)
            values = rounded_down(values * rating.shares)
            for row, check in rating.limited_by.items():
                others = [text for text in members[row].assumptions if not text.startswith(f"{name} is set by")]
                members[row].assumptions = [*others, f"{name} is set by {check.citation} ({check.title.lower()})"]
        for row in rows.tolist():
            location = frame.location(quantity.place, row, quantity.shown_at)
            members[owners[row]].quantities.append(
                QuantityResult(name, quantity.title, location, float(values[row]) + 0.0, unit, quantity.clause)
            )


def _finite(values: Array | None, rows: Array, scale: float = 1.0) -> list[float | None]:
    if values is None:
        return [None] * len(rows)
    return [value + 0.0 if math.isfinite(value) else None for value in (values[rows] * scale).tolist()]


def _message(result: CheckResult, wording: Wording) -> str:
    check, provided, limit = result.check, result.provided, result.limit
    warning = result.status == Status.INFO and check.otherwise == "info"
    if result.status == Status.INFO and limit is not None and not warning:
        needed = f"{_BOUNDS[check.require.op]} {format_quantity(limit, result.unit)}"
        return f"{check.title} is not given; it needs to be {needed}."
    if result.missing:
        return f"{check.title} cannot be worked out without {listing(result.missing)}."
    undecided = result.status in (Status.INCOMPLETE, Status.INFO) and not warning
    if undecided and (check.otherwise != "incomplete" or (check.sides and None in (provided, limit))):
        return f"{check.title} cannot be worked out: the member is outside what this rule covers."
    broken = result.status != Status.PASS and provided is not None and limit is not None
    digits = digits_to_tell_apart(provided or 0, limit or 0) if broken else 4
    sides = {
        name: "no finite value" if value is None else format_quantity(value, result.unit, digits)
        for name, value in (("provided", provided), ("limit", limit))
    }
    notes = wording.notes(check.notes, result.row, sides)
    result.notes = " ".join(notes)
    if result.case not in (None, AS_GIVEN) and result.case not in result.location.split("/"):
        notes.append(f"Governing case: {result.case}.")
    return " ".join([wording.fill(check.message, result.row, sides), *notes])


def reported_rows(batch: Batch, quantity: Quantity) -> Mask:
    if quantity.reported == NO:
        return np.zeros(0, bool)
    places = batch.program.places
    rows: Mask = batch.frame.column(quantity.reported, quantity.place) == TRUE
    for name in lineage(places, quantity.place):
        if condition := places[name].condition:
            rows = rows & (batch.frame.column(condition, quantity.place) == TRUE)
    return rows
