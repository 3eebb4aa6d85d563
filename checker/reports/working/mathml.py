"""Working as MathML, which browsers typeset with no script or font of ours."""

import math
import re
from functools import cache
from html import escape

from checker.model.units import format_number
from checker.reports.terminal import printable
from checker.reports.wording import pretty_unit
from checker.reports.working.layout import DIGITS, needs_brackets
from checker.reports.working.terms import Term

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "lambda": "λ", "mu": "μ",
    "pi": "π", "rho": "ρ", "sigma": "σ", "phi": "ϕ", "psi": "ψ", "xi": "ξ", "ell": "ℓ",
}  # fmt: skip
_SIGNS = {"+": "+", "-": "−", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥", "==": "=", "!=": "≠"}
# The fields whose usual symbol does not follow from their name.
_FIELDS = {
    "fc": "f'_c", "span": "ell", "clear_span": "ell_n", "aggregate": "d_agg", "stirrups.db": "d_s",
    "stirrups.spacing": "s", "stirrups.bar_area": "A_b", "layer.db": "d_b", "layer.count": "n", "layer.centre": "y_bar",
    "layer.area": "A_layer", "bars.area": "A_bars", "layer.width": "b_bars", "layer.spacing": "s",
    "hook.bar.db": "d_b", "stirrups.end_spacing": "s", "stirrup_legs": "n_legs", "bars.db": "d_b",
}  # fmt: skip
_LETTER = "|".join(_GREEK)


def mathml(term: Term, numbers: bool) -> str:
    op = term.op
    if op == "sum":
        return mathml(term.args[0], True) if numbers else "<mo>Σ</mo><mi>F</mi><mo>·</mo><mi>y</mi>"
    if op == "solver" and numbers:
        return _amount(term)
    if op in ("words", "solver"):
        return f"<mtext>{escape(printable(term.text))}</mtext>"
    if op in ("name", "number"):
        return symbol(term.symbol or term.text, bool(term.symbol)) if term.text and not numbers else _amount(term)
    if op == "/":
        return (
            f"<mfrac><mrow>{mathml(term.args[0], numbers)}</mrow><mrow>{mathml(term.args[1], numbers)}</mrow></mfrac>"
        )
    parts = [_part(part, op, position, numbers) for position, part in enumerate(term.args)]
    if op == "**":
        power = term.args[1]
        exponent = (
            "<mo>/</mo>".join(mathml(n, numbers) for n in power.args)
            if power.op == "/" and not any(n.args for n in power.args)
            else mathml(power, numbers)
        )
        return f"<msup><mrow>{parts[0]}</mrow><mrow>{exponent}</mrow></msup>"
    if op == "*":
        return ("<mo>×</mo>" if numbers else '<mo lspace=".1em" rspace=".1em">·</mo>').join(parts)
    if op in _SIGNS:
        return f"<mo>{_SIGNS[op]}</mo>".join(parts)
    if op == "neg":
        return f"<mrow><mo>−</mo>{parts[0]}</mrow>"
    if op == "sqrt":
        return f"<msqrt>{parts[0]}</msqrt>"
    if op == "abs":
        return f"<mrow><mo>|</mo>{parts[0]}<mo>|</mo></mrow>"
    return f"<mi>{escape(op)}</mi>{_bracketed('<mo>,</mo>'.join(f'<mrow>{part}</mrow>' for part in parts))}"


@cache
def symbol(name: str, stated: bool = False) -> str:
    """`A_s,min` and `phi M_n` as written; a name such as As_min or phi_Vc by its parts; any other as words."""
    written = name if stated else _FIELDS.get(name)
    if not written:
        found = re.fullmatch(
            rf"(phi_(?=[A-Z]))?({_LETTER}|[A-Za-z])([a-zA-Z0-9]{{0,2}})(?:_([a-z0-9]{{1,7}}|[A-Z]))?", name
        )
        if not found or name in ("lap", "top", "toe", "key", "bar"):
            return f"<mtext>{escape(re.sub('[._]', ' ', name))}</mtext>"
        letter = "ell" if found[2] == "l" else found[2]
        written = f"{'phi ' * bool(found[1])}{letter}_{','.join(filter(None, found.groups()[2:]))}"
    return "".join(_letter(part) for part in written.split())


def _letter(text: str) -> str:
    base, _, below = text.partition("_")
    letter = f"<mi>{escape(_GREEK.get(base.rstrip(chr(39)), base.rstrip(chr(39))))}</mi>"
    subscript = f"<mtext>{escape(below)}</mtext>"
    if base.endswith("'"):
        return f"<msubsup>{letter}{subscript}<mo>′</mo></msubsup>"
    return f"<msub>{letter}{subscript}</msub>" if below else letter


def _amount(term: Term) -> str:
    if math.isnan(term.value):
        return "<mtext>?</mtext>"
    number = format_number(term.value, DIGITS).replace("-", "−")
    return f"<mn>{number}</mn>" + (f'<mtext class="u">\u2009{pretty_unit(term.unit)}</mtext>' if term.unit else "")


def _part(term: Term, parent: str, position: int, numbers: bool) -> str:
    # A fraction bar already groups what is above and below it.
    bracket = needs_brackets(term, parent, position, numbers) and (term.op != "/" or parent == "**")
    return _bracketed(mathml(term, numbers)) if bracket else mathml(term, numbers)


def _bracketed(content: str) -> str:
    return f"<mrow><mo>(</mo>{content}<mo>)</mo></mrow>"
