"""Works on whole columns, calling Python once per distinct value."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.source import Cells, as_text, value_list
from checker.support.arrays import Array, Index, Mask


def mapped(cells: Cells, function: Callable[[Any], Any]) -> Cells:
    """None makes a cell blank."""
    values = [function(value) for value in value_list(cells)]
    blank = np.array([*(value is None for value in values), True])
    return replace(cells, values=values, codes=np.where(blank[cells.codes], -1, cells.codes))


def entries(cells: Cells, key: object) -> Cells:
    """Of cells that hold mappings."""
    return mapped(cells, lambda value: value.get(key) if value else None)


def combined(columns: Sequence[Cells], function: Callable[..., Any]) -> Cells:
    """Calls the function with a row's cells, None for a blank one."""
    key = np.zeros(len(columns[0].codes), np.intp)
    first = key[:0]
    for cells in columns:
        _, first, key = np.unique(
            key * (len(cells.values) + 1) + cells.codes + 1, return_index=True, return_inverse=True
        )
    rows = [[None if cells.codes[row] < 0 else cells.values[cells.codes[row]] for cells in columns] for row in first]
    unit = next((cells.unit for cells in reversed(columns) if cells.unit), None)
    return mapped(replace(columns[0], values=rows, codes=key, unit=unit), lambda row: function(*row))


def first_of(*values: Any) -> Any:
    return next((value for value in values if value is not None), None)


def only(cells: Cells, rows: Mask) -> Cells:
    if rows.all():
        return cells
    otherwise = only(cells.otherwise, rows) if cells.otherwise else None
    return replace(cells, codes=np.where(rows, cells.codes, -1), otherwise=otherwise)


def picked(cells: Cells, rows: Index) -> Cells:
    """The cells at these rows, through the whole chain; -1 picks a blank."""
    otherwise = picked(cells.otherwise, rows) if cells.otherwise else None
    origins = None if cells.rows is None else np.append(cells.rows, -1)[rows]
    return replace(cells, codes=np.append(cells.codes, -1)[rows], rows=origins, otherwise=otherwise)


def chained(columns: Sequence[Cells]) -> Cells:
    """Each row takes its value from the first column in which it is not blank."""
    links: list[Cells] = []
    for link in (link for cells in columns for link in cells.chain()):
        last = links[-1] if links else None
        if last and last.values is link.values and last.rows is link.rows and last.unit == link.unit:
            # One column, parted between the types of its members.
            links[-1] = replace(last, codes=np.where(last.codes < 0, link.codes, last.codes))
        else:
            links.append(link)
    result = replace(links[-1], otherwise=None)
    for link in reversed(links[:-1]):
        result = replace(link, otherwise=result)
    return result


def per_row(cells: Cells, function: Callable[[str], Any] = str, blank: Any = None) -> Array:
    """An object array with the function of each row's text."""
    results = np.empty(len(cells.values) + 1, object)
    results[:-1] = [None if value is None else function(as_text(value) or "") for value in value_list(cells)]
    results[-1] = blank
    return results[cells.codes]


def where(cells: Cells, test: Callable[[str], object]) -> Mask:
    return holds(cells, lambda value: test(as_text(value) or ""))


def holds(cells: Cells, test: Callable[[Any], object]) -> Mask:
    """Of values that need not be text."""
    results = [value is not None and bool(test(value)) for value in value_list(cells)]
    found: Mask = np.array([*results, False])[cells.codes]
    return found


def any_of(masks: Iterable[Mask], count: int) -> Mask:
    found: Mask = np.any([np.zeros(count, bool), *masks], axis=0)
    return found
