"""Varied, seeded members for the benchmarks. Forces are all different, as they are after an analysis."""

import csv
import json
import random
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

Member = dict[str, Any]
Maker = Callable[[random.Random], Member]


def materials(rng: random.Random) -> Member:
    return {
        "fc": rng.choice([3000, 4000, 5000, 6000, 8000]),
        "fy": rng.choice([60000, 60000, 60000, 75000]),
        "exposure": rng.choice(["interior"] * 5 + ["exposed"]),
    }


def beam(rng: random.Random) -> Member:
    b, h = rng.randrange(12, 26, 2), rng.randrange(18, 38, 2)
    layers = [f"{rng.randint(3, b // 4 + 1)}-#{rng.randint(6, 9)}" for _ in range(rng.choice([1, 1, 2]))]
    return materials(rng) | {
        "type": "beam",
        "b": b,
        "h": h,
        "span": round(h * rng.uniform(0.6, 1.35), 1),
        "support": rng.choice(["simple", "one_end_continuous", "both_ends_continuous"]),
        "cover": rng.choice([1.5, 2]),
        "bottom": "; ".join(layers),
        "top": f"{rng.randint(3, b // 4 + 1)}-#{rng.randint(6, 9)}",
        "stirrups": f"#{rng.randint(3, 4)} @ {rng.randint(5, h // 2)}",
        # One member in fifty has no moment, so that finding what is missing is timed too.
        "Mu": round(rng.choice([1, 1, -1]) * rng.uniform(0.003, 0.02) * b * h * h, 3) if rng.random() > 0.02 else None,
        "Vu": round(rng.uniform(0.03, 0.18) * b * h, 3),
    }


def slab(rng: random.Random) -> Member:
    h = rng.randint(5, 11)
    bars = {name: f"#{rng.randint(4, 6)} @ {rng.randint(6, 14)}" for name in ("bottom", "shrinkage")}
    span = {"span": round(h * rng.uniform(1.2, 1.8), 1), "support": "simple", "live": rng.randrange(40, 200, 5)}
    return materials(rng) | bars | span | {"type": "one_way_slab", "h": h, "cover": 0.75}


def column(rng: random.Random) -> Member:
    b, h, along_b, along_h = rng.randrange(16, 32, 2), rng.randrange(16, 32, 2), rng.randint(3, 4), rng.randint(3, 5)
    cage = {"bars": f"{2 * (along_b + along_h) - 4}-#{rng.randint(8, 10)}", "ties": f"#4 @ {rng.randint(8, 16)}"}
    shape = {"b": b, "h": h, "bars_along_b": along_b, "bars_along_h": along_h, "unbraced_length": rng.randint(9, 14)}
    loads = {
        "Pu": force(rng, 0.2, 2.2, b * h),
        "Mu": force(rng, 0.004, 0.03, b * h * h),
        "Vu": force(rng, 0, 0.1, b * h),
    }
    return materials(rng) | cage | shape | loads | {"type": "column", "cover": 1.5, "k": 1}


def wall(rng: random.Random) -> Member:
    h, length = rng.randrange(8, 16, 2), rng.randint(10, 30)
    bars = {name: f"#{rng.randint(4, 6)} @ {rng.randint(10, 18)}" for name in ("vertical", "horizontal")}
    shape = {"h": h, "length": length, "height": rng.randint(20, 90), "unbraced_length": 12, "k": 1, "curtains": 2}
    loads = {"Pu": force(rng, 1, 5, h * length), "Mu": force(rng, 2, 8, length**2), "Vu": force(rng, 0, 2, h * length)}
    return materials(rng) | bars | shape | loads | {"type": "wall", "cover": 0.75}


def footing(rng: random.Random) -> Member:
    side = rng.randint(6, 12)
    shape = {"length": side, "width": side, "h": 2 * side + 8, "column_b": 18, "column_h": 18, "cover": 3}
    loads = {"PD": force(rng, 1, 3, side**2), "PL": force(rng, 0.5, 1.5, side**2), "q_allow": 5000}
    return materials(rng) | shape | loads | {"type": "footing", "bottom": f"{side + 2}-#{rng.randint(6, 8)}"}


def two_way_slab(rng: random.Random) -> Member:
    h = rng.randint(7, 11)
    bars = {name: f"#{rng.randint(4, 6)} @ {rng.randint(6, 12)}" for name in ("bottom", "top")}
    shape = {"h": h, "clear_span": 2.5 * h, "panel": "interior", "drop_panels": False, "cover": 0.75}
    support = {"column_b": 20, "column_h": 20, "column_position": "interior"}
    loads = {"Mu": force(rng, -0.15, 0.15, h * h), "Vu": force(rng, 5, 16, h)}
    return materials(rng) | bars | shape | support | loads | {"type": "two_way_slab"}


def force(rng: random.Random, least: float, most: float, size: float) -> float:
    return round(rng.uniform(least, most) * size, 3)


MIXED = (beam, beam, beam, column, column, column, slab, two_way_slab, wall, footing)


def members(count: int, makers: Sequence[Maker]) -> Iterator[Member]:
    rng = random.Random(318)
    for number in range(count):
        yield {"id": f"M{number}", "level": f"Level {number // 2000}"} | rng.choice(makers)(rng)


def write_csv(path: Path, count: int, makers: Sequence[Maker] = (beam,)) -> Path:
    columns = dict.fromkeys(name for member in members(500, makers) for name in member)
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, columns)
        writer.writeheader()
        writer.writerows(members(count, makers))
    return path


def write_json(path: Path, count: int) -> Path:
    lines = ",\n".join(map(json.dumps, members(count, [beam])))
    path.write_text(f'{{"members": [\n{lines}\n]}}\n', encoding="utf-8")
    return path
