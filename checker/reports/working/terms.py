"""A formula as it came out for one row, with the value of every part in the rules' own units."""

import math
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from checker.model.units import KINDS, System, Unit
from checker.rulebook.program import Program

_KSI = Unit("ksi", 1000.0)
_STIFFNESS = {"us": Unit("kip-in2", 1e3), "si": Unit("kN-m2", 1e9)}


class Need(NamedTuple):
    quantity: str
    row: int


class Term(NamedTuple):
    """`op` is number, name, words, solver, strip, an arithmetic sign, neg, a function's name or a comparison.

    A sum and a product have any number of arguments. `strip` is the width of a slab's strip where a load is per
    width anyway, so that it counts but is not written.
    """

    op: str
    value: float = math.nan
    args: tuple["Term", ...] = ()
    text: str = ""  # a symbol, or words
    unit: Unit | None = None  # as it is written, with its size in the rules' units
    need: Need | None = None  # the step that gives it
    note: str = ""

    @property
    def figure(self) -> float:
        """The value in the unit that it is written in."""
        return self.value / self.unit.size if self.unit else self.value


def number(value: float) -> Term:
    return Term("number", value)


def parts(term: Term) -> list[Term]:
    """In the order in which they are written."""
    found, waiting = [], [term]
    while waiting:
        found.append(part := waiting.pop())
        waiting += part.args[::-1]
    return found


def with_args(term: Term, args: Iterable[Term]) -> Term:
    return Term(term.op, term.value, tuple(args), *term[3:]) if term.args else term


def names(term: Term) -> list[Term]:
    return [part for part in parts(term) if part.op == "name"]


def is_plain(term: Term) -> bool:
    """A number with no unit."""
    return term.op == "number" and not term.unit


def report_unit(program: Program, kind: str) -> Unit | None:
    return _report_unit(kind, program.code.system, program.type.strip)


@cache
def _report_unit(kind: str, system: System, strip: bool) -> Unit | None:
    if kind == "strip_area":
        return _report_unit("area", system, True)
    if kind == "load_slope" and (load := _report_unit("line_load", system, strip)):
        span = KINDS["span"].shown[system].label
        return Unit(f"{load.label}/{span}", load.size * KINDS["span"].to_shown(system))
    if kind not in KINDS or kind == "number":
        return None
    return Unit(KINDS[kind].label(system, strip), 1 / KINDS[kind].to_shown(system))


def unit_for(program: Program, kind: str, value: float) -> Unit | None:
    """Strengths and moduli go in ksi, and shear stresses in psi."""
    if kind == "stress" and program.code.system == "us" and abs(value) >= _KSI.size:
        return _KSI
    return _STIFFNESS[program.code.system] if kind == "stiffness" else report_unit(program, kind)
