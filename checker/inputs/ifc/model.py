"""Opens an IFC file and answers questions about its units and structure."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from checker.model.units import INCH
from checker.support.arrays import Array
from checker.support.problems import InputError, Position, Problem
from checker.support.text_files import read_bytes

INSTALL = 'Install it with: python -m pip install "acicheck[ifc]"'
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_SOLID = ("Body", "Body-FallBack", "Facetation")
_EXPORT = "Export the model again as IFC2X3, IFC4 or IFC4X3, with its reinforcement."


class Model:
    def __init__(self, path: Path) -> None:
        self.here = Position(str(path))
        self.file, self.damage = _open(path, self.here)
        from ifcopenshell.util.unit import calculate_unit_scale, get_project_unit

        if not self.file.by_type("IfcProject") or get_project_unit(self.file, "LENGTHUNIT") is None:
            raise InputError("The model does not state its unit of length.", _EXPORT, self.here)
        self.millimetres: float = 1000 * calculate_unit_scale(self.file)
        self.radians: float = calculate_unit_scale(self.file, "PLANEANGLEUNIT")
        self.in_inches = any(abs(self.millimetres / size - 1) < 1e-6 for size in (INCH, 12 * INCH))
        self._placements: dict[int, Array] = {}

    def placement(self, placement: Any) -> Array:
        """From an element's own coordinates to the model's, both in the file's unit."""
        if placement is None:
            return np.eye(4)
        if placement.id() not in self._placements:
            own = self._axes(placement.RelativePlacement)
            self._placements[placement.id()] = self.placement(placement.PlacementRelTo) @ own
        return self._placements[placement.id()]

    def _axes(self, axes: Any) -> Array:
        from ifcopenshell.util.placement import get_axis2placement

        if axes.id() not in self._placements:
            self._placements[axes.id()] = get_axis2placement(axes)
        return self._placements[axes.id()]

    def length(self, millimetres: float) -> str:
        """Rounded so that what was drawn as a round figure, in either system, comes out as drawn."""
        inches = millimetres / INCH
        whole_millimetres = abs(millimetres - round(millimetres)) < 0.005
        if not whole_millimetres and (self.in_inches or abs(8 * inches - round(8 * inches)) < 2e-4):
            return f"{round(inches, 4):.10g} in"
        return f"{round(millimetres, 1):.10g} mm"


def storey_of(element: Any) -> str | None:
    from ifcopenshell.util.element import get_container

    storey = get_container(element, ifc_class="IfcBuildingStorey")
    return storey.Name if storey else None


def bodies_of(element: Any) -> list[Any]:
    shapes = element.Representation.Representations if element.Representation else ()
    return [shape for shape in shapes if (shape.RepresentationIdentifier or "Body") in _SOLID][:1]


def _open(path: Path, here: Position) -> tuple[Any, list[Problem]]:
    try:
        import ifcopenshell
    except ImportError:
        raise InputError("Reading IFC models needs the ifcopenshell library.", INSTALL, here) from None
    content = read_bytes(path)
    if not (schema := _SCHEMA.search(content[:65536])):
        raise InputError("This is not an IFC model in text form.", _EXPORT, here)
    name = schema[1].decode("ascii", "replace").upper()
    if not re.fullmatch(r"IFC(2X3|4|4X3)(_\w+)?", name):
        raise InputError(f"The schema {name[:20]} is not supported.", _EXPORT, here)
    # The parser would quietly give what it had read so far.
    if b"END-ISO-10303-21" not in content[-4096:]:
        raise InputError("The model is cut short.", _EXPORT, here)
    ifcopenshell.get_log()
    try:
        model = ifcopenshell.open(path, ".ifc")
    except (ifcopenshell.Error, RuntimeError, OSError) as error:
        raise InputError(f"The model cannot be read: {error}.", _EXPORT, here) from None
    damage = re.findall(r"\[error\](?:\s*\[[^]]*\])*\s*(.*)", ifcopenshell.get_log(), re.IGNORECASE)
    message = "The model is damaged, so some of it may be missing here: {}."
    return model, [Problem(message.format(first[:200]), _EXPORT, here) for first in damage[:1]]
