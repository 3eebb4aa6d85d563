"""Makes piers and spandrels of the wall panels of a text model."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checker.inputs.etabs.geometry import NEAR, Placed, along, plan_ends
from checker.inputs.etabs.model import Part
from checker.inputs.etabs.unbraced_lengths import Bracing, pier_lengths
from checker.inputs.source import Element, Frame
from checker.inputs.words import fold

_WHOLE = 0.97  # the least share of its outline that the panels of a plain wall fill


class WallProperty(NamedTuple):
    thickness: float | None
    material: str


def label_of(placed: Placed, family: str) -> str:
    label = placed.keys.text(family.upper())
    return "" if label.lower() == "none" else label


def is_opening(area: Placed) -> bool:
    return area.keys.text("OPENING").lower() == "yes" or area.keys.text("SECTION").lower() == "opening"


def wall_parts(
    areas: list[Placed], lines: list[Placed], walls: Mapping[str, WallProperty], bracing: Bracing
) -> list[Part]:
    groups = defaultdict[Element, list[Placed]](list)
    openings = [area for area in areas if is_opening(area) and area.heights[1] - area.heights[0] > NEAR]
    for area in (area for area in areas if area.kind == "PANEL" and not is_opening(area)):
        for family in (family for family in ("pier", "spandrel") if label_of(area, family)):
            groups[Element(family, label_of(area, family), area.storey)].append(area)
    framed = {Element("pier", label_of(line, "pier"), line.storey) for line in lines}
    piers = {element: panels for element, panels in groups.items() if element.family == "pier"}
    unbraced = dict(zip(piers, pier_lengths(list(piers.values()), bracing), strict=True))
    parts = []
    for element, panels in groups.items():
        part = _part(element, panels, [o for o in openings if o.storey == element.level], walls)
        part.doubts += ["The pier takes in a column, which a plain wall does not stand for."] * (element in framed)
        parts.append(part)
    give_wall_heights(parts)
    for part in parts:
        part.lengths |= {"unbraced_length": unbraced[part.frame.element]} if "height" in part.lengths else {}
    return parts


def _part(element: Element, panels: list[Placed], openings: list[Placed], walls: Mapping[str, WallProperty]) -> Part:
    points = tuple(point for panel in panels for point in panel.points)
    ends, first = plan_ends(points), panels[0]
    length = float(np.linalg.norm(ends[1] - ends[0]))
    low, high = min(point[2] for point in points), max(point[2] for point in points)
    properties = [walls.get(fold(panel.keys.text("SECTION")), WallProperty(None, "")) for panel in panels]
    is_pier, thicknesses = element.family == "pier", {found.thickness for found in properties}
    part = Part(Frame(element), "wall" if is_pier else "beam", first.keys.first.position, first.keys.text("SECTION"))
    part.material = first.keys.text("MATERIALOVERWRITE") or properties[0].material
    if (along(ends, np.array(points))[1] > NEAR).any():
        part.doubts.append(f"The panels of the {element.family} do not lie in one plane. Give each leg its own label.")
        return part
    sizes = {"length": length, "unbraced_length": high - low} if is_pier else {"span": length, "h": high - low}
    part.lengths = sizes | ({"h" if is_pier else "b": min(filter(None, thicknesses))} if any(thicknesses) else {})
    part.values = {} if is_pier else {"support": "both_ends_continuous"}
    if len({found._replace(material=fold(found.material)) for found in properties}) > 1:
        part.doubts.append(f"The panels of the {element.family} differ in thickness or material.")
    holes = (o for o in openings if (along(ends, np.array(o.points).mean(axis=0))[1] < NEAR))
    if any(o.heights[1] > low + NEAR and o.heights[0] < high - NEAR for o in holes) or (
        sum(map(_area, panels)) < _WHOLE * length * (high - low)
    ):
        part.doubts.append(f"The {element.family} has an opening or a gap. Label the parts beside it instead.")
    return part


def _area(panel: Placed) -> float:
    points = np.array(panel.points)
    return float(np.linalg.norm(np.cross(points - points[0], np.roll(points, -1, axis=0) - points[0]).sum(axis=0))) / 2


def give_wall_heights(parts: list[Part]) -> None:
    """A wall is as high as all the storeys of its pier."""
    heights = defaultdict[str, float](float)
    piers = [part for part in parts if part.frame.element.family == "pier" and "unbraced_length" in part.lengths]
    for part in piers:
        heights[fold(part.frame.element.label)] += part.lengths["unbraced_length"]
    for part in piers:
        part.lengths["height"] = heights[fold(part.frame.element.label)]
