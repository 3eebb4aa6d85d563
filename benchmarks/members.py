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
