"""Members of one type, checked together."""

from functools import cached_property

import numpy as np

from checker.engine.frame import Frame
from checker.engine.load_cases import NO_FIELD, LoadCases
from checker.engine.outcomes import Outcome, Status, decide_all
from checker.engine.policy import Engine
from checker.engine.tracing import Tracer
from checker.engine.unread import unread_fields
from checker.engine.waivers import WaiversByRow, waive
from checker.inputs.members import Group
from checker.inputs.tables import lay_out
from checker.model.vocabulary import UNREAD
from checker.rulebook.program import Program
from checker.support.arrays import Array, Index, Mask


class Batch:
    def __init__(
        self,
        program: Program,
        group: Group,
        picked: Index,
        engine: Engine = decide_all,
        waivers: WaiversByRow | None = None,
    ) -> None:
        self.program, self.group, self.picked = program, group, picked
        self._engine, self._waivers = engine, waivers
        self.source_rows = group.rows[picked]
        self.frame = Frame(program, lay_out(group, picked, program.vocabulary))
        self.tracer = Tracer(self.frame)
        self.load_cases = LoadCases(self.tracer)
        self.unread: dict[str, Mask] = {}  # what blocks a pass for not having been read, with its members

    @cached_property
    def decided(self) -> list[Outcome]:
        """Every check but those of the inputs as a whole, which wait for these."""
        checks = [check for check in self.program.checks if UNREAD not in self.program.fields_behind[check.id]]
        outcomes = self._engine(self.frame, checks)
        for outcome in outcomes:
            self._await_unknown_cases(outcome, Status.PASS)
        return outcomes

    def _await_unknown_cases(self, outcome: Outcome, status: Status) -> None:
        """A load case that cannot be worked out may be worse than the one that passed, or that was waived."""
        if not outcome.check.quiet and self.frame.has_unknown_cases:
            unknown = self.load_cases.unknown(outcome.check.require, outcome.check.place, outcome.status == status)
            outcome.status[unknown.get(NO_FIELD, [])] = Status.INCOMPLETE

    @cached_property
    def accounts(self) -> list[Outcome]:
        checks = [check for check in self.program.checks if UNREAD in self.program.fields_behind[check.id]]
        if checks:
            self.unread = self._unread()
            self.frame.table("member").columns[UNREAD] = np.sum([np.zeros(len(self.picked)), *self.unread.values()], 0)
        return self._engine(self.frame, checks)

    @cached_property
    def settled(self) -> Mask:
        """A check that is waiting for an input has not yet come to read the rest."""
        waiting = np.zeros(len(self.picked), bool)
        for outcome in self.decided:
            if (rows := outcome.status == Status.INCOMPLETE).any():
                waiting |= self.any_row(outcome.check.place, rows)
        return ~waiting

    def _unread(self) -> dict[str, Mask]:
        found = unread_fields(self.tracer, self.settled)
        for number, row in enumerate(self.source_rows.tolist() if self.group.unread else ()):
            for what in self.group.unread.get(row, ()):
                found.setdefault(what, np.zeros(len(self.picked), bool))[number] = True
        for name in self.program.idle_overrides:
            found[f"the office's override of {name}"] = np.ones(len(self.picked), bool)
        return found

    @cached_property
    def outcomes(self) -> list[Outcome]:
        """What a report shows."""
        outcomes = [shown for outcome in (*self.decided, *self.accounts) if (shown := outcome.shown())]
        for outcome in outcomes if self._waivers else ():
            waive(outcome, self.frame, self.source_rows, self._waivers or {})
            if outcome.reasons:
                self._await_unknown_cases(outcome, Status.WAIVED)
                outcome.reasons = {
                    row: why for row, why in outcome.reasons.items() if outcome.status[row] == Status.WAIVED
                }
        return outcomes

    @cached_property
    def refusals(self) -> list[Outcome]:
        return self._engine(self.frame, self.program.refusals)

    def members_of(self, place: str) -> Index:
        return self.frame.holders(place, "member")

    def any_row(self, place: str, rows: Mask) -> Mask:
        """For each member, whether it has one of these rows."""
        found = np.zeros(len(self.source_rows), bool)
        found[self.members_of(place)[rows]] = True
        return found

    def verdicts(self) -> Array:
        # A member that no check could decide has not passed anything.
        verdicts = np.full(len(self.source_rows), Status.ABSENT, np.int8)
        for outcome in self.outcomes:
            np.maximum.at(verdicts, self.members_of(outcome.check.place), outcome.status)
        verdicts[verdicts < Status.PASS] = Status.INCOMPLETE
        verdicts[verdicts == Status.WAIVED] = Status.PASS
        return verdicts

    def missing(self, outcome: Outcome, status: Status = Status.INCOMPLETE) -> dict[str, Mask]:
        """The inputs that would settle the rows of this status. Information only lacks what its limit needs."""
        check, rows = outcome.check, outcome.status == status
        needed = [check.when, check.require] if status == Status.INCOMPLETE else list((check.sides or ())[1:])
        if not rows.any():
            return {}
        found = self.tracer.missing(needed, check.place, rows)
        if status == Status.INCOMPLETE and not check.quiet:
            for field, blamed in self.load_cases.unknown(check.require, check.place, rows).items():
                found[field] = found.get(field, False) | blamed
        return {field: blamed for field, blamed in found.items() if field != NO_FIELD}
