"""Finds, for each member of one submission, the same member in another."""

import os
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.engine.findings import Findings
from checker.engine.run import Run

_Holder = tuple[str, str | None]  # a file, from the folder that was compared, and a sheet
_Mark = tuple[str, str | None, str | None]  # with its level, and which of its frames


class Entry(NamedTuple):
    run: Run
    row: int


Pair = tuple[Entry | None, Entry | None]


def counterparts(old: Findings, new: Findings, roots: tuple[str, str]) -> Iterator[Pair]:
    """A file or sheet that only one side has may have been renamed. A mark elsewhere is another member."""
    sides = _entries(old, roots[0]), _entries(new, roots[1])
    shared = {holder for holder, _, _ in sides[0]} & {holder for holder, _, _ in sides[1]}
    moved = defaultdict[_Mark, list[Entry]](list)
    for (holder, mark, _), entry in sides[0].items():
        moved[mark] += [entry] * (holder not in shared)
    arrivals = Counter(mark for holder, mark, _ in sides[1] if holder not in shared)
    taken = set[Entry | None]()
    for key, entry in sides[1].items():
        holder, mark, _ = key
        is_plain = holder not in shared and arrivals[mark] == len(moved[mark]) == 1
        before = moved[mark][0] if is_plain else sides[0].get(key)
        taken.add(before)
        yield before, entry
    yield from ((entry, None) for entry in sides[0].values() if entry not in taken)


def _entries(findings: Findings, root: str) -> dict[tuple[_Holder, _Mark, int], Entry]:
    found, times = {}, Counter[tuple[_Holder, _Mark]]()
    files = [run.members.source.file or "" for run in findings.runs]
    # A wildcard names no folder, so its files are taken from the one that they share.
    folder = root if Path(root).is_dir() else os.path.commonpath([Path(f).absolute() for f in files] or [Path()])
    for run, file in zip(findings.runs, files, strict=True):
        members, instances = run.members, run.members.source.instances
        sheet = members.source.locate(0, ()).sheet if members.ids and not members.source.frames else None
        holder = os.path.normcase(os.path.relpath(file, folder)), sheet
        for row, (name, level) in enumerate(zip(members.ids, members.levels, strict=True)):
            mark = name, level, instances[row].name if row in instances else None
            times[holder, mark] += 1
            found[holder, mark, times[holder, mark]] = Entry(run, row)
    return found
