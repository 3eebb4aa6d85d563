"""The Python interface."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from checker.checking import run_checks
from checker.engine.findings import Findings
from checker.project import Options
from checker.reports import json_report

if TYPE_CHECKING:
    import pandas as pd


class Report:
    """The result of `check`."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings

    @property
    def status(self) -> str:
        """The worst of "pass", "incomplete", "fail" and "error"."""
        return self._findings.status.word

    def to_dict(self) -> dict[str, Any]:
        """The JSON report."""
        return json_report.to_dict(self._findings)

    def to_frame(self) -> "pd.DataFrame":
        """A row per check, and one per input error."""
        from checker.reports.frame import to_frame

        return to_frame(self._findings)

    def __repr__(self) -> str:
        return f"<Report {self.status}: {self._findings.counts()}>"

    def __bool__(self) -> bool:
        # Otherwise `if check(...)` would take every report for a pass.
        return self.status == "pass"


def check(
    source: Any,
    *,
    code: str | None = None,
    defaults: Mapping[str, Any] | None = None,
    forces: Any = None,
    schedule: Any = None,
    marks: Any = None,
    config: str | os.PathLike[str] | bool = True,
    rules: Sequence[str | os.PathLike[str]] = (),
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    engine: str = "numpy",
) -> Report:
    """Checks a file, a folder, a list of those, a design, one member, a list of members or a DataFrame.

    `code` overrides the design's edition. `defaults` supplies fields to members that lack them. `forces`, `schedule`
    and `marks` are tables, as paths or DataFrames: of forces, of the bars for an ETABS model (one or a list), and of
    the model's labels with the drawings' marks. `config` is a configuration file; True looks for one and False uses
    none. `rules` are folders of office rules. `select` and `ignore` are rule ids or clauses. `engine` may be "rete".

    Bad input does not raise: it gives the status "error" and entries under "errors".
    """
    options = Options(
        code=code,
        defaults=defaults or {},
        forces=forces,
        schedules=() if schedule is None else schedule if isinstance(schedule, list | tuple) else [schedule],
        marks=marks,
        config=config,
        rules=_listed(rules),
        select=_listed(select),
        ignore=_listed(ignore),
        engine=engine,
    )
    return Report(run_checks(source, options))


def _listed(value: Any) -> list[Any]:
    return [value] if isinstance(value, str | os.PathLike) else list(value)
