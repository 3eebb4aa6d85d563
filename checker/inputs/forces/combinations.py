"""Combines the load cases of one element by 5.3.1."""

import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from checker.inputs.forces.cases import LATERAL
from checker.inputs.forces.extremes import Bounds, bounds_of, corners
from checker.inputs.forces.rows import MAX, MIN, Case, Force, ForceRow


class Load(NamedTuple):
    kind: str
    name: str
    is_range: bool  # it has only extremes, as a spectrum does


Terms = tuple[tuple[float, Load], ...]


@cache
def _table() -> dict[str, list[dict[str, float]]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def combined(
    rows: list[ForceRow], kinds: Mapping[Case, str], objections: list[str], is_least: bool = False
) -> list[ForceRow]:
    """`rows` are of cases whose kinds of load are known.

    With `is_least`, wind and earthquake act with dead load alone, since 5.3.3 may halve the live load beside them.
    """
    rows = [row for row in rows if not is_least or kinds[row.case] in ("dead", *LATERAL)]
    places = defaultdict[object, defaultdict[Load, list[ForceRow]]](lambda: defaultdict(list))
    times = Counter[object]()
    for row in rows:
        is_range = row.step in (MAX, MIN)
        load = Load(kinds[row.case], row.case.name if is_range else f"{row.case.name} {row.step}".strip(), is_range)
        # A station comes twice where the shear jumps.
        times[row.case, row.step, row.place] += 1
        places[row.place, times[row.case, row.step, row.place]][load].append(row)
    loads = tuple(dict.fromkeys(load for here in places.values() for load in here))
    found: list[ForceRow] = []
    for here in places.values():
        first = next(iter(here.values()))[0]
        if lacking := [load.name for load in loads if load not in here]:
            objections.append(f"{lacking[0]} has no row at the place of {first.position}, so they were not combined.")
            continue
        bounds = {load: _bounds(load, own) for load, own in here.items()}
        for name, terms in _combinations(loads):
            found += corners(first._replace(case=Case(name)), _sum(terms, bounds))
    return found


def _bounds(load: Load, rows: list[ForceRow]) -> Bounds:
    found = bounds_of(rows)
    if not (load.is_range and load.kind in LATERAL):
        return found
    greatest = {name: max(pair, key=lambda force: abs(force.size)) for name, pair in found.items()}
    return {name: (f._replace(size=-abs(f.size)), f._replace(size=abs(f.size))) for name, f in greatest.items()}


def _sum(terms: Terms, bounds: Mapping[Load, Bounds]) -> Bounds:
    found: Bounds = {}
    for name, (first, _) in bounds[terms[0][1]].items():
        low = high = 0.0
        for factor, load in terms:
            if pair := bounds[load].get(name):
                low, high = low + factor * pair[factor < 0].size, high + factor * pair[factor > 0].size
        found[name] = Force(low, first.unit), Force(high, first.unit)
    return found


@lru_cache(maxsize=64)
def _combinations(loads: tuple[Load, ...]) -> list[tuple[str, Terms]]:
    found: dict[frozenset[tuple[float, Load]], tuple[str, Terms]] = {}
    for letter, factors in ((letter, factors) for letter, listed in _table().items() for factors in listed):
        # The load that a combination is for stands second. Any after it is also left off, in case it helps.
        choices = [list(_choices(kind, factor, loads, rank < 2)) for rank, (kind, factor) in enumerate(factors.items())]
        for parts in product(*choices):
            terms = tuple(term for part in parts for term in part)
            found.setdefault(frozenset(terms), (f"5.3.1({letter}) {_formula(terms)}", terms))
    return [(name, terms) for name, terms in found.values() if terms]


def _choices(kind: str, factor: float, loads: tuple[Load, ...], is_needed: bool) -> Iterator[Terms]:
    if kind in LATERAL:
        for load in (load for load in loads if load.kind == kind):
            yield from (((sign * factor, load),) for sign in ((1,) if load.is_range else (1, -1)))
    for name in ("roof_live", "snow") if kind == "roof" else () if kind in LATERAL else (kind,):
        if own := tuple((factor, load) for load in loads if load.kind == name):
            yield own
            # Cases of one kind may be patterns that oppose each other.
            yield from ((term,) for term in own if kind != "dead" and own[1:])
    if not is_needed or kind == "live" or (kind == "dead" and all(load.kind != kind for load in loads)):
        yield ()


def _formula(terms: Terms) -> str:
    def term(factor: float, load: Load) -> str:
        sign = "±" if load.is_range and load.kind in LATERAL else "-" if factor < 0 else "+"
        return f"{sign} {f'{abs(factor):g} ' * (abs(factor) != 1)}{load.name}"

    return " ".join(term(*entry) for entry in terms).removeprefix("+ ")
