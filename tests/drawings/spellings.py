"""The ways in which an office writes a word, a quantity or a callout."""

from fractions import Fraction

from tests.drawings.meaning import UNITS, bars, layers
from tests.drawings.words import UNIT_NAMES, WORDS

OTHER_UNITS = {"psi": "ksi", "psf": "ksf"}
SPANISH_UNITS = {"mm": ("cm", "cm", "m"), "MPa": ("kg/cm2",) * 3}


def number(value):
    return f"{round(value, 2):g}"


def inches(value):
    whole, part = divmod(Fraction(value), 1)
    return " ".join(str(piece) for piece in (whole, part) if piece or not value).removeprefix("0 ") + '"'


class Pen:
    """A plain pen always takes the first choice."""

    def __init__(self, rng, practice, plain):
        self.rng, self.practice, self.plain = rng, practice, plain
        self.metric, self.spanish = practice != "us", practice == "spanish"
        self.small = "mm" if self.metric else "in"

    def pick(self, *options):
        return options[0] if self.plain else self.rng.choice(options)

    def chance(self, share):
        return not self.plain and self.rng.random() < share

    def word(self, key):
        return self.pick(*WORDS.get(key, (key, key))[self.spanish].split("|"))

    def sometimes(self, key):
        return self.word(key) if key in WORDS and self.chance(0.25) else ""

    def unit_name(self, unit):
        return self.pick(*UNIT_NAMES.get(unit, unit).split("|"))

    def unit_like(self, unit):
        return self.pick(unit, *SPANISH_UNITS.get(unit, ()) * self.spanish, OTHER_UNITS.get(unit, unit))

    def figure(self, value, unit, shown):
        value *= UNITS[unit] / UNITS[shown]
        return f"{value:.3f}".removesuffix("0") if shown == "m" else number(value)

    def with_unit(self, value, unit, shown):
        if shown == "in" and self.chance(0.8):
            return inches(round(value * UNITS[unit] / UNITS["in"], 3))
        if shown == "ft" and self.chance(0.8):
            return f"{int(value)}'{self.pick('-', '-', ' - ')}{round(value % 1 * 12)}\""
        return f"{self.figure(value, unit, shown)} {self.unit_name(shown)}"

    def bar(self, size):
        digits = size[1:]
        if size[0] == "#":
            fraction = Fraction(int(digits), 8)
            return self.pick(size, f'Ø{fraction}"', f'Ø {fraction}"', f"Ø{fraction}''") if self.spanish else size
        if self.practice == "philippine":
            return self.pick(size, f"{digits}mmØ", f"{digits}mmØ", f"{digits}mm Ø", f"Ø{digits}mm")
        return self.pick(size, f"Φ{digits}", f"ø{digits}", f"Ø{digits}mm" if self.spanish else f"T{digits}")

    def counted(self, group):
        count, size, digits = group.count, self.bar(group.size), group.size[1:]
        forms = [f"{count}-{size}", f"{count} - {size}", f"({count}) {size}"]
        if not size[0].isdigit():
            forms += [f"{count}{size}", f"{count} {size}"]
        if self.practice == "philippine":
            forms += [f"{count} pcs {digits}mm", f"{count} PCS-{size}"]
        elif self.spanish and group.size[0] == "#":
            forms += [f"{count} {self.pick('Vs', 'var', 'varillas')} #{digits}", f"{count}N°{digits}"]
        elif self.spanish:
            forms += [f"{count} fi {digits}"]
        return self.pick(*forms)

    def spacing(self, zones):
        """What follows the bar, with the sign for "at" where there is one spacing."""
        if self.spanish:
            forms = (lambda s: f"{s / 10:g} cm", lambda s: f"{s / 10:g}cm", lambda s: f"{s / 10:g}")
            if all(spacing % 10 == 0 for _, spacing in zones):
                forms += (lambda s: f"{s / 1000:.2f}", lambda s: f"{s / 1000:.2f}"[1:], lambda s: f"{s / 1000:.2f} m")
        else:
            forms = (number, lambda s: f"{s:g}mm") if self.metric else (number, inches, inches)
        length = self.pick(*forms)
        *closer, (_, rest) = zones
        if closer:
            at = self.pick("@", " @ ")
            listed = [f"{count}{at}{length(spacing)}" for count, spacing in closer]
            return ", ".join([*listed, f"{self.word('rest')}{at}{length(rest)}"]) + self.sometimes("each end")
        if self.spanish:
            return self.pick("@ ", "@", "c/", "cada ") + length(rest)
        return self.pick("@ ", "@", "@ ", "AT ") + length(rest) + self.pick("", "", "", " O.C.", " o.c.", " c/c")

    def group(self, group, kind=""):
        if not group.zones:
            return self.counted(group)
        gap = self.pick(": ", " ", ", ") if len(group.zones) > 1 else " "
        return self.bar(group.size) + kind + gap + self.spacing(group.zones)

    def callout(self, value):
        found = layers(value, self.small)
        if len(found) == 2 and found[0] == found[1] and self.chance(0.7):
            return self.counted(found[0][0]._replace(count=2 * found[0][0].count)) + self.word("two layers")
        return "; ".join(self.word("and").join(map(self.group, layer)) for layer in found)

    def stirrup_kind(self, member):
        return {True: self.word("closed"), False: " U", None: ""}[member.get("closed_stirrups")]

    def stirrups(self, value, member):
        group = bars(value, self.small)
        text = self.group(group, self.stirrup_kind(member))
        if group.legs:
            return self.pick(f"4L-{text}", text + self.word("legs"))
        if self.spanish and self.chance(0.4):
            return self.pick("E", "Est. ", "Estribos ") + text
        return text + (self.sometimes("after stirrups") if len(group.zones) == 1 else "")
