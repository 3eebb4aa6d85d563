"""Everything that one call found, across its sources. This is what report writers read."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.engine.outcomes import Status
from checker.engine.policy import Policy
from checker.engine.results import MemberResult
from checker.engine.run import Run
from checker.engine.waivers import Waiver
from checker.rulebook.program import Check, Program
from checker.support.problems import Problem

VERDICTS = (Status.PASS, Status.FAIL, Status.INCOMPLETE, Status.ERROR)


@dataclass
class Findings:
    runs: list[Run] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # that kept a source from being read at all
    file_notes: list[Problem] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # every one that was read
    policy: Policy | None = None

    @cached_property
    def errors(self) -> list[Problem]:
        return list(dict.fromkeys([*self.problems, *(problem for run in self.runs for problem in run.problems)]))

    @property
    def notes(self) -> list[Problem]:
        remarks = filter(None, (waiver.remark() for waiver in self.waivers))
        return [*(note for run in self.runs for note in run.members.source.notes), *self.file_notes, *remarks]

    @property
    def cautions(self) -> list[str]:
        return list(dict.fromkeys(caution for run in self.runs for caution in run.members.source.cautions))

    @property
    def waivers(self) -> list[Waiver]:
        return self.policy.waivers if self.policy else []

    @property
    def programs(self) -> list[Program]:
        return list(self.policy.programs.values()) if self.policy else []

    @property
    def switched_off(self) -> list[Check]:
        return list(self.policy.switched_off.values()) if self.policy else []

    @property
    def overrides(self) -> dict[str, str]:
        """The code's checks and quantities that a rule pack has changed, each with the pack."""
        changed = (
            found
            for program in self.programs
            for check in (*program.checks, *program.refusals)
            for found in check.overrides
        )
        return {found.name: found.overridden_by or "" for found in changed if not found.pack}

    def rule_sources(self) -> list[tuple[str, str]]:
        """The name and SHA-256 of each edition and rule pack."""
        if not self.policy:
            return []
        codes, rulebook = {run.members.code for run in self.runs}, self.policy.rulebook
        return sorted((code.name, rulebook.digest(code)) for code in codes) + [
            (p.name, p.digest) for p in rulebook.packs
        ]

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
        return {program.type.title: program.not_covered for program in self.programs}
