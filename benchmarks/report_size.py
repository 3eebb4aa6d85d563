"""The HTML report of columns with many load cases, against the CSV report: python -m benchmarks.report_size"""

import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

COLUMNS = 60


def write_job(folder: Path, cases: int, load: float) -> None:
    draw = random.Random(1)
    members = [
        {"id": f"C{n % 12 + 1}", "level": f"L{n // 12 + 1}", "b": 18 + 2 * (n % 4), "h": 20 + 2 * (n % 3)}
        for n in range(COLUMNS)
    ]
    defaults = {
        "type": "column", "fc": "5 ksi", "fy": "60 ksi", "exposure": "interior", "cover": 1.5, "bars": "12-#9",
        "bars_along_b": 4, "bars_along_h": 4, "ties": "#4 @ 8", "legs_along_b": 4, "legs_along_h": 4,
        "unbraced_length": 9, "k": 1,
    }  # fmt: skip
    design = {"code": "ACI 318-19", "members": [defaults | member for member in members]}
    (folder / "columns.json").write_text(json.dumps(design))
    rows = ["id,level,case,Pu (kip),Mu (kip-ft),Muy (kip-ft),Vu (kip)"]
    for member in members:
        for case in range(cases):
            forces = (f"{load * draw.uniform(*ends):.1f}" for ends in ((50, 700), (-160, 160), (-90, 90), (-35, 35)))
            rows.append(",".join((str(member["id"]), str(member["level"]), f"U{case + 1}", *forces)))
    (folder / "forces.csv").write_text("\n".join(rows))


def seconds(folder: Path, output: str) -> float:
    command = [sys.executable, "-m", "acicheck", "check", "columns.json", "--forces", "forces.csv", "--output", output]
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, capture_output=True, check=False)
    return time.perf_counter() - start


def main() -> None:
    for cases, load, about in ((10, 1, "passing"), (100, 1, "passing"), (100, 1.7, "overloaded")):
        with tempfile.TemporaryDirectory() as name:
            write_job(folder := Path(name), cases, load)
            pairs = [(seconds(folder, "report.csv"), seconds(folder, "report.html")) for _ in range(7)]
            table, page = map(min, zip(*pairs, strict=True))
            size = (folder / "report.html").stat().st_size / 1e6
            print(f"{COLUMNS} {about} columns, {cases} cases each: CSV {table:.2f} s, HTML {page:.2f} s, {size:.1f} MB")


if __name__ == "__main__":
    main()
