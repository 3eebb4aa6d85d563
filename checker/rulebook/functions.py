"""The functions that an expression can call."""

import inspect
from collections.abc import Callable
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from checker.arrays import Array
from checker.mechanics import flexure
from checker.rulebook.nodes import ValueType

# Arguments of these names are lists, with an item per layer of bars.
_LISTS = ("areas", "depths", "diameters", "first_list", "second_list")


class Function(NamedTuple):
    compute: Callable[..., Array]
    result: ValueType = "number"
    summary: str = ""  # stands in for the formula of a numerical solution

    @property
    def parameters(self) -> dict[str, ValueType]:
        return _parameters(self.compute)


@cache
def _parameters(compute: Callable[..., Array]) -> dict[str, ValueType]:
    return {name: "list" if name in _LISTS else "number" for name in inspect.signature(compute).parameters}


def _join(first_list: Array, second_list: Array) -> Array:
    return np.concatenate([first_list, second_list])


EXTREMES: dict[str, Callable[..., Array]] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
FUNCTIONS: dict[str, Function] = {
    "abs": Function(lambda x: np.abs(x)),
    "sqrt": Function(lambda x: np.sqrt(x)),
    "join": Function(_join, "list"),
    "neutral_axis": Function(flexure.neutral_axis, summary="depth at which the concrete and steel forces balance"),
    "nominal_moment": Function(flexure.nominal_moment, summary="moment of the concrete and steel forces"),
    "required_steel": Function(flexure.required_steel, summary="least tension steel that carries the moment alone"),
}
