import json

import pytest
import xlsxwriter

from tests.support import MATERIALS, checks, report, status

SET = MATERIALS | {"cover": 1.5, "unbraced_length": 8, "k": 1}


def converted(acicheck, path):
    done = acicheck("convert", path)
    assert done.code == 0, done.err
    return {(m["id"], m.get("level")): (m["b"], m["h"], m["bars"], m["ties"]) for m in json.loads(done.out)["members"]}


LOWER, UPPER = ("20 in", "24 in", "8-#9", "#4 @ 12 in"), ("16 in", "16 in", "4-#8", "#3 @ 16 in")
EXPECTED = {("C1", "Level 2"): UPPER, ("C1", "Level 1"): LOWER, ("C2", "Level 1"): UPPER, ("C3", "Level 1"): UPPER}


@pytest.mark.parametrize(
    "text",
    [
        'Level,C1,"C2, C3"\nLevel 2,"16x16\n4-#8\n#3 @ 16",-\nLevel 1,"20x24\n8-#9\n#4 @ 12","16x16\n4-#8\n#3 @ 16"\n',
        (
            'COLUMN SCHEDULE\nLevel,,C1,"C2, C3"\nLevel 2,Size,16x16,\n,Vertical bars,4-#8,\n,Ties,#3 @ 16,\n'
            "Level 1,Size,20x24,16x16\n,Vertical bars,8-#9,4-#8\n,Ties,#4 @ 12,#3 @ 16\n"
        ),
        (
            "Level,C1,,,C2 & C3,,\n,Size,Bars,Ties,Size,Bars,Ties\nLevel 2,16x16,4-#8,#3 @ 16,,,\n"
            "Level 1,20x24,8-#9,#4 @ 12,16x16,4-#8,#3 @ 16\n"
        ),
    ],
)
def test_a_matrix_gives_each_column_on_each_storey(acicheck, tmp_path, text):
    (tmp_path / "columns.csv").write_text(text)
    assert converted(acicheck, "columns.csv") == EXPECTED


def test_a_merged_cell_holds_for_each_storey_and_a_bad_one_is_located(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "columns.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Level", "C1", "C2"])
        sheet.write_column(1, 0, ["Level 2", "Level 1"])
        sheet.merge_range("B2:B3", "16x16\n4-#8\n#3 @ 16")
        sheet.write("C3", "16x16\n4-#88\n#3 @ 16")
    found = report(tmp_path / "columns.xlsx", defaults=SET | {"Pu": 100, "Mu": 10, "Vu": 1})
    assert [(m["id"], m["status"]) for m in found["members"]] == [("C1", "pass"), ("C1", "pass"), ("C2", "error")]
    assert found["errors"][0]["cell"] == "C3"


def test_column_forces_are_checked_case_by_case(tmp_path):
    """An envelope would pair the greatest moment with the greatest force, and fail."""
    (tmp_path / "columns.csv").write_text("id,type,b,h,bars,ties\nC1,column,16,16,4-#9,#3 @ 6\n")
    head = "Column,Output Case,P (kip),V2 (kip),M3 (kip-ft)\n"
    for last, expected in (("-250,5,130", "pass"), ("-540,5,130", "fail")):
        (tmp_path / "forces.csv").write_text(f"{head}C1,U1,-540,5,10\nC1,U2,{last}\n")
        (found,) = report(tmp_path / "columns.csv", defaults=SET, forces=tmp_path / "forces.csv")["members"]
        assert (len(checks(found, "column.bending")), status(found, "column.bending")) == (2, expected)


@pytest.mark.parametrize(
    ("title", "heading", "cell", "expected"),
    [
        ("FOOTING SCHEDULE", "Size", "9'-0\" x 6'-6\"", {"length": "9 ft", "width": "6.5 ft", "h": None}),
        ("FOOTING SCHEDULE", "Type", '72" x 48" x 18"', {"length": "6 ft", "width": "4 ft", "h": "18 in"}),
        ("Wall Foundation Schedule", "Type", 'Bearing Footing - 36" x 12"', {"width": "3 ft", "h": "12 in"}),
        ("COLUMN SCHEDULE", "Family and Type", 'Concrete-Round-Column: 24"', {"diameter": "24 in", "b": None}),
        ("WALL SCHEDULE", "VERTICAL REINF.", "#5 @ 12 E.F.", {"vertical": "#5 @ 12 in", "curtains": 2}),
    ],
)
def test_what_names_say_of_other_members(acicheck, tmp_path, title, heading, cell, expected):
    (tmp_path / "a.txt").write_text(f"{title}\nMark\t{heading}\tCover\nM1\t{cell}\t3\n")
    (found,) = json.loads(acicheck("convert", "a.txt").out)["members"]
    assert {name: found.get(name) for name in expected} == expected
