"""The Python interface."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from checker.checking import run_checks
from checker.engine.findings import Findings
from checker.inputs.source import built_in
from checker.project import Options
from checker.reading import is_data_frame
from checker.reports import json_report
from checker.support.problems import InputError, quoted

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
    rules: Sequence[str | os.PathLike[str]] | None = (),
    select: Sequence[str] | None = (),
    ignore: Sequence[str] | None = (),
    engine: str = "numpy",
) -> Report:
    """Checks a file, a folder, a list of those, a design, one member, a list of members or a DataFrame.

    `code` overrides the design's edition. `defaults` supplies fields to members that lack them. `forces`, `schedule`
    and `marks` are tables, as paths, DataFrames or lists of rows: of forces and of the bars for an ETABS model (one or
    several), and of the model's labels with the drawings' marks. `config` is a configuration file; True takes the
    nearest to each file and False none. `rules` are folders of office rules. `select` and `ignore` are rule ids or
    clauses. `engine` may be "rete".

    Bad input does not raise: it gives the status "error" and entries under "errors".
    """
    try:
        options = Options(
            code=code,
            defaults=_fields(defaults),
            forces=_tables(forces, "forces"),
            schedules=_tables(schedule, "schedule"),
            marks=_one(_tables(marks, "marks"), "marks"),
            config=config if isinstance(config, bool) else _one(_names(config, "config"), "config"),
            rules=_names(rules, "rules"),
            select=list(map(str, _names(select, "select"))),
            ignore=list(map(str, _names(ignore, "ignore"))),
            engine=engine,
        )
    except InputError as error:
        return Report(Findings(problems=[error.problem]))
    return Report(run_checks(source, options))


def _fields(value: Any) -> dict[str, Any]:
    if value is not None and not hasattr(value, "items"):
        raise _refusal(value, "defaults", 'fields and values, such as {"fc": "4 ksi"}')
    return {} if value is None else {name: built_in(own) for name, own in value.items()}


def _listed(value: Any) -> list[Any]:
    is_one = isinstance(value, str | Mapping) or is_data_frame(value) or not isinstance(value, Iterable)
    return [] if value is None else [value] if is_one else list(value)


def _names(value: Any, name: str) -> list[Any]:
    listed = _listed(value)
    if not all(isinstance(item, str | os.PathLike) for item in listed):
        raise _refusal(value, name, "text, or a list of texts")
    return listed


def _tables(value: Any, name: str) -> list[Any]:
    if (listed := _listed(value)) and all(isinstance(item, Mapping) for item in listed):
        import pandas as pd

        return [pd.DataFrame(listed)]
    if not all(isinstance(item, str | os.PathLike) or is_data_frame(item) for item in listed):
        raise _refusal(value, name, "a path, a DataFrame, a list of those, or a list of rows")
    return listed


def _one(listed: list[Any], name: str) -> Any:
    if len(listed) > 1:
        raise _refusal(listed, name, "only one")
    return next(iter(listed), None)


def _refusal(value: object, name: str, expected: str) -> InputError:
    return InputError(f"{quoted(value)} cannot be used for {name}.", f"Expected {expected}.", field=name)
