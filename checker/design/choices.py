"""The things that may be changed in a member, each with its options."""

from collections.abc import Iterator
from typing import Any

from checker.design.practice import Option, Practice
from checker.design.trials import Record
from checker.inputs.quantities import size_of
from checker.inputs.source import FieldPath

# What it costs to change something that the designer has already chosen, on top of the steel.
CHANGE = 2000.0
_LENGTHS = ("embedment_bottom", "embedment_top", "lap_bottom", "lap_top")
_HOOK_LENGTHS = ("bend_diameter", "extension", "embedment")


def read(record: Record, path: FieldPath) -> Any:
    holder: Any = record if len(path) == 1 else record[str(path[0])][path[1]]
    return holder.get(path[-1])


def written(record: Record, path: FieldPath, value: Any) -> Record:
    """A copy with the value at this path; None takes the field out."""
    name = str(path[0])
    if len(path) == 1:
        return {key: item for key, item in (record | {name: value}).items() if item is not None}
    rows = list(record[name])
    rows[int(path[1])] = written(rows[int(path[1])], path[2:], value)
    return record | {name: rows}


def size(record: Record, name: str, practice: Practice) -> float:
    return size_of(record[name]) / practice.millimetres


def choices_for(record: Record, practice: Practice, also: tuple[str, ...] = ()) -> dict[FieldPath, list[Option]]:
    """Each list starts with what the member has now, at no cost. `also` allows cover or fc to change."""
    found = {}
    for path, options in _options(record, practice, also):
        now = read(record, path)
        found[path] = [
            Option(now, 0.0),
            *(Option(value, cost + CHANGE * (now is not None)) for value, cost in options if value != now),
        ]
    return found


def _options(record: Record, practice: Practice, also: tuple[str, ...]) -> Iterator[tuple[FieldPath, list[Option]]]:
    if "b" in record:
        main = list(practice.beam_bars(size(record, "b", practice)))
        stirrups = list(practice.spaced_bars(practice.stirrup_bars, legs=(2, 3, 4, 6)))
        steel = {
            "bottom": main,
            "top": main,
            "stirrups": stirrups,
            "skin": list(practice.spaced_bars(practice.stirrup_bars)),
        }
    else:
        spaced = list(practice.spaced_bars(practice.slab_bars))
        steel = {"bottom": spaced, "top": spaced, "shrinkage": spaced}
    for name, options in steel.items():
        yield (name,), options
    sections = [(("sections", number), section) for number, section in enumerate(record.get("sections", ()))]
    for start, holder in [((), record), *sections]:
        for name, value in holder.items():
            if name in steel and start:
                yield (*start, name), steel[name]
            elif name in _LENGTHS:
                yield (*start, name), list(practice.lengths(size(holder, name, practice), practice.width_step, 80))
            elif name == "layer_gap":
                yield (*start, name), list(practice.lengths(size(holder, name, practice), practice.depth_step, 2))
            elif name == "d":
                yield (*start, name), [Option(None, 0.0)] * bool(value)
    for number, hook in enumerate(record.get("hooks", ())):
        for name in hook.keys() & _HOOK_LENGTHS:
            yield ("hooks", number, name), list(practice.lengths(size(hook, name, practice), practice.slab_step, 70))
    if "cover" not in record or "cover" in also:
        yield ("cover",), [Option(practice.length(cover), cover * practice.millimetres) for cover in practice.covers]
    if "fc" in record and "fc" in also:
        yield (
            ("fc",),
            [Option(fc, 1000 * size_of(fc)) for fc in practice.strengths if size_of(fc) > size_of(record["fc"])],
        )
