"""Draws a member from the figures of its type, marking what fails."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.engine.batch import Batch
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.engine.wording import Wording
from checker.inputs.written_forms import as_written
from checker.reports.html.canvas import Item, parabolas, svg
from checker.reports.wording import pretty_unit
from checker.rulebook.figures import Figure, Shape
from checker.rulebook.program import Program, lineage
from checker.rulebook.selection import names_rule
from checker.support.arrays import TRUE

MOST_OF_A_FIGURE = 6
_STYLES = {"bars": "bar", "ring": "bar", "dimension": "dim", "label": "note"}


class Drawing(NamedTuple):
    title: str
    svg: str
    failures: list[CheckResult]
    width: int = 680  # CSS px
    height: int = 215
    opening: bool = False  # belongs in the row on the member's first page


class Draughtsman:
    """For the members of one batch."""

    def __init__(self, batch: Batch, program: Program, figures: list[Figure]) -> None:
        self.figures = figures
        self.frame = batch.frame.under(program)
        self.value = self.frame.value
        self._wordings = {place: Wording(self.frame, place) for place in program.places}

    def draw(self, member: MemberResult) -> Iterator[Drawing]:
        failures = [result for result in member.checks if result.status in (Status.FAIL, Status.WAIVED)]
        for figure in self.figures:
            rows = [
                row
                for row in self.frame.rows_within(figure.place, "member", member.row)
                if self.value(figure.when, figure.place, row) == TRUE
            ]
            located = [(row, self.frame.location(figure.place, row)) for row in rows]
            located.sort(key=lambda pair: not any(_overlap(pair[1], result.location) for result in failures))
            for row, location in sorted(located[:MOST_OF_A_FIGURE]):
                marked: list[CheckResult] = []
                items = [item for shape in figure.shapes for item in self._items(shape, figure, row, failures, marked)]
                if any(item.kind not in ("label", "dimension") for item in items):
                    title = figure.title + f" ({location})" * bool(location)
                    yield Drawing(
                        title,
                        svg(items, title, figure.body.get("to_scale", True), figure.body.get("tall", False)),
                        marked,
                    )

    def _items(
        self, shape: Shape, figure: Figure, figure_row: int, failures: list[CheckResult], marked: list[CheckResult]
    ) -> list[Item]:
        places, body = self.frame.program.places, shape.body
        shared = body.get("within") or next(
            p for p in lineage(places, shape.place) if p in lineage(places, figure.place)
        )
        items = []
        for row in self.frame.rows_within(
            shape.place, shared, int(self.frame.holders(figure.place, shared)[figure_row])
        ):
            if self.value(shape.when, shape.place, row) == TRUE and (item := self._item(shape, row)):
                here = self.frame.location(shape.place, row)
                if hits := [
                    result
                    for result in failures
                    if _overlap(here, result.location)
                    and any(names_rule(m, result.check.id, None) for m in body.get("marks", ()))
                ]:
                    item.style += " bad"
                    marked += (result for result in hits if result not in marked)
                items.append(item)
        if body.get("joined") and items:
            items[0].points = [point for item in items for point in item.points]
            items[0].points = parabolas(items[0].points) if body.get("curved") else items[0].points
            return items[:1]
        return items

    def _item(self, shape: Shape, row: int) -> Item | None:
        points: list[tuple[float, float]] = []
        for x, y in shape.points:
            xs, ys = np.broadcast_arrays(*(np.atleast_1d(self.value(node, shape.place, row)) for node in (x, y)))
            points += zip(xs.tolist(), ys.tolist(), strict=True)
        sizes = {name: float(self.value(node, shape.place, row)) for name, node in shape.sizes.items()}
        body, text = shape.body, self._wordings[shape.place].fill(shape.text, row)
        if "unknown" in text or not all(map(math.isfinite, [*sizes.values(), *(n for point in points for n in point)])):
            return None
        callout = self._callout(body["callout"], shape.place, row) if "callout" in body else ""
        text = f"{callout}{' ' * text[:1].isalpha() if callout else ''}{pretty_unit(text)}"
        offset = body.get("offset", body.get("shift", 0))
        if offset == "inward":
            offset = 12 if self.frame.holders(shape.place, "face")[row] % 2 else -12
        style = body.get("style", _STYLES.get(shape.kind, "thin"))
        return Item(shape.kind, points, style, sizes, text, body.get("anchor", "middle"), offset)

    def _callout(self, field: str, place: str, row: int) -> str:
        frame, vocabulary = self.frame, self.frame.program.vocabulary
        layer = 0
        if field in vocabulary.face_fields:
            layer = (
                int(frame.table("listed_layer").columns["layer.number"][frame.holders(place, "listed_layer")[row]]) - 1
            )
            field = vocabulary.face_fields[field][frame.holders(place, "face")[row] % 2]
        holder = vocabulary.inputs[f"{field}.given"].place
        pool, entries = frame.table(holder).entries[field]
        written = as_written(pool, int(entries[frame.holders(place, holder)[row]]), digits=4)
        return str(written[layer] if isinstance(written, list) else written)


def _overlap(first: str, second: str) -> bool:
    """Whether one location lies within the other."""
    return all(a == b for a, b in zip(first.split("/"), second.split("/"), strict=False) if a and b)
