"""Joins the assignments of an ETABS export into frames, piers and spandrels."""

import re
from collections.abc import Iterator

from checker.inputs.etabs.model import Model, Part, Section, shape_named
from checker.inputs.etabs.panels import give_wall_heights
from checker.inputs.etabs.table_rows import LENGTH, ExportedTable, Row
from checker.inputs.source import Element, Frame
from checker.inputs.words import fold
from checker.support.problems import InputError, Problem, quoted

_LABELS = ("label", "line", "beambay", "columnbay", "bracebay")
_TYPES = {"beam": "beam", "column": "column", "brace": "column"}
_BY_LETTER = {"b": "beam", "c": "column", "d": "column"}
_NO_SECTION = ("", "none", "n.a.", "n/a")


def parts_of(tables: list[tuple[str, ExportedTable]], model: Model) -> list[Part]:
    def rows(*kinds: str) -> Iterator[tuple[str, Row]]:
        return ((kind, row) for wanted in kinds for kind, table in tables if kind == wanted for row in table)

    heights = {fold(row.text("name", "story")): _length(row, [], "height") for _, row in rows("storeys")}
    frames: dict[tuple[str, str], Part] = {}
    lengths: dict[tuple[str, str], float | None] = {}
    for kind, row in rows("assignments", "envelopes", "lines"):
        label, storey = row.text(*_LABELS) or row.text("uniquename"), row.text("story")
        if not label or (kind == "lines" and (fold(label), fold(storey)) not in frames):
            continue
        frame = Frame(Element("frame", label, storey or None), row.text("uniquename") or None)
        part = frames.setdefault((fold(label), fold(storey)), Part(frame, "", row.position))
        _describe(part, "beam" if kind == "envelopes" else row.table.title.split(" ")[0].lower(), row, model)
        lengths[fold(label), fold(storey)] = _length(row, part.faults, "length") or lengths.get(
            (fold(label), fold(storey))
        )
    for key, part in frames.items():
        _give_length(part, lengths[key], heights.get(key[1]))
    parts = [part for part in frames.values() if (part.section or "").lower() not in _NO_SECTION]
    parts += (_wall_part(kind[:-1], row, heights) for kind, row in rows("piers", "spandrels") if row.text(kind[:-1]))
    give_wall_heights(parts)
    return parts


def _describe(part: Part, titled: str, row: Row, model: Model) -> None:
    """The type in a section's definition is often wrong, so it is never asked."""
    part.type = part.type or _TYPES.get(row.text("designtype", "linetype").lower()) or _TYPES.get(titled, "")
    named = (row.text(key) for key in ("sectionproperty", "analysissection", "analysissect", "section"))
    part.section = part.section or next((name for name in named if name.lower() not in _NO_SECTION), None)
    analysed, designed = row.text("analysissection", "analysissect"), row.text("designsection", "designsect")
    if fold(analysed) != fold(designed) and not {analysed.lower(), designed.lower()} & set(_NO_SECTION):
        part.doubts.append(f"It was analysed as {quoted(analysed)}, but designed as {quoted(designed)}.")
    if part.section and (shape := row.text("shape", "sectiontype")):
        section = model.sections.setdefault(fold(part.section), Section())
        section.shape = section.shape or shape_named(shape)


def _give_length(part: Part, length: float | None, storey_height: float | None) -> None:
    label = part.frame.element.label
    part.type = part.type or (_BY_LETTER.get(label[0].lower(), "") if re.fullmatch(r"\w\d+", label) else "")
    if not part.type:
        message = f"Nothing says whether {quoted(label)} is a beam or a column."
        part.type = "beam"
        part.faults.append(Problem(message, "Export Frame Assignments - Summary too.", part.position))
    part.frame = part.frame._replace(length=length)
    if part.type == "beam" and length:
        part.lengths["span"], part.frame = length, part.frame._replace(supports=(0.0, length))
    elif part.type == "column" and (longest := max(filter(None, (length, storey_height)), default=None)):
        part.lengths["unbraced_length"] = longest


def _wall_part(family: str, row: Row, heights: dict[str, float | None]) -> Part:
    is_pier, element = family == "pier", Element(family, row.text(family), row.text("story") or None)
    part = Part(Frame(element), "wall" if is_pier else "beam", row.position, material=row.text("material") or None)
    sizes = {"length": "width", "h": "thickness"} if is_pier else {"h": "depth", "b": "thickness"}
    for field, heading in sizes.items():
        ends = ("bottom", "bot", "top") if is_pier else ("left", "right")
        if found := list(filter(None, (_length(row, part.faults, heading + end) for end in ends))):
            part.lengths[field] = min(found)
            part.doubts += [f"The {heading} of the {family} varies."] * (max(found) > 1.01 * min(found))
    if is_pier:
        low, high = _length(row, part.faults, "cgbottomz", "cgbotz"), _length(row, part.faults, "cgtopz")
        length = high - low if low is not None and high is not None else heights.get(fold(element.level))
        part.remarks.append("the pier is one straight wall with no opening, which its table does not show")
    else:
        length, part.values = _length(row, part.faults, "length"), {"support": "both_ends_continuous"}
    part.lengths |= {"unbraced_length" if is_pier else "span": length} if length else {}
    return part


def _length(row: Row, faults: list[Problem], *keys: str) -> float | None:
    try:
        return row.number(*keys, dimension=LENGTH)
    except InputError as error:
        faults.append(error.problem)
        return None
