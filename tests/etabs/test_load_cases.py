import random

import pytest
from pytest import approx

from tests.etabs.models import PORTAL, checked, e2k, forces, understood, write
from tests.support import MATERIALS, beam, checks, result, status

CODE = "ACI 318M-19"
BEAM = beam(id="B1", Mu=None, Vu=None, top="3-#8")
COLUMN = MATERIALS | {"id": "C1", "type": "column", "b": 16, "h": 16, "cover": 1.5, "bars": "8-#8", "k": 1}
COLUMN |= {"ties": "#3 @ 12", "unbraced_length": 6}
LIGHT = "L1,B1,U1,Combination,,0,0,20,0,0,0,50"


def row(case, moment, kind="LinStatic", step="", axial=0, label="B1"):
    return f"L1,{label},{case},{kind},{step},0,{axial},20,0,0,0,{moment}"


def declare(**kinds):
    write("acicheck.toml", "[load_cases]", *(f'"{name}" = "{kind}"' for name, kind in kinds.items()))


def sections(member, table):
    design = {"code": "ACI 318-19", "members": [member]}
    return understood(design, forces=table, code=CODE).all[0].get("sections", [])


def number(text):
    return float(text.split()[0])


@pytest.mark.parametrize(
    ("case", "kind"),
    [
        ("1.2D+1.6S+Drift", "Combination"),
        ("1.2D+1.6L PDelta", "NonStatic"),
        ("Reservoir full", "Combination"),
        ("1.4CM+1.7CV", ""),
        ("1.25(CM+CV)+SX", "LinStatic"),
        ("COMB3", ""),
        ("1.2D+1.6L service floor", ""),
    ],
)
def test_strength_combinations(case, kind):
    assert [result(BEAM, forces=forces(row(case, m, kind)))["status"] for m in (150, 400)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("case", "kind"),
    [
        ("Drift X", "Combination"),
        ("PUSH", "NonStatic"),
        ("Tank", ""),
        ("CM", ""),
        ("EQX Max", ""),
        ("Tank", "LinStatic"),
    ],
)
def test_other_cases_can_fail_a_member_but_not_pass_it(case, kind):
    assert result(BEAM, forces=forces(row(case, 100, kind)))["status"] == "incomplete"
    assert result(BEAM, forces=forces(LIGHT, row(case, 20, kind)))["status"] == "pass"
    assert result(BEAM, forces=forces(LIGHT, row(case, 400, kind)))["status"] == "fail"
    declare(**{f"{case[:2]}*": "ignore"})
    assert result(BEAM, forces=forces(LIGHT, row(case, 400, kind)))["status"] == "pass"


@pytest.mark.parametrize(("case", "kind"), [("Service 2", "Combination"), ("D+L", ""), ("Modal", "LinModEigen")])
def test_what_is_surely_no_strength_combination(case, kind):
    assert result(BEAM, forces=forces(LIGHT, row(case, 400, kind)))["status"] == "pass"
    assert result(BEAM, forces=forces(row(case, 20, kind)))["status"] == "incomplete"


def test_names_are_enough_for_a_failure_and_the_configuration_for_a_pass():
    table = forces(row("CM", 60), row("CV", 50))
    assert number(sections(BEAM, table)[0]["Mu"]) == approx(1.2 * 60 + 1.6 * 50)
    assert status(result(BEAM, forces=table), "input.forces-in-doubt") == "incomplete"
    declare(CM="dead", CV="live")
    assert result(BEAM, forces=table)["status"] == "pass"


def test_cases_are_combined_as_the_rules_combine_loads():
    kinds = {"MD": "dead", "ML": "live", "MLr": "roof_live", "MS": "snow", "MW": "wind", "ME": "earthquake"}
    declare(**kinds)
    chance = random.Random(5)
    for _ in range(25):
        moments = {name: chance.choice([-1, 1, 1]) * chance.choice([3, 20, 90]) * chance.random() for name in kinds}
        member = BEAM | {"support": "both_ends_continuous"}
        stated = result(member | {name: f"{moment} kN-m" for name, moment in moments.items()})
        joined = result(member, forces=forces(*(row(name, moment) for name, moment in moments.items())))
        demands = [
            sorted(check["limit"]["value"] for check in checks(found, "flexure.strength")) for found in (stated, joined)
        ]
        assert demands[1] == approx(demands[0])


def test_a_spectrum_acts_both_ways_with_every_corner():
    declare(D="dead", RS="earthquake")
    table = forces(row("D", 10, axial=-500, label="C1"), row("RS", 80, "LinRespSpec", "Max", 600, "C1"), of="Column")
    found = {(number(s["Pu"]), number(s["Mu"])) for s in sections(COLUMN, table)}
    assert found == {(700, 14), (600, 12), (0, 92), (1200, 92), (-150, 89), (1050, 89)}


@pytest.mark.parametrize(
    "spelling",
    [
        ("ENV", "Max", "ENV", "Min"),
        ("ENV Max", "", "ENV Min", ""),
        ("C1 MAX", "", "C1 MIN", ""),
        ("ENV", "Máx", "ENV", "Mín"),
        ("ENV-Max", "", "ENV-Min", ""),
    ],
)
def test_max_and_min_are_corners(spelling):
    rows = row(spelling[0], 215, "", spelling[1], -250, "C1"), row(spelling[2], -60, "", spelling[3], -650, "C1")
    assert [(s["Pu"], s["Mu"]) for s in sections(COLUMN, forces(*rows))] == [
        ("250 kN", "215 kN-m"),
        ("650 kN", "215 kN-m"),
    ]
    assert "no Min rows" in checks(result(COLUMN, forces=forces(rows[0])), "input.forces-in-doubt")[0]["message"]


def test_an_envelope_of_what_is_there_adds_no_corners():
    parts = row("U1", 215, "", "", -250, "C1"), row("U2", -60, "", "", -650, "C1")
    envelope = row("ENV", 215, "", "Max", -250, "C1"), row("ENV", -60, "", "Min", -650, "C1")
    assert sections(COLUMN, forces(*parts, *envelope)) == sections(COLUMN, forces(*parts))
    assert len(sections(COLUMN, forces(parts[0], *envelope))) == 3


LOADS = """LOADPATTERN "PP" TYPE "Dead"
LOADPATTERN "Use" TYPE "Reducible Live"
LOADCASE "One" TYPE "Linear Static"
LOADCASE "One" LOADPAT "PP" SF 1
LOADCASE "Two" TYPE "Linear Static"
LOADCASE "Two" LOADPAT "Use" SF 1
COMBO "Service 1" TYPE "Linear Add" DESIGN "Concrete" COMBOTYPE "Strength"
COMBO "Service 1" LOADCASE "One" SF 1.4
COMBO "U9" TYPE "Linear Add" DESIGN "Steel" COMBOTYPE "Strength"
COMBO "U9" LOADCASE "One" SF 3
COMBO "U8" LOADCASE "One" SF 1 LOADCASE "Two" SF 1"""


@pytest.mark.parametrize(
    ("cases", "verdict"),
    [
        ({"Service 1": 900}, "pass"),
        ({"Service 1": 9000}, "fail"),
        ({"Service 1": 900, "U9": 9000}, "pass"),
        ({"U9": 9000}, "fail"),
        ({"U8": 900}, "incomplete"),
        ({"One": 900, "Two": 300}, "pass"),
        ({"One": 2000, "Two": 1500}, "fail"),
        ({"One": 900}, "incomplete"),
    ],
)
def test_the_model_says_what_its_cases_are(cases, verdict):
    # 0.52 x (0.85 x 28 x (240000 - 5890) + 420 x 5890) = 4184 kN
    rows = (row(name, 5, "", axial=-load, label="C1") for name, load in cases.items())
    assert checked(e2k(PORTAL, LOADS), forces=forces(*rows, of="Column"))["C1"]["status"] == verdict


@pytest.mark.parametrize(
    ("member", "rows", "said"),
    [
        (BEAM, ["Beam,Load,V2,M3", "B1,U1,5,40", "B1,U2,5,"], "Mu is blank"),
        (BEAM, ["id,Mu,Vu,My", "B1,40,5,90"], '"My"'),
        (COLUMN | {"Pu": 10}, ["id,N,Mu,Vu", "C1,900,6,5"], '"N"'),
        (COLUMN, ["id,P,Mu,Vu", "C1,20,6,5"], "in tension or in compression"),
        (COLUMN | {"Pu": 10}, ["id,Pu,Mu,Vu", "C1,20,6,5", "C1,,9,5"], "Pu is blank"),
    ],
)
def test_a_force_that_is_not_known_blocks_the_pass(member, rows, said):
    found = result(member, forces=write("forces.csv", *rows))
    assert (found["status"], said in checks(found, "input.forces-in-doubt")[0]["message"]) == ("incomplete", True)


def test_spandrel_forces():
    head = "TABLE:  Spandrel Forces", "Story,Spandrel,Output Case,Location,P,V2,M3", ",,,,kip,kip,kip-ft"
    assert result(BEAM, forces=write("f.csv", *head, "L2,B1,U1,Left,0,20,-400"))["status"] == "fail"
