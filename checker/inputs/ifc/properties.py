"""Finds the values of properties, each with its unit. The library's own look-up leaves the unit behind."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from checker.inputs.ifc.model import Model
from checker.inputs.ifc.property_units import megapascals_in
from checker.inputs.source import is_blank
from checker.inputs.words import key_of

# The project's unit that goes with each type of number. Those that are of no kind are taken as pressures.
_UNIT_TYPES = {
    "IfcPressureMeasure": "PRESSUREUNIT",
    "IfcModulusOfElasticityMeasure": "MODULUSOFELASTICITYUNIT",
    "IfcPlanarForceMeasure": "PLANARFORCEUNIT",
}
_PLAIN_NUMBERS = ("IfcReal", "IfcInteger", "IfcNumericMeasure", "IfcPositiveInteger")


class Value(NamedTuple):
    name: str
    written: object
    megapascals: float | None = None  # in its unit, if that is one of stress
    has_unit: bool = False  # of its own, or by its type


class Properties:
    def __init__(self, model: Model, names: Iterable[str]) -> None:
        self._names = {name.lower(): name for name in names}
        units = getattr(model.file.by_type("IfcProject")[0].UnitsInContext, "Units", ())
        self._units = {getattr(unit, "UnitType", None): unit for unit in units}
        self._read: dict[int, list[Value]] = {}
        self._of_material: defaultdict[Any, list[Any]] = defaultdict(list)
        for found in model.file.by_type("IfcMaterialProperties"):
            self._of_material[found.Material].append(found)

    def of(self, element: Any, materials: list[Any], names: Iterable[str]) -> list[Value]:
        """For each name, the element's own values, or else its type's, or else its materials'."""
        from ifcopenshell.util.element import get_type

        holders = (
            _sets_of(element),
            getattr(get_type(element), "HasPropertySets", None) or (),
            [found for material in materials for found in self._of_material[material]],
        )
        levels = [[value for found in sets for value in self._in_set(found)] for sets in holders]
        values: list[Value] = []
        for name in names:
            values += next(filter(None, ([value for value in level if value.name == name] for level in levels)), [])
        return values

    def _in_set(self, found: Any) -> list[Value]:
        if found.id() not in self._read:
            lists = (getattr(found, name, None) for name in ("HasProperties", "Properties", "ExtendedProperties"))
            values = [value for one in next(filter(None, lists), ()) for value in self._values(one, ())]
            # IFC2X3 has entities for the properties of concrete and steel, with an attribute for each.
            values += [
                Value(name, number, self._project_unit("PRESSUREUNIT"), True)
                for name in self._names.values()
                if (number := getattr(found, name, None)) is not None
            ]
            self._read[found.id()] = values
        return self._read[found.id()]

    def _values(self, one: Any, within: tuple[Any, ...]) -> Iterator[Value]:
        if one.is_a("IfcComplexProperty") and one not in within:
            for part in one.HasProperties or ():
                yield from self._values(part, (*within, one))
        if not (name := self._names.get(key_of(one.Name or ""))):
            return
        unit = getattr(getattr(one, "EnumerationReference", None) or one, "Unit", None)
        if one.is_a("IfcPropertySingleValue"):
            given = [one.NominalValue]
        elif one.is_a("IfcPropertyEnumeratedValue"):
            given = one.EnumerationValues or []
        elif one.is_a("IfcPropertyListValue"):
            given = one.ListValues or []
        elif one.is_a("IfcPropertyBoundedValue") and (
            least := one.LowerBoundValue or getattr(one, "SetPointValue", None)
        ):
            given = [least]
        else:
            yield Value(name, one.is_a())
            return
        yield from (self._value(name, v, unit) for v in given if v is not None and not is_blank(v.wrappedValue))

    def _value(self, name: str, given: Any, unit: Any) -> Value:
        if unit is not None:
            return Value(name, given.wrappedValue, megapascals_in(unit), True)
        if kind := _UNIT_TYPES.get(given.is_a()):
            return Value(name, given.wrappedValue, self._project_unit(kind), True)
        plain = given.is_a() in _PLAIN_NUMBERS
        return Value(name, given.wrappedValue, self._project_unit("PRESSUREUNIT") if plain else None)

    def _project_unit(self, kind: str) -> float | None:
        """The pascal, where the project states none."""
        return megapascals_in(self._units[kind]) if kind in self._units else 1e-6


def _sets_of(element: Any) -> Iterator[Any]:
    for relation in element.IsDefinedBy:
        if found := getattr(relation, "RelatingPropertyDefinition", None):
            yield from found.wrappedValue if found.is_a("IfcPropertySetDefinitionSet") else (found,)
