"""The table of forces, for a section whose strength no closed form gives."""

from typing import NamedTuple

from checker.reports.working.resolver import Resolver, Site
from checker.reports.working.terms import Term, unit_for
from checker.rulebook.functions import ALL_FUNCTIONS
from checker.rulebook.nodes import Node


class Force(NamedTuple):
    """Tension is positive, and depths run from the compression face."""

    label: str
    area: Term
    stress: Term
    force: Term
    depth: Term


def forces_of(resolver: Resolver, call: Node, site: Site, formula: Term) -> tuple[list[Force], Term]:
    """And the formula with the sum of their moments in place of the solver."""
    listing, program = ALL_FUNCTIONS[call.name].forces, resolver.program
    assert listing

    def measured(value: float, kind: str, like: float = 0.0) -> Term:
        return Term("number", value, unit=unit_for(program, kind, like), note="measured")

    found = listing(*(resolver.frame.kept(argument, site.place)[..., site.row] for argument in call.args))
    greatest = max(abs(stress) for _, _, stress, _ in found)
    forces = [
        Force(
            label,
            measured(area, "area"),
            measured(stress, "stress", greatest),
            measured(area * stress, "force"),
            measured(depth, "length"),
        )
        for label, area, stress, depth in found
    ]
    ordered = sorted(forces, key=lambda row: row.force.value < 0)
    moments = tuple(Term("*", row.force.value * row.depth.value, (row.force, row.depth)) for row in ordered)

    def replaced(term: Term) -> Term:
        if term.op == "solver":
            return Term("+", term.value, moments, note="forces")
        return term._replace(args=tuple(map(replaced, term.args)))

    return forces, replaced(formula)
