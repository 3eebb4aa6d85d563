"""Reads a table that is typed with | between its cells."""

from pathlib import Path
from types import SimpleNamespace

from checker.checking import run_checks
from checker.engine.outcomes import Status
from checker.project import Options
from checker.reports.design_file import records

US = {"fc": 4000, "fy": 60000, "cover": 1.5, "exposure": "interior", "support": "simple", "span": 20, "k": 1}
US |= {"unbraced_length": 8}
SI = US | {"fc": 28, "fy": 420, "cover": 40, "span": 6, "unbraced_length": 2.5}
SOIL = {"cover": "3 in", "exposure": "cast_against_ground", "q_allow": "4000 psf", "PD": "70 kip", "PL": "50 kip"}
SOIL |= {"column_b": "16 in", "column_h": "16 in"}


def drawn(*rows, metric=False, **defaults):
    path = Path("table.txt")
    path.write_text("\n".join(rows).replace("|", "\t"), encoding="utf-8")
    defaults = (SI if metric else US) | defaults
    findings = run_checks(path, Options(code="ACI 318M-19" if metric else "ACI 318-19", defaults=defaults))
    members = list(records(findings))
    return SimpleNamespace(
        members=members,
        first=members[0] if members else None,
        verdicts=[Status(verdict).word for run in findings.runs for verdict in run.verdicts],
        notes=" ".join(map(str, findings.notes)),
        errors=" ".join(map(str, findings.errors)),
    )


def has(member, **fields):
    assert {name: member.get(name) for name in fields} == fields
    return True
