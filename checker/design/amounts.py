"""How much steel a callout holds, so that a design never has less than the member states."""

from functools import lru_cache

from checker.inputs.callouts.groups import Group, is_none, read_layers, read_spaced, read_stirrups
from checker.inputs.quantities import Notation


@lru_cache(maxsize=4096)
def amount(field: str, callout: str, is_beam: bool, usual_legs: int) -> float:
    """In mm2, or in mm2 per mm for bars by spacing. Stirrups count at their closest. The callout has its units."""
    notation = Notation("si", "si", not is_beam)
    if is_none(callout):
        return 0.0
    if field == "stirrups":
        group = read_stirrups(callout, notation)
        # A first zone of one stirrup only says how far from the support they begin.
        zones = group.zones[1:] if group.zones and group.zones[0][0] == 1 else group.zones
        closest = min([group.spacing or 1.0, *(spacing for _, spacing in zones)])
        return (group.legs or usual_legs) * group.bar.area / closest
    if field in ("bottom", "top"):
        return sum(area_of(group) for layer in read_layers(callout, notation) for group in layer)
    return area_of(read_spaced(callout, notation))


def area_of(group: Group) -> float:
    """In mm2, or in mm2 per mm for bars by spacing."""
    return group.bar.area * (group.count or 1 / (group.spacing or 1))
