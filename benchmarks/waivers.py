"""Times a check of 5,000 beams that each have a waiver: python benchmarks/waivers.py"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

COUNT = 5000
BEAM = {
    "type": "beam", "b": 12, "h": 24, "span": 20, "support": "simple", "cover": 1.5, "exposure": "interior",
    "fc": 4000, "fy": 60000, "bottom": "3-#8", "stirrups": "#3 @ 10", "Mu": 250, "Vu": 35,
}  # fmt: skip
WAIVER = '[[waivers]]\nrule = "9.5.1.1"\nmember = "B{}"\nratio = 1.2\nreason = "Load tested"\n'


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "beams.json")
        design.write_text(json.dumps([BEAM | {"id": f"B{number}"} for number in range(COUNT)]), encoding="utf-8")
        Path(folder, "acicheck.toml").write_text("".join(map(WAIVER.format, range(COUNT))), encoding="utf-8")
        for name, flags in (("with waivers", []), ("without", ["--no-config"])):
            start = time.perf_counter()
            command = [sys.executable, "-m", "acicheck", "check", str(design), "--format", "csv", *flags]
            code = subprocess.run(command, capture_output=True, check=False).returncode
            print(f"{name}: {time.perf_counter() - start:.1f} s, exit code {code}")


if __name__ == "__main__":
    main()
