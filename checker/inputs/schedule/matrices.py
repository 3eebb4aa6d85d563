"""Unfolds a storey-by-column matrix into a table with a row for each column on each storey."""

import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from checker.inputs.schedule.context import Context
from checker.inputs.schedule.dittos import is_ditto
from checker.inputs.schedule.grid import ColumnCollector, Grid
from checker.inputs.schedule.headings import Headings
from checker.inputs.schedule.names import types_named
from checker.inputs.schedule.sizes import read_size
from checker.inputs.words import mentions
from checker.support.problems import Position

_TOP = 12
_MARK = r"[A-Z]{1,3}[-.]?\d{1,3}[A-Za-z]?"
_MARKS = re.compile(rf"{_MARK}(?: ?[,&] ?{_MARK})*")
_NOTHING = re.compile(r"-+|[–—xX]|n/?a", re.IGNORECASE)
_Entry = dict[str, tuple[str, Position]]  # by heading: the text and where it stood


def unfolded(grid: Grid, context: Context) -> Grid | None:
    headings = context.headings
    found = _marks_row(grid, headings)
    if found is None:
        return None
    top, marks = found
    side = min(marks)
    # Columns beside the marks, such as one for f'c, hold for every mark on their storey.
    shared = {
        n: text for n, text in enumerate(grid.texts(top)) if n not in marks and _is_shared(text, n > side, headings)
    }
    beside = [number for number in range(side) if number not in shared] or [side - 1]
    below = grid.texts(top + 1) if top + 1 < len(grid.lines) else []
    subheadings = below if all(headings.is_heading(below[column]) for column in marks if below) else []
    has_labels = any(
        _is_label(grid.texts(row)[beside[-1]], headings) for row in range(top + 1, min(top + 9, len(grid.lines)))
    )
    members: defaultdict[tuple[str, str], _Entry] = defaultdict(dict)
    of_level: defaultdict[str, _Entry] = defaultdict(dict)
    level, above = "", dict[tuple[int, str], str]()
    notes = [row for row in range(top) if any(grid.texts(row))]
    for row in range(top + 1 + bool(subheadings), len(grid.lines)):
        texts = grid.texts(row)
        labels = [texts[number] for number in beside if texts[number] and number not in shared]
        if labels and not any(_cell(grid, row, column) for column in marks) and not _is_label(labels[-1], headings):
            notes += [row] * (len(labels[0].split()) > 2 or "=" in labels[0])
        # Beside the level there is only room for a label, whether or not it is understood.
        is_labelled = has_labels and beside[1:] and texts[beside[-1]] and not mentions("level", texts[beside[-1]])
        label = labels.pop() if is_labelled or (labels and _is_label(labels[-1], headings)) else ""
        level = " ".join(labels) or level
        for column, names in marks.items():
            text, position = _cell(grid, row, column), grid.position(row, column)
            # With no storeys, only the member to the left can be meant.
            earlier = above.get((column, label)) or (None if level else above.get((column - 1, label)))
            text = above[column, label] = (earlier or f"{text} with nothing above") if is_ditto(text) else text
            for heading, value in _parts(text, " ".join(filter(None, [label, *subheadings[column : column + 1]]))):
                for entry in (members[level, name] for name in names):
                    # A second value for one thing is kept, so that it is refused rather than lost.
                    entry[heading] = f"{entry[heading][0]}; {value}" if heading in entry else value, position
        for column, heading in shared.items():
            if text := _cell(grid, row, column):
                of_level[level][heading] = text, grid.position(row, column)
    for (level, _), entry in members.items():
        entry |= {heading + " " * (heading in entry): cell for heading, cell in of_level[level].items()}
    # A table of forces has headings such as V2 and M3 too, but only numbers under them.
    has_callouts = any(re.search(r"[^\d\s.,;eE+-]", text) for entry in members.values() for text, _ in entry.values())
    is_named = any(types_named(" ".join(grid.texts(row)), context.types) for row in notes if row < top)
    return _as_grid(grid, top, members, notes, "" if is_named else "column") if has_callouts else None


def _marks_row(grid: Grid, headings: Headings) -> tuple[int, dict[int, list[str]]] | None:
    """The row of column marks, and the marks that each column of cells is for."""
    for row in range(min(_TOP, len(grid.lines) - 1)):
        texts = grid.texts(row)
        first = next((n for n, text in enumerate(texts) if _MARKS.fullmatch(text) and not headings.is_heading(text)), 0)
        while (
            first
            and (not texts[-1] or (not _MARKS.fullmatch(texts[-1]) and headings.meaning(texts[-1:])))
            and any(map(headings.is_heading, texts[first:]))
        ):
            texts.pop()
        filled = [text for text in texts[first:] if text]
        if first and len(filled) > 1 and all(map(_MARKS.fullmatch, filled)):
            marks, names = {}, list[str]()
            for column in range(first, len(texts)):
                names = re.split(r" ?[,&] ?", texts[column]) if texts[column] else names
                if texts[column] or headings.is_heading(grid.texts(row + 1)[column]):
                    marks[column] = names
            return row, marks
        if sum(map(headings.is_heading, texts)) > 2:
            break
    return None


def _is_shared(heading: str, is_after: bool, headings: Headings) -> bool:
    meaning = headings.meaning([heading]) if heading else None
    return bool(heading) and (is_after or bool(meaning and meaning.role in ("field", "material", "remark")))


def _is_label(text: str, headings: Headings) -> bool:
    return not mentions("level", text) and (headings.is_heading(text) or headings.meaning([text]) is not None)


def _cell(grid: Grid, row: int, column: int) -> str:
    """A cell merged over several storeys holds for each."""
    for (top, left), (bottom, right) in grid.merged:
        if top <= row <= bottom and left <= column <= right:
            return grid.texts(top)[left]
    return grid.texts(row)[column]


def _parts(text: str, label: str) -> Iterator[tuple[str, str]]:
    """With no label, each line of a cell is known by its form."""
    if not text or _NOTHING.fullmatch(text):
        return
    if label:
        yield label, text
        return
    for line in filter(None, map(str.strip, re.split(r"[\n;]", text))):
        if re.search(r"(?i)@|c/|\b(at|cada)\b", line):
            yield "ties", line
        else:
            is_size = (
                not re.search(r"#|\d ?[-x] ?[ØTY]|\d ?- ?\d\d|\d ?[Øø] ?\d|\(", line)
                and read_size(line, ("b", "diameter")).is_stated
            )
            yield "size" if is_size else "bars", line


def _as_grid(grid: Grid, top: int, members: dict[tuple[str, str], _Entry], notes: list[int], kind: str) -> Grid:
    """With the titles and notes above it."""
    headings = list(dict.fromkeys(heading for entry in members.values() for heading in entry))
    rows = [*([" ".join(filter(None, grid.texts(row)))] for row in notes), ["id", "level", "category", *headings]]
    origins: dict[tuple[int, int | None], Position] = {
        (n, None): grid.position(row) for n, row in enumerate([*notes, top])
    }
    for number, ((level, name), entry) in enumerate(members.items(), len(rows)):
        rows.append([name, level, kind, *(entry.get(heading, ("",))[0] for heading in headings)])
        origins |= {(number, 3 + headings.index(heading)): position for heading, (_, position) in entry.items()}
        origins[number, None] = next(iter(entry.values()))[1]
    collector = ColumnCollector(grid.position())
    collector.add(rows)
    lines = np.array([origins[number, None].line for number in range(len(rows))])
    columns = collector.columns()
    return Grid(grid.file, columns, lines, grid.sheet, separator=grid.separator, origins=origins, doubts=grid.doubts)
