import pytest
from pytest import approx

from tests.etabs.models import checked, write
from tests.support import checks

FOOTING = {"id": "F1", "type": "footing", "fc": 4000, "fy": 60000, "exposure": "cast_against_ground", "cover": 3}
FOOTING |= {"width": 8, "length": 8, "h": 24, "column_b": 16, "column_h": 16, "bottom": "10-#6", "hooked": True}
FOOTING |= {"q_allow": 4000, "self_weight": False}
HEAD = (
    "TABLE:  Joint Reactions",
    "Story,Label,Output Case,Case Type,FX,FY,FZ,MX,MY,MZ",
    ",,,,kip,kip,kip,kip-ft,kip-ft,kip-ft",
)


def joint(label, dead, live, fx=0, mx=0):
    """With 1.2D + 1.6L. The shear and the moment are of the dead load."""
    cases = (
        ("Dead", "LinStatic", dead, 1),
        ("Live", "LinStatic", live, 0),
        ("U1", "Combination", 1.2 * dead + 1.6 * live, 1.2),
    )
    return [f"Base,{label},{name},{kind},{fx * f},0,{load},{mx * f},0,0" for name, kind, load, f in cases]


def footing(*rows, labels=None, **changes):
    labels = labels or ", ".join(sorted({row.split(",")[1] for row in rows} - {"3"}))
    marks = write("marks.csv", "Label,Mark", f'"{labels}",F1')
    return checked(FOOTING | changes, {}, forces=write("reactions.csv", *HEAD, *rows), marks=marks)["F1"]


def pressure(found):
    return max(check["provided"]["value"] for check in checks(found, "soil.pressure"))


def test_each_joint_of_a_mark_is_checked():
    found = footing(*joint(1, 100, 60), *joint(2, 130, 70), *joint(3, 900, 900))
    assert (found["status"], pressure(found)) == ("pass", approx(200_000 / 64))
    found = footing(*joint(1, 100, 60), *joint(2, 180, 90))
    assert (found["status"], found["source"]["element"]) == ("fail", "joint 2 on Base, U1")


def test_the_pressure_at_a_corner():
    # P/A + Mx/S + My/S, with 5 kip acting over 2 ft, and S = 8^3 / 6.
    assert pressure(footing(*joint(1, 100, 60, fx=5, mx=20))) == approx(160_000 / 64 + 30_000 / (512 / 6))


def test_the_loads_that_it_states_count_too():
    assert footing(*joint(1, 100, 60), PD=200, PL=90)["status"] == "fail"


@pytest.mark.parametrize(
    ("rows", "changes", "said"),
    [
        (["Base,1,U5,Combination,0,0,-5,0,0,0"], {}, "lifts"),
        (["Base,1,U5,Combination,0,0,190,90,0,0"], {}, "more than dead and live"),
        (["Base,1,EQX,LinStatic,0,0,40,0,0,0"], {}, "more than dead and live"),
        (["Base,1,Service 3,Combination,0,0,200,0,0,0"], {}, "more than dead and live"),
        (joint(2, 100, 60, mx=30), {"length": 9}, "not alike both ways"),
    ],
)
def test_what_a_footing_cannot_be_checked_for(rows, changes, said):
    found = footing(*joint(1, 100, 60), *rows, **changes)
    assert (found["status"] != "pass", said in checks(found, "input.forces-in-doubt")[0]["message"]) == (True, True)


def test_a_joint_of_the_mark_with_no_reactions():
    assert footing(*joint(1, 100, 60), labels="1, 2")["status"] == "incomplete"


def test_the_load_factors_of_older_editions_are_no_other_load():
    assert footing(*joint(1, 100, 60), "Base,1,U2,Combination,0,0,242,0,0,0")["status"] == "pass"


def test_the_soil_takes_three_quarters_of_live_load_and_snow_together():
    assert pressure(footing(*joint(1, 100, 60), "Base,1,Snow,LinStatic,0,0,40,0,0,0")) == approx(175_000 / 64)


def test_a_dead_load_that_the_joint_has_no_row_of():
    assert footing(*joint(1, 100, 60), "Base,3,SDL,LinStatic,0,0,40,0,0,0")["status"] == "incomplete"


def test_factored_reactions_alone_leave_the_soil_unchecked():
    assert footing(joint(1, 100, 60)[2])["status"] == "incomplete"
