"""Works out each member's id, level and type."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.inputs.members import Members
from checker.inputs.pool import read_choice
from checker.inputs.source import Defaults, Source, as_text, is_blank, value_list
from checker.model.codes import Code
from checker.model.fields import MemberType
from checker.support.arrays import Array, Index
from checker.support.problems import InputError, Problem, quoted

TYPE_HINT = "Give type for each member, or for all with --set type=beam. The types are: {}."


def identify(
    source: Source, code: Code, types: Mapping[str, MemberType], defaults: Sequence[Defaults]
) -> tuple[Members, dict[str, Index]]:
    ids, levels = _texts(source, "id", None), _texts(source, "level", as_text(_default("level", defaults)[0]))
    members = Members(source, code, [text or f"member {row + 1}" for row, text in enumerate(ids)], levels, [])
    for row, path, problem in source.faults:
        members.refuse(row, path, problem)
    for row, problems in source.refusals.items():
        members.errors[row] += (replace(problem, member=members.ids[row]) for problem in problems)
    unreadable = source.refusals.keys() | {row for row, path, _ in source.faults if path in ((), ("type",))}
    for name in ("id", "level"):
        _refuse_non_text(members, name)
    _refuse_repeats(members)
    names = _types(members, types, defaults, unreadable)
    members.types = names.tolist()
    return members, {name: rows for name in types if (rows := np.flatnonzero(names == name)).size}


def _default(name: str, defaults: Sequence[Defaults]) -> tuple[Any, Defaults | None]:
    layers = (layer for layer in defaults if not layer.only_type and not is_blank(layer.values.get(name)))
    return next(((layer.values[name], layer) for layer in layers), (None, None))


def _texts(source: Source, name: str, default: str | None) -> list[str | None]:
    cells = source.members.cells.get(name)
    if cells is None:
        return [default] * source.members.count
    values = value_list(cells)
    distinct = map(str.strip if set(map(type, values)) <= {str} else as_text, values)
    texts: list[str | None] = np.array([*distinct, default], object)[cells.codes].tolist()
    return texts


def _refuse_non_text(members: Members, name: str) -> None:
    cells = members.source.members.cells.get(name)
    if cells is None or set(map(type, values := value_list(cells))) <= {str}:
        return
    for row in np.flatnonzero(np.isin(cells.codes, [n for n, value in enumerate(values) if as_text(value) is None])):
        problem = Problem(f"{quoted(values[cells.codes[row]])} cannot be used for {name}.", "Expected text in quotes.")
        members.refuse(int(row), (name,), problem)


def _refuse_repeats(members: Members) -> None:
    if len(set(members.ids)) == len(members.ids):
        return
    first: dict[tuple[str | None, str], int] = {}
    for row, key in enumerate(zip(members.levels, members.ids, strict=True)):
        instances = members.source.instances
        is_same_mark = first.setdefault(key, row) in instances and row in instances
        if first[key] != row and not (is_same_mark and instances[row].mark == instances[first[key]].mark):
            line = members.source.locate(first[key], ()).line
            problem = Problem(
                f"The id {quoted(key[1])} is already used{f' on line {line}' if line else ''}.",
                "Give each member its own id, or its own level.",
            )
            members.refuse(row, ("id",), problem)


def _types(members: Members, types: Mapping[str, MemberType], defaults: Sequence[Defaults], skip: set[int]) -> Array:
    field = next(iter(types.values())).fields["type"]
    cells = members.source.members.cells.get("type")
    codes = cells.codes if cells else np.full(len(members.ids), -1, np.intp)
    default, layer = _default("type", defaults)
    values = [*(value_list(cells) if cells else []), default]
    names: list[str | None] = [None] * len(values)
    problems = {len(values) - 1: Problem("The member has no type.", TYPE_HINT.format(", ".join(types)))}
    for number, value in enumerate(values):
        try:
            names[number] = None if value is None else read_choice(value, field)
        except InputError as error:
            problems[number] = error.problem
            if layer and value is default:
                members.problems.append(replace(error.problem, position=layer.locate("type"), field="type"))
    for row in np.flatnonzero(np.array([name is None for name in names])[codes]).tolist():
        if row not in skip:
            members.refuse(row, ("type",), problems[codes[row] % len(values)])
    return np.array(names, object)[codes]
