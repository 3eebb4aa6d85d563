"""Tells the traces that an analysis leaves in every direction from forces that a member's type cannot take."""

from checker.inputs.forces.rows import MOMENTS, NOISE, ForceRow
from checker.model.fields import MemberType

# MPa. Each is a small share of what plain concrete carries.
_SLIGHT_BENDING, _SLIGHT_SHEAR = 0.05, 0.1


def beyond_noise(rows: list[ForceRow], kind: MemberType, wall: tuple[float, float] | None) -> dict[str, ForceRow]:
    """The forces that are too large to pass over, each with its worst row. `wall` is a wall's length and thickness."""
    found = {}
    for name in sorted({name for row in rows for name in row.forces} - kind.section_fields.keys() - {"Mu_min"}):
        main = ("Mu", "Mu_min") if name in MOMENTS else ("Vu",)
        trace = NOISE * max(abs(row.size(other)) for row in rows for other in main)
        excesses = [abs(row.size(name)) - (_slight_in_wall(name, row, *wall, trace) if wall else trace) for row in rows]
        if max(excesses) > 0:
            found[name] = rows[excesses.index(max(excesses))]
    return found


def _slight_in_wall(name: str, row: ForceRow, length: float, h: float, trace: float) -> float:
    """A wall is so much weaker out of its plane that the forces in its plane are no measure."""
    if name == "Muy":
        # The axial load stays in the middle third, as 11.5.3.1 asks.
        return max(row.size("Pu"), 0) * h / 6 + _SLIGHT_BENDING * length * h**2
    return _SLIGHT_SHEAR * length * h if name == "Vuy" else max(trace, _SLIGHT_BENDING * length * h**2)
