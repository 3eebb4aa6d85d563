"""Collects shapes and labels in CSS pixels, and writes them as SVG."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.reports.html.lettering import LINE, escaped, text_element, width_of, wrapped
from checker.reports.html.placement import Box, Label, Layout, Point, boxes_along
from checker.support.arrays import Array

MARGIN = 2
DOT = 5  # as wide as the points of drawings.css
_STROKE = 2  # the thickest line that drawings.css draws


class Picture(NamedTuple):
    elements: str
    left: float
    top: float
    width: int
    height: int
    lacks_labels: bool

    def svg(self, title: str) -> str:
        box = f"{self.left:.1f} {self.top:.1f} {self.width} {self.height}"
        size = f'width="{self.width}" height="{self.height}"'
        return f'<svg viewBox="{box}" {size} role="img" aria-label="{escaped(title)}">{self.elements}</svg>'


class Canvas:
    def __init__(self) -> None:
        self.labels: list[Label] = []  # the first have the first choice of room
        self._elements: list[str] = []
        self._boxes: list[Box] = []
        self._clouds: list[Array] = []

    def line(self, points: Sequence[Point], style: str, thickness: float = 0) -> None:
        self._elements.append(f'<polyline {_look(style, thickness)} points="{_listed(points)}"/>')
        self._boxes += boxes_along(points, max(thickness, _STROKE))

    def strokes(self, lines: Sequence[Sequence[Point]], style: str) -> None:
        self._elements.append(f'<path class="{style}" d="{"".join(f"M{_listed(line)}" for line in lines)}"/>')
        self._boxes += (box for line in lines for box in boxes_along(line, _STROKE))

    def polygon(self, points: Sequence[Point], style: str) -> None:
        self._elements.append(f'<polygon class="{style}" points="{_listed(points)}"/>')
        self._boxes += boxes_along([*points, points[0]], _STROKE)

    def box(self, corner: Point, opposite: Point, style: str, thickness: float = 0, radius: float = 0) -> None:
        (left, right), (top, bottom) = (sorted(pair) for pair in zip(corner, opposite, strict=True))
        place = f'x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}"'
        rounding = f' rx="{radius:.1f}"' * bool(radius)
        self._elements.append(f"<rect {_look(style, thickness)} {place}{rounding}/>")
        corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
        self._boxes += boxes_along(corners, max(thickness, _STROKE) + radius * 0.6)

    def circle(self, centre: Point, radius: float, style: str, thickness: float = 0) -> None:
        x, y = centre
        self._elements.append(f'<circle {_look(style, thickness)} cx="{x:.1f}" cy="{y:.1f}" r="{radius:.2f}"/>')
        if radius < LINE:
            reach = radius + thickness / 2
            self._boxes.append((x - reach, y - reach, x + reach, y + reach))
        else:
            turns = (math.tau * n / 32 for n in range(33))
            outline = [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]
            self._boxes += boxes_along(outline, max(thickness, _STROKE))

    def dots(self, centres: Array, style: str) -> None:
        """Any number of them in one path, as strokes of no length with round ends."""
        if len(centres):
            path = "M%g %gh0" * len(centres) % tuple(centres.round(1).ravel().tolist())
            self._elements.append(f'<path class="points {style}" d="{path}"/>')
            self._clouds.append(np.hstack([centres - DOT / 2, centres + DOT / 2]))

    def picture(self, most: Point = (math.inf, math.inf), framed: bool = False) -> Picture:
        """Cut to what is drawn; or if it is framed, of the greatest size, from the origin."""
        frame = (MARGIN, MARGIN, most[0] - MARGIN, most[1] - MARGIN) if framed else None
        drawn = np.concatenate([np.reshape(self._boxes, (-1, 4)), *self._clouds])
        layout = Layout(drawn, (most[0] - 2 * MARGIN, most[1] - 2 * MARGIN), frame)
        written = [(label, _written(label, layout)) for label in self.labels]
        left, top, right, bottom = layout.bounds
        return Picture(
            "".join([*self._elements, *(text for _, text in written)]),
            left - MARGIN,
            top - MARGIN,
            math.ceil(right - left + 2 * MARGIN - 1e-6),
            math.ceil(bottom - top + 2 * MARGIN - 1e-6),
            any(label.reach == math.inf and not text for label, text in written),
        )


def _written(label: Label, layout: Layout) -> str:
    lines = wrapped(label.text, label.room)
    size = max(width_of(line, "bad" in label.style) for line in lines), LINE * len(lines)
    if not (found := layout.place(label, *(size[::-1] if label.turned else size))):
        return ""
    (left, top, right, bottom), leader = found
    line = f'<path class="leader" d="M{_listed(leader)}"/>' * bool(leader)
    if label.turned:
        return line + text_element(lines, label.style, (top + bottom) / 2, left, "middle", turned=True)
    # The width is an upper bound, so the text keeps to the side of its box that faces what it names.
    x = (label.target or label.at)[0]
    anchor, x = ("start", left) if x <= left else ("end", right) if x >= right else ("middle", (left + right) / 2)
    return line + text_element(lines, label.style, x, top, anchor)


def _look(style: str, thickness: float) -> str:
    return f'class="{style}"' + f' style="stroke-width:{max(thickness, 0.8):.1f}"' * bool(thickness)


def _listed(points: Sequence[Point]) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in points])
