"""What is not understood keeps a sound beam from passing, and the way out that is offered works."""

import json
import re

import pytest

from tests.inputs.drawn import US, drawn
from tests.support import checks, error, report

HEAD, ROW = "Beam|Size|Bottom|Stirrups|Mu|Vu", "B1|14x24|3-#8|#3@10|150|20"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([HEAD, ROW.replace("14x24", "14x24 TO 14x16")], "not understood in full"),
        ([f"{HEAD}|Torsional Mom.", f"{ROW}|40"], "looks like a load"),
        ([f"{HEAD}|Factored Load", f"{ROW}|3.2"], "do not check"),
        ([f"{HEAD}|Muy", f"{ROW}|40"], "do not check"),
        ([f"{HEAD}|Hangers", f"{ROW}|2-#5"], "looks like bars"),
        ([f"{HEAD}|Covr", f"{ROW}|3"], "Did you mean cover"),
        ([f"{HEAD}|Required Moment", f"{ROW}|400"], "looks like a load"),
        ([f"{HEAD}|Depth", f"{ROW}|20"], "gives h as"),
        ([f"{HEAD}|Bot. Bars", f"{ROW}|2-#8"], "gives bottom as"),
        ([f"{HEAD}|Material", f"{ROW}|Geopolymer"], "not known to be concrete"),
        ([f"{HEAD}|Remarks", f"{ROW}|6 in sleeve at midspan"], "sleeve"),
        ([f"{HEAD}|Remarks", f"{ROW}|Use 2-#6 where shown"], "2-#6"),
        (["POST-TENSIONED BEAM SCHEDULE", HEAD, ROW], "POST-TENSIONED"),
        ([HEAD, ROW, "NOTE: FORCES ARE SERVICE LOADS"], "SERVICE LOADS"),
        ([HEAD, ROW, "NOTE: f'c = 3000 psi FOR GRADE BEAMS"], "3000 psi"),
    ],
)
def test_a_doubt_and_its_way_out(tmp_path, rows, said):
    found = drawn(*rows)
    assert (found.verdicts, said in found.notes) == (["incomplete"], True)
    line, table = re.search(r'put (".*?" = ".*?") under (\[\w+\])', found.notes).groups()
    (tmp_path / "acicheck.toml").write_text(f"{table}\n{line.replace('cover', 'ignore')}\n")
    assert drawn(*rows).verdicts == ["pass"]


@pytest.mark.parametrize(
    "rows",
    [
        [f"{HEAD}|Grid|Cost|T.O.C. Elev.|φMn|Rebar Weight (kg)|Tu|Wind", f"{ROW}|A-1|1200|100|212|310|0|0"],
        [f"{HEAD}|Depth|Remarks", f"{ROW}|2'-0\"|SEE 4/S-501"],
        [HEAD, ROW, "NOTES: 1. HOOK TOP BARS AT CANTILEVERS.", "2. CONCRETE FOR ELEVATED WORK: 4000 PSI"],
    ],
)
def test_what_is_harmless(rows):
    assert drawn(*rows).verdicts == ["pass"]


def test_of_two_moments_the_worse_is_checked():
    assert drawn(f"{HEAD}|Factored Moment", f"{ROW}|400").verdicts == ["fail"]


def test_a_name_is_only_noted_where_its_column_is_the_worse():
    head = "Beam|Type|Depth|Bottom|Stirrups|Mu|Vu"
    assert drawn(head, "B1|14 x 26|24|3-#8|#3@10|150|20", "B2|14 x 22|24|3-#8|#3@10|150|20").verdicts == [
        "pass",
        "incomplete",
    ]


def test_a_row_that_goes_on_from_the_one_above_is_not_lost():
    found = drawn(HEAD, ROW, "||2-#8|||")
    assert (found.verdicts, 'both "3-#8" and "2-#8"' in found.notes) == (["incomplete"], True)


def test_each_face_on_the_verticals_alone():
    rows = ["W1|10|#5@12 E.F.|#5@12", "W2|10|#5@12 E.F.|#5@12 EA. FACE"]
    found = drawn("Wall|Thickness|Vertical|Horizontal", *rows, length=20, height=12, Mu=100, Vu=20)
    assert found.verdicts == ["incomplete", "pass"]


def test_another_tables_unit_is_not_guessed_to_hold():
    found = drawn(
        "COLUMN SCHEDULE (forces in tonf)",
        "Mark|Size|Pu",
        "C1|400x400|90",
        "BEAM SCHEDULE",
        "Mark|b|Mu",
        "B1|300|20",
        metric=True,
    )
    assert (found.first["Pu"], 'leaves the unit of "Mu" in doubt' in found.notes) == ("882.5985 kN", True)


def test_the_report_names_the_doubt_and_converting_keeps_it(acicheck, tmp_path):
    drawn(f"{HEAD}|Hangers", f"{ROW}|2-#5")
    (check,) = checks(report("table.txt", defaults=US)["members"][0], "input.not-understood")
    assert '"Hangers" looks like bars' in check["message"]
    assert report(json.loads(acicheck("convert", "table.txt").out), defaults=US)["status"] == "error"


def test_a_number_in_quotes_in_the_configuration(tmp_path):
    (tmp_path / "acicheck.toml").write_text('format = "1"\n')
    assert "Write it without quotes." in error({"id": "B"})["message"]
