"""Turns the bars of a column's section into fields, leaving out those that only hold a place."""

import math
from dataclasses import dataclass, field
from typing import Any

from checker.inputs.bar_sizes import CANADIAN_BARS, METRIC_BARS, US_BARS, Bar, find_bar
from checker.inputs.etabs.model import CIRCLE, Cage, Model, Section
from checker.inputs.words import fold
from checker.support.problems import InputError

_ALIKE = 0.015  # tables round a bar's area, or give that of its circle
_LEAST_TIE = 7.5  # mm. A conversion from version 9 makes up ties of #2.
# What a new section starts with: diameter and spacing in mm, with three legs each way.
_DEFAULT_TIES = ((12.7, 152.4), (12.7, 150), (10, 150), (10, 152.4))
_BARS = (*US_BARS.values(), *METRIC_BARS.values(), *CANADIAN_BARS.values())


@dataclass(slots=True)
class Reinforcement:
    values: dict[str, Any] = field(default_factory=dict)
    lengths: dict[str, float] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    # Why the bars or the ties were left out.
    without_bars: str = ""
    without_ties: str = ""


def reinforcement_of(section: Section, model: Model) -> Reinforcement:
    cage, found = section.cage, Reinforcement()
    if not cage:
        return found
    if not cage.is_checked:
        return Reinforcement(without_bars="are to be designed, so their bars only hold a place")
    bar, corner = (_bar(size, model) for size in (cage.bar, cage.corner_bar or cage.bar))
    is_round = section.shape == CIRCLE
    if not bar or not corner or not (cage.in_ring if is_round else cage.along_depth and cage.along_width):
        return Reinforcement(without_bars="have bars of a size or a pattern that is not known")
    if cage.along_depth and cage.along_width and not is_round:
        count = 2 * (cage.along_depth + cage.along_width) - 4
        mixed = " + ".join([f"4-{corner.name}", *[f"{count - 4}-{bar.name}"] * (count > 4)])
        found.values = {"bars": f"{count}-{bar.name}" if corner == bar else mixed}
        found.values |= {"bars_along_b": cage.along_width, "bars_along_h": cage.along_depth}
        if cage.along_depth != cage.along_width:
            found.remarks.append(f"{cage.along_depth} bars lie along the depth, and {cage.along_width} along the width")
    else:
        found.values = {"bars": f"{cage.in_ring}-{bar.name}"}
    found.lengths = {"bar_inset" if cage.is_cover_to_centre else "cover": cage.cover} if cage.cover else {}
    _add_ties(cage, is_round, model, found)
    return found


def _add_ties(cage: Cage, is_round: bool, model: Model, found: Reinforcement) -> None:
    if not cage.tie or not cage.spacing:
        return
    tie, legs = _bar(cage.tie, model), (cage.legs_along_depth, cage.legs_along_width)
    is_default = tie and set(legs) <= {3, None} and (round(tie.diameter, 1), round(cage.spacing, 1)) in _DEFAULT_TIES
    if not tie or tie.diameter < _LEAST_TIE or is_default:
        found.without_ties = "have the ties that ETABS starts with or makes up, which may not be the real ones"
        return
    found.values["spiral" if cage.is_spiral else "ties"] = f"{tie.name} @ {cage.spacing:.1f} mm"
    if not is_round and all(legs):
        # A leg that runs along the depth ends on the faces of the width.
        found.values |= {"legs_along_b": legs[0], "legs_along_h": legs[1]}


def _bar(size: str | float | None, model: Model) -> Bar | None:
    """By the area that the model gives it, since a name may be redefined."""
    if not size:
        return None
    if isinstance(size, str):
        area, diameter = model.bars.get(fold(size), (None, None))
        if not area and not diameter:
            return _named(size)
        area = area or math.pi * (diameter or 0) ** 2 / 4
    else:
        area = size
        near = (entry for entry in model.bars.values() if entry[0] and math.isclose(entry[0], size, rel_tol=_ALIKE))
        diameter = min(near, key=lambda entry: abs((entry[0] or 0) - size), default=(None, None))[1]
    alike = [bar for bar in _BARS if math.isclose(bar.area, area, rel_tol=_ALIKE)]
    circle = diameter or math.sqrt(4 * area / math.pi)
    return min(alike, key=lambda bar: abs(bar.diameter / circle - 1) + abs(bar.area / area - 1), default=None)


def _named(name: str) -> Bar | None:
    """ETABS names a metric bar by its diameter alone, or with a d."""
    number = name.lower().removesuffix("d")
    try:
        return find_bar(f"Ø{number}" if number.replace(".", "").isdigit() else name, "us")
    except InputError:
        return None
