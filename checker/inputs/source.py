"""What every reader produces: members as columns of values that have not been interpreted yet."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from checker.arrays import Array, Index
from checker.codes import Code
from checker.inputs.numerals import DecimalMark
from checker.problems import Position, Problem

# A field of a member, or a field in one of its lists: ("fc",), ("sections", 1, "Mu").
FieldPath: TypeAlias = tuple[str | int, ...]


@dataclass(slots=True)
class Cells:
    """One field over many rows. Each distinct value is held, and later parsed, once."""

    values: list[Any] | Array  # an array when all are bare numbers
    codes: Index  # into values; -1 where the row is blank
    unit: str | None = None
    decimal: DecimalMark | None = None


@dataclass(slots=True)
class Rows:
    count: int
    cells: dict[str, Cells]
    owners: Index | None = None  # for sections and hooks: the member of each row, ascending


@dataclass(frozen=True, slots=True)
class Defaults:
    """Values for members that lack them."""

    values: Mapping[str, Any]
    locate: Callable[[str], Position]
    only_type: str | None = None
    code: Code | None = None  # whose units its bare numbers are in


@dataclass(slots=True)
class Source:
    file: str | None
    members: Rows
    locate: Callable[[int, FieldPath], Position]
    lists: dict[str, Rows] = field(default_factory=dict)
    code: Code | None = None
    defaults: list[Defaults] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # of the file as a whole
    faults: list[tuple[int, FieldPath, Problem]] = field(default_factory=list)  # of one member
    notes: list[Problem] = field(default_factory=list)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str | None:
    """An id, level or name as text. Spreadsheets and JSON both turn 101 into a number."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e18:
        return str(int(value)) if value == int(value) else str(value)
    return None


def cells_of(values: Sequence[Any]) -> Cells:
    # True equals 1 and lists cannot be hashed, so such columns need keys of their own.
    plain = set(map(type, values)) <= {str, int, float, type(None)}
    keys: Iterable[Any] = values if plain else map(_key, values)
    seen: dict[Any, int] = {}
    firsts = np.fromiter(map(seen.setdefault, keys, range(len(values))), np.intp, len(values))
    kept = [row for row in seen.values() if not is_blank(values[row])]
    code_of_row = np.full(len(values), -1, np.intp)
    code_of_row[kept] = np.arange(len(kept))
    distinct = [values[row] for row in kept]
    numeric = all(type(value) is float or (type(value) is int and abs(value) < 1e15) for value in distinct)
    return Cells(np.array(distinct, float) if numeric else distinct, code_of_row[firsts])


def rows_of(records: Sequence[Mapping[str, Any]], skip: Iterable[str] = ()) -> Rows:
    names = dict.fromkeys(name for keys in dict.fromkeys(map(tuple, records)) for name in keys)
    wanted = [name for name in names if name not in skip]
    return Rows(len(records), {name: cells_of([record.get(name) for record in records]) for name in wanted})


def value_list(cells: Cells) -> list[Any]:
    return cells.values if isinstance(cells.values, list) else cells.values.tolist()


def _key(value: object) -> object:
    if isinstance(value, list | tuple) and all(isinstance(item, str | float) for item in value):
        return tuple(value)
    return (type(value), value) if value is None or isinstance(value, str | int | float) else id(value)
