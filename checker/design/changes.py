"""One change to a member, and the places that it must be made in to reach a failure."""

from collections.abc import Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from checker.design.failures import Failure
from checker.design.stated import MEMBER, Holder, Stated
from checker.design.variants import Edit
from checker.support.phrases import listing

_MOST_NAMED = 3


class Reach(IntEnum):
    """How much of a design a change upsets."""

    STEEL = 0
    SIZE = 1
    CONCRETE = 2


class Change(NamedTuple):
    words: str  # such as "Stirrups #3 @ 10 in"
    edits: tuple[Edit, ...]
    reach: Reach
    cost: tuple[float, ...]  # orders the changes of one reach
    proviso: str = ""


class Scope(NamedTuple):
    holders: tuple[Holder, ...]
    value: Any  # that they all have now
    words: str  # such as " at left"

    def edits(self, field: str, value: Any) -> tuple[Edit, ...]:
        return tuple(Edit(field, holder, value) for holder in self.holders)


def scope_of(member: Stated, field: str, failure: Failure, has_force_table: bool) -> Scope | None:
    """None where the places that fail have different values, since no one change reaches them all."""
    holders = member.holders(field)
    if holders in ([], [MEMBER]):
        return Scope((MEMBER,), member.value(field), "") if holders else None
    sections, owners = [h for h in failure.holders if h.rows != "hooks"] or holders, set(holders)
    failing = sorted({holder if holder in owners else MEMBER for holder in sections})
    values = [member.value(field, holder) for holder in failing]
    if values[0] is None or any(value != values[0] for value in values):
        return None
    # The sections that a force table makes are not the user's own, and several share the bars of one place.
    if MEMBER not in failing and len(failing) <= _MOST_NAMED and not has_force_table:
        return Scope(tuple(failing), values[0], f" at {listing([member.name_of(holder) for holder in failing])}")
    alike = tuple(holder for holder in holders if member.value(field, holder) == values[0])
    return Scope(alike, values[0], "" if len(alike) == len(holders) else _in_place_of(values[0]))


def _in_place_of(value: str | Sequence[str]) -> str:
    now = value if isinstance(value, str) else "; ".join(value)
    return " wherever there are now none" if now == "none" else f" in place of every {now}"
