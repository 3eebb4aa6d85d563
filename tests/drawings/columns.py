"""The columns in which a schedule may give each kind of member."""

from collections.abc import Callable
from typing import NamedTuple

from tests.drawings.meaning import FORCES, bare_unit, bars, layers
from tests.drawings.spellings import number


class Column(NamedTuple):
    heading: tuple  # from the top row down
    cell: Callable  # of a member
    role: str = "design"  # sizes and bars, which a row may take from another; else "data", or "label" if harmless


def section(member, name):
    return member | next((found for found in member.get("sections", ()) if found["name"] == name), {})


class Columns:
    """Each method named after a kind of member lists that kind's sizes, bars and forces."""

    def __init__(self, pen, member_type, shape, trick):
        self.pen, self.type, self.shape, self.trick = pen, member_type, shape, trick

    def force_unit(self, field):
        unit = bare_unit(field, self.type, self.pen.metric)
        if self.trick in ("tonnes", "units in the title", "units in a footnote"):
            return unit.replace("kN", "tonf").replace("kip-ft", "kip-in")
        return unit

    def quantity(self, field, word=None, above=(), below=(), value=None):
        """The unit is in the heading or in each cell, or is left out where it is the code's own."""
        pen, unit = self.pen, bare_unit(field, self.type, self.pen.metric)
        heading, value = [*above, pen.word(word or field), *below], value or (lambda member: member[field])
        role = "design" if field in ("b", "h", "diameter", "width", "length") else "data"
        if not unit:
            return Column(tuple(heading), lambda member: pen.word(str(value(member))), role)
        shown = self.force_unit(field) if field in FORCES else pen.unit_like(unit)
        if field in ("width", "length") and "footing" in self.type and pen.practice == "philippine":
            shown = pen.pick("m", "mm")
        where = pen.pick("heading", "heading", "cell", "nowhere" if shown == unit else "heading")
        if field in FORCES and self.trick in ("units in the title", "units in a footnote"):
            where = "nowhere"
        if where == "heading":
            heading[-1] += pen.pick(" ({})", " ({})", " [{}]").format(pen.unit_name(shown))

        def cell(member):
            if where != "cell":
                return pen.figure(value(member), unit, shown)
            if field == "fy" and not pen.metric and pen.chance(0.6):
                return pen.pick("Gr. 60", "GRADE 60", "GR 60")
            clear = pen.pick("", " CLR", " CLR.") if field == "cover" and not pen.spanish else ""
            return pen.with_unit(value(member), unit, shown) + clear

        return Column(tuple(heading), cell, role)

    def quantities(self, *fields):
        return [self.quantity(field) for field in fields]

    def joined(self, heading, fields, letters=None):
        """Several dimensions in one cell."""
        pen, units = self.pen, [bare_unit(field, self.type, self.pen.metric) for field in fields]
        shown = pen.pick("cm", "m") if pen.spanish else pen.pick("mm", "mm", "m") if pen.metric else "in"
        where = "cell" if "ft" in units else pen.pick("nowhere", "nowhere", "heading", "cell")
        if where == "heading":
            heading += f" ({shown})"
        by = pen.pick("x", " x ", "X", " X ", "×")

        def cell(member):
            pairs = list(zip((member[field] for field in fields), units, strict=True))
            if where == "cell" and not pen.metric:
                parts = [pen.with_unit(value, unit, unit) for value, unit in pairs]
            else:
                parts = [pen.figure(value, unit, shown) for value, unit in pairs]
            unit = f" {shown}" if where == "cell" and pen.metric else ""
            if letters:
                return " x ".join(f"{part}{unit} {letter}" for part, letter in zip(parts, letters, strict=True))
            return (by if "ft" not in units else " x ").join(parts) + unit

        return [Column((heading,), cell)]

    def size(self):
        pen, size = self.pen, self.pen.word("size")
        if self.trick == "depth first":
            if not pen.spanish and pen.chance(0.3):
                return self.joined(size, ("h", "b"), "DW")
            return self.joined(f"{size} {pen.word('depth first')}", ("h", "b"))
        style = pen.pick("joined", "joined", "ordered", "apart", "grouped", "joined" if pen.metric else "lettered")
        if style in ("apart", "grouped"):
            return [self.quantity(field, above=(size,) * (style == "grouped")) for field in ("b", "h")]
        order = f" {pen.word('width first')}" * (style == "ordered")
        return self.joined(size + order, ("b", "h"), "WD" * (style == "lettered"))

    def steel(self, field, word=None, after=None):
        pen, after = self.pen, after or (lambda member: self.pen.sometimes(f"after {field}"))
        return Column((pen.word(word or field),), lambda member: pen.callout(member[field]) + after(member))

    def parts(self, heading, group):
        """The count and the size of a group of bars, apart."""
        pen = self.pen
        return [
            Column((heading, pen.word("count")), lambda member: str(group(member).count)),
            Column((heading, pen.word("bar size")), lambda member: pen.bar(group(member).size)),
        ]

    def counted(self, field, after=None):
        if self.pen.chance(0.2):
            return self.parts(self.pen.word(field), lambda member: bars(member[field]))
        return [self.steel(field, after=after)]

    def hoops(self, field):
        pen, heading = self.pen, self.pen.word(field)
        if not pen.chance(0.25):
            return [Column((heading,), lambda member: pen.stirrups(member[field], member))]

        def size(member):
            group = bars(member[field])
            return "4L-" * bool(group.legs) + pen.bar(group.size) + pen.stirrup_kind(member)

        def spacing(member):
            text = pen.spacing(bars(member[field], pen.small).zones)
            return text.removeprefix("@").removeprefix("AT").strip()

        return [Column((heading, pen.word("bar size")), size), Column((heading, pen.word("spacing")), spacing)]

    def faces(self):
        pen, bottom = self.pen, self.pen.word("bottom")

        def group(layer, index):
            return lambda member: layers(member["bottom"])[layer][index]

        def column(word, group):
            return Column((bottom, word), lambda member: pen.counted(group(member)))

        if self.shape == "mirrored":
            return [self.steel("bottom", "steel", lambda member: pen.word("both faces"))]
        if self.trick == "two pairs":
            found = [*self.parts(bottom, group(0, 0)), *self.parts(bottom, group(0, 1))]
        elif self.shape == "added" and pen.chance(0.5):
            found = [column(pen.word("continuous"), group(0, 0)), column(pen.word("added"), group(0, 1))]
        elif self.shape == "layered" and pen.chance(0.5):
            found = [column(f"{pen.word('layer')} {layer + 1}", group(layer, 0)) for layer in (0, 1)]
        else:
            found = self.counted("bottom") if self.shape == "plain" else [self.steel("bottom")]
        top = self.counted("top")
        return pen.pick(found + top, top + found)

    def beam(self):
        return [*self.size(), *self.faces(), *self.hoops("stirrups"), *self.quantities("Mu", "Vu")]

    def continuous_beam(self):
        pen = self.pen
        names = ("left", "middle", "right") if self.shape == "ends" else ("support", "middle")
        sign = abs if self.trick == "unsigned" else float
        if self.trick == "several rows":
            location = Column((pen.word("location"),), lambda member: pen.word(f"at {member['name']}"), "data")
            steel = [self.steel("top"), self.steel("bottom"), *self.hoops("stirrups")]
            return [*self.size(), location, *steel, *self.quantities("Mu", "Vu")]
        at = {name: pen.word(f"at {name}") for name in names}

        def column(heading, face, name, write=pen.counted):
            return Column(heading, lambda member: write(bars(section(member, name)[face])))

        style = pen.pick("by face", "by place", "counts" if pen.practice == "philippine" else "by face", "added")
        faces = {
            face: pen.word(face if style in ("by face", "added") else f"{face} face") for face in ("top", "bottom")
        }
        if style == "by place":
            steel = [column((at[name], faces[face]), face, name) for name in names for face in faces]
        elif style == "counts":
            steel = [column((f"{pen.word('one bar size')} (mm)",), "top", "middle", lambda group: group.size[1:])]
            steel += [column((at[n], faces[f]), f, n, lambda group: str(group.count)) for n in names for f in faces]
        else:
            steel = [column((faces[face], at[name]), face, name) for face in faces for name in names]
        if style == "added":  # the two top bars of the middle run through, and the ends have more
            steel[: len(names)] = [
                column((faces["top"], pen.word("continuous")), "top", name)
                if name == "middle"
                else column(
                    (faces["top"], f"{pen.word('added')} {at[name]}"),
                    "top",
                    name,
                    lambda group: pen.counted(group._replace(count=group.count - 2)),
                )
                for name in sorted(names, key=lambda name: name != "middle")
            ]
        moments = [
            self.quantity("Mu", below=(at[name],), value=lambda member, name=name: sign(section(member, name)["Mu"]))
            for name in names
        ]
        return [*self.size(), *steel, *self.hoops("stirrups"), *moments, self.quantity("Vu")]

    def column(self):
        pen = self.pen
        if self.shape != "round":
            size = self.size()
        elif pen.chance(0.5):
            form = "Ø{}" if pen.spanish else "{} DIA."
            shown = "cm" if pen.spanish else pen.small
            size = [Column((pen.word("size"),), lambda m: form.format(pen.with_unit(m["diameter"], pen.small, shown)))]
        else:
            size = [self.quantity("diameter")]
        stated = self.shape == "oblong" or (self.shape == "square" and not pen.chance(0.7))
        return [
            *size,
            *self.counted("bars", lambda member: pen.sometimes("after vertical")),
            *self.quantities("bars_along_b") * stated,
            *self.hoops("ties"),
            self.quantity("Pu", "factored load" if self.trick == "factored load" else None),
            *self.quantities("Mu", "Vu"),
        ]

    def wall(self):
        pen = self.pen
        in_callouts = self.shape == "double" and not pen.chance(0.2)

        def steel(field):
            return self.steel(
                field, after=lambda _: pen.sometimes(f"after {field}") + pen.word("each face") * in_callouts
            )

        def both_curtains_as_one(member):
            group = bars(member["horizontal"], pen.small)
            return f"{pen.bar(group.size)} @ {number(group.zones[0][1] / 2)} {pen.small}"

        found = [self.quantity("h", "thickness"), steel("vertical"), steel("horizontal")]
        if not in_callouts:
            found.append(self.quantity("curtains"))
        elif self.trick == "one face":
            found[2] = Column(found[2].heading, both_curtains_as_one)
        return found + self.quantities("length", "height", "Pu", "Mu", "Vu")

    def hooks(self, member):
        return self.pen.word("hooked") * member.get("hooked", False)

    def plan(self, *fields):
        found = [*self.quantities(*fields), self.quantity("h", "thickness")]
        if self.trick == "founding depth":
            depth = self.quantity("h", "founding depth", value=lambda member: member["h"] * 1.2)
            found.insert(len(found) - self.pen.pick(0, 1), depth._replace(role="label"))
        return found

    def footing(self):
        pen, size = self.pen, self.pen.word("plan size")
        if self.trick == "depth first":
            order, fields = pen.pick(("W x T x L", ("width", "h", "length")), ("T x W x L", ("h", "width", "length")))
            found = self.joined(f"{size} ({order})", fields)
        elif self.trick == "founding depth" or not pen.chance(0.6):
            found = self.plan("length", "width")
        elif pen.chance(0.5):
            found = self.joined(size, ("length", "width", "h"))
        else:
            found = [*self.joined(size, ("length", "width")), self.quantity("h", "thickness")]
        if self.shape == "oblong" and pen.plain:
            found += [self.steel("bottom", after=self.hooks), self.steel("bottom_across", after=self.hooks)]
        elif self.shape == "oblong":
            found += [
                self.steel("bottom", "long bars", self.hooks),
                self.steel("bottom_across", "short bars", self.hooks),
            ]
        else:
            found.append(self.steel("bottom", "steel", lambda member: pen.word("each way") + self.hooks(member)))
        return found + self.quantities("PD", "PL")

    def strip_footing(self):
        steel = [self.steel("bottom", "across", self.hooks), self.steel("longitudinal")]
        return [*self.plan("width"), *steel, *self.quantities("PD", "PL")]

    def one_way_slab(self):
        steel = [self.steel("bottom"), self.steel("shrinkage")]
        return [self.quantity("h", "thickness"), *steel, *self.quantities("Mu", "Vu")]
