"""Moment and shear against strength along a beam or slab."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.engine.outcomes import Outcome
from checker.model.units import digits_to_tell_apart, format_number
from checker.reports.html.canvas import Canvas, Picture
from checker.reports.html.lettering import LINE
from checker.reports.html.placement import NEAR, Label, Point
from checker.reports.html.readings import Readings
from checker.reports.html.span_marks import FACE, Mark, Span
from checker.reports.html.to_scale import dimension
from checker.rulebook.figures import Figure

_SIDE, _ASIDE, _FOOT = 14, 96, 36  # px: beside the span, for what has no place on it, and for supports and lengths
_MOST_NAMED = 5  # comparisons in a diagram whose labels all have symbols


class _Diagram(NamedTuple):
    caption: str
    symbols: tuple[str, str]  # of the demand and the strength
    factor: float  # to the unit that is shown
    marks: list[Mark]
    curves: list[list[Point]]


def span_diagram(
    readings: Readings, figure: Figure, member: int, size: tuple[int, int]
) -> tuple[str, Picture, list[Outcome]] | None:
    span = Span(readings, figure, member)
    moments, shears = list(span.moments()), list(span.shears())
    if all(math.isnan(mark.start) for mark in (*moments, *shears)):
        return None
    diagrams, factored = [], span.whole.factored
    for noun, kind, letter, marks, curves in (
        ("Moment", "moment", "M", moments, span.moment_curves()),
        ("Shear", "force", "V", shears, span.shear_curves()),
    ):
        factor, unit = readings.unit(kind)
        symbols = (f"{letter}u", f"φ{letter}n") if factored else (letter, "allowed")
        if marks:
            # A section that states forces of its own was not checked against the curve, and may lie under it.
            curves = [] if _contradicts(curves, marks) else curves
            diagrams.append(_Diagram(f"{noun}, {unit}", symbols, factor, _one_aside(marks), curves))

    canvas, (width, height) = Canvas(), size
    has_aside = any(math.isnan(mark.start) for diagram in diagrams for mark in diagram.marks)
    scale, aside = (width - 2 * _SIDE - _ASIDE * has_aside) / span.whole.length, width - _ASIDE / 2

    def across(x: float) -> float:
        return _SIDE + x * scale

    foot = height - _FOOT
    two_sided = len({mark.downward for mark in moments}) > 1
    levels = [0, foot] if len(diagrams) == 1 else [0, foot * (0.62 if two_sided else 0.52), foot]
    for diagram, (top, bottom) in zip(diagrams, pairwise(levels), strict=True):
        _draw(canvas, diagram, across, span.whole.length, aside, top, bottom - 6 * (bottom < foot))
    _draw_supports(canvas, span, across, foot + 4, readings.unit("span"))
    if has_aside:
        canvas.labels.append(Label("place not\ngiven", (aside, foot - 2), (0, 1), "caption", leader=False))
    canvas.labels.sort(key=lambda label: (label.style != "caption", label.reach < math.inf, "bad" not in label.style))

    rules = [rule for rules in figure.body["marks"].values() for rule in rules]
    failures = readings.standing(FACE, rules).failed_at(readings.rows(FACE, member))
    title = figure.title if factored else "Service moment and shear against those allowed"
    return title, canvas.picture(size, framed=True), failures


def _contradicts(curves: Sequence[list[Point]], marks: Sequence[Mark]) -> bool:
    for xs, ys in (np.transpose(curve) for curve in curves):
        for mark in (mark for mark in marks if not mark.failing):
            if (start := max(mark.start, xs[0])) < (end := min(mark.end, xs[-1])) - 1e-6:
                under = np.interp([start, end, *xs[(start < xs) & (xs < end)]], xs, ys) * (-1 if mark.downward else 1)
                if under.max() > 1.01 * max(mark.strength, mark.demand):
                    return True
    return False


def _severity(mark: Mark) -> tuple[bool, float]:
    return mark.failing, np.nan_to_num(mark.demand / mark.strength if mark.strength > 0 else math.inf)


def _one_aside(marks: Sequence[Mark]) -> list[Mark]:
    """The worst first. Of those with no place, only the worst each way."""
    ranked = sorted(marks, key=_severity, reverse=True)
    worst = {mark.downward: mark for mark in reversed(ranked) if math.isnan(mark.start)}
    return [mark for mark in ranked if not math.isnan(mark.start) or mark is worst[mark.downward]]


def _draw(
    canvas: Canvas, diagram: _Diagram, across: Callable[[float], float], length: float, aside: float, top: float,
    bottom: float,
) -> None:  # fmt: skip
    values = [0, *(y for curve in diagram.curves for _, y in curve)]
    values += (value * (-1 if mark.downward else 1) for mark in diagram.marks for value in mark[:2])
    high, low = np.nanmax(values), np.nanmin(values)
    # The caption has a line to itself, and so have the labels of the strengths.
    first, last = top + LINE + 5 + (LINE + 1) * (high > 0), bottom - (LINE + 2) * (low < 0)

    def up(value: float) -> float:
        return float(first + (high - value) / ((high - low) or 1) * (last - first))

    for curve in diagram.curves:
        outline = [(curve[0][0], 0), *curve, (curve[-1][0], 0)]
        canvas.polygon([(across(x), up(y)) for x, y in outline], "diagram")
    canvas.line([(across(0), up(0)), (across(length), up(0))], "beam-line")
    canvas.labels.append(Label(diagram.caption, (-1, top + 3 + LINE / 2), style="caption", leader=False))

    said, named = set(), len({mark[:4] for mark in diagram.marks}) <= _MOST_NAMED
    for rank, mark in enumerate(diagram.marks):
        way, bad = -1 if mark.downward else 1, " bad" * mark.failing
        start, end, x = across(mark.start), across(mark.end), across(mark.at)
        if math.isnan(start):
            start, end, x = aside - 24, aside + 24, aside
            canvas.line([(start, up(0)), (end, up(0))], "thin")
        level, reached = up(way * mark.strength), up(way * mark.demand)
        canvas.line([(start, level), (end, level)], "capacity" + bad)
        labels = [
            Label("", ((start + end) / 2, level + way), (0, -way), "strength" + bad, along=((end - start) / 2, 0))
        ]
        if not math.isnan(x + reached):
            if not any(
                abs(np.interp(mark.at, *np.transpose(c), 0, 0) - way * mark.demand) < 0.02 * mark.demand
                for c in diagram.curves
            ):
                canvas.line([(x, up(0)), (x, reached)], "stem" + bad)
            canvas.circle((x, reached), 2.5, "demand" + bad)
            labels.append(Label("", (x, reached), (0, -way if mark.failing else way), "demand" + bad))
        for label, symbol, value in zip(labels, diagram.symbols[::-1], (mark.strength, mark.demand), strict=False):
            number = format_number(value * diagram.factor, _digits(mark, diagram.factor))
            if (key := (label.style, way, number, x == aside and label is labels[-1])) not in said:
                said.add(key)
                text = f"{symbol} {number}" if named or not rank else number
                canvas.labels.append(label._replace(text=text, reach=NEAR * (1 + named) if rank else math.inf))


def _digits(mark: Mark, factor: float) -> int:
    return digits_to_tell_apart(mark.demand * factor, mark.strength * factor) if mark.failing else 4


def _draw_supports(
    canvas: Canvas, span: Span, across: Callable[[float], float], top: float, unit: tuple[float, str]
) -> None:
    if span.whole.cantilever:
        x, away = across(span.whole.root), 5 if span.whole.root else -5
        hatching = ([(x, y), (x + away, y + 5)] for y in np.arange(top - 12, top + 6, 4).tolist())
        canvas.strokes([[(x, top - 12), (x, top + 8)], *hatching], "support")
    else:
        triangles = (
            [(x, top - 3), (x - 4, top + 4), (x + 4, top + 4), (x, top - 3)] for x in map(across, span.supports)
        )
        canvas.strokes(list(triangles), "support")
    for left, right in pairwise(span.supports):
        level, middle = top + 11, across((left + right) / 2)
        dimension(canvas, (across(left), level), (across(right), level), 0, "")
        text = f"{format_number((right - left) * unit[0])} {unit[1]}"
        canvas.labels.append(Label(text, (middle, level), (0, 1), reach=0))
