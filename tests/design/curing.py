"""What the tests of cures share."""

from checker.checking import run_checks
from checker.design import cures
from checker.project import Options
from tests.support import MATERIALS, failed, result

COLUMN = MATERIALS | {
    "id": "C", "type": "column", "b": 16, "h": 16, "cover": 1.5, "bars": "4-#9", "ties": "#3 @ 16",
    "unbraced_length": 6, "k": 1, "Pu": 300, "Mu": 0, "Vu": 0,
}  # fmt: skip


def cures_by_row(source, **options):
    findings = run_checks(source, Options(**options))
    cures.add_cures(findings)
    return findings.runs[0].cures


def cures_of(member, **options):
    assert failed(result(member, **options))
    return cures_by_row(member, **options).get(0, {})
