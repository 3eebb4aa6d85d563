"""Checks a benchmark schedule for flexure and shear with concretedesignpy: CSV in, CSV out, one member at a time."""

import csv
import sys
from pathlib import Path

from concretedesignpy.calculators.beam_moment import calculate_beam_moment
from concretedesignpy.calculators.beam_shear import compute_concrete_shear_strength, compute_steel_shear_strength

MM, MPA = 25.4, 0.00689476


def layers(callout: str, edge: float) -> list[dict[str, float]]:
    found = []
    for layer in callout.split("; "):
        count, size = layer.split("-#")
        diameter = int(size) / 8 * MM
        found.append({"d": edge + diameter / 2, "diam": diameter, "num": int(count)})
        edge += diameter + MM
    return found


def main() -> None:
    with Path(sys.argv[1]).open(newline="", encoding="utf-8") as stream:
        writer = csv.writer(sys.stdout)
        for row in csv.DictReader(stream):
            b, h, fc, fy = float(row["b"]) * MM, float(row["h"]) * MM, float(row["fc"]) * MPA, float(row["fy"]) * MPA
            size, spacing = (float(part) for part in row["stirrups"].lstrip("#").split(" @ "))
            edge = (float(row["cover"]) + size / 8) * MM
            tension, compression = ("top", "bottom") if row["Mu"].startswith("-") else ("bottom", "top")
            bars = [layer | {"d": h - layer["d"]} for layer in layers(row[tension], edge)]
            moment = calculate_beam_moment(bars + layers(row[compression], edge), fc, fy, b, h)
            concrete = compute_concrete_shear_strength(fc, b, bars[0]["d"])
            steel = compute_steel_shear_strength(1.571 * (size / 8 * MM) ** 2, fy, bars[0]["d"], spacing * MM)
            writer.writerow([row["id"], moment["mn"], concrete["vc"], steel["vs"]])


if __name__ == "__main__":
    main()
