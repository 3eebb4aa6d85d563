"""Gives a unit to the bare spacings of a callout, which metric drawings write in millimetres, centimetres or metres."""

import re
from dataclasses import dataclass

from checker.inputs.callouts.terms import Term
from checker.inputs.schedule.account import Doubt
from checker.model.units import System
from checker.support.problems import quoted

_BARE = re.compile(r"[\d.,/ -]+")
# No bars lie closer than this many millimetres or further apart than this many centimetres.
_LEAST_MM, _MOST_CM = 46, 60
_LEAST_CM = 7  # below it, a spacing is as likely to be in inches
_MOST_PITCH_CM, _LEAST_PITCH_MM = 12, 25


@dataclass(slots=True)
class SpacingUnits:
    system: System
    stated: str | None  # by the heading
    usual: str | None  # in the rest of the table
    taken: dict[str, str]  # an example of each unit that was worked out

    def applied(self, term: Term, written: str, is_spiral: bool) -> Term:
        bare = [text for text in term.spacings if _BARE.fullmatch(text)]
        last = re.search(r"(mm|cms?|m)\.?$", term.spacing or "", re.IGNORECASE)
        unit = bare and ((last and last[1]) or self.stated or self._worked_out(bare, written, is_spiral))
        return term.with_spacings(lambda text: f"{text} {unit}" if text in bare else text) if unit else term

    def _worked_out(self, bare: list[str], written: str, is_spiral: bool) -> str | None:
        if self.system != "si" and self.usual not in ("mm", "cm", "m"):
            return None
        if not all(re.fullmatch(r"\d*[.,]?\d+\.?", text) for text in bare):
            return None
        numbers = [float(text.replace(",", ".").rstrip(".")) for text in bare]
        greatest = max(numbers)
        if is_spiral and greatest > _MOST_PITCH_CM:
            return "mm" if greatest >= _LEAST_PITCH_MM else None
        unit = "m" if greatest < 1 else "cm" if greatest < _LEAST_MM else "mm"
        if unit == "mm" and any(number < _LEAST_MM for number in numbers[1:]):
            return None
        is_inches = (
            self.usual == "in" or self.system != "si" or (greatest < _LEAST_CM and not is_spiral and self.usual != "cm")
        )
        other = "in" if unit == "cm" and is_inches else None
        other = "cm" if unit == "mm" and greatest <= _MOST_CM and self.usual == "cm" else other
        if other:
            raise Doubt(f"The spacing of {quoted(written)} could be in {unit} or {other}.", "Write it with its unit.")
        if unit != "mm":
            self.taken.setdefault(unit, written)
        return unit
