"""Collects shapes in a member's own units and writes them as SVG."""

import html
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.reports.terminal import printable

Point = tuple[float, float]
_WIDTH, _HEIGHT = 540, 210
_LETTER, _LINE = 6.2, 13
_MOST_BARS = 200


@dataclass(slots=True)
class Item:
    kind: str
    points: Sequence[Point]
    style: str
    sizes: dict[str, float] = field(default_factory=dict)
    text: str = ""
    anchor: str = "middle"
    offset: float = 0  # in pixels: of a dimension line from what it measures, or of a label downward


def svg(items: Sequence[Item], title: str, to_scale: bool, tall: bool = False) -> str:
    xs, ys = zip(*(point for item in items for point in _extent(item)), strict=True)
    across, down = (
        size / max(max(values) - min(values), 1e-9)
        for size, values in ((_WIDTH, xs), (_HEIGHT * (1.6 if tall else 1), ys))
    )
    canvas = _Canvas(*((min(across, down),) * 2 if to_scale else (across, down)))
    body = "".join(map(canvas.draw, items))
    (left, top), (right, bottom) = (tuple(map(pick, zip(*canvas.seen, strict=True))) for pick in (min, max))
    width, height = right - left + 12, bottom - top + 12
    box = f'viewBox="{left - 6:.1f} {top - 6:.1f} {width:.1f} {height:.1f}" width="{width:.0f}" height="{height:.0f}"'
    return f'<svg {box} role="img" aria-label="{_escaped(title)}">{body}</svg>'


def parabolas(points: Sequence[Point]) -> list[Point]:
    """Through each three points in turn, of which the middle one is halfway."""
    curve = []
    for (x0, y0), (_, y1), (x2, y2) in zip(points[::2], points[1::2], points[2::2], strict=False):
        shares = (step / 16 for step in range(17))
        curve += [(x0 + (x2 - x0) * t, y0 + (y2 - y0) * t + 4 * t * (1 - t) * (y1 - (y0 + y2) / 2)) for t in shares]
    return curve or list(points)


def _extent(item: Item) -> Sequence[Point]:
    (x, y), radius = item.points[0], item.sizes.get("radius", 0)
    return [(x - radius, y - radius), (x + radius, y + radius)] if item.kind in ("circle", "ring") else item.points


class _Canvas:
    def __init__(self, across: float, down: float) -> None:
        self.across, self.down = across, down
        self.seen: list[Point] = []
        self._texts: list[tuple[float, float, float]] = []

    def draw(self, item: Item) -> str:
        points = [(x * self.across, y * self.down) for x, y in item.points]
        self.seen += ((x * self.across, y * self.down) for x, y in _extent(item))
        size, radius = (item.sizes.get(name, 0) * self.across for name in ("size", "radius"))
        look = f'class="{item.style}"' + (f' style="stroke-width:{size:.1f}"' if size else "")
        (x, y), (x2, y2), count = points[0], points[-1], min(round(item.sizes.get("count", 1)), _MOST_BARS)
        if item.kind in ("polygon", "line"):
            tag = "polygon" if item.kind == "polygon" else "polyline"
            return f'<{tag} {look} points="{_listed(points)}"/>' + _arrowhead(points, item.style)
        if item.kind == "box":
            place = f'x="{min(x, x2):.1f}" y="{min(y, y2):.1f}" width="{abs(x2 - x):.1f}" height="{abs(y2 - y):.1f}"'
            return f'<rect {look} {place} rx="{radius:.1f}"/>'
        if item.kind == "circle":
            return f'<circle {look} cx="{x:.1f}" cy="{y:.1f}" r="{radius or 4:.1f}"/>'
        if item.kind == "ring":
            turns = (2 * math.pi * n / count for n in range(count))
            return _dots(
                [(x + radius * math.sin(turn), y - radius * math.cos(turn)) for turn in turns], size, item.style
            )
        if item.kind == "bars":
            shares = (n / max(count - 1, 1) for n in range(count))
            return _dots([(x + (x2 - x) * share, y + (y2 - y) * share) for share in shares], size, item.style)
        if item.kind == "dimension":
            return self._dimension(item, (x, y), (x2, y2))
        return self._text(item, x + {"start": 7, "end": -7}.get(item.anchor, 0), y + item.offset + 4)

    def _dimension(self, item: Item, start: Point, end: Point) -> str:
        upright = abs(end[0] - start[0]) < abs(end[1] - start[1])
        dx, dy = (item.offset, 0) if upright else (0, item.offset)
        ends = [(x + dx, y + dy) for x, y in (start, end)]
        self.seen += ends
        strokes = [ends, *([point, moved] for point, moved in zip((start, end), ends, strict=True))]
        strokes += ([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)] for x, y in ends)
        path = f'<path class="{item.style}" d="{"".join(f"M{_listed(stroke)}" for stroke in strokes)}"/>'
        x, y = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
        if not upright:
            return path + self._text(item, x, y + (-4 if item.offset <= 0 or item.offset > 16 else 12))
        half = _LETTER * len(item.text) / 2
        self.seen += [(x - _LINE, y - half), (x, y + half)]
        turned = f'transform="translate({x - 4:.1f} {y:.1f}) rotate(-90)"'
        return f'{path}<text class="{item.style}" text-anchor="middle" {turned}>{_escaped(item.text)}</text>'

    def _text(self, item: Item, x: float, y: float) -> str:
        width = _LETTER * len(item.text)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[item.anchor]
        # Layers of bars can be closer than lines of text.
        for other_left, other_right, other_y in sorted(
            self._texts, key=lambda other: other[2] * (1 if y < 105 else -1)
        ):
            if left < other_right and other_left < left + width and abs(y - other_y) < _LINE - 1:
                y = other_y + (_LINE - 1) * (1 if y < 105 else -1)
        self._texts.append((left, left + width, y))
        self.seen += [(left, y - _LINE + 3), (left + width, y + 3)]
        place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{item.anchor}"'
        return f'<text class="{item.style}" {place}>{_escaped(item.text)}</text>'


def _escaped(text: str) -> str:
    return html.escape(printable(text))


def _listed(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _dots(centres: Sequence[Point], size: float, style: str) -> str:
    return "".join(
        f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{max(size / 2, 1.2):.2f}"/>' for x, y in centres
    )


def _arrowhead(points: Sequence[Point], style: str) -> str:
    if not style.startswith("arrow"):
        return ""
    (x0, y0), (x, y) = list(pairwise(points))[-1]
    angle = math.atan2(y - y0, x - x0)
    barbs = [(x - 7 * math.cos(angle + turn), y - 7 * math.sin(angle + turn)) for turn in (-0.4, 0.4)]
    return f'<polyline class="{style}" points="{_listed([barbs[0], (x, y), barbs[1]])}"/>'
