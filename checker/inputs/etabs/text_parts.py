"""Joins the lines and areas of a text model with their storeys into frames, piers and spandrels."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from checker.inputs.etabs.beam_spans import spans_of
from checker.inputs.etabs.column_lengths import unbraced_lengths
from checker.inputs.etabs.geometry import NEAR, Geometry, Placed
from checker.inputs.etabs.model import Model, Part
from checker.inputs.etabs.panels import WallProperty, give_wall_heights, is_opening, label_of, wall_parts
from checker.inputs.etabs.records import Merged, Record, Records, merged
from checker.inputs.source import Element, Frame
from checker.inputs.words import fold
from checker.support.phrases import plural
from checker.support.problems import InputError, Position, Problem, quoted

_LONGEST_BEAM_SLOPE = 1.0  # a brace that is flatter than this is a sloping beam


def add_parts(records: Records, model: Model, scale: float) -> None:
    geometry = Geometry(records, scale)
    lines = [line for line in _placed(records, "LINE", geometry.line, model) if _has_section(line)]
    areas = list(_placed(records, "AREA", geometry.area, model))
    solid = [area for area in areas if _has_section(area) and not is_opening(area)]
    beams = [line for line in lines if _is_beam(line)]
    columns = [line for line in lines if not _is_beam(line)]
    tied = [
        geometry.point(name, storey, 0, keys.first)
        for (name, storey), keys in merged(records["POINTASSIGN"], 2).items()
        if keys.text("RESTRAINT") or keys.text("DIAPH").lower() not in ("", "none", "disconnected", "from area")
        if geometry.has(name, storey)
    ]
    for line, length in zip(columns, unbraced_lengths(columns, [*beams, *solid], tied), strict=True):
        model.parts.append(part := _part(line, "column"))
        part.lengths["unbraced_length"] = length
    uprights = [*(line for line in columns if line.kind == "COLUMN"), *(a for a in solid if a.kind == "PANEL")]
    model.parts += _beams(beams, uprights)
    walls = {
        fold(name): WallProperty(keys.number("WALLTHICKNESS", "TM", scale=scale), keys.text("MATERIAL"))
        for (name,), keys in merged(records["SHELLPROP"]).items()
    }
    model.parts += wall_parts(areas, lines, walls)
    give_wall_heights(model.parts)
    model.parts.sort(key=lambda part: (geometry.number_of(part.frame.element.level or ""), part.position.line))
    model.notes += _left_out(solid, model.file)


def _placed(
    records: Records, kind: str, place: Callable[[Record, str, Merged], Placed], model: Model
) -> Iterator[Placed]:
    """One that cannot be placed is still a member, with its error."""
    defined = {record.name: record for record in records[kind]}
    for (label, storey), keys in merged(records[f"{kind}ASSIGN"], 2).items():
        try:
            if label not in defined:
                raise InputError(f"The model has no {kind} {quoted(label)}.", "Export it again.", keys.first.position)
            yield place(defined[label], storey, keys)
        except InputError as error:
            frame = Frame(Element("frame" if kind == "LINE" else "area", label, storey))
            model.parts.append(
                Part(frame, "beam" if kind == "LINE" else "wall", keys.first.position, faults=[error.problem])
            )


def _has_section(placed: Placed) -> bool:
    return placed.keys.text("SECTION").lower() not in ("", "none")


def _is_beam(line: Placed) -> bool:
    rise = line.heights[1] - line.heights[0]
    return line.kind == "BEAM" or (line.kind != "COLUMN" and rise**2 < (line.length**2 - rise**2) * _LONGEST_BEAM_SLOPE)


def _part(line: Placed, kind: str) -> Part:
    frame, keys = Frame(Element("frame", line.label, line.storey)), line.keys
    return Part(frame, kind, keys.first.position, keys.text("SECTION"), keys.text("MATERIALOVERWRITE") or None)


def _beams(beams: list[Placed], uprights: list[Placed]) -> Iterator[Part]:
    by_storey = defaultdict[str, list[Placed]](list)
    for beam in beams:
        by_storey[beam.storey].append(beam)
    reach = [upright.heights for upright in uprights]
    for own in by_storey.values():
        low, high = min(beam.heights[0] for beam in own), max(beam.heights[1] for beam in own)
        near = [u for u, (foot, head) in zip(uprights, reach, strict=True) if foot < high and head > low - NEAR]
        spans = spans_of(own, near)
        for beam in own:
            part, span = _part(beam, "beam"), spans[beam.label]
            is_one_span = len(span.supports) <= 2 and abs(span.length - beam.length) < 0.1 * span.length
            part.frame = part.frame._replace(supports=span.supports, is_one_span=is_one_span)
            part.lengths["span"] = span.length
            part.values |= {"support": span.support} if span.support else {}
            yield part


def _left_out(areas: list[Placed], file: str) -> Iterator[Problem]:
    panels = [area for area in areas if area.kind == "PANEL"]
    if unlabelled := [panel for panel in panels if not (label_of(panel, "pier") or label_of(panel, "spandrel"))]:
        message = f"Not checked: {plural(len(unlabelled), 'wall panel')} with no pier or spandrel label."
        yield Problem(message, "Label them in ETABS, so that they have forces.", unlabelled[0].keys.first.position)
    if floors := len(areas) - len(panels):
        message = f"Not checked: {plural(floors, 'floor area')}."
        yield Problem(message, "Slabs can be checked from a schedule with their loads.", Position(file))
