import pytest
from pytest import approx

from tests.inputs.test_schedules import understood
from tests.support import beam, checks, error, report, result, status, value

HEAD = "Story,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
BARE = beam(id="B1", level="Story1", Mu=None, Vu=None, top="3-#7")
METRIC = {"code": "ACI 318M-14", "defaults": {}}


@pytest.fixture
def forces(tmp_path):
    def write(*rows, head=HEAD):
        (tmp_path / "forces.csv").write_text(head + "\n".join(rows), encoding="utf-8")
        return tmp_path / "forces.csv"

    return write


def sections(member, table):
    members, notes = understood({"code": "ACI 318-14", "members": [member]}, forces=table, **METRIC)
    return {section.pop("name"): section for section in members[0].get("sections", ())}, notes


SPAN = [
    "Story1,B1,U1,Combination,0,-10,-130,0,1,0,-110",
    "Story1,B1,U1,Combination,3,-10,5,0,-2,0,140",
    "Story1,B1,U2,Combination,6,-10,120,0,0,0,-120",
]


def test_the_envelope_with_compression_made_positive(forces):
    found, _ = sections(BARE, forces(*SPAN))
    assert found == {
        "envelope": {"Mu": "140 kN-m", "Mu_min": "-120 kN-m", "Vu": "-130 kN", "Tu": "-2 kN-m", "Pu": "10 kN"}
    }


def test_both_extremes_of_axial_force_are_kept(forces):
    found, _ = sections(BARE, forces(*SPAN, "Story1,B1,U3,Combination,6,25,0,0,0,0,0"))
    assert [section["Pu"] for section in found.values()] == ["10 kN", "-25 kN"]


def test_stations_go_to_the_sections_that_hold_them(forces):
    placed = BARE | {"sections": [{"name": "left", "top": "4-#7"}, {"name": "midspan"}, {"name": "right"}]}
    found, _ = sections(placed, forces(*SPAN))
    assert [(s["Mu"], s.get("top")) for s in found.values()] == [
        ("-110 kN-m", "4-#7"),
        ("140 kN-m", None),
        ("-120 kN-m", None),
    ]
    found, _ = sections(BARE | {"sections": [{"name": "midspan"}]}, forces(*SPAN))
    assert found["midspan"]["Mu_min"] == "-120 kN-m"


def test_forces_that_the_member_has_are_checked_too(forces):
    assert status(result(BARE | {"Mu": 900}, forces=forces(*SPAN)), "flexure.strength") == "fail"


@pytest.mark.parametrize(
    "rows",
    [(HEAD, "Story1,B1,Dead,LinStatic,0,0,5,0,0,0,40"), (HEAD, "Story1,B1,Service 1,Combination,0,0,5,0,0,0,40"),
     ("Story,Beam,Load,V2,M3\n", "Story1,B1,LIVE,5,40")],
)  # fmt: skip
def test_unfactored_cases_are_not_demands(forces, rows):
    found = report(BARE, forces=forces(rows[1], head=rows[0]))
    assert found["status"] == "incomplete"
    assert "strength combination" in str(found["notes"])


def test_unmatched_rows_on_either_side_are_reported(forces):
    found, notes = sections(BARE, forces(SPAN[0].replace("Story1", "Story2")))
    assert not found
    assert "No factored forces were found for 1 member: B1" in notes
    assert "B1 (Story2)" in notes


def test_sap2000_and_plain_tables(forces):
    sap = forces(
        "b1,0,U,Combination,0,35,1800",
        head="Frame,Station,OutputCase,CaseType,P,V2,M3\nText,in,Text,Text,Kip,Kip,Kip-in\n",
    )
    assert value(result(BARE, forces=sap), "Mu") == approx(150)
    plain = result(BARE, forces=forces("B1,150,35,20", head="id,Mu (kip-ft),Vu,Pu\n"))
    assert (plain["status"], value(plain, "Vu")) == ("pass", approx(35))


def test_a_bad_force_names_its_own_row(forces):
    found = error(BARE, forces=forces(*SPAN, "Story1,B1,U3,Combination,6,0,oops,0,0,0,0"))
    assert (found["file"].endswith("forces.csv"), found["line"], found["field"]) == (True, 6, "Vu")
    assert "No table of frame forces" in error(BARE, forces=forces("1,2", head="a,b\n"))["message"]


def test_pier_forces_go_to_a_wall_and_what_it_cannot_check_is_said(forces):
    wall = {"id": "W1", "type": "wall", "h": 10, "length": 18, "vertical": "#5 @ 12", "horizontal": "#4 @ 12"}
    head = "Story,Pier,Output Case,Location,P (kip),V2 (kip),M2 (kip-ft),M3 (kip-ft)\n"
    found = report(wall, forces=forces("L1,W1,U1,Top,-300,100,20,600", "L1,W1,U1,Bottom,-330,90,0,1600", head=head))
    assert [check["limit"]["value"] for check in checks(found["members"][0], "wall.shear")] == approx([100, 90])
    assert "Muy of a wall" in found["notes"][0]["message"]


def test_forces_for_a_footing_are_not_passed_over(forces):
    assert "from a table" in error({"id": "F1", "type": "footing"}, forces=forces("F1,900", head="id,Pu\n"))["message"]
