"""Writes a term on one line, for the terminal or as HTML. Both are the same text, with other marks."""

import math
from html import escape

from checker.model.units import format_number
from checker.reports.terminal import printable
from checker.reports.wording import SIGNS, pretty_unit
from checker.reports.working.symbols import GREEK, JOINER
from checker.reports.working.terms import Term, is_plain
from checker.rulebook.nodes import COMPARISONS

DIGITS = 4
_BINDING = {**dict.fromkeys(COMPARISONS, 0), "+": 1, "neg": 1, "*": 2, "/": 2, "**": 4}
_LARGE = 1e6


class Writer:
    """Plain text."""

    times, minus = " x ", "-"

    def __init__(self) -> None:
        self._symbols: dict[str, str] = {}

    def write(self, term: Term) -> str:
        return self._write(_shown(term))

    def _write(self, term: Term) -> str:
        match term.op:
            case "name":
                if term.text not in self._symbols:
                    letters = (self.letter(*part.partition("_")[::2]) for part in term.text.split(" "))
                    self._symbols[term.text] = "".join(letters)
                return self._symbols[term.text]
            case "number":
                return self.amount(term, exact=term.note != "measured")
            case "words" | "solver":
                return self.words(term.text)
            case "+":
                return self._sum(term)
            case "neg":
                return self.minus + self._within(term.args[0], 2)
            case "*":
                return self._product(term)
            case "/":
                return f"{self._within(term.args[0], 2, first=True)} / {self._within(term.args[1], 3)}"
            case "**":
                return self.power(self._within(term.args[0], 5), self._write(term.args[1]))
            case "sqrt":
                return self.root(self._write(term.args[0]), bool(term.args[0].args))
            case "abs":
                return f"|{self._write(term.args[0])}|"
            case op if op in COMPARISONS:
                return f" {self.sign(op)} ".join(map(self._write, term.args))
        return f"{self.function(term.op)}({', '.join(map(self._write, term.args))})"

    def alone(self, name: Term) -> str:
        """A symbol such as (Av/s) needs its brackets only among others."""
        return self.write(name._replace(text=name.text[1:-1]) if name.text[:1] + name.text[-1:] == "()" else name)

    def amount(self, term: Term, digits: int = DIGITS, exact: bool = False) -> str:
        """A term's value, in its unit."""
        value = term.figure
        if not math.isfinite(value):
            return "?" if math.isnan(value) else "no limit"
        digits = 7 if exact and not term.unit else digits
        text = format_number(value, digits)
        if abs(value) >= _LARGE:
            exponent = 3 * int(math.log10(abs(value)) // 3)
            size, scale = format_number(value / 10.0**exponent, digits), self.power("10", str(exponent))
            text = scale if size == "1" else f"{size}{self.times}{scale}"
        return text.replace("-", self.minus) + (self.unit(term.unit.label) if term.unit else "")

    def letter(self, base: str, below: str) -> str:
        return GREEK.get(base, base).replace(JOINER, " ") + below

    def function(self, name: str) -> str:
        return name

    def words(self, text: str) -> str:
        return text

    def unit(self, label: str) -> str:
        return f" {label}"

    def sign(self, op: str) -> str:
        return op

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}" if exponent.replace(".", "").isdigit() else f"{base}^({exponent})"

    def root(self, inside: str, compound: bool) -> str:
        return f"sqrt({inside})"

    def _sum(self, term: Term) -> str:
        text = self._write(term.args[0])
        for part in term.args[1:]:
            text += f" {self.minus} {self._within(part.args[0], 2)}" if part.op == "neg" else f" + {self._write(part)}"
        return text

    def _product(self, term: Term) -> str:
        text = self._within(term.args[0], 2, first=True)
        for before, part in zip(term.args, term.args[1:], strict=False):
            spelled = any(JOINER in side.text or side.text in ("cover", "gap") for side in (before, part))
            in_symbols = _has_name(part) and not spelled and not before.op == "number" == part.op
            text += (" " if in_symbols else self.times) + self._within(part, 2 if part.op == "*" else 3)
        return text

    def _within(self, term: Term, least: int, first: bool = False) -> str:
        binding = _BINDING.get(term.op, 5)
        if term.op == "number" and (term.unit or abs(term.value) >= _LARGE):
            binding = 3 if term.unit or math.log10(abs(term.value)) % 3 == 0 else 2
        if term.op == "neg" and first and _BINDING.get(term.args[0].op, 5) > 2:
            binding = 2
        if term.op == "name" and " " in term.text and least > 3:
            binding = 2
        return self._write(term) if binding >= least else f"({self._write(term)})"


class HtmlWriter(Writer):
    times, minus = " × ", "−"

    def letter(self, base: str, below: str) -> str:
        letter = self.words(GREEK.get(base, base).replace("'", "′"))
        letter = f"<i>{letter}</i>" if len(letter.rstrip("′")) < 3 or "/" in base or base.startswith("(") else letter
        return letter + (f"<sub>{self.words(below)}</sub>" if below else "")

    def function(self, name: str) -> str:
        return "Σ" if name == "sum" else name

    def words(self, text: str) -> str:
        return escape(printable(text))

    def unit(self, label: str) -> str:
        return f'<span class="u">\N{NO-BREAK SPACE}{escape(pretty_unit(label))}</span>'

    def sign(self, op: str) -> str:
        return escape(SIGNS[op])

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent.replace(' ', '')}</sup>"

    def root(self, inside: str, compound: bool) -> str:
        return f"√({inside})" if compound else f'√<span class="root">{inside}</span>'


def _shown(term: Term) -> Term:
    """Without the width of a strip, and with the sign of a negative number outside it, where signs can cancel."""
    if not term.args:
        if term.op == "strip":
            return Term("number", 1.0)
        return Term("neg", args=(term._replace(value=-term.value),)) if term.value < 0 and is_plain(term) else term
    args = [_shown(part) for part in term.args if part.op != "strip" or not _is_factor(part, term)]
    if term.op in ("neg", "abs") and args[0].op == "neg" and (term.op == "neg" or args[0].args[0].op == "number"):
        return args[0].args[0]
    if term.op not in ("*", "/"):
        return Term(term.op, term.value, tuple(args), term.text)
    negatives = sum(part.op == "neg" for part in args)
    args = [part.args[0] if part.op == "neg" else part for part in args]
    bare = Term(term.op, args=tuple(args)) if len(args) > 1 else args[0] if args else Term("number", 1.0)
    return Term("neg", args=(bare,)) if negatives % 2 else bare


def _is_factor(part: Term, of: Term) -> bool:
    return of.op == "*" or (of.op == "/" and part is of.args[1])


def _has_name(term: Term) -> bool:
    return term.op == "name" or any(map(_has_name, term.args))
