"""Moment and shear against strength along a beam or slab."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from checker.engine.outcomes import Outcome
from checker.model.units import format_number
from checker.reports.html.canvas import Canvas, Picture
from checker.reports.html.placement import Label, Point
from checker.reports.html.readings import Readings
from checker.reports.html.span_marks import FACE, Mark, Span
from checker.reports.html.span_panel import Panel, draw_panel
from checker.reports.html.to_scale import dimension
from checker.rulebook.figures import Figure

_SIDE, _ASIDE, _FOOT = 14, 96, 36  # px: beside the span, for what has no place on it, and for supports and lengths


def span_diagram(
    readings: Readings, figure: Figure, member: int, size: tuple[int, int]
) -> tuple[str, Picture, list[Outcome]] | None:
    span = Span(readings, figure, member)
    moments, shears = list(span.moments()), list(span.shears())
    if all(math.isnan(mark.start) for mark in (*moments, *shears)):
        return None
    panels, factored = [], span.whole.factored
    for noun, kind, letter, marks, curves in (
        ("Moment", "moment", "M", moments, span.moment_curves()),
        ("Shear", "force", "V", shears, span.shear_curves()),
    ):
        factor, unit = readings.unit(kind)
        symbols = (f"{letter}u", f"φ{letter}n") if factored else (letter, "allowed")
        if marks:
            # A section that states forces of its own was not checked against the curve, and may lie under it.
            curves = [] if _contradicts(curves, marks) else curves
            panels.append(Panel(f"{noun}, {unit}", symbols, factor, _one_aside(marks), curves))

    canvas, (width, height) = Canvas(), size
    has_aside = any(math.isnan(mark.start) for panel in panels for mark in panel.marks)
    scale, aside = (width - 2 * _SIDE - _ASIDE * has_aside) / span.whole.length, width - _ASIDE / 2

    def across(x: float) -> float:
        return float(_SIDE + x * scale)

    foot = height - _FOOT
    two_sided = len({mark.downward for mark in moments}) > 1
    levels = [0, foot] if len(panels) == 1 else [0, foot * (0.6 if two_sided else 0.54), foot]
    for panel, (top, bottom) in zip(panels, pairwise(levels), strict=True):
        draw_panel(canvas, panel, across, span.whole.length, aside, top, bottom - 6 * (bottom < foot))
    _draw_supports(canvas, span, across, foot + 4, readings.unit("span"))
    if has_aside:
        canvas.labels.append(Label("place not\ngiven", (aside, foot - 2), (0, 1), "caption", leader=False))
    canvas.labels.sort(key=_precedence)

    rules = [rule for rules in figure.body["marks"].values() for rule in rules]
    failures = readings.standing(FACE, rules).failed_at(readings.rows(FACE, member))
    title = figure.title if factored else "Service moment and shear against those allowed"
    if readings.standing(FACE, rules).undecided[readings.rows(FACE, member)].any():
        title += ", without the places that could not be checked"
    return title, canvas.picture(size, framed=True), failures


def _precedence(label: Label) -> tuple[bool, ...]:
    """A strength can slide along its line, so it can wait for the demands."""
    return label.style != "caption", label.reach < math.inf, "bad" not in label.style, "strength" in label.style


def _contradicts(curves: Sequence[list[Point]], marks: Sequence[Mark]) -> bool:
    for xs, ys in (np.transpose(curve) for curve in curves):
        for mark in (mark for mark in marks if not mark.failing):
            if (start := max(mark.start, xs[0])) < (end := min(mark.end, xs[-1])) - 1e-6:
                under = np.interp([start, end, *xs[(start < xs) & (xs < end)]], xs, ys) * mark.way
                if under.max() > 1.01 * max(mark.strength, mark.demand):
                    return True
    return False


def _severity(mark: Mark) -> tuple[bool, float, bool]:
    ratio = mark.demand / mark.strength if mark.strength > 0 else math.inf
    return mark.failing, 0 if math.isnan(ratio) else ratio, not math.isnan(mark.at)


def _one_aside(marks: Sequence[Mark]) -> list[Mark]:
    """The worst first. Of those with no place, only the worst each way."""
    ranked = sorted(marks, key=_severity, reverse=True)
    worst = {mark.downward: mark for mark in reversed(ranked) if math.isnan(mark.start)}
    return [mark for mark in ranked if not math.isnan(mark.start) or mark is worst[mark.downward]]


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
