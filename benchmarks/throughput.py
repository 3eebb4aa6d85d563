"""Times large schedules as whole processes, CSV in and CSV out, against the fastest peer. Linux and macOS.

python -m pip install . concretedesignpy==0.5.0
python benchmarks/throughput.py
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from members import MIXED, write_csv, write_json

RUNS = 3


def measure(command: list[str], rows: int) -> tuple[float, float]:
    """Seconds and peak megabytes of one run, which must write a line for every row."""
    # Unbuffered output would slow the peer, which prints row by row.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        if process.returncode not in (0, 1) or sum(1 for _ in output) < rows:
            sys.exit(f"{' '.join(command)} did not finish its work (exit code {process.returncode})")
    return seconds, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


def acicheck(path: Path) -> list[str]:
    return [sys.executable, "-m", "checker", "check", str(path), "--format", "csv", "--no-config"]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        beams = write_csv(folder / "beams.csv", 100_000)
        jobs = {
            "100,000 beams": (acicheck(beams), 100_000),
            "concretedesignpy": ([sys.executable, str(Path(__file__).with_name("peer.py")), str(beams)], 100_000),
            "100,000 mixed members": (acicheck(write_csv(folder / "mixed.csv", 100_000, MIXED)), 100_000),
            "1,000,000 beams": (acicheck(write_csv(folder / "million.csv", 1_000_000)), 1_000_000),
            "100,000 beams, JSON": (acicheck(write_json(folder / "beams.json", 100_000)), 100_000),
        }
        # Taking turns evens out a machine whose speed drifts.
        rounds = [[measure(*job) for job in jobs.values()] for _ in range(RUNS)]
    times = [statistics.median(seconds for seconds, _ in runs) for runs in zip(*rounds, strict=True)]
    for (label, (_, rows)), seconds, (_, megabytes) in zip(jobs.items(), times, rounds[-1], strict=True):
        print(f"{label:<22}{seconds:7.2f} s {rows / seconds:9,.0f} /s {megabytes:6.0f} MB {seconds / times[0]:6.1f} x")


if __name__ == "__main__":
    main()
