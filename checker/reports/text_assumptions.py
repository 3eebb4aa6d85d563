"""What the passes of a run rest on, for the terminal: each assumption once."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.engine.assumptions import assumptions_of_passes
from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.reports.terminal import Line, line
from checker.support.phrases import abridged

MOST_NAMED = 3


@dataclass(slots=True)
class _Shared:
    text: str
    is_default: bool
    varies: bool = False
    names: list[str] = field(default_factory=list)
    members: int = 0


def assumption_lines(findings: Findings) -> Iterator[Line]:
    shared, passes = _gathered(findings), findings.counts()["pass"]
    if not shared:
        return
    yield from (line(("THE PASSES ASSUME", "bold")), line())
    for found in (found for found in shared if not found.is_default):
        who = f" ({abridged(found.names, found.members, MOST_NAMED)})" if found.members < passes else ""
        example = f" (the figures are {found.names[0]}'s)" if found.varies else ""
        yield line(f"- {found.text}", (who + example, "dim"))
    if defaults := [_default(found) for found in shared if found.is_default]:
        yield line("- where not given: " + "; ".join(defaults))
    yield line()


def _gathered(findings: Findings) -> list[_Shared]:
    shared: dict[object, _Shared] = {}
    for run in findings.runs:
        remarks = run.members.source.remarks.items()
        for row, text in ((row, text) for row, said in remarks if run.verdicts[row] == Status.PASS for text in said):
            found = shared.setdefault(text, _Shared(text, is_default=False))
            found.names += [run.members.ids[row]] * (len(found.names) < MOST_NAMED)
            found.members += 1
        for batch in run.passing_batches():
            for assumption in assumptions_of_passes(batch):
                found = shared.setdefault(assumption.key, _Shared(assumption.text, assumption.is_default))
                found.varies |= assumption.varies or assumption.text != found.text
                found.names += (run.members.ids[row] for row in batch.source_rows[assumption.members[:MOST_NAMED]])
                found.members += len(assumption.members)
    return list(shared.values())


def _default(found: _Shared) -> str:
    """One whose value varies goes by its note, as in "fyt = the same as fy"."""
    name, _, value = found.text.partition(" = ")
    note = value.partition(" (")[2].removesuffix(")")
    return f"{name} = {note}" if found.varies and note else found.text + " and the like" * found.varies
