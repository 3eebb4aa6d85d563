"""Lays out a check's working: the values that it starts from, the steps in order, and then the comparison."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.engine.outcomes import Status
from checker.engine.results import CheckResult
from checker.model.fields import FACES
from checker.model.units import Unit, digits_to_tell_apart
from checker.reports.working import algebra
from checker.reports.working.forces import Force, forces_of
from checker.reports.working.reasons import OPPOSITES
from checker.reports.working.resolver import Resolver, Site
from checker.reports.working.symbols import told_apart, unlike
from checker.reports.working.terms import Need, Term, names, parts, report_unit, with_args
from checker.reports.working.units import substituted
from checker.reports.working.writing import DIGITS, Writer

_TEXT = Writer()


@dataclass(slots=True)
class Step:
    result: Term  # with its symbol, unless it is a side of the comparison
    symbols: Term | None
    numbers: Term | None
    title: str
    clause: str = ""
    location: str = ""  # where that is not the check's own
    reasons: tuple[Term, ...] = ()
    forces: list[Force] = field(default_factory=list)


class Comparison(NamedTuple):
    left: Term
    sign: str  # as the two sides stand, which for a failure is not as they should
    right: Term
    digits: int


@dataclass(slots=True)
class Working:
    lines: list[Step | list[Term]] = field(default_factory=list)  # a list holds values that the steps after it use
    comparison: Comparison | None = None


class Workings:
    """For one member. A symbol keeps its value from check to check until a line gives it another."""

    def __init__(self, resolver: Resolver) -> None:
        self.resolver, self.program = resolver, resolver.program
        self._values: dict[str, str] = {"pi": _figure(Term("name", math.pi))}
        self._worked: set[tuple[object, ...]] = set()
        self._met: set[tuple[Need | None, str]] = set()
        self._lines: list[Step | list[Term]] = []
        self._mentioned: set[str] = set()
        self._location = ""

    def of(self, result: CheckResult) -> Working:
        check, site = result.check, Site(result.check.place, result.row, True)
        if not check.sides:
            return Working()
        self._lines, self._mentioned, self._location = [[]], set(), f"{result.location}/{result.case}"
        unit = report_unit(self.program, check.unit)
        terms = told_apart(Term("words", args=tuple(self.resolver.side(side, site, unit) for side in check.sides))).args
        sides = []
        for node, term, title in zip(check.sides, terms, ("Value checked", "Limit"), strict=True):
            side = Term("number", self.resolver.value(node, site), unit=unit)
            if term.op == "name":
                self._need(term, quietly=True)
            elif names(term) or term.op == "solver":
                self._add(_step(side, term, title), term)
            sides.append(side._replace(op="name", text=term.text, note=term.note) if term.op == "name" else side)
        for name in (term for term in terms if term.op == "name"):
            self._mention(name)
        lines = [line for line in self._lines if line]
        return Working(lines, _comparison(result, sides[0], sides[1]))

    def _need(self, name: Term, quietly: bool = False) -> None:
        """`quietly` gives it a step if it needs one, and does not list its value."""
        is_new = name.need and (name.need, name.text) not in self._met
        self._met.add((name.need, name.text))
        found = self.resolver.derivation(name.need) if name.need and is_new else None
        if found and (key := _key(name, found.term, found.reasons)) not in self._worked:
            self._worked.add(key)
            self._add(*self._derived(name))
        elif not (quietly or math.isnan(name.value)) and self._values.get(name.text) != _figure(name):
            if name.text in self._mentioned and not isinstance(self._lines[-1], list):
                self._lines.append([])
            values = self._lines[-1] if name.text in self._mentioned else self._lines[0]
            assert isinstance(values, list)
            values.append(name._replace(note="" if name.note == "strip" else name.note))
            self._mention(name)

    def _add(self, step: Step, formula: Term) -> None:
        used = dict.fromkeys(name for term in (*step.reasons, formula) for name in names(term))
        # Steps first: working one out may give another meaning to the symbol of a listed value.
        for name in (name for name in used if name.need):
            self._need(name, quietly=True)
        if math.isnan(step.result.value):
            # The check's message says what is missing.
            return
        for name in used:
            self._need(name)
            self._mentioned.add(name.text)
        self._lines.append(step)
        self._mention(step.result)

    def _mention(self, name: Term) -> None:
        self._values[name.text] = _figure(name)
        self._mentioned.add(name.text)

    def _derived(self, name: Term) -> tuple[Step, Term]:
        need = name.need
        assert need
        quantity, found = self.program.quantities[need.quantity], self.resolver.derivation(need)
        formula = algebra.negate(found.term) if name.note == "hogging" else found.term
        if name.unit and formula.value and math.isfinite(scale := name.value / formula.value) and scale > 0:
            # A load on a strip is written with the figure that it has per area.
            name = name._replace(value=formula.value, unit=Unit(name.unit.label, name.unit.size / scale))
        forces: list[Force] = []
        if found.solver and math.isfinite(name.value):
            forces, formula = forces_of(self.resolver, *found.solver, formula)
        formula = told_apart(unlike(formula, name))
        step = _step(name, formula, quantity.title)
        location = self.resolver.frame.location(quantity.place, need.row, quantity.shown_at)
        known = (*self._location.split("/"), *FACES)
        step.location = ", ".join(part.replace("_", " ") for part in location.split("/") if part not in known)
        step.clause, step.reasons, step.forces = quantity.clause or "", found.reasons, forces
        return step, formula


def _step(result: Term, formula: Term, title: str) -> Step:
    symbols, numbers = substituted(formula, result.unit)
    has_arithmetic = any(part.op not in ("number", "neg", "abs") for part in parts(numbers))
    unknown = not all(math.isfinite(part.value) for part in parts(formula) if not part.args)
    written = _with_sums(symbols)
    repeats_name = result.text.startswith("(") and _TEXT.write(symbols).replace(" ", "") == result.text.strip("()")
    return Step(
        result,
        None if repeats_name or formula.op in ("number", "words") else written,
        numbers if has_arithmetic and not unknown and (names(formula) or written != symbols) else None,
        title,
    )


def _with_sums(term: Term) -> Term:
    """The forces of a table are added up in numbers alone."""
    if term.note == "forces":
        return Term("sum", args=(Term("*", args=(Term("name", text="F"), Term("name", text="y"))),))
    return with_args(term, map(_with_sums, term.args))


def _figure(name: Term) -> str:
    return f"{name.figure:.5g} {name.unit.label if name.unit else ''}"


def _key(result: Term, formula: Term, reasons: tuple[Term, ...]) -> tuple[object, ...]:
    """The same for two steps that would be printed alike."""
    found = (part for term in (result, formula, *reasons) for part in parts(term))
    return tuple((part.op, part.text, part.value) for part in found)


def _comparison(result: CheckResult, left: Term, right: Term) -> Comparison | None:
    if result.provided is None or result.limit is None or result.operator is None:
        return None
    holds = result.status == Status.PASS or _stands(result.provided, result.operator, result.limit)
    digits = DIGITS if holds else digits_to_tell_apart(result.provided, result.limit)
    return Comparison(left, result.operator if holds else OPPOSITES[result.operator], right, digits)


def _stands(left: float, sign: str, right: float) -> bool:
    return ("<" in sign and left < right) or (">" in sign and left > right) or (sign[-1] == "=" and left == right)
