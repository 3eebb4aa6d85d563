"""Lays known members out as a schedule on a drawing, and saves it."""

import csv
import io
import random
import re
from dataclasses import dataclass, field
from itertools import groupby

import xlsxwriter

from tests.drawings.columns import Column, Columns
from tests.drawings.meaning import FORCES
from tests.drawings.members import Designer, defaults
from tests.drawings.spellings import Pen

KINDS = {  # the letters of a mark in English and Spanish, and the shapes
    "beam": ("B", "V", ("plain", "plain", "added", "layered", "mirrored")),
    "continuous_beam": ("B", "V", ("supports", "ends")),
    "column": ("C", "C", ("square", "square", "oblong", "round")),
    "wall": ("W", "M", ("double", "double", "single")),
    "footing": ("F", "Z", ("square", "square", "oblong")),
    "strip_footing": ("WF", "ZC", ("plain",)),
    "one_way_slab": ("S", "L", ("plain",)),
}
ANY = tuple(KINDS)
TRICKS = {  # the kinds that each suits, with a shape where it needs one
    "depth first": ("beam", "continuous_beam", "column oblong", "footing"),
    "units in the title": ANY,
    "units in a footnote": ANY,
    "tonnes": ANY,
    "ditto": ANY,
    "same as": ANY,
    "side by side": ANY,
    "several rows": ("continuous_beam",),
    "unsigned": ("continuous_beam",),
    "founding depth": ("footing", "strip_footing"),
    "two pairs": ("beam added",),
    "one face": ("wall double",),
    "factored load": ("column",),
    "description": ("beam", "column"),
}
# Fields that a table may leave to the general notes, and the share of tables that state them.
STATED = {"fc": 0.4, "fy": 0.3, "cover": 0.3, "span": 0.7, "support": 0.2, "unbraced_length": 0.3, "q_allow": 0.3}
PRACTICES = ("us", "us", "us", "spanish", "spanish", "philippine", "metric")


@dataclass
class Table:
    name: str  # of its file
    kind: str
    metric: bool
    trick: str | None
    members: list
    rows: list = field(default_factory=list)
    merged: list = field(default_factory=list)  # first row, first column, last row, last column
    # The cells that bear on strength, by row and column, each with the marks of the members that rest on it.
    cells: dict = field(default_factory=dict)
    headings: dict = field(default_factory=dict)

    @property
    def text(self):
        csv.writer(stream := io.StringIO(), lineterminator="\n").writerows(self.rows)
        return stream.getvalue()

    def save(self, folder):
        path = folder / self.name
        if path.suffix == ".csv":
            path.write_text(self.text, encoding="utf-8")
            return path
        with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
            sheet = book.add_worksheet()
            for corners in self.merged:
                sheet.merge_range(*corners, "")
            for row, cells in enumerate(self.rows):
                sheet.write_row(row, 0, [float(c) if re.fullmatch(r"-?\d+(\.\d+)?", c) else c for c in cells])
        return path

    def put(self, row, column, text):
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        width = max(column + 1, *map(len, self.rows))
        self.rows = [cells + [""] * (width - len(cells)) for cells in self.rows]
        self.rows[row][column] = text


def _headings(table, columns, marks, left, stacked):
    """Returns the first row below them."""
    paths = [column.heading if stacked else (" ".join(column.heading),) for column in columns]
    depth, at = max(map(len, paths)), left
    for (above, *_), run in groupby(zip(paths, columns, strict=True), lambda pair: (pair[0][0], len(pair[0]))):
        run = list(run)
        table.put(1, at, above)
        corners = (1, at, depth + 1 - len(run[0][0]), at + len(run) - 1)
        table.merged += [corners] * (corners[:2] != corners[2:])
        for offset, (path, column) in enumerate(run):
            if len(path) > 1:
                table.put(2, at + offset, path[1])
            if column.role != "label":
                table.headings |= {(1, at): marks, (len(path), at + offset): marks}
        at += len(run)
    return 1 + depth


def _lines(pen, columns, members, trick):
    """Each row's mark and cells."""
    for number, member in enumerate(members):
        if trick == "several rows":
            again = pen.pick(True, False)  # whether the mark and all else are written on each row
            rows = [[column.cell(member | section) for column in columns] for section in member["sections"]]
            first = next(n for n, column in enumerate(columns) if column.role == "data")
            for cells in rows[1:]:
                cells[:first] = rows[0][:first] if again else [""] * first
            yield from ((member["id"], cells) for cells in rows)
            continue
        cells = [column.cell(member) for column in columns]
        if trick in ("ditto", "same as") and number % 2:
            text = pen.word("ditto") if trick == "ditto" else f"{pen.word('same as')} {members[number - 1]['id']}"
            design = [n for n, column in enumerate(columns) if column.role == "design"]
            once = trick == "same as" and pen.chance(0.4)
            for n in design:
                cells[n] = "" if once and n != design[0] else text if once or not pen.chance(0.2) else cells[n]
        yield member["id"], cells


def _members(designer, kind, shape, trick, marks):
    members = []
    for number, mark in enumerate(marks):
        member = designer.materials() | getattr(designer, kind)(shape)
        if trick in ("ditto", "same as") and number % 2:
            member = members[-1] | {name: value for name, value in member.items() if name in FORCES}
        members.append(member | {"id": mark, "type": kind.removeprefix("continuous_")})
    return members


def random_table(seed, plain=False):
    """One table in three has a trick. A plain one has the first choice of every layout and spelling.

    Half of those with a trick are otherwise plain, so that a refusal of something else does not hide a misreading.
    """
    rng = random.Random(seed)
    lap, turn = divmod(seed // 3, len(TRICKS))
    trick = None if plain or seed % 3 else list(TRICKS)[turn]
    plain = plain or (trick is not None and lap % 2 == 0)
    kind, *shape = rng.choice(TRICKS[trick] if trick else ("beam", "beam", "continuous_beam", *ANY)).split()
    shapes = [found for found in shape or KINDS[kind][2] if not (plain and found == "mirrored")]
    practices = [name for name in (("us", "metric") if plain else PRACTICES) if (name, trick) != ("us", "tonnes")]
    shape, practice = rng.choice(shapes), rng.choice(practices)
    pen, designer = Pen(rng, practice, plain), Designer(rng, practice)
    prefix, start = KINDS[kind][pen.spanish] + pen.pick("", "-"), pen.pick(1, 1, 101)
    members = _members(designer, kind, shape, trick, [f"{prefix}{start + n}" for n in range(rng.choice((4, 6, 8)))])

    notes = defaults(kind, pen.metric)
    stated = [name for name, share in STATED.items() if name in members[0] and rng.random() < share]
    taken = {name: value for name, value in notes.items() if name in members[0] and name not in stated}
    taken |= {name: notes[name] for name in ("exposure", *["unbraced_length"] * (kind == "wall"))}
    unwritten = ("closed_stirrups", "hooked") if plain else ()
    members = [{name: value for name, value in (m | taken).items() if name not in unwritten} for m in members]

    layout = Columns(pen, members[0]["type"], shape, trick)
    columns = [Column((pen.word("id"),), lambda member: member["id"], "label"), *getattr(layout, kind)()]
    columns += layout.quantities(*stated)
    if trick == "description":
        columns.insert(
            rng.choice((1, len(columns))), Column((pen.word(trick),), lambda _: pen.word("other member"), "label")
        )
    if pen.chance(0.2):
        columns.append(Column((pen.word("remarks"),), lambda member: "", "label"))

    table = Table(f"{seed}.{'xlsx' if pen.chance(0.15) else 'csv'}", kind, pen.metric, trick, members)
    title, stacked = pen.word(members[0]["type"]), table.name.endswith("xlsx") or pen.chance(0.4)
    units = pen.word("units").format(*(pen.unit_name(layout.force_unit(name)) for name in ("Vu", "Mu")))
    if trick == "units in the title":
        title += pen.pick(" ({})", " - {}").format(units)
    half = len(members) // 2
    blocks = (members[:half], members[half:]) if trick == "side by side" else (members,)
    for left, block in zip((0, len(columns) + pen.pick(1, 1, 0)), blocks, strict=False):
        table.put(0, left, title)
        table.merged.append((0, left, 0, left + len(columns) - 1))
        top = _headings(table, columns, [member["id"] for member in block], left, stacked)
        for row, (mark, cells) in enumerate(_lines(pen, columns, block, trick), top):
            for at, (column, text) in enumerate(zip(columns, cells, strict=True), left):
                table.put(row, at, text)
                if text and column.role != "label":
                    table.cells[row, at] = [mark]
    if trick == "units in a footnote":
        table.put(len(table.rows) + pen.pick(0, 1), 0, pen.word("note") + units)
    return table
