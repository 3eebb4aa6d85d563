"""A table that leaves out cases or places cannot pass a member."""

import pytest
from pytest import approx

from tests.etabs.models import PORTAL, checked, e2k, forces, span, write
from tests.etabs.test_load_cases import BEAM, LIGHT, LOADS, declare, number, row, sections
from tests.support import MATERIALS, checks, result

WALL = MATERIALS | {"id": "W1", "type": "wall", "h": 10, "length": 18, "height": 54, "unbraced_length": 12, "k": 1}
WALL |= {"cover": 0.75, "curtains": 2, "vertical": "#5 @ 18", "horizontal": "#4 @ 15"}
SECOND = 'COMBO "U2" DESIGN "Concrete" COMBOTYPE "Strength"\nCOMBO "U2" LOADCASE "One" SF 1.2 LOADCASE "Two" SF 1.6'
ENVELOPE = 'COMBO "ENV" TYPE "Envelope"\nCOMBO "ENV" LOADCOMBO "U2" SF 1 LOADCOMBO "Service 1" SF 1'


def doubts(found):
    return " ".join(check["message"] for check in checks(found, "input.forces-in-doubt"))


def column_with(*rows, loads=LOADS):
    return checked(e2k(PORTAL, loads), forces=forces(*rows, of="Column"))["C1"]


def axial(case, station=0):
    return f"L1,C1,{case},Combination,,{station},-900,5,0,0,0,5"


def test_every_flagged_combination_is_needed():
    loads = "\n".join((LOADS, SECOND, ENVELOPE))
    assert '"U2"' in doubts(column_with(axial("Service 1"), loads=loads))
    assert column_with(axial("Service 1"), axial("U2"), loads=loads)["status"] == "pass"
    assert column_with(axial("ENV"), loads=loads)["status"] == "pass"
    assert (
        column_with(axial("Service 1"), loads=loads.replace('"U2" DESIGN "Concrete"', '"U2" DESIGN "Wall"'))["status"]
        == "pass"
    )
    declare(U2="ignore")
    assert column_with(axial("Service 1"), loads=loads)["status"] == "pass"


def test_with_no_flags_every_strength_combination_is_needed():
    loads = "\n".join((LOADS, SECOND)).replace('DESIGN "Concrete" COMBOTYPE "Strength"', "")
    assert '"U2"' in doubts(column_with(axial("Service 1"), loads=loads))
    assert column_with(axial("Service 1"), axial("U2"), loads=loads)["status"] == "pass"


def test_load_cases_do_not_stand_in_for_heavier_combinations():
    rows = row("One", 5, axial=-300, label="C1"), row("Two", 5, axial=-100, label="C1")
    assert column_with(*rows, loads=f"{LOADS}\n{SECOND}")["status"] == "pass"
    assert '"U2"' in doubts(column_with(*rows, loads=f"{LOADS}\n{SECOND.replace('1.6', '1.7')}"))


def test_one_combination_that_lacks_a_place():
    assert "U2 lacks" in doubts(column_with(axial("U1"), axial("U1", 2.9), axial("U2", 2.9)))
    assert "U2 lacks" in doubts(
        pier(*(f"L1,W1,{where},-200,20,0,0,300" for where in ("U1,Top", "U1,Bottom", "U2,Top")))
    )


def test_a_point_load_between_stations():
    # 120 kN at 1.5 m on a span of 6 m gives 135 kN-m, where the stations have 90.
    rows = [f"L1,B1,U1,Combination,,{x},0,{shear},0,0,0,{m}" for x, shear, m in ((0, -90, 0), (3, 30, 90), (6, 30, 0))]
    assert "point load" in doubts(result(BEAM, forces=forces(*rows)))
    (found,) = sections(BEAM | {"stirrups": "#3: 1@50 mm, 12@100 mm, R@250 mm"}, forces(*rows))
    assert number(found["Vu_inner"]) == approx(90)


def test_a_load_case_that_is_lost_for_one_member():
    declare(CM="dead", CV="live", SX="earthquake")
    own = row("CM", 20), row("CV", 10)
    assert result(BEAM, forces=forces(*own))["status"] == "pass"
    assert '"SX"' in doubts(result(BEAM, forces=forces(*own, row("SX", 10, label="B2"))))
    assert "live load" in doubts(result(BEAM, forces=forces(own[0])))


def test_load_cases_show_up_a_combination_that_is_missing():
    def envelope(combination, *more):
        rows = row("Dead", 100), row("Live", 90), row("U1", combination, "Combination"), *more
        (found,) = sections(BEAM, forces(*(line.replace(",20,", ",0,") for line in rows)))
        return [number(found[name]) for name in ("Mu", "Mu_min") if name in found]

    assert envelope(140) == approx([1.2 * 100 + 1.6 * 90])
    assert envelope(260) == approx([260])
    assert envelope(264, row("EQX", 170)) == approx([120 + 170, 90 - 170])


@pytest.mark.parametrize("name", ["D+0.7E", "0.6D+0.6W", "S1: D+L", "D+S", "Allowable1", "WSD1"])
def test_allowable_stress_combinations_give_no_pass(name):
    assert result(BEAM, forces=forces(row(name, 20, "Combination")))["status"] == "incomplete"


def test_a_column_of_moments_under_any_heading():
    assert "looks like a force" in doubts(result(BEAM, forces=write("f.csv", "id,Mu,Vu,Other (kN-m)", "B1,40,5,90")))
    assert result(BEAM, forces=forces(LIGHT))["status"] == "pass"


@pytest.mark.parametrize(
    ("stations", "said"),
    [((0, 2.9), ""), ((2.9,), "foot"), ((0, 1.2), "only part"), ((0, 9.5), "past its end")],
)
def test_the_stations_of_a_column(stations, said):
    found = column_with(*(axial("U1", station) for station in stations))
    assert (found["status"], said in doubts(found)) == ("incomplete" if said else "pass", True)


def test_a_beam_needs_a_station_where_its_moment_peaks():
    rows = "L1,B1,U1,Combination,,0,0,-60,0,0,0,5", "L1,B1,U1,Combination,,6,0,60,0,0,0,5"
    assert "near the middle" in doubts(result(BEAM, forces=forces(*rows)))
    assert result(BEAM, forces=forces(*rows, "L1,B1,U1,Combination,,3,0,0,0,0,0,95"))["status"] == "pass"


def pier(*rows):
    head = "Story,Pier,Output Case,Location,P,V2,V3,M2,M3", ",,,,kip,kip,kip,kip-ft,kip-ft"
    return result(WALL, forces=write("piers.csv", *head, *rows))


def test_a_pier_needs_its_bottom():
    assert "only the top" in doubts(pier("L1,W1,U1,Top,-200,20,0,0,300"))


@pytest.mark.parametrize(
    ("forces_text", "verdict"),
    [
        # P h / 6 is 27.8 kip-ft.
        ("-200,20,1,25,100", "pass"),
        ("-200,20,1,70,2000", "incomplete"),
        ("-200,2,1,1,2", "pass"),
        ("-200,60,40,1,100", "incomplete"),
    ],
)
def test_forces_out_of_a_walls_plane_are_measured_against_the_wall(forces_text, verdict):
    assert pier(f"L1,W1,U1,Bottom,{forces_text}")["status"] == verdict


@pytest.mark.parametrize(
    ("labels", "verdict"),
    [
        ("B1 B2", "pass"),
        ("B1-B4", "pass"),
        ("B1 & B2 and B4", "pass"),
        ("B1 to B5", "incomplete"),
        ('"B1, B3"', "incomplete"),
    ],
)
def test_a_label_of_a_mark_that_has_no_forces(labels, verdict):
    table = forces(*(line for label in ("B1", "B2", "B4") for line in span(label, [5, 50, 5])))
    marks = write("marks.csv", "Story,Label,Mark", f"TYP,{labels},G1")
    assert result(BEAM | {"id": "G1"}, forces=table, marks=marks)["status"] == verdict


def test_a_range_holds_what_lies_between_and_an_elevation_is_one_storey():
    table = forces(*(f'"N+6,00",B{n},U1,Combination,,0,0,20,0,0,0,{m}' for n, m in ((1, 5), (2, 900), (3, 5))))
    marks = write("marks.csv", "Story,Label,Mark", '"N+6,00",B1-B3,G1')
    assert result(BEAM | {"id": "G1"}, forces=table, marks=marks)["status"] == "fail"


def test_the_stations_give_the_shear_past_the_end_zones():
    # 100 kN/m on 6 m, with the closer stirrups for 1.25 m.
    rows = (f"L1,B1,U1,Combination,,{x},0,{100 * (x - 3)},0,0,0,{50 * x * (6 - x)}" for x in range(7))
    (found,) = sections(BEAM | {"stirrups": "#3: 1@50 mm, 12@100 mm, R@250 mm"}, forces(*rows))
    assert (number(found["Vu"]), number(found["Vu_inner"])) == approx((-300, 175))
