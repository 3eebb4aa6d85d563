"""Times one small check against `import numpy`, both as whole processes."""

import statistics
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

RUNS = 21
SAMPLE = Path(__file__).parent.parent / "samples" / "floor.aci.json"


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    numpy = [sys.executable, "-c", "import numpy"]
    check = [str(Path(sysconfig.get_path("scripts"), "acicheck")), "check", str(SAMPLE)]
    # Alternating the two evens out a machine whose speed drifts. The first pair compiles the bytecode.
    pairs = [(seconds(numpy), seconds(check)) for _ in range(RUNS + 1)][1:]
    baseline, ours = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"import numpy {baseline:.3f} s, acicheck check {ours:.3f} s, ratio {ours / baseline:.2f} (median of {RUNS})")


if __name__ == "__main__":
    main()
