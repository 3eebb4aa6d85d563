"""Makes one callout of the stirrups or ties that a table gives apart for the ends and the middle."""

from dataclasses import replace

from checker.inputs.schedule.account import Filled
from checker.inputs.schedule.bars.routing import Place
from checker.inputs.schedule.cell_operations import combined, first_of, only
from checker.inputs.schedule.ledger import Ledger


def with_zones_joined(field: str, bars: dict[Place, Filled]) -> dict[Place, Filled]:
    """Counted zones at the ends, as in "6 @ 4", go on with the spacing in the middle."""
    end, middle, plain = (bars.get(Place(field, section)) for section in ("support", "middle", None))
    if not end or not middle:
        return bars

    def joined(zones: str | None, rest: str | None, whole: str | None = None) -> str | None:
        bar, _, spacing = (rest or "").partition(" @ ")
        is_open = zones and zones.startswith(f"{bar}: ") and "R @" not in zones
        return f"{zones}, R @ {spacing}" if is_open and not whole else None

    others = [plain.cells] if plain else []
    zoned = combined([end.cells, middle.cells, *others], joined)
    apart = {place: replace(c, cells=only(c.cells, zoned.codes < 0)) for place, c in bars.items() if place.section}
    whole = combined([zoned, *others], first_of)
    return bars | apart | {Place(field): replace(end, cells=whole)}


def at_mid_height(field: str, bars: dict[Place, Filled], ledger: Ledger) -> dict[Place, Filled]:
    """For bars that are the same all along as far as the rules go. Those at the ends must be no weaker."""
    middles = [place for place in bars if place.section in (None, "middle")]
    for place in (place for place in middles if place.section):
        ledger.state(field, bars[place])
    widest = ledger.figures(field, combined([bars[p].cells for p in middles], first_of)) if middles else {}
    for column in (column for place, column in bars.items() if place not in middles):
        is_weaker = column.cells.codes >= 0
        if f"{field}.spacing" in widest:
            own = ledger.figures(field, column.cells)
            spacing, size = (f"{field}.{part}" for part in ("spacing", "db"))
            is_weaker &= ~((own[spacing] > 0) & (own[spacing] <= widest[spacing]) & (own[size] >= widest[size]))
            ledger.account.note(f"The {field} at mid-height are checked all along; closer ones are not counted.")
        message = f"{column.name} gives {field} for only a part of the member, and none that are weaker for the rest."
        ledger.account.doubt(is_weaker, message, "Give the weakest that the member has.", column.cells)
    return {place: column for place, column in bars.items() if not place.section}
