"""Describes each concrete part of a model in the fields of a member."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from checker.inputs.etabs.cages import reinforcement_of
from checker.inputs.etabs.model import CIRCLE, FLANGED, RECTANGLE, Material, Model, Part, Section
from checker.inputs.quantities import size_of
from checker.inputs.schedule import names
from checker.inputs.words import fold, mentions
from checker.model.units import INCH
from checker.support.phrases import abridged, plural
from checker.support.problems import Position, Problem, quoted

_NAMED_SIZE = re.compile(r"(?<![\d.])(\d*\.?\d+) ?[x×*] ?(\d*\.?\d+)(?![\d.]| ?[x×*] ?\d)", re.IGNORECASE)
_STEEL = re.compile(
    r"steel|flange|tube|pipe|channel|angle|joist|cold|^(w|hss|hp|wt|mc|ipe|he|ub|uc) ?\d"
    r"|^a-(lat|grav|comp|chord|trweb)",
    re.IGNORECASE,
)
_NO_MATERIAL = Material()


@dataclass(slots=True)
class Described:
    part: Part
    values: dict[str, Any] = field(default_factory=dict)
    sizes: dict[str, float] = field(default_factory=dict)  # by field, in N and mm
    remarks: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)
    mismatches: list[str] = field(default_factory=list)


class Describer:
    def __init__(self, model: Model) -> None:
        self.model = model
        self._left_out = defaultdict[str, int](int)
        self._sections = defaultdict[str, dict[str, None]](dict)  # by what is to be said of them

    def members(self) -> Iterator[Described]:
        for part in self.model.parts:
            is_frame = part.frame.element.family == "frame"
            section = self.model.sections.get(fold(part.section), Section()) if is_frame else Section()
            material = part.material or section.material or ""
            if not part.faults and self._is_other(part, section, material):
                self._left_out[part.section or material] += 1
                continue
            found = Described(part, dict(part.values), dict(part.lengths), list(part.remarks), list(part.doubts))
            found.faults = [*part.faults, *section.faults]
            self._add_materials(found, section, material)
            if is_frame:
                self._add_size(found, section)
            if part.type == "column" and section.shape in (RECTANGLE, CIRCLE):
                self._add_bars(found, section)
            yield found

    def notes(self) -> Iterator[Problem]:
        here = Position(self.model.file)
        if left := self._left_out:
            shown = abridged(list(map(quoted, left)), len(left))
            yield Problem(f"{plural(sum(left.values()), 'member')} left out as not concrete: {shown}.", "", here)
        for said, sections in self._sections.items():
            shown = abridged(list(map(quoted, sections)), len(sections), 6)
            hint = "Give them with --schedule or --set." * ("bars" in said or "ties" in said)
            yield Problem(f"These sections {said}: {shown}.", hint, here)

    def _is_other(self, part: Part, section: Section, material: str) -> bool:
        known = self.model.materials.get(fold(material), _NO_MATERIAL).is_concrete
        if known is not None:
            return not known
        shape = "" if section.shape in (RECTANGLE, CIRCLE, FLANGED) else section.shape or part.section or ""
        # A list to select from may be of either material.
        shape = part.section or "" if re.search("auto ?select", shape, re.IGNORECASE) else shape
        return bool(_STEEL.search(shape)) or (
            mentions("other_material", material) and not mentions("concrete", material)
        )

    def _add_materials(self, found: Described, section: Section, name: str) -> None:
        concrete, bars, ties = (
            self.model.materials.get(fold(key), _NO_MATERIAL)
            for key in (name, section.bar_material, section.tie_material)
        )
        strengths = {"fc": concrete.fc, "fy": bars.fy or concrete.fy, "fyt": ties.fy or concrete.fyt}
        named = name if name or found.part.frame.element.family != "frame" else found.part.section or ""
        if not concrete.fc and (strength := names.take_strength(re.sub(r"(?<=\d)-(?=C)|_", " ", named))[0]):
            strengths["fc"] = size_of(strength) if strength[-1].isalpha() or "/" in strength else None
            found.remarks.append(f"fc is that in the name {quoted(named)}")
        found.sizes |= {field: strength for field, strength in strengths.items() if strength}
        if concrete.is_lightweight or (not concrete.fc and names.weight_named(named)):
            found.values["concrete"] = names.weight_named(name) or "all_lightweight"

    def _add_size(self, found: Described, section: Section) -> None:
        name, is_column = found.part.section or "", found.part.type == "column"
        shapes = ("", RECTANGLE, CIRCLE if is_column else FLANGED)
        if section.shape not in shapes:
            found.doubts.append(f"The section {quoted(name)} has a shape that cannot be checked: {section.shape}.")
        elif section.depth and section.shape == CIRCLE:
            found.sizes["diameter"] = section.depth
        elif section.depth and section.width:
            found.sizes |= {"b": section.width, "h": section.depth}
            found.remarks += ["its flange is left out"] * (section.shape == FLANGED)
        elif section.shape in ("", RECTANGLE) and len(sizes := _NAMED_SIZE.findall(name)) == 1 and not section.faults:
            width, depth = map(float, sizes[0])
            # Only one unit makes such a size that of a beam or a column.
            metric = (
                1.0 if min(width, depth) >= 100 and max(width, depth) > 150 else 10.0 if max(width, depth) > 5 else 1e3
            )
            scale = metric if self.model.system == "si" or metric != 10 else INCH
            found.sizes |= {"b": width * scale, "h": depth * scale}
            found.remarks.append(f"b and h are those in the name {quoted(name)}")
            self._sections["are not defined in the file, so their sizes come from their names, width first"][name] = (
                None
            )

    def _add_bars(self, found: Described, section: Section) -> None:
        bars = reinforcement_of(section, self.model)
        found.values |= bars.values
        found.sizes |= bars.lengths
        found.remarks += bars.remarks
        for why in filter(None, (bars.without_bars, bars.without_ties)):
            self._sections[why][found.part.section or ""] = None
