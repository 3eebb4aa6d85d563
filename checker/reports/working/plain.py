"""Working as lines for the terminal."""

from collections.abc import Iterator

from checker.reports.terminal import Line, line
from checker.reports.working.steps import Comparison, Step, Working
from checker.reports.working.symbols import GREEK
from checker.reports.working.terms import Term
from checker.reports.working.writing import DIGITS, Writer

_WIDTH = 100
_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()} | {"ℓ": "l"})


class _LatinWriter(Writer):
    def letter(self, base: str, below: str) -> str:
        gap = "-" if base in GREEK and base != "ell" and below[:1].isalpha() else ""
        return (super().letter(base, gap + below)).translate(_SPELLED)


def writer_for(encoding: str | None) -> Writer:
    """Greek letters are spelled out for a stream that has none, such as a pipe on Windows."""
    return Writer() if (encoding or "").lower().startswith("utf") else _LatinWriter()


def stated(writer: Writer, term: Term, digits: int = DIGITS) -> str:
    """Such as "fy = 60 ksi"."""
    return f"{writer.alone(term)} = " * (term.op == "name") + writer.amount(term, digits)


def compared(writer: Writer, found: Comparison) -> str:
    left, right = (stated(writer, side, found.digits) for side in (found.left, found.right))
    sense = ", hogging" * ("hogging" in (found.left.note, found.right.note))
    return f"{left} {writer.sign(found.sign)} {right}{sense}"


def working_lines(working: Working, writer: Writer) -> Iterator[Line]:
    for item in working.lines:
        if isinstance(item, Step):
            yield from _step_lines(item, writer)
            continue
        rows = ["With "]
        for text in (stated(writer, term) + f" ({term.note})" * bool(term.note) for term in item):
            rows += ["     "] * (len(rows[-1] + text) > _WIDTH)
            rows[-1] += f"{text}; "
        rows[-1] = rows[-1][:-2]
        yield from (line((row.rstrip(), "dim"), indent=2) for row in rows)


def _step_lines(step: Step, writer: Writer) -> Iterator[Line]:
    name = (writer.alone(step.result) if step.result.op == "name" else step.title).ljust(3)
    forms = [writer.write(term) for term in (step.symbols, step.numbers) if term]
    value = writer.amount(step.result) + ", hogging" * (step.result.note == "hogging")
    value += ", since " * bool(step.reasons) + ", ".join(map(writer.write, step.reasons))
    if step.symbols and step.symbols.op == "solver":
        forms, value = [], f"{value}, {forms[0]}"
    apart = 0 if len(" = ".join([name, *forms, value])) <= _WIDTH else 1
    forms = [*forms[:apart], " = ".join([*forms[apart:], value])]
    about = ", ".join(filter(None, (step.title * (step.result.op == "name"), step.location, step.clause)))
    for row in step.forces:
        area, stress, force, depth = map(writer.amount, row[1:])
        yield line((f"{row.label}: F = {area}{writer.times}{stress} = {force} at y = {depth}", "dim"), indent=4)
    for number, form in enumerate(forms):
        remark = f"   [{about}]" if about and number == 0 else ""
        yield line((" " * len(name) if number else name, "bold"), f" = {form}", (remark, "dim"), indent=2)
