"""Reads the load patterns, cases and combinations of a text model."""

from checker.inputs.etabs.model import case_named, load_named
from checker.inputs.etabs.records import Record, Records
from checker.inputs.forces.cases import FRAMES, SERVICE, STRENGTH, WALLS, Definition, Definitions
from checker.inputs.words import fold

_TERMS = ("LOADPAT", "LOADCASE", "LOADCOMBO", "LOAD", "COMBO", "SPEC")


def read_loads(records: Records) -> Definitions:
    loads = Definitions()
    for record in records["LOADPATTERN"]:
        loads.patterns |= {fold(record.name): load_named(value) for key, value in record.pairs() if key == "TYPE"}
    for record in records["LOADCASE"]:
        case, keys = loads.named(record.name), dict(record.pairs())
        if "TYPE" in keys:
            # In version 9 a case is a pattern, and its type is that of its load.
            is_pattern = "SELFWEIGHT" in keys or (not loads.patterns and "static" not in keys["TYPE"].lower())
            case.kind = case_named(keys["TYPE"]) or (load_named(keys["TYPE"]) if is_pattern else None)
        _add_terms(case, record)
    for record in records["RSCASE"]:
        loads.named(record.name).kind = "earthquake"
    for record in records["COMBO"]:
        combination, keys = loads.named(record.name), dict(record.pairs())
        combination.is_combination = True
        combination.is_envelope |= keys.get("TYPE", "").lower().startswith("env")
        _add_terms(combination, record)
        _add_flags(combination, record)
    return loads


def _add_terms(definition: Definition, record: Record) -> None:
    for key, value in record.pairs():
        if key in _TERMS:
            definition.terms.append((value, 1.0))
        elif key == "SF" and definition.terms:
            definition.terms[-1] = definition.terms[-1][0], record.number(value, key)


def _add_flags(combination: Definition, record: Record) -> None:
    pairs = [(key, value.lower()) for key, value in record.pairs()]
    for (key, design), (following, use) in zip(pairs, [*pairs[1:], ("", "")], strict=False):
        if key == "DESIGN" and (design.startswith("concrete") or "wall" in design):
            if following != "COMBOTYPE" or use == "strength":
                combination.designs.add(WALLS if "wall" in design else FRAMES)
            combination.flag = STRENGTH if combination.designs else SERVICE
        elif key == "DESIGN":
            combination.is_for_others = True
