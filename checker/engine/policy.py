"""The rules as one configuration applies them: which are switched on, what is waived, and which engine decides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from checker.engine.frame import Frame
from checker.engine.outcomes import Outcome, decide_all
from checker.engine.waivers import Waiver
from checker.inputs.title_block import TitleBlock
from checker.model.codes import Code
from checker.rulebook.program import Check, Program
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.selection import Selection

Engine: TypeAlias = Callable[[Frame, Sequence[Check]], list[Outcome]]


@dataclass(slots=True)
class Policy:
    rulebook: Rulebook
    selection: Selection = field(default_factory=Selection)
    waivers: list[Waiver] = field(default_factory=list)
    engine: Engine = decide_all
    configuration: str | None = None  # its file
    title_block: TitleBlock = field(default_factory=TitleBlock)
    files: list[str] = field(default_factory=list)  # those that took it
    is_whole: bool = False  # its whole folder was searched for them
    is_all_read: bool = True  # no file was lost to an error
    exclusions: list[str] = field(default_factory=list)  # a sentence on each input that it leaves out
    programs: dict[tuple[str, str], Program] = field(default_factory=dict)  # those that have been used
    switched_off: dict[tuple[str, str | None], Check] = field(default_factory=dict)
    batches_kept: int = 0  # by all the runs of the call together

    @property
    def overrides(self) -> dict[str, str]:
        """The code's checks and quantities that a rule pack has changed, each with the pack."""
        return {name: pack for program in self.programs.values() for name, pack in program.overrides.items()}

    @property
    def removed(self) -> dict[tuple[str, str | None], str]:
        """The ids and clauses of the code's checks that a pack has switched off, each with the pack."""
        return {rule: program.overrides[rule[0]] for program in self.programs.values() for rule in program.removed}

    def program(self, code: Code, member_type: str) -> Program:
        key = code.name, member_type
        if key not in self.programs:
            self.rulebook.verify(code)
            whole = self.rulebook.program(code, member_type)
            off = {(c.id, c.clause): c for c in whole.checks if not self.selection.keeps(c.id, c.clause)}
            self.switched_off |= off
            self.programs[key] = replace(whole, checks=tuple(c for c in whole.checks if (c.id, c.clause) not in off))
        return self.programs[key]
