"""Reads the few lengths that are needed to join forces, which is done before the members are interpreted."""

import math

import numpy as np

from checker.inputs.members import Members
from checker.inputs.pool import Pool
from checker.inputs.quantities import Notation
from checker.inputs.source import Rows
from checker.model.fields import MemberType
from checker.model.units import KINDS
from checker.support.arrays import Array


class StatedLengths:
    def __init__(self, members: Members, sections: Rows) -> None:
        self._members, self._sections = members, sections
        self._read: dict[tuple[str, str, bool], Array] = {}

    def of(self, kind: MemberType, figure: str, row: int, section: int = -1) -> float:
        """In mm, or NaN. A section that does not state it has the member's."""
        own = self._column(kind, figure, in_sections=True)[section] if section >= 0 else math.nan
        return float(self._column(kind, figure, in_sections=False)[row] if math.isnan(own) else own)

    def _column(self, kind: MemberType, figure: str, in_sections: bool) -> Array:
        key, name, members = (kind.name, figure, in_sections), figure.partition(".")[0], self._members
        if key not in self._read:
            rows = self._sections if in_sections else members.source.members
            self._read[key] = np.full(rows.count, math.nan)
            if name in rows.cells and name in kind.fields:
                pool, system = Pool(kind.fields[name]), members.code.system
                notation = Notation((members.source.code or members.code).system, system, kind.strip)
                entries = pool.add(rows.cells[name], np.arange(rows.count), notation)
                self._read[key] = pool.figures[figure][entries] * KINDS["length"].working[system].size
        return self._read[key]
