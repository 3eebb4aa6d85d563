import csv
import io
import sys

import openpyxl
import pytest

from checker.cli import progress
from checker.reports import workbook
from tests.random_members import random_members
from tests.support import beam, report, save

MEMBERS = [*random_members(3, 80), beam(id="short", Vu=None), beam(id="deep", span=6), beam(id="bad", fc=4)]
FORMULAS = ["=1+1", "+SUM(A1)", "-2", "@x", "a;=2", 'q"=,1', "<r>x</r>"]


@pytest.fixture
def design(tmp_path):
    return save(tmp_path / "a.aci.json", MEMBERS)


def test_the_csv_agrees_with_the_json(acicheck, design):
    rows = list(csv.DictReader(io.StringIO(acicheck("check", design, "--format", "csv").out)))
    for row, member in zip(rows, report(design)["members"], strict=True):
        checks = member["checks"]
        failures = [check for check in checks if check["status"] == "fail"]
        assert (row["id"], row["verdict"], int(row["line"])) == (
            member["id"],
            member["status"],
            member["source"]["line"],
        )
        assert set(row["failed_clauses"].split("; ")) - {""} == {check["clause"] for check in failures}
        assert set(row["missing_inputs"].split("; ")) - {""} == {
            n for c in checks if c["status"] == "incomplete" for n in c["missing"]
        }
        if row["ratio"]:
            deciding = failures or [check for check in checks if check["status"] == "pass"]
            assert float(row["ratio"]) == pytest.approx(max(check["ratio"] or 0 for check in deciding), abs=1e-3)
            assert row["governing_clause"] in {check["clause"] for check in deciding}
    assert "ksi" in rows[-1]["remarks"]


def test_the_workbook_agrees_with_the_json(acicheck, design, monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_PER_SHEET", 50)
    assert acicheck("check", design, "--output", "out.xlsx").code == 2
    book, members = openpyxl.load_workbook("out.xlsx"), report(design)["members"]
    rows = {
        name: [row for sheet in book if sheet.title.startswith(name) for row in list(sheet.values)[1:]]
        for name in ("Members", "Findings")
    }
    assert [(row[0], row[3]) for row in rows["Members"]] == [(member["id"], member["status"]) for member in members]
    assert sum(row[2] == "fail" for row in rows["Findings"]) == sum(
        c["status"] == "fail" for m in members for c in m["checks"]
    )
    assert book.sheetnames[:3] == ["Summary", "Members", "Members 2"]
    assert (book["Members"].freeze_panes, book["Members"].auto_filter.ref) == ("B2", "A1:Q51")


def test_no_cell_of_users_text_becomes_a_formula(acicheck, tmp_path):
    path = save(tmp_path / "a.aci.json", [beam(id=text, level=text, Mu=900) for text in FORMULAS])
    acicheck("check", path, "--output", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert [cell.value.strip() for cell in book["Members"]["A"][1:]] == FORMULAS
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    text = acicheck("check", path, "--format", "csv").out
    for separator in ",;":
        assert not any(
            c.startswith(tuple("=+-@")) for row in csv.reader(io.StringIO(text), delimiter=separator) for c in row
        )


def test_a_large_run_is_grouped_by_rule(acicheck, tmp_path):
    members = [beam(id=f"B{n}", Mu=220 + n) for n in range(40)] + [beam(id=f"V{n}", Vu=None) for n in range(30)]
    text = acicheck("check", save(tmp_path / "a.aci.json", members)).out
    assert "Moment strength: 40 members" in text
    assert "B39 (bottom)" in text
    assert "B20" not in text
    assert "Give Vu for 30 members" in text


def test_progress_shows_only_on_a_terminal(acicheck, design, monkeypatch):
    monkeypatch.setattr(progress, "LARGE", 10)
    assert "Checking" not in acicheck("check", design).err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    assert "Checking 83 members" in acicheck("check", design).err
