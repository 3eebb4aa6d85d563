import json

import pytest

from tests.etabs.models import checked, understood, workbook, write
from tests.inputs.drawn import has
from tests.support import beam, error, report, status

US = {"exposure": "interior", "k": 1}
DEFINITIONS = "Frame Section Property Definitions - "
LICENCE = "3010-1ABCDEF"
TABLES = {
    "Program Control": ["ProgramName|Version|LicenseNum|CurrUnits", "", f"ETABS|21.0.0|{LICENCE}|kN, m, C"],
    "Material Properties - Concrete Data": ["Material|Fc|LtWtConc", "|lb/in²|", "Mix|4000|No", "Light|4000|Yes"],
    "Material Properties - Rebar Data": ["Material|Fy|Fu", "|kip/in²|kip/in²", "A615|60|90"],
    f"{DEFINITIONS}Concrete Rectangular": [
        "Name|Material|Depth|Width|Design Type", "||in|in|", "C18|Mix|18|18|Column", "B 10x20|Light|24|12|Column",
        "Spare|Mix|7|2|Beam",
    ],
    f"{DEFINITIONS}Concrete Column Reinforcing": [
        "Name|Longitudinal Bar Material|Reinforcement Configuration|Is Designed?|Clear Cover to Ties|Number Bars 3-Dir"
        "|Number Bars 2-Dir|Longitudinal Bar Size|Corner Bar Size|Tie Bar Size|Tie Bar Spacing",
        "||||in||||||in", "C18|A615|Rectangular|No|1.5|3|3|#8|#9|#3|12",
    ],
    "Frame Assignments - Summary": [
        "Story|Label|UniqueName|Design Type|Length|Analysis Section", "||||ft|", "S1|C1|7|Column|8|C18",
        "S1|B1|8|Beam|20|B 10x20",
    ],
    "Pier Section Properties": [
        "Story|Pier|Width Bottom|Thickness Bottom|Width Top|Thickness Top|Material|CG Bottom Z|CG Top Z",
        "||ft|in|ft|in||ft|ft", "S1|P1|12|10|12|10|Mix|0|11",
    ],
    "Element Joint Forces - Shells": ["Story|Shell Object|Joint|Output Case|F1|F2|M1|M3", "S1|W1|1|Dead|1|2|3|4"],
}  # fmt: skip


def with_load(load):
    rows = [
        "Story|Column|Output Case|Case Type|Station|P|V2|M3",
        "||||ft|kip|kip|kip-ft",
        f"S1|C1|U1|Combination|0|{load}|5|9",
    ]
    return workbook(TABLES | {"Element Forces - Columns": rows})


def test_tables_are_joined_into_members():
    found = understood(workbook(TABLES))
    assert list(found.of) == ["C1", "B1", "P1"]
    assert has(found.of["C1"], bars="4-#9 + 4-#8", ties="#3 @ 12 in", fy="60000 psi", unbraced_length="8 ft")
    assert has(found.of["B1"], type="beam", b="12 in", h="24 in", span="20 ft", concrete="all_lightweight")
    assert has(found.of["P1"], type="wall", length="12 ft", h="10 in", height="11 ft")
    assert 'skipped: "Program Control", "Element Joint Forces - Shells"' in found.notes


def test_a_frame_designed_as_another_section_is_in_doubt():
    rows = ["Story|Label|Design Type|Analysis Section|Design Section", "S1|B1|Beam|B 10x20|B 10x24"]
    assert "designed as" in understood(workbook({"Frame Assignments - Summary": rows})).notes


def test_forces_in_the_same_workbook_are_used():
    # 0.52 x (0.85 x 4 x (324 - 7.16) + 60 x 7.16) = 783.6 kip
    assert [status(checked(with_load(load), US)["C1"], "column.axial") for load in (-780, -790)] == ["pass", "fail"]


@pytest.mark.parametrize("title", ["Program Control", "pasted"])
@pytest.mark.parametrize("given_as", ["source", "forces", "schedule", "marks"])
def test_the_licence_number_is_never_echoed(title, given_as):
    path = workbook({title: TABLES["Program Control"]}, "control.xlsx")
    options = {"source": workbook(TABLES)} | {given_as: path}
    found = report(options.pop("source"), **options)
    assert (found["status"], LICENCE in json.dumps(found)) == ("error", False)


def test_tables_that_list_no_members_make_none():
    for title in ("Element Joint Forces - Shells", f"{DEFINITIONS}Concrete Rectangular"):
        found = report(workbook({title: TABLES[title]}))
        assert (found["members"], "none that lists members" in found["errors"][0]["message"]) == ([], True)


def test_tables_that_lost_their_titles():
    assert understood(workbook({f"pasted {n}": rows for n, rows in enumerate(TABLES.values())})).all == (
        understood(workbook(TABLES)).all
    )


def test_a_size_with_no_unit_is_refused():
    title = f"{DEFINITIONS}Concrete Rectangular"
    found = error(workbook(TABLES | {title: [TABLES[title][0], "", *TABLES[title][2:]]}))
    assert (found["member"], found["field"], found["cell"]) == ("C1", "Width", "D4")


def test_design_envelopes_alone():
    keys, at = "Story|Label|UniqueName|Section|Location", "L8|B21|88|B500X600-C45/55"
    flexure = [
        f"{keys}|-ve Moment Combo|-ve Moment|As Top|+ve Moment Combo|+ve Moment|As Bot",
        "||||||kN-m|mm²||kN-m|mm²",
    ]
    shear = [f"{keys}|Shear Force|Torsion for Av/s|Torsion for TTrnRebar|TLngRebar (Al)", "|||||kN|kN-m|kN-m|mm²"]
    tables = {
        "Concrete Beam Flexure Envelope - ACI 318-19": [
            *flexure,
            f"{at}|End-I|U6|-294|O/S|U7|25|1071",
            f"{at}|Middle|U7|0|9|U6|150|9",
        ],
        "Concrete Beam Shear Envelope - ACI 318-19": [*shear, f"{at}|End-I|314|26|28|1635"],
    }
    (found,) = understood(workbook(tables)).all
    assert has(found, b="500 mm", h="600 mm", fc="45 MPa", bottom=None, unreadable=None)
    assert has(found["sections"][0], Mu="150 kN-m", Mu_min="-294 kN-m", Vu="314 kN", Tu="28 kN-m")


def test_a_typed_table_may_be_headed_table_too():
    assert (
        understood(write("a.csv", "TABLE: SECOND FLOOR", "Beam,Size,Bottom", "B1,12x24,3-#8")).of["B1"]["h"] == "24 in"
    )
    table = write("f.csv", "TABLE: my forces", "id,Mu", "B,900")
    assert report(beam(), forces=table)["status"] == "fail"
