"""Sound members, as design records with bare numbers. They are drawn in inches and rounded to metric sizes.

Their loads are light, so that a member that is misread is likely still to pass, and so to be caught.
"""

from tests.drawings.meaning import UNITS

METRIC_BARS = {3: 10, 4: 12, 5: 16, 6: 20, 7: 22, 8: 25}
KG_CM2 = UNITS["kg/cm2"]


class Designer:
    """One office. Its practice is "us", "metric" (in English), "philippine" or "spanish"."""

    def __init__(self, rng, practice):
        self.rng, self.practice, self.metric = rng, practice, practice != "us"
        self.numbered_bars = not self.metric or (practice == "spanish" and rng.random() < 0.6)

    def any(self, *options):
        return self.rng.choice(options)

    def inches(self, *options):
        inches = self.any(*options)
        return {0.75: 20, 1.5: 40}.get(inches, inches * 25) if self.metric else inches

    def feet(self, *options):
        return round(self.any(*options) * (0.3 if self.metric else 1), 2)

    def force(self, least, most, to_metric=4.4):
        return round(self.rng.uniform(least, most) * (to_metric if self.metric else 1), self.any(0, 0, 1))

    def moment(self, least, most):
        return self.force(least, most, 1.3)

    def bar(self, *numbers):
        number = self.any(*numbers)
        return f"#{number}" if self.numbered_bars else f"Ø{METRIC_BARS[number]}"

    def spaced(self, numbers, spacings):
        return f"{self.bar(*numbers)} @ {self.inches(*spacings)}"

    def materials(self):
        if self.practice == "spanish":
            return {"fc": self.any(280, 350) * KG_CM2, "fy": 4200 * KG_CM2}
        return {"fc": self.any(28, 35), "fy": 420} if self.metric else {"fc": self.any(4000, 5000), "fy": 60000}

    def _web(self, zoned):
        b, h = self.any((12, 20), (12, 24), (14, 24), (16, 20), (16, 24), (18, 20), (20, 18), (14, 28))
        size, rest = self.bar(3, 3, 4), self.inches(6, 8 if h > 20 else 6)
        zones = f"{size}: 1@{self.inches(2)}, {self.any(5, 6, 8)}@{self.inches(4)}, R@{rest}"
        web = {"b": self.inches(b), "h": self.inches(h), "stirrups": zones if zoned else f"{size} @ {rest}"}
        closed = {"closed_stirrups": self.any(True, True, False)} if self.rng.random() < 0.25 else {}
        return web | closed | {"span": self.feet(16, 17.5, 18), "cover": self.inches(1.5), "Vu": self.force(16, 22)}

    def beam(self, shape):
        """The shape is that of the bottom bars: "plain", "added", "layered", or "mirrored" at the top."""
        main = self.bar(7, 8)
        bottom = f"{self.any(3, 4)}-{main}"
        if shape == "added":
            bottom = f"2-{main} + {self.any(1, 2)}-{self.any(main, self.bar(6))}"
        elif shape == "layered":
            bottom = [f"3-{self.bar(6)}", f"{self.any(2, 3)}-{self.bar(6)}"]
        top = bottom if shape == "mirrored" else f"2-{self.bar(5, 6)}"
        beam = self._web(zoned=self.rng.random() < 0.35) | {"bottom": bottom, "top": top}
        if shape == "plain" and bottom.startswith("4") and "@ " in beam["stirrups"] and self.rng.random() < 0.4:
            beam |= {"stirrups": f"4L-{beam['stirrups']}", "top": f"4-{self.bar(5)}"}
        return beam | {"support": "simple", "Mu": self.moment(55, 80)}

    def continuous_beam(self, shape):
        """With one section for both "supports", or one for each of its "ends"."""
        size = self.bar(7, 8)

        def section(name, tops, bottoms, sign):
            faces = {"top": f"{self.any(*tops)}-{size}", "bottom": f"{self.any(*bottoms)}-{size}"}
            return {"name": name, **faces, "Mu": sign * self.moment(50, 80)}

        first, *last = (section(name, (3, 4), (2, 3), -1) for name in ("left", "right"))
        middle = section("middle", (2,), (3, 4), 1)
        sections = [first, middle, *last] if shape == "ends" else [first | {"name": "support"}, middle]
        return self._web(zoned=self.rng.random() < 0.35) | {"support": "both_ends_continuous", "sections": sections}

    def column(self, shape):
        """A "square", "oblong" or "round" one."""
        b, h = self.any((16, 18), (18, 16), (14, 18)) if shape == "oblong" else [self.any(16, 18)] * 2
        size = {"b": self.inches(b), "h": self.inches(h), "bars_along_b": 3}
        return ({"diameter": self.inches(18, 20)} if shape == "round" else size) | {
            "bars": f"8-{self.bar(7, 8)}", "ties": self.spaced((3, 4), (6, 8, 10)), "cover": self.inches(1.5),
            "unbraced_length": self.feet(9, 10), "k": 1,
            "Pu": self.force(120, 300), "Mu": self.moment(20, 50), "Vu": self.force(5, 10),
        }  # fmt: skip

    def wall(self, shape):
        """With a "single" curtain of bars or a "double" one."""
        double = shape == "double"
        spacings = (12, 14) if double else (8, 10)
        return {
            "h": self.inches(10, 12) if double else self.inches(8), "curtains": 1 + double, "cover": self.inches(1.5),
            "vertical": self.spaced((5, 6), spacings), "horizontal": self.spaced((5,), spacings),
            "length": self.feet(12, 16, 20), "height": self.feet(10, 11), "k": 1,
            "Pu": self.force(80, 200), "Mu": self.moment(150, 400), "Vu": self.force(20, 50),
        }  # fmt: skip

    def _pad(self):
        soil = self.any(200, 250) if self.metric else self.any(4000, 5000)
        return {"cover": self.inches(3), "q_allow": soil} | ({"hooked": True} if self.rng.random() < 0.15 else {})

    def footing(self, shape):
        """A "square" or an "oblong" one."""
        width = self.any(7, 7.5, 8)
        steel = self.any(f"{self.any(9, 10)}-{self.bar(6)}", f"{self.any(13, 14)}-{self.bar(5)}")
        if shape == "oblong":
            steel = {"bottom": f"10-{self.bar(6)}", "bottom_across": f"{self.any(12, 13)}-{self.bar(6)}"}
        return self._pad() | (steel if shape == "oblong" else {"bottom": steel}) | {
            "width": self.feet(width), "length": self.feet(width + (shape == "oblong")), "h": self.inches(18, 20),
            "column_b": self.inches(16), "column_h": self.inches(16),
            "PD": self.force(50, 80), "PL": self.force(30, 50),
        }  # fmt: skip

    def strip_footing(self, shape):
        return self._pad() | {
            "width": self.feet(5, 5.5, 6), "h": self.inches(12, 14), "wall_thickness": self.inches(10, 12),
            "bottom": self.spaced((5,), (8, 10)), "longitudinal": f"{self.any(7, 8)}-{self.bar(5)}",
            "PD": self.force(4, 7, 14.6), "PL": self.force(2, 4, 14.6),
        }  # fmt: skip

    def one_way_slab(self, shape):
        return {
            "h": self.inches(7, 8), "span": self.feet(9, 10, 10.5), "support": "simple", "cover": self.inches(0.75, 1),
            "bottom": self.spaced((4, 5), (6, 8)), "shrinkage": self.spaced((4,), (8, 9)),
            "Mu": self.force(3, 4), "Vu": self.force(1.5, 2.5, 14.6),
        }  # fmt: skip


def defaults(kind, metric):
    """What the general notes of a drawing would give. Kinds with the same defaults are checked in one call."""
    found = {"fc": (4000, 28), "fy": (60000, 420), "cover": (1.5, 40), "exposure": ("interior",) * 2}
    if "footing" in kind:
        found |= {"cover": (3, 75), "exposure": ("cast_against_ground",) * 2, "q_allow": (4000, 200)}
        found |= {"column_b": (16, 400), "column_h": (16, 400), "wall_thickness": (12, 300)}
    elif kind == "continuous_beam":
        found |= {"span": (18, 5.4), "support": ("both_ends_continuous",) * 2}
    else:
        found |= {"span": (10, 3), "support": ("simple",) * 2, "unbraced_length": (10, 3), "k": (1, 1)}
    return {name: values[metric] for name, values in found.items()}
