"""A progress bar on standard error, for large runs on a terminal."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import Any

LARGE = 20_000


@contextlib.contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    bars: list[Any] = []

    def show(done: int, total: int) -> None:
        if total < LARGE or not sys.stderr.isatty():
            return
        if not bars:
            from rich.console import Console
            from rich.progress import Progress

            bars.append(
                stack.enter_context(Progress(console=Console(stderr=True), transient=True, redirect_stdout=False))
            )
            bars[0].add_task("")
        bars[0].update(bars[0].task_ids[0], completed=done, total=total, description=f"Checking {total:,} members")

    with contextlib.ExitStack() as stack:
        yield show
