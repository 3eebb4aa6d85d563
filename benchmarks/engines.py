"""Times the two engines on the same beams, inside one process.

python -m pip install ".[rete]"
python benchmarks/engines.py
"""

import time

from members import beam, members

import checker

COUNT = 1000


def main() -> None:
    beams = list(members(COUNT, [beam]))
    for engine in ("numpy", "rete"):
        checker.check(beams[:1], engine=engine, config=False)
        start = time.perf_counter()
        report = checker.check(beams, engine=engine, config=False)
        seconds = time.perf_counter() - start
        print(f"{engine:<6}{seconds:7.2f} s {COUNT / seconds:9,.0f} /s  {report!r}")


if __name__ == "__main__":
    main()
