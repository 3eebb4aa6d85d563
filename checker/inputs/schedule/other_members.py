"""Finds the rows of a model's schedule that are not members to check: timber floors, doors, piles."""

import numpy as np

from checker.inputs.schedule import names
from checker.inputs.schedule.account import Filled
from checker.inputs.schedule.cell_operations import any_of, where
from checker.inputs.schedule.headings import Headings
from checker.inputs.schedule.sentences import CALLOUT
from checker.inputs.words import mentions
from checker.support.arrays import Mask


def other_members(columns: list[Filled], headings: Headings, count: int) -> Mask:
    """A row that has bars is never one."""

    def any_says(topic: str, *roles: str) -> Mask:
        cells = (column.cells for column in columns if column.meaning.role in roles and not column.meaning.subject)
        return any_of((where(found, lambda text: mentions(topic, names.own_part(text))) for found in cells), count)

    named = ("material", "name", "description", "size", "kind")
    materials = [column.cells for column in columns if column.meaning.role == "material"]
    strange = any_of((where(cells, _is_plainly_a_name) for cells in materials), count)
    other = (any_says("other_material", *named) | strange) & ~any_says("concrete", *named)
    other |= any_says("other_category", "kind") | any_says("other_member", "name", "kind", "material")
    if not other.any():
        return other
    might_be_bars = (
        column for column in columns if headings.is_bars(column.meaning) or column.meaning.role == "unknown"
    )
    for column in might_be_bars:
        other &= ~where(column.cells, CALLOUT.search if column.meaning.role == "unknown" else _is_bars)
    return np.asarray(other)


def _is_plainly_a_name(material: str) -> bool:
    """Such as "Cork". One like "MAT1" or "4000" may well be concrete."""
    return not mentions("no_material", material) and not any(map(str.isdigit, material)) and material[:1].isalpha()


def _is_bars(text: str) -> bool:
    return text.lower() not in ("none", "0")
