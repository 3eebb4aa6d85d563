"""Turns a batch's columns into results for each member. Only what a report shows is brought this far."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from checker.arrays import FALSE, TRUE, Array, Mask, is_unknown
from checker.engine.batch import Batch
from checker.engine.outcomes import Outcome, Status
from checker.engine.results import CheckResult, MemberResult, QuantityResult
from checker.engine.wording import Wording, listing
from checker.rulebook.nodes import NO, Node
from checker.rulebook.program import Quantity, lineage
from checker.units import KINDS, digits_to_tell_apart, format_quantity
from checker.vocabulary import FACE_PLACES

_BOUNDS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least", "==": "exactly", "!=": "not"}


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
    for row, provided, limit, ratio in zip(rows.tolist(), *figures, strict=True):
        status, location = Status(outcome.status[row]), batch.frame.location(check.place, row, check.shown_at)
        lacking = sorted({field for field, blamed in missing if blamed[row]}, key=str.lower)
        result = CheckResult(check, row, location, status, provided, limit, unit, ratio, lacking, "")
        result.message = _message(result, wording)
        yield result


def add_quantities(batch: Batch, members: Sequence[MemberResult]) -> None:
    program, frame = batch.program, batch.frame
    for quantity in sorted(program.quantities.values(), key=lambda quantity: quantity.definition.order):
        if not (wanted := _reported(batch, quantity)).any():
            continue
        values = frame.column(_reference(quantity), quantity.place) * KINDS[quantity.unit].to_shown(program.code.system)
        owners, unit = batch.members_of(quantity.place), program.unit_label(quantity.unit)
        for row in np.flatnonzero(wanted & np.isfinite(values)).tolist():
            location = frame.location(quantity.place, row, quantity.shown_at)
            members[owners[row]].quantities.append(
                QuantityResult(quantity.name, quantity.title, location, float(values[row]) + 0.0, unit, quantity.clause)
            )


def add_assumptions(batch: Batch, members: Sequence[MemberResult]) -> None:
    """Lists the defaults that a result rests on, and the inputs that none does."""
    used = batch.tracer.used(_roots(batch))
    for quantity in batch.program.quantities.values():
        rows = used.get(_reference(quantity)._replace(type="number"))
        if rows is None or not quantity.assumptions:
            continue
        owners, wording = batch.members_of(quantity.place), Wording(batch.frame, quantity.place)
        known = ~is_unknown(batch.frame.column(_reference(quantity), quantity.place))
        for row in np.flatnonzero(rows & known).tolist():
            listed = members[owners[row]].assumptions
            listed += (text for text in wording.notes(quantity.assumptions, row) if text not in listed)
    for field, unused in _unused(batch, used).items():
        for row in np.flatnonzero(unused).tolist():
            # A check that is waiting for an input has not yet come to read the rest.
            if not any(result.missing for result in members[row].checks):
                members[row].unused.append(field)


def _finite(values: Array | None, rows: Array, scale: float = 1.0) -> list[float | None]:
    if values is None:
        return [None] * len(rows)
    return [value + 0.0 if math.isfinite(value) else None for value in (values[rows] * scale).tolist()]


def _message(result: CheckResult, wording: Wording) -> str:
    check, provided, limit = result.check, result.provided, result.limit
    if result.status == Status.INFO and limit is not None:
        needed = f"{_BOUNDS[check.require.op]} {format_quantity(limit, result.unit)}"
        return f"{check.title} is not given; it needs to be {needed}."
    if result.missing:
        return f"{check.title} cannot be worked out without {listing(result.missing)}."
    undecided = result.status in (Status.INCOMPLETE, Status.INFO)
    if undecided and (check.otherwise != "incomplete" or (check.sides and None in (provided, limit))):
        return f"{check.title} cannot be worked out: the member is outside what this rule covers."
    broken = result.status != Status.PASS and provided is not None and limit is not None
    digits = digits_to_tell_apart(provided or 0, limit or 0) if broken else 4
    sides = {
        name: "no finite value" if value is None else format_quantity(value, result.unit, digits)
        for name, value in (("provided", provided), ("limit", limit))
    }
    return " ".join([wording.fill(check.message, result.row, sides), *wording.notes(check.notes, result.row, sides)])


def _reference(quantity: Quantity) -> Node:
    return Node("quantity", quantity.node.type, name=quantity.name, place=quantity.place)


def _reported(batch: Batch, quantity: Quantity) -> Mask:
    if quantity.reported == NO:
        return np.zeros(0, bool)
    places = batch.program.places
    rows: Mask = batch.frame.column(quantity.reported, quantity.place) == TRUE
    for name in lineage(places, quantity.place):
        if condition := places[name].condition:
            rows = rows & (batch.frame.column(condition, quantity.place) == TRUE)
    return rows


def _roots(batch: Batch) -> Iterator[tuple[Node, str, Mask]]:
    for check in batch.program.checks:
        applies = batch.frame.column(check.when, check.place)
        yield check.when, check.place, np.ones(len(applies), bool)
        yield check.require, check.place, applies != FALSE
    for quantity in batch.program.quantities.values():
        if quantity.reported != NO:
            yield _reference(quantity), quantity.place, _reported(batch, quantity)


def _unused(batch: Batch, used: dict[Node, Mask]) -> dict[str, Mask]:
    unused: dict[str, Mask] = {}
    for column in batch.program.vocabulary.inputs.values():
        if column.place in FACE_PLACES or column.name == "type":
            continue
        node = Node("input", "number", name=column.name, place=column.place)
        values = batch.frame.column(node, column.place)
        if "." not in column.name.removeprefix(f"{column.place}.") or column.name.endswith(".given"):
            given = values == TRUE if column.name.endswith(".given") else ~is_unknown(values)
            if column.field in batch.frame.table(column.place).entries:
                unused.setdefault(column.field, np.zeros(len(batch.source_rows), bool))
                unused[column.field][batch.members_of(column.place)[given]] = True
    for reference, rows in used.items():
        if reference.op == "input":
            for field, reading in batch.tracer.fields(reference, rows).items():
                if field in unused:
                    unused[field][batch.members_of(reference.place)[reading]] = False
    return unused
