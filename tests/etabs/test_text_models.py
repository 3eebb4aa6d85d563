import random

import pytest

from tests.etabs.models import (
    HEAD,
    PORTAL,
    beam,
    checked,
    column,
    e2k,
    floor,
    forces,
    panel,
    point,
    span,
    understood,
    write,
)
from tests.inputs.drawn import has
from tests.support import missing, report

VERSION_9 = """UNITS  "TON"  "M"
STORY "二F"  HEIGHT 4,5  MASTERSTORY "Yes"
STORY "BASE"  ELEV 0
MATERIAL  "CONC"  M 0,24  TYPE "ISOTROPIC"
MATERIAL  "CONC"  DESIGNTYPE "CONCRETE"  FY 42184,18  FC 2812,279  FYS 28122,79
FRAMESECTION  "C (24"")"MATERIAL "CONC"  SHAPE "Rectangular"  D 0,6096  B 0,4572
FRAMESECTION  "C (24"")"  JMOD 0,001
CONCRETESECTION  "C (24"")"  TYPE "COLUMN"  PATTERN "R-4-3"  COVER 0,0635  REBAR "#10"  DESIGNCHECK "CHECK"
POINT "1"  0 0
LINE  "C1"  COLUMN  "1"  "1"  1
LINEASSIGN  "C1"  "二F"  SECTION "C (24"")"  ANG  0"""


def test_frames_are_members_and_definitions_are_not():
    found = understood(e2k(PORTAL, beam("B2", (0, 0), (0, 5), "IPE300"), beam("B3", (6, 0), (6, 5), "None")))
    assert list(found.of) == ["C1", "C2", "B1"]
    assert has(found.of["B1"], level="L1", b="300 mm", h="600 mm", fc="28 MPa", span="6 m", bottom=None, top=None)
    assert has(found.of["C1"], bars="12-Ø25", bars_along_h=5, bars_along_b=3, ties="Ø10 @ 200 mm", cover="40 mm")
    assert has(found.of["C1"], legs_along_h=5, legs_along_b=3, unbraced_length="3.5 m", fy="420 MPa")
    assert 'left out as not concrete: "IPE300"' in found.notes


def test_version_9_in_tonnes_with_decimal_commas_and_a_code_page():
    (found,) = understood(write("old.$et", VERSION_9, encoding="cp950"), code="ACI 318-14", encoding="cp950").all
    assert has(found, level="二F", b="18 in", h="24 in", fc="4000 psi", fy="60000 psi", fyt="40000 psi")
    assert has(found, bars="10-#10", bar_inset="2.5 in", cover=None, ties=None)
    assert understood("old.$et").all[0]["b"] == "457.2 mm"


@pytest.mark.parametrize(
    ("old", "new", "lacking"),
    [
        ('"CHECK"', '"DESIGN"', {"bars", "ties"}),
        ("CONFINEBARAREA 7.85E-05", "CONFINEBARAREA 3.2258E-05", {"ties"}),
        ("0.2 NUMCONFINEBARS3 5", "0.15 NUMCONFINEBARS3 3", {"ties"}),
        ("LONGBARAREA 0.000491", "LONGBARAREA 0.00047", {"bars", "ties"}),
    ],
)
def test_placeholders_are_asked_for_and_fail_nothing(old, new, lacking):
    table = forces("L1,C1,U1,Combination,,0,-900,20,0,0,0,60", of="Column")
    assert checked(e2k(PORTAL), forces=table)["C1"]["status"] == "pass"
    found = checked(e2k(PORTAL, head=HEAD.replace(old, new)), forces=table)["C1"]
    assert (found["status"], missing(found)) == ("incomplete", lacking)


def test_a_round_column_and_a_shape_that_is_not_known():
    head = HEAD.replace('"Concrete Rectangular" D 0.6 B 0.4', '"Concrete Circle" D 0.5').replace("R-5-3", "C-8")
    assert has(understood(e2k(PORTAL, head=head)).of["C1"], diameter="500 mm", bars="8-Ø25", b=None)
    found = understood(e2k(PORTAL, head=HEAD.replace('"Concrete Rectangular" D 0.6 B 0.4', '"Concrete L" D 0.6 B 0.4')))
    assert "cannot be checked" in found.of["C1"]["unreadable"]


THREE_BAYS = [column(f"C{x}", x) for x in (0, 6, 13, 19)]
GIRDERS = [column(f"C{x}{y}", x, y) for x in (0, 6) for y in (0, 8)] + [beam(f"G{x}", (x, 0), (x, 8)) for x in (0, 6)]


@pytest.mark.parametrize(
    ("parts", "length", "support"),
    [
        (
            [*THREE_BAYS, beam("A", (0, 0), (6, 0)), beam("B", (6, 0), (13, 0)), beam("C", (13, 0), (19, 0))],
            7,
            "both_ends_continuous",
        ),
        ([*THREE_BAYS, beam("B", (0, 0), (19, 0))], 7, "one_end_continuous"),
        ([*THREE_BAYS, beam("B", (0, 0), (6, 0), more=' RELEASE "PINNED"CARDINALPT 8')], 6, "simple"),
        ([*THREE_BAYS, beam("B", (0, 0), (2, 0)), beam("A", (6, 0), (2, 0))], 6, "one_end_continuous"),
        (
            [*THREE_BAYS, beam("B", (-2, 0), (0, 0)), beam("A", (0, 0), (6, 0)), beam("E", (-2, 0), (-2, 4))],
            2,
            "cantilever",
        ),
        ([*GIRDERS, beam("B", (0, 4), (6, 4))], 6, "simple"),
        ([*GIRDERS, column("C", 11, 4), beam("B", (6, 4), (11, 4))], 5, "one_end_continuous"),
        ([column("C", 0), panel("W", (5, -2), (5, 2), ""), beam("B", (0, 0), (5, 0))], 5, "one_end_continuous"),
        ([column("C", 0), column("D", 3, 3), beam("B", (0, 0), (3, 0)), beam("A", (3, 3), (3, 0))], 3, None),
    ],
)
def test_the_span_that_a_beam_lies_in(parts, length, support):
    assert has(understood(e2k(*parts)).of["B"], span=f"{length} m", support=support)


def test_a_column_runs_on_where_nothing_holds_it():
    stack = column("C1", 0), column("C1", 0, storey="L2"), column("C2", 6), column("C2", 6, storey="L2")
    found = understood(e2k(*stack, column("C3", 12), beam("B1", (6, 0), (12, 0)))).all
    assert [m["unbraced_length"] for m in found if m["id"] in ("C1", "C2")] == ["6.5 m", "3 m", "6.5 m", "3.5 m"]


TWO_STOREYS = column("C1", 0) + column("C1", 0, storey="L2")
WALL = panel("W1", (0, 0), (4, 0), 'PIER "P1"') + panel("W1", (0, 0), (4, 0), 'PIER "P1"', "L2")
FAR_FLOOR = floor("F1", (20, 20), (30, 30)) + column("C8", 20, 20) + column("C9", 30, 30)
FLOOR = floor("F1", (-5, -5), (5, 5)) + column("C9", 5, 5)


@pytest.mark.parametrize(
    ("parts", "length"),
    [
        ([TWO_STOREYS, beam("B1", (0, 0), (2, 0))], "6.5 m"),
        ([TWO_STOREYS, FLOOR], "3.5 m"),
        ([TWO_STOREYS, FLOOR, floor("O1", (-2, -2), (2, 2), 'OPENING "Yes"')], "6.5 m"),
        ([TWO_STOREYS, FLOOR, floor("O1", (0, 0), (2, 2), 'OPENING "Yes"')], "3.5 m"),
        ([TWO_STOREYS, PORTAL], "3.5 m"),
        ([TWO_STOREYS, PORTAL, FAR_FLOOR], "6.5 m"),
        ([TWO_STOREYS, PORTAL, FAR_FLOOR, column("C3", 0, 6), beam("B2", (0, 0), (0, 6))], "3.5 m"),
        ([TWO_STOREYS, floor("F1", (0, 0), (2, 2))], "6.5 m"),
        (
            [
                TWO_STOREYS,
                column("C9", 5, 5),
                floor("F1", (0, 0), (5, 5)),
                floor("O1", (0, 0), (2, 2), 'OPENING "Yes"'),
            ],
            "6.5 m",
        ),
        ([TWO_STOREYS, panel("W2", (0, 0), (4, 0), ""), FAR_FLOOR], "6.5 m"),
        ([WALL], "3.5 m"),
        ([WALL, FAR_FLOOR], "6.5 m"),
        ([WALL, floor("F1", (0, 0), (4, 5))], "3.5 m"),
    ],
)
def test_what_holds_a_column_or_a_wall(parts, length):
    found = understood(e2k(*parts)).all
    assert [m["unbraced_length"] for m in found if m["id"] in ("C1", "P1") and m["level"] == "L1"] == [length]


def test_a_column_on_an_overhang_may_carry_nothing():
    stacks = [column(f"C{x}", x, storey=storey) for x in (0, 6) for storey in ("L1", "L2")]
    beams = [beam(f"B{a}", (a, 0), (b, 0), storey=storey) for a, b in ((0, 6), (6, 8)) for storey in ("L1", "L2")]
    found = understood(e2k(*stacks, *beams, column("C8", 8, storey="L2"))).all
    assert [m.get("support") for m in found if m["id"] == "B6"] == [None, "cantilever"]


def test_a_file_that_was_cut_short():
    cut = PORTAL[: PORTAL.rindex("LINEASSIGN")]
    assert "cut short" in understood(write("cut.e2k", HEAD, cut)).errors
    assert not understood(e2k(cut)).errors
    assert "cut short" in understood(write("cut.e2k", 'PROGRAM "ETABS"', HEAD, PORTAL)).errors
    assert "may be cut short" in understood(write("whole.e2k", HEAD, PORTAL)).notes


def test_forces_of_another_model_are_warned_of():
    assert "has no B7 on L1" in understood(e2k(PORTAL), forces=forces(*span("B7", [-9, 9, -9]))).notes


@pytest.mark.parametrize(("given", "taken"), [("2.9 m", "2.9 m"), ("7 m", "7 m"), ("2 m", "3.5 m")])
def test_a_length_for_all_stands_unless_it_is_plainly_too_short(given, taken):
    assert understood(e2k(PORTAL), {"unbraced_length": given}).of["C1"]["unbraced_length"] == taken


def test_the_stations_give_the_clear_span():
    rows = (f"L1,B1,U1,Combination,,{station},0,9,0,0,0,9" for station in (0.3, 3, 5.7))
    assert understood(e2k(PORTAL), forces=forces(*rows)).of["B1"]["clear_span"] == "5.4 m"


def test_piers_and_spandrels():
    (i, first), (j, second), (low_i, third), (low_j, fourth) = point(4), point(7), point(4, 0, 0.7), point(7, 0, 0.7)
    lintel = f'{first}{second}{third}{fourth}AREA "S" PANEL 4 {low_i} {low_j} {j} {i} 0 0 0 0\n'
    found = understood(
        e2k(
            *(
                panel(name, (x, 0), (x + 2, 0), 'PIER "P1"', s)
                for name, x in (("A", 0), ("B", 2))
                for s in ("L1", "L2")
            ),
            *(panel(name, (9, 0), end, 'PIER "P2"') for name, end in (("C", (12, 0)), ("D", (9, 3)))),
            *(panel(name, (x, 9), (x + 2, 9), 'PIER "P3"') for name, x in (("E", 0), ("F", 3))),
            f'{lintel}AREAASSIGN "S" "L1" SECTION "W25" SPANDREL "S1"',
        )
    ).of
    assert has(found["P1"], type="wall", length="4 m", h="250 mm", height="6.5 m", unbraced_length="3.5 m")
    assert has(found["S1"], type="beam", b="250 mm", h="700 mm", span="3 m")
    assert ("one plane" in found["P2"]["unreadable"], "opening" in found["P3"]["unreadable"]) == (True, True)


def test_a_bad_record_names_its_line_and_spares_the_others():
    found = report(e2k(PORTAL, head=HEAD.replace("D 0.6 B 0.3", "D six B 0.3")))
    assert [(e["line"], e["member"], e["field"]) for e in found["errors"]] == [(12, "B1", "D")]
    assert found["summary"]["incomplete"] == 2
    assert "not an ETABS text model" in report(write("a.e2k", "hello"))["errors"][0]["message"]


def test_the_edition_is_the_models_unless_one_is_named():
    path = e2k(PORTAL, 'CONCRETEPREFERENCE CODE "ACI 318-19"THDESIGN "EVERYSTEP"')
    assert [report(path, code=code)["members"][0]["code"] for code in (None, "318-14")] == ["ACI 318M-19", "ACI 318-14"]


def test_forces_with_no_units_are_not_taken_for_kilonewtons_beside_tonnes():
    table = write("forces.csv", "Story,Column,Load,Loc,P,V2,M3", "二F,C1,COMB1,0,-100,1,1")
    (found,) = understood(write("old.e2k", VERSION_9), forces=table).all
    assert (found["sections"][0]["Pu"], "have no units" in found["unreadable"]) == ("980.665 kN", True)


def test_a_model_with_any_word_spoilt_gives_a_report():
    text, chance = HEAD + PORTAL + panel("W", (0, 3), (4, 3), 'PIER "P1"'), random.Random(1)
    table = forces(*span("B1", [-50, 60, -50]))
    for _ in range(60):
        words = text.split(" ")
        for _ in range(3):
            words[chance.randrange(len(words))] = chance.choice(["", "0", "-1", "1e400", '"', "\n", "99", '"x"'])
        found = report(write("model.e2k", " ".join(words)), forces=table)
        assert found["members"] or found["errors"]
