"""All the concrete and steel of a model, and what lies near what."""

import numpy as np

from checker.inputs.ifc.bars import Rebar, Steel
from checker.inputs.ifc.hosts import Host
from checker.inputs.ifc.model import Model
from checker.support.arrays import Array

# Members this close together touch.
TOUCH = 25.0


class Site:
    def __init__(self, model: Model, steel: Steel, hosts: list[Host]) -> None:
        self.model, self.steel, self.hosts = model, steel, hosts
        self.ties: set[Rebar] = set()  # of beams and columns
        self.caged: dict[Rebar, list[Host]] = {}  # the main bars of beams and columns, with their members
        self._low = np.array([host.corners.min(0) for host in hosts]).reshape(-1, 3)
        self._high = np.array([host.corners.max(0) for host in hosts]).reshape(-1, 3)

    def steel_near(self, host: Host, long_reach: float = 0) -> list[tuple[Rebar, Array]]:
        near = self.steel.near(host.corners.min(0), host.corners.max(0), long_reach)
        return [(bar, host.local(bar.points)) for bar in near]

    def holding(self, point: Array, margin: float = 0) -> list[Host]:
        return [host for host in self._near(point - margin, point + margin) if host.holds(point, margin)]

    def touching(self, host: Host, *kinds: str) -> list[tuple[Host, Array, Array]]:
        """Each with its box in the axes of `host`."""
        near = self._near(host.corners.min(0) - TOUCH, host.corners.max(0) + TOUCH)
        boxes = ((other, *host.box_of(other)) for other in near if other is not host and other.kind in kinds)
        return [box for box in boxes if (box[1] < host.size + TOUCH).all() and (box[2] > -TOUCH).all()]

    def is_caged(self, bar: Rebar, direction: Array) -> bool:
        """Whether a beam or column has the legs of a bar that run this way. The foot of a column's bar is free."""
        return bar in self.ties or any(abs(host.axes[0] @ direction) > 0.7 for host in self.caged.get(bar, ()))

    def clear_stretch(self, host: Host, axis: int) -> tuple[float, float]:
        """From end to end along one of its axes, less the joints at the ends."""
        length = float(host.size[axis])
        upright = abs(host.axes[axis, 2]) > 0.7
        boxes = self.touching(host, *(("beam", "slab", "footing") if upright else ("wall", "column")))
        clear = bays([(low[axis], high[axis]) for _, low, high in boxes if high[axis] - low[axis] < length / 2], length)
        return clear[0][0], clear[-1][1]

    def is_in_a_plate(self, point: Array, besides: Host) -> bool:
        kinds = {host.kind for host in self.holding(point) if host is not besides}
        return bool(kinds) and not kinds & {"beam", "column"}

    def _near(self, low: Array, high: Array) -> list[Host]:
        return [self.hosts[number] for number in np.flatnonzero(((self._low <= high) & (self._high >= low)).all(1))]


def stations(bay: tuple[float, ...], shares: tuple[float, ...]) -> list[float]:
    """Kept clear of the ends of the bay, where a bar may already have stopped for cover or begun its hook."""
    start, end = bay[:2]
    margin = min(250, 0.15 * (end - start))
    return [min(max(start + share * (end - start), start + margin), end - margin) for share in shares]


def bays(supports: list[tuple[float, float]], length: float) -> list[tuple[float, float, float]]:
    """The clear stretches between supports: where each starts and ends, and its span between their centres."""
    found, start, centre = [], 0.0, 0.0
    for low, high in [*sorted(supports), (length, length)]:
        if min(low, length) - start > 4 * TOUCH:
            found.append((start, min(low, length), (low + high) / 2 - centre))
        if high > start - TOUCH and high > low:
            start, centre = max(high, start), (low + high) / 2
    return found or [(0.0, length, length)]
