"""The lengths that a member's bars need and that it does not state, by bar size, as a drawing lists them."""

import math
from dataclasses import dataclass, field

import numpy as np

from checker.engine.batch import Batch
from checker.engine.frame import Frame
from checker.engine.outcomes import Status
from checker.inputs.bar_sizes import CANADIAN_BARS, METRIC_BARS, US_BARS
from checker.model.fields import FACES
from checker.model.units import KINDS, System, format_number
from checker.rulebook.notation import Notation

_STEPS: dict[System, tuple[float, float]] = {"us": (1, 0.25), "si": (10, 5)}
_BARS = (*US_BARS.values(), *METRIC_BARS.values(), *CANADIAN_BARS.values())


@dataclass(slots=True)
class Lengths:
    unit: str
    clauses: dict[str, str] = field(default_factory=dict)  # by heading
    cells: dict[float, dict[str, float]] = field(default_factory=dict)  # by the bar's diameter in mm, then heading
    rules: set[str] = field(default_factory=set)

    def rows(self, callouts: str) -> list[tuple[str, list[str]]]:
        return [
            (_bar_name(db, callouts), [format_number(row[name]) if name in row else "" for name in self.clauses])
            for db, row in sorted(self.cells.items())
        ]


def required_lengths(batch: Batch, frame: Frame, notation: Notation) -> dict[int, Lengths]:
    """By the member's row in the batch. Of the places where one bar lies, the one that needs most counts."""
    system, found = batch.program.code.system, dict[int, Lengths]()
    outcomes = {outcome.check.id: outcome for outcome in batch.outcomes}
    millimetres = KINDS["length"].working[system].size
    for rule, length in notation.lengths.items():
        if not (outcome := outcomes.get(rule)) or outcome.limit is None or outcome.check.unit != "length":
            continue
        place = outcome.check.place
        owners, diameters = batch.members_of(place), frame.column(length.bar, place) * millimetres
        listed = np.flatnonzero((outcome.status == Status.INFO) & np.isfinite(outcome.limit + diameters))
        faces = frame.holders(place, "face") % 2 if length.by_face else np.zeros(len(owners))
        columns = (values[listed] for values in (faces, owners, diameters.round(6), outcome.limit))
        for face, owner, db, needed in sorted(set(zip(*(column.tolist() for column in columns), strict=True))):
            table = found.setdefault(owner, Lengths(batch.program.unit_label("length")))
            heading = f"{length.heading}, {FACES[face]}" if length.by_face else length.heading
            step, row = _STEPS[system][length.finely], table.cells.setdefault(db, {})
            row[heading] = max(row.get(heading, 0), math.ceil(needed / step - 1e-9) * step)
            table.clauses[heading] = outcome.check.citation
            table.rules.add(rule)
    return found


def _bar_name(diameter: float, callouts: str) -> str:
    """Ø16 and 15M have one diameter, so the member's own callouts choose."""
    fitting = [bar.name for bar in _BARS if math.isclose(bar.diameter, diameter, rel_tol=1e-5)]
    return next((name for name in fitting if name in callouts), (*fitting, f"{format_number(diameter)} mm")[0])
