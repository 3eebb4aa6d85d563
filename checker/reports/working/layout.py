"""What the plain and the typeset working share: when to bracket, and which lines to show."""

from checker.reports.working.terms import Term
from checker.rulebook.nodes import COMPARISONS

DIGITS = 5
_BINDING = {**dict.fromkeys(COMPARISONS, 0), "+": 1, "-": 1, "*": 2, "/": 2, "neg": 2, "**": 4}


def needs_brackets(term: Term, parent: str, position: int, numbers: bool) -> bool:
    valued = term.op == "number" or (numbers and term.op == "name")
    binding = _BINDING.get(term.op, 5)
    if valued and term.value < 0:
        binding = 0 if position or parent in ("**", "neg") else 2
    elif term.op == "*" and position and term.args[0].value < 0:
        binding = 0
    elif valued and term.unit:
        binding = 3
    elif term.op == "neg" and position:
        binding = 0
    if parent not in _BINDING or parent in COMPARISONS:
        return False
    return binding < _BINDING[parent] + (parent == "**" or (position > 0 and parent in ("-", "/")) or parent == "neg")


def has_names(term: Term) -> bool:
    return term.op in ("name", "sum") or any(map(has_names, term.args))


def shows_symbols(term: Term, name: Term) -> bool:
    return term.op != "number" and not (term.op == "name" and term.text == name.text)


def shows_numbers(term: Term) -> bool:
    return term.op not in ("name", "solver") and has_names(term)
