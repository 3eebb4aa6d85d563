"""Strengths and the weight of concrete, from property sets and from the names that materials and types go by."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from checker.inputs.ifc.grades import concrete_strengths, hints_at_strength, steel_strengths
from checker.inputs.ifc.model import Model
from checker.inputs.ifc.properties import Properties, Value
from checker.inputs.quantities import is_plausible
from checker.inputs.schedule.names import has_strength, weight_named
from checker.model.fields import built_in_types
from checker.model.units import PSI
from checker.support.problems import quoted

_OTHER_MATERIAL = re.compile(
    r"steel|metal|timber|wood|glulam|alumin|masonry|brick|block|gypsum|\ba[cç]o\b|acero|stahl|\bS\d{3}|A992|\bA36\b",
    re.IGNORECASE,
)
_CONCRETE = re.compile(r"concre|b[eé]ton|hormig|calcestruzzo|\bL?C\d\d", re.IGNORECASE)
# Labels that say nothing of a strength: placeholders, and the standard that a bar is made to.
_NO_STRENGTH = re.compile(r"\W*(n/?a|none|un(set|defined)|not ?defined|(ASTM ?)?A(615|706)M?)?\W*", re.IGNORECASE)
# LW-1 is the mark of a wall.
_MARK = re.compile(r"\bLW[-. ]?\d{1,2}\b", re.IGNORECASE)
_HOST_STEEL = "ReinforcementStrengthClass"


class _Strength(NamedTuple):
    field: str
    figure: str  # the property that gives it as a number
    classes: tuple[str, ...]  # those that give it by a name
    read: Callable[[str], Sequence[float]]


_FC = _Strength("fc", "CompressiveStrength", ("StrengthClass",), concrete_strengths)
_FY = _Strength("fy", "YieldStress", ("Grade", "SteelGrade", _HOST_STEEL), steel_strengths)


class Reading(NamedTuple):
    megapascals: float | None = None
    doubts: tuple[str, ...] = ()

    @property
    def written(self) -> str | None:
        if self.megapascals is None:
            return None
        psi = self.megapascals / PSI
        return f"{psi:.0f} psi" if abs(psi - round(psi, -2)) < 0.05 else f"{self.megapascals:.4g} MPa"


class Materials:
    def __init__(self, model: Model) -> None:
        self._properties = Properties(model, (name for kind in (_FC, _FY) for name in (kind.figure, *kind.classes)))
        self._bars: dict[Any, Reading] = {}

    def is_concrete(self, element: Any) -> bool:
        """Unless its material says otherwise, since many models name none."""
        return not _materials(element) or bool(_concretes(element))

    def concrete(self, element: Any) -> Reading:
        materials = _concretes(element)
        values = self._properties.of(element, materials, (_FC.figure, *_FC.classes))
        if any(stated := _from_properties(_FC, values)):
            return stated
        if any(named := _from_names(_FC, [material.Name for material in materials], hints_at_strength)):
            return named
        return _from_names(_FC, _type_names(element), has_strength)

    def weight(self, element: Any) -> str | None:
        """The material outranks the type. Of several kinds, the weaker counts."""
        materials = _concretes(element)
        classes = [str(value.written) for value in self._properties.of(element, materials, _FC.classes)]
        for names in ([*map(_described, materials), *classes], [*_type_names(element), element.Name or ""]):
            if found := {weight_named(_MARK.sub(" ", name.replace("_", " "))) for name in names} - {None}:
                return "all_lightweight" if "all_lightweight" in found else found.pop()
        return None

    def steel(self, bars: Iterable[Any], host: Any) -> Reading:
        """The least. A bar that has none takes what its member says of its reinforcement."""
        usual = _from_properties(_FY, self._properties.of(host, [], (_HOST_STEEL,)))
        found = [own if any(own := self._bar(bar)) else usual for bar in set(bars)]
        least = _least(found)
        if least.megapascals and not all(map(any, found)):
            return least._replace(doubts=(*least.doubts, "Some of the bars have a yield strength and others none."))
        return least

    def _bar(self, bar: Any) -> Reading:
        if bar not in self._bars:
            materials = _materials(bar)
            values = self._properties.of(bar, materials, (_FY.figure, *_FY.classes))
            values += [Value("SteelGrade", bar.SteelGrade)] if bar.SteelGrade else []
            if not any(found := _from_properties(_FY, values)):
                names = [bar.Name, *_type_names(bar), *(material.Name for material in materials)]
                found = next(filter(any, (_from_names(_FY, [name], has_strength) for name in names)), found)
            self._bars[bar] = found
        return self._bars[bar]


def _from_properties(kind: _Strength, values: list[Value]) -> Reading:
    """The least. A class that is not known does no harm where the figure is given too."""
    stated = [(value, _property(kind, value)) for value in values if not _NO_STRENGTH.fullmatch(str(value.written))]
    has_figure = any(value.name == kind.figure and found.megapascals for value, found in stated)
    return _least(
        [found for value, found in stated if found.megapascals or value.name == kind.figure or not has_figure]
    )


def _property(kind: _Strength, value: Value) -> Reading:
    text = f"{value.written:g}" if isinstance(value.written, float) else str(value.written).strip()
    number = (
        value.written if type(value.written) in (int, float) else text if re.fullmatch(r"\d+(\.\d+)?", text) else None
    )
    said = f"The property {value.name}, {quoted(text)},"
    if number is None:
        found, fault = kind.read(text), "is not understood as a strength."
    elif value.name in kind.classes and not value.has_unit:
        found, fault = kind.read(f"Grade {text}"), "is no known grade, and has no unit."
    elif value.megapascals is None:
        found, fault = [], "has no unit of stress that can be read."
    else:
        found = [float(str(number)) * value.megapascals]
        fault = f"comes to {found[0]:.4g} MPa in its unit, which is no likely {kind.field}."
    return _plausible(kind, found, f"{said} {fault}")


def _from_names(kind: _Strength, names: Iterable[str | None], hints: Callable[[str], bool]) -> Reading:
    return _least(
        [
            _plausible(kind, found, f"The strength in the name {quoted(name)} is not understood.")
            for name in filter(None, names)
            if (found := kind.read(name)) or hints(name)
        ]
    )


def _plausible(kind: _Strength, stresses: Sequence[float], doubt: str) -> Reading:
    likely = [stress for stress in stresses if _is_likely(kind.field, stress)]
    return Reading(min(likely)) if likely else Reading(None, (doubt,))


@cache
def _is_likely(field: str, stress: float) -> bool:
    return bool(is_plausible(np.array(stress), built_in_types()["beam"].fields[field], bare=False))


def _least(found: list[Reading]) -> Reading:
    least = min((one.megapascals for one in found if one.megapascals), default=None)
    return Reading(least, tuple(sorted({doubt for one in found for doubt in one.doubts})))


def _materials(element: Any) -> list[Any]:
    from ifcopenshell.util.element import get_materials

    return [material for material in get_materials(element) if material]


def _concretes(element: Any) -> list[Any]:
    """The other layers of a wall or slab, such as its insulation, have strengths and weights too."""
    materials = _materials(element)
    named = [material for material in materials if _CONCRETE.search(_described(material))]
    return named or [material for material in materials if not _OTHER_MATERIAL.search(_described(material))]


def _described(material: Any) -> str:
    return f"{material.Name} {getattr(material, 'Category', None) or ''}"


def _type_names(element: Any) -> list[str]:
    from ifcopenshell.util.element import get_type

    return [name for name in (element.ObjectType, getattr(get_type(element), "Name", None)) if name]
