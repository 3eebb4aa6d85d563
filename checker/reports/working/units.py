"""Puts a formula's numbers in the units that engineers use, with the factors that convert between them."""

import math
from functools import cache

from checker.model.units import Unit
from checker.reports.working.terms import Term, is_plain, parts, with_args
from checker.rulebook.nodes import COMPARISONS

_PSI = Unit("psi", 1.0)
_ALIKE = ("+", "min", "max", "neg", "abs", *COMPARISONS)  # whose arguments all have one unit
# A number this large in one of the code's formulas is a stress in psi.
_EMPIRICAL = 1000


def with_units(term: Term, unit: Unit | None) -> Term:
    """Gives a bare number the unit of the result, or of the name that it is added to or compared with."""
    if is_plain(term):
        return term._replace(unit=unit) if term.value else term
    if term.op == "solver":
        return term._replace(unit=term.unit or unit)
    unit = (_named_unit(term) or unit) if term.op in _ALIKE else None
    return with_args(term, (with_units(part, unit) for part in term.args))


def _named_unit(term: Term) -> Unit | None:
    if term.op == "name":
        return term.unit
    return next(filter(None, map(_named_unit, term.args)), None) if term.op in _ALIKE else None


def substituted(term: Term, unit: Unit | None) -> tuple[Term, Term]:
    """The formula with its stresses in ksi or in psi, and the arithmetic that gives its value in this unit."""
    term = _positive_first(term)
    size, choices = unit.size if unit else 1.0, [term]
    if any(part.unit and part.unit.label == "ksi" for part in parts(term)):
        choices = [term] * (not _is_empirical(term)) + [_in_psi(term)]
    worked = [(choice, _converted(*_figures(choice, size), size)) for choice in choices]
    return (
        worked[0]
        if len(worked) == 1
        else min(worked, key=lambda pair: sum(part.note == "conversion" for part in parts(pair[1])))
    )


def _positive_first(term: Term) -> Term:
    if not term.args:
        return term
    args = list(map(_positive_first, term.args))
    if term.op == "+":
        args.insert(0, args.pop(next((n for n, part in enumerate(args) if part.op != "neg"), 0)))
    return with_args(term, args)


def _is_empirical(term: Term) -> bool:
    return any(
        (is_plain(part) and part.value >= _EMPIRICAL)
        or (part.op == "sqrt" and part.args[0].unit is not None and part.args[0].unit.label == "ksi")
        for part in parts(term)
    )


def _in_psi(term: Term) -> Term:
    if term.unit and term.unit.label == "ksi":
        return term._replace(unit=_PSI)
    return with_args(term, map(_in_psi, term.args))


def _figures(term: Term, wanted: float | None = None) -> tuple[Term, float]:
    """Bare arithmetic, and what its result has to be multiplied by to be in the rules' units."""
    if term.op == "strip":
        return term, term.value
    if term.op in ("name", "number", "solver", "words"):
        size = term.unit.size if term.unit else 1.0
        return Term("number", term.figure, note="" if is_plain(term) else "measured"), size
    found = [_figures(part, wanted if term.op in _ALIKE else None) for part in term.args]
    sizes = [size for _, size in found]
    if term.op in _ALIKE:
        size = max(sizes, key=lambda own: (math.isclose(own, wanted or 0), sum(math.isclose(own, s) for s in sizes)))
        size = 1.0 if any(map(is_plain, term.args)) else size
        return with_args(term, (_converted(*pair, size) for pair in found)), size
    if term.op in ("*", "/"):
        size = math.prod(sizes) if term.op == "*" else sizes[0] / sizes[1]
        return with_args(term, (figures for figures, _ in found)), size
    exponent = 0.5 if term.op == "sqrt" else term.args[1].value if term.op == "**" else math.nan
    if not (abs(exponent) < 10 and _factors(sizes[0] ** exponent)):
        return term._replace(args=tuple(_converted(*pair, 1.0) for pair in found)), 1.0
    return term._replace(args=(found[0][0], *(_converted(*pair, 1.0) for pair in found[1:]))), sizes[0] ** exponent


def _converted(figures: Term, size: float, wanted: float) -> Term:
    if size == wanted:
        return figures
    up, down = (Term("number", n, note="conversion") for n in _factors(size / wanted) or (size / wanted, 1.0))
    if figures.op == "neg":
        return figures._replace(args=(_converted(figures.args[0], size, wanted),))
    if up.value != 1:
        above, *below = figures.args if figures.op == "/" else (figures,)
        figures = Term("*", args=(above, up))
        figures = Term("/", args=(figures, *below)) if below else figures
    return Term("/", args=(figures, down)) if down.value != 1 else figures


@cache
def _factors(ratio: float) -> tuple[float, float] | None:
    """What to multiply and divide by, if the ratio is made of twelves and thousands."""
    for twelves in sorted(range(-6, 7), key=abs) if 1e-30 < ratio < 1e30 else ():
        thousands = round(math.log(ratio / 12.0**twelves, 1000))
        if math.isclose(ratio, 12.0**twelves * 1000.0**thousands, rel_tol=1e-7):
            above, below = (12.0 ** max(s * twelves, 0) * 1000.0 ** max(s * thousands, 0) for s in (1, -1))
            return above, below
    return None
