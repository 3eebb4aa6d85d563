"""Whether a change asks for about what a failure is short of. One that asks for far more is no advice."""

from collections.abc import Iterable

from checker.design.changes import Change, Reach

# Bars and concrete come in coarser steps than sizes.
_STEP = {Reach.STEEL: 1.6, Reach.SIZE: 1.3, Reach.CONCRETE: 1.6}
_MOST_BEYOND_NEED = 1.1


def is_in_proportion(growth: float, reach: Reach, ratio: float) -> bool:
    """The ratio is squared because many strengths grow more slowly than the steel or concrete that gives them."""
    return growth <= _STEP[reach] * max(ratio * ratio, 1)


def is_driven_by_another_rule(change: Change, ruled_out: Iterable[Change]) -> bool:
    """`ruled_out` would satisfy the rule, but do harm. A size well beyond one of them is not this rule's doing."""
    return change.reach == Reach.SIZE and any(
        other.growth * _MOST_BEYOND_NEED < change.growth and _fields(other) == _fields(change) for other in ruled_out
    )


def _fields(change: Change) -> set[str]:
    return {edit.field for edit in change.edits}
