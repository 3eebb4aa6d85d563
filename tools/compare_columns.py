"""Compares the strength of seeded random columns with the concreteproperties solver.

python -m pip install . concreteproperties==0.7.0
python tools/compare_columns.py

The solver finds a point of the nominal strength surface. That point, times φ, is given to acicheck as the load,
so its ratio of demand to strength should be 1.
"""

import math
import random
import sys
import warnings
from typing import Any

import checker

SECTIONS, TOLERANCE = 60, 0.005
COVER, TIE, ES, STRAIN = 1.5, 0.5, 29e6, 0.003
BARS = {6: (0.75, 0.44), 7: (0.875, 0.60), 8: (1.0, 0.79), 9: (1.128, 1.0), 10: (1.27, 1.27), 11: (1.41, 1.56)}
Point = tuple[float, float]


def random_column(rng: random.Random, shape: str) -> tuple[dict[str, Any], list[Point]]:
    size = rng.choice(list(BARS))
    edge = COVER + TIE + BARS[size][0] / 2
    member: dict[str, Any] = {"fc": rng.choice([3000, 4000, 6000, 9000]), "fy": rng.choice([40000, 60000, 75000])}
    if shape == "round":
        diameter, count = rng.randrange(18, 38, 2), rng.choice([6, 8, 10, 12])
        radius, turn = diameter / 2 - edge, 2 * math.pi / count
        bars = [(radius * math.sin(n * turn), radius * math.cos(n * turn)) for n in range(count)]
        member |= {"diameter": diameter}
    else:
        (b, h), nb, nh = rng.sample(range(14, 38, 2), 2), rng.randint(2, 4), rng.randint(2, 4)
        grid = [(i, j) for i in range(nb) for j in range(nh) if i in (0, nb - 1) or j in (0, nh - 1)]
        bars = [((b - 2 * edge) * (i / (nb - 1) - 0.5), (h - 2 * edge) * (j / (nh - 1) - 0.5)) for i, j in grid]
        member |= {"b": b, "h": h, "bars_along_b": nb, "bars_along_h": nh}
    return member | {"bars": f"{len(bars)}-#{size}"}, bars


def solver_section(member: dict[str, Any], bars: list[Point]) -> Any:
    from concreteproperties import ConcreteSection, add_bar, material
    from concreteproperties import stress_strain_profile as profiles
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    fc = member["fc"]
    block = profiles.RectangularStressBlock(fc, 0.85, min(max(0.85 - (fc - 4000) / 20000, 0.65), 0.85), STRAIN)
    concrete = material.Concrete("concrete", 0, profiles.ConcreteLinear(57000 * fc**0.5), "grey", block, 0)
    steel = material.SteelBar("steel", 0, profiles.SteelElasticPlastic(member["fy"], ES, 1), "black")
    if "diameter" in member:
        shape = circular_section_by_area(math.pi * member["diameter"] ** 2 / 4, 72, concrete)
    else:
        shape = rectangular_section(member["h"], member["b"], concrete).shift_section(
            -member["b"] / 2, -member["h"] / 2
        )
    for x, y in bars:
        shape = add_bar(shape, BARS[int(member["bars"].split("#")[1])][1], steel, x, y, 12)
    return ConcreteSection(shape)


def strength_point(member: dict[str, Any], section: Any, bars: list[Point], angle: float, force: float) -> list[float]:
    """φPn, φMnx and φMny in kip and kip-ft, by ACI 318-14."""
    result = section.ultimate_bending_capacity(theta=angle, n=force)
    sin, cos = math.sin(angle), math.cos(angle)
    top = member["diameter"] / 2 if "diameter" in member else (member["b"] * abs(sin) + member["h"] * abs(cos)) / 2
    deepest = top - min(y * cos - x * sin for x, y in bars)
    strain, yielding = STRAIN * (deepest / result.d_n - 1), 0.002 if member["fy"] == 60000 else member["fy"] / ES
    phi = 0.65 + 0.25 * min(max((strain - yielding) / (0.005 - yielding), 0), 1)
    return [phi * force / 1000, phi * abs(result.m_x) / 12000, phi * abs(result.m_y) / 12000]


def ratio(member: dict[str, Any], point: list[float]) -> float:
    rest = {"id": "C", "type": "column", "cover": COVER, "ties": "#4 @ 8", "unbraced_length": 2, "k": 1}
    loads = {"Pu": point[0], "Mu": point[1], "Muy": round(point[2], 3)}
    (result,) = checker.check(member | rest | loads, code="ACI 318-14").to_dict()["members"]
    return float(next(check["ratio"] for check in result["checks"] if check["rule"] == "column.bending"))


def main() -> int:
    warnings.simplefilter("ignore")
    rng, worst = random.Random(318), 0.0
    for shape in ("uniaxial", "biaxial", "round"):
        differences = []
        for _ in range(SECTIONS):
            member, bars = random_column(rng, shape)
            section = solver_section(member, bars)
            force = rng.uniform(-0.02, 0.55) * member["fc"] * section.gross_properties.total_area
            force = max(force, -0.6 * member["fy"] * section.gross_properties.reinf_lumped_area)
            # A ring of bars may stand either way round, and acicheck takes the weaker.
            angles = {"uniaxial": [0.0], "biaxial": [rng.uniform(0.1, 1.47)], "round": [0, math.pi / len(bars)]}[shape]
            points = [strength_point(member, section, bars, angle, force) for angle in angles]
            differences.append(min(ratio(member, point) for point in points) - 1)
        largest = max(differences, key=abs)
        worst = max(worst, abs(largest))
        print(f"{shape:<9} {SECTIONS} sections, largest difference {largest:+.2%}")
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
