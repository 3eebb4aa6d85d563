"""Load combinations, and the moments and shears that uniform loads cause."""

import math
from itertools import pairwise
from typing import NamedTuple

from tests.reference.sheet import reaches


class Loads(NamedTuple):
    D: float = 0.0
    L: float = 0.0
    Lr: float = 0.0
    S: float = 0.0
    W: float = 0.0
    E: float = 0.0

    @property
    def roof(self):
        return max(self.Lr, self.S)

    @property
    def gravity(self):
        return self.D + self.L + self.roof

    def combinations(self):
        """(b) comes first so that it is the one named in a tie."""
        D, L, _, S, W, E = self
        return {
            "b": 1.2 * D + 1.6 * L + 0.5 * self.roof,
            "a": 1.4 * D,
            "c": 1.2 * D + 1.6 * self.roof + max(L, 0.5 * W),
            "d": 1.2 * D + W + L + 0.5 * self.roof,
            "e": 1.2 * D + E + L + 0.2 * S,
            "f": 0.9 * D + W,
            "g": 0.9 * D + E,
        }

    @property
    def factored(self):
        return max(self.combinations().values())

    @property
    def allowable(self):
        """For working stress, where wind or earthquake allows a third more."""
        return max(self.gravity, 0.75 * (self.gravity + max(self.W, self.E)), 0)


class Station(NamedTuple):
    """A section, with the effects of a uniform load of one unit."""

    moment: float = math.nan
    support_shear: float = math.nan
    span: float | None = None  # set at the middle of a continuous span
    held: str | None = None  # how that span's ends are held

    def shear_at(self, distance):
        return max(self.support_shear - distance, 0)

    def critical_shear(self, d):
        return self.shear_at(self.span / 3 if self.span else d)


def uniform_loads(m):
    area = m.b * m.h
    if m.tributary_width:
        area += (m.slab_thickness or m.hf) * m.tributary_width
    elif m.flange == "isolated":
        area += (m.bf - m.b) * m.hf
    own = 0 if m.self_weight is False else m.unit_weight * area
    return Loads(own + (m.dead or 0), m.live or 0, m.roof_live or 0, m.snow or 0)


def effects(m, kind, per_load, sign=None):
    """The unfactored moments (M) that stretch one face, or the sizes of the shears (V). None if there are none."""
    stated = [getattr(m, kind + name) for name in Loads._fields]
    if per_load is None and not any(stated):
        return None
    if per_load is None:
        gravity = [abs(value or 0) if sign is None else sign * (value or 0) for value in stated[:4]]
    else:
        gravity = [load * per_load * (sign or 1) for load in m.loads[:4]]
    # A variable load that helps is left off.
    return Loads(gravity[0], *(max(value, 0) for value in gravity[1:]), *(abs(value or 0) for value in stated[4:]))


def factored_shear(m, shears):
    if (m.VD or 0) * (m.VL or 0) < 0:
        return max(shears._replace(L=0).factored, shears._replace(D=-shears.D).factored)
    return shears.factored


def stations(m):
    if m.spans:
        return _continuous(m)
    if m.support == "simple":
        return [Station(m.span**2 / 8, m.clear_span / 2)]
    return [Station(-(m.span**2) / 2, m.clear_span) if m.support == "cantilever" else Station()]


def check_coefficients(m, sheet):
    """Whether the approximate analysis may be used."""
    ratio = max((max(pair) / min(pair) for pair in pairwise(m.spans)), default=1)
    sheet.holds("analysis.span-count", len(m.spans) > 1, "incomplete")
    sheet.at_most("analysis.span-ratio", ratio, 1.2, "incomplete")
    sheet.at_most("analysis.live-load", m.loads.L + m.loads.roof, 3 * m.loads.D, "incomplete")
    return len(m.spans) > 1 and reaches(1.2, ratio) and m.loads.L + m.loads.roof <= 3 * m.loads.D


def _continuous(m):
    spans, last, free = m.spans, len(m.spans) - 1, m.exterior_support == "unrestrained"
    short = m.type == "one_way_slab" and max(spans) <= m.pick(120, 3000)

    def outer_support(span):
        divisor = math.inf if free else 12 if short else 24 if m.exterior_support == "spandrel" else 16
        return Station(-(span**2) / divisor, span / 2)

    found = [outer_support(spans[0])]
    for number, span in enumerate(spans):
        if number in (0, last):
            found.append(Station(span**2 / (11 if free else 14), 1.15 * span / 2, span, "one_end_continuous"))
        else:
            found.append(Station(span**2 / 16, span / 2, span, "both_ends_continuous"))
        if number < last:
            following, after_first, before_last = spans[number + 1], number == 0, number + 1 == last
            divisor = 12 if short else 9 if last == 1 else 10 if after_first or before_last else 11
            shear = max(span * (1.15 if after_first else 1), following * (1.15 if before_last else 1)) / 2
            found.append(Station(-(((span + following) / 2) ** 2) / divisor, shear))
    return [*found, outer_support(spans[-1])]
