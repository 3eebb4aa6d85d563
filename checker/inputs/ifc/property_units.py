"""The size of a unit of stress, however the model builds it up."""

import math
from typing import Any, NamedTuple

from checker.inputs.unit_names import find_unit
from checker.model.units import GRAVITY, KINDS


class _Size(NamedTuple):
    factor: float
    dimension: tuple[int, ...]  # powers of kg, m and s


_STRESS = (1, -1, -2)
# The kg of kg/cm2 and the lb of lb/in2 are forces.
_PASCALS: dict[tuple[int, ...], float] = {_STRESS: 1.0, (1, -2, 0): GRAVITY}
_SI = {
    "METRE": _Size(1, (0, 1, 0)),
    "SQUARE_METRE": _Size(1, (0, 2, 0)),
    "GRAM": _Size(1e-3, (1, 0, 0)),
    "SECOND": _Size(1, (0, 0, 1)),
    "NEWTON": _Size(1, (1, 1, -2)),
    "PASCAL": _Size(1, _STRESS),
}
# A unit may be defined by itself in a damaged file.
_DEEPEST = 8


def megapascals_in(unit: Any) -> float | None:
    """None unless it is a unit of stress, and one whose name and definition agree."""
    try:
        measure = find_unit(getattr(unit, "Name", None) or "?") if not unit.is_a("IfcSIUnit") else None
        named = measure.size if measure and measure.dimension == KINDS["stress"].dimension else None
        if unit.is_a("IfcContextDependentUnit"):
            return named
        factor, dimension = _size(unit, 0)
        defined = factor * _PASCALS[dimension] / 1e6
    except (AttributeError, TypeError, ValueError, LookupError, ArithmeticError):
        return None
    if named is None:
        return defined
    # The name is exact, where a factor has been rounded.
    return named if math.isclose(named, defined, rel_tol=0.025) else None


def _size(unit: Any, depth: int) -> _Size:
    from ifcopenshell.util.unit import get_prefix_multiplier

    if depth > _DEEPEST:
        raise ValueError("The unit is defined by itself.")
    if unit.is_a("IfcSIUnit"):
        factor, dimension = _SI[unit.Name]
        return _Size(
            factor * get_prefix_multiplier(unit.Prefix) ** (2 if unit.Name == "SQUARE_METRE" else 1), dimension
        )
    if unit.is_a("IfcConversionBasedUnit"):
        factor, dimension = _size(unit.ConversionFactor.UnitComponent, depth + 1)
        return _Size(factor * unit.ConversionFactor.ValueComponent.wrappedValue, dimension)
    parts = [(_size(element.Unit, depth + 1), element.Exponent) for element in unit.Elements]
    return _Size(
        math.prod(size.factor**power for size, power in parts),
        tuple(sum(size.dimension[base] * power for size, power in parts) for base in range(3)),
    )
