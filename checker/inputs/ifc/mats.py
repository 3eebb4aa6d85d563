"""The parallel bars of a slab, wall or footing."""

from dataclasses import dataclass
from statistics import median

import numpy as np

from checker.inputs.bar_sizes import Bar
from checker.inputs.ifc.curves import UnreadableError
from checker.inputs.ifc.cuts import Crossing, area, counted_once, cut, runs_along
from checker.inputs.ifc.hosts import Host
from checker.inputs.ifc.main_steel import main_steel
from checker.inputs.ifc.model import Model
from checker.inputs.ifc.site import Site


@dataclass(slots=True)
class Mat:
    """The bars at one face that one cut meets, in order."""

    bars: list[Crossing]
    level: float  # of the face
    spaces: list[float]

    @property
    def db(self) -> float:
        return max(bar.db for bar in self.bars)

    @property
    def covers(self) -> list[float]:
        return [max(abs(bar.z - self.level) - bar.db / 2, 0) for bar in self.bars]

    @property
    def per_length(self) -> float:
        return area(self.bars) / len(self.bars) / float(np.mean(self.spaces))

    @property
    def size(self) -> Bar:
        """Mixed sizes count as the smallest."""
        return min(self.bars, key=lambda bar: bar.db).size

    def callout(self, model: Model, widest: bool = False) -> str:
        return f"{self.size.name} @ {model.length(max(self.spaces) if widest else float(np.mean(self.spaces)))}"


class Mats:
    """Those that run along x (0) or y (1)."""

    def __init__(self, site: Site, host: Host, direction: int) -> None:
        order = [direction, 1 - direction, 2]
        self.size, self.has_openings = host.size[order], bool(host.element.HasOpenings)
        way = host.axes[direction]
        steel = [(bar, points[:, order]) for bar, points in site.steel_near(host) if not site.is_caged(bar, way)]
        runs = [
            run
            for run in runs_along(steel)
            if (place := run.midway(self.size[0])) and 0 < place.y < self.size[1] and 0 < place.z < self.size[2]
        ]
        self.runs, self.laps = main_steel(site, host, direction, runs)
        for run in self.runs:
            run.bar.counted_in = host

    def least(self, stations: list[float], face: str) -> Mat | None:
        """The lightest of the mats at these stations: at the "bottom" or at the "top"."""
        found = [self._mat(x, face) for x in stations]
        return min(filter(None, found), key=lambda mat: mat.per_length) if all(found) else None

    def _mat(self, x: float, face: str) -> Mat | None:
        depth = float(self.size[2])
        bars = counted_once(cut(self.runs, x), self.laps)
        bars = sorted((b for b in bars if (b.z <= depth / 2 + 1) == (face == "bottom")), key=lambda b: b.y)
        if len(bars) < 3:
            return None
        spaces = np.diff([bar.y for bar in bars]).tolist()
        usual = median(spaces)
        if min(spaces) < bars[0].db / 2 or np.ptp([bar.z for bar in bars]) > 3 * max(bar.db for bar in bars):
            raise UnreadableError("have more than one layer of bars at a face, or bars at varying depths")
        # A bare strip along an edge is a space too, beyond the cover and the width of a beam.
        spaces += [edge for edge in (bars[0].y, self.size[1] - bars[-1].y) if edge > max(2 * usual, 600)]
        spaces = [space for space in spaces if space <= 3 * usual or not self.has_openings]
        return Mat(bars, depth if face == "top" else 0.0, spaces)
