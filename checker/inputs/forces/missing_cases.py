"""Finds the cases that an element should have rows for and does not."""

from collections.abc import Collection, Iterator, Mapping

from checker.inputs.forces import cases
from checker.inputs.forces.cases import CaseKinds, Kind
from checker.inputs.forces.rows import Case, ForceRow
from checker.inputs.schedule.account import paste
from checker.inputs.words import fold
from checker.support.phrases import abridged
from checker.support.problems import quoted


def names_of(names: list[str], most: int = 6) -> str:
    return abridged(list(map(quoted, names)), len(names), most)


def missing_combinations(kinds: CaseKinds, rows: list[ForceRow], family: str) -> Iterator[str]:
    """The export takes only the combinations that were selected, and one that was not may govern."""
    model, present = kinds.definitions, {fold(row.case.name) for row in rows}
    is_exported = any(row.origin.is_analysis for row in rows) and not any(row.origin.is_design for row in rows)
    design = cases.WALLS if family in ("pier", "spandrel") else cases.FRAMES
    wanted = [found for found in model.cases.values() if design in found.designs]
    if not any(name in model.cases and model.cases[name].is_combination for name in present):
        # Its load cases are combined by 5.3.1, which may be less than the model asks.
        wanted = list(filter(model.exceeds_the_code, wanted))
    elif not any(found.designs for found in model.cases.values()):
        wanted = [
            found
            for found in model.cases.values()
            if found.is_combination and not found.is_for_others and kinds.of(Case(found.name)).name == cases.STRENGTH
        ]
    present = model.with_enveloped(present)
    lacking = [f.name for f in wanted if not model.is_among(f.name, present) and kinds.declared(f.name) != cases.IGNORE]
    if is_exported and lacking:
        line = paste("load_cases", lacking[0], f'"{cases.IGNORE}"')
        yield f"The table lacks the strength combinations {names_of(lacking)} of the model. Export them, or {line}."


def missing_loads(
    kinds: CaseKinds, rows: list[ForceRow], own: Mapping[Case, Kind], wanted: Collection[str]
) -> Iterator[str]:
    """For an element whose load cases are to be combined. `wanted` are the kinds that count."""
    present = {fold(case.name) for case in own}
    defined = (Case(found.name) for found in kinds.definitions.cases.values() if not found.is_combination)
    of_others = (case for origin in dict.fromkeys(row.origin for row in rows) for case in origin.cases)
    lacking = {
        fold(case.name): case.name
        for case in (*defined, *of_others)
        if fold(case.name) not in present and kinds.of(case).name in wanted
    }
    if lacking:
        yield f"The table has no rows of {names_of(list(lacking.values()))} for it, so those were not counted."
    elif kinds.declares("live") and all(kind.name != "live" for kind in own.values()):
        yield "The configuration names a live load, and the table has no rows of it."
