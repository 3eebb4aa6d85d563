"""Everything that one call found, across its sources. This is what report writers read."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.engine.outcomes import Status
from checker.engine.results import MemberResult
from checker.engine.run import Run
from checker.problems import Problem

VERDICTS = (Status.PASS, Status.FAIL, Status.INCOMPLETE, Status.ERROR)


@dataclass
class Findings:
    runs: list[Run] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # that kept a source from being read at all
    file_notes: list[Problem] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # every one that was read

    @cached_property
    def errors(self) -> list[Problem]:
        return list(dict.fromkeys([*self.problems, *(problem for run in self.runs for problem in run.problems)]))

    @property
    def notes(self) -> list[Problem]:
        return [*(note for run in self.runs for note in run.members.source.notes), *self.file_notes]

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(run.members.code.name for run in self.runs))

    def counts(self) -> dict[str, int]:
        counts = {verdict.word: sum(int((run.verdicts == verdict).sum()) for run in self.runs) for verdict in VERDICTS}
        return {"members": sum(counts.values()), **counts}

    @property
    def status(self) -> Status:
        verdicts = [Status(run.verdicts.max()) for run in self.runs if run.verdicts.size]
        return Status.ERROR if self.errors or not verdicts else max(verdicts)

    def members(self, *verdicts: Status, least: Status = Status.INFO) -> Iterator[MemberResult]:
        """Those with one of these verdicts, or all."""
        for run in self.runs:
            yield from run.results(np.flatnonzero(np.isin(run.verdicts, verdicts or VERDICTS)), least)

    def not_covered(self) -> dict[str, tuple[str, ...]]:
        """By the title of each member type that was checked."""
        return {
            group.type.title: run.rulebook.program(run.members.code, group.type.name).not_covered
            for run in self.runs
            for group in run.members.groups
        }
