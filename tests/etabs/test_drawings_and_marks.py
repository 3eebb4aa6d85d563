import json

import pytest

from tests.etabs.models import GIVEN, HEAD, PORTAL, beam, checked, column, e2k, forces, span, understood, write
from tests.inputs.drawn import has
from tests.support import SAMPLES, checks, failed, report, status

TWO_BAYS = PORTAL + column("C3", 15) + beam("B2", (6, 0), (15, 0))
# 3Ø20 at d = 540 mm carry 0.9 x 942 x 420 x (540 - 27.7) = 182 kN-m.
HEADINGS, BARS = "Size,Bottom,Top,Stirrups", "3Ø20,3Ø20,Ø10@200"


def schedule(*rows, first="Mark"):
    return write("schedule.csv", f"{first},{HEADINGS}", *rows)


def marks(*rows):
    return write("marks.csv", "Story,Label,Mark,Left End", *rows)


def two_bays(first, second):
    return forces(*span("B1", [-first, 80, -first]), *span("B2", [-second, 80, -second], 9))


@pytest.mark.parametrize(("moments", "verdict", "frame"), [((150, 170), "pass", "B2"), ((190, 100), "fail", "B1")])
def test_a_mark_is_reported_once_as_the_frame_that_governs(moments, verdict, frame):
    options = {"schedule": schedule(f"G1,300x600,{BARS}"), "marks": marks('L1,"B1, B2",G1')}
    found = checked(e2k(TWO_BAYS), forces=two_bays(*moments), **options)
    assert list(found) == ["C1", "C2", "G1", "C3"]
    assert (found["G1"]["status"], found["G1"]["source"]["element"]) == (verdict, f"{frame} on L1")


def test_a_frame_that_fails_in_strength_governs_over_one_that_fails_more_in_its_details():
    # Stirrups at 400 mm are 1.48 times d / 2, where the shear needs them. 200 kN-m is 1.1 times the strength.
    options = {"schedule": schedule("G1,300x600,3Ø20,3Ø20,Ø10@400"), "marks": marks(",B1,G1", ",B2,G1")}
    rows = *span("B1", [-50, 50, -50], shear=120), *span("B2", [-200, 80, -200], 9, shear=10)
    found = checked(e2k(TWO_BAYS), forces=forces(*rows), **options)["G1"]
    assert found["source"]["element"] == "B2 on L1"
    assert "B1 on L1 fails in stirrup spacing, which B2 on L1 does not" in found["assumptions"][0]


def test_the_frame_that_governs_hides_no_other():
    options = {"schedule": schedule(f"G1,300x600,{BARS}"), "marks": marks(",B1,G1", ",B2,G1")}
    found = checked(e2k(TWO_BAYS), forces=two_bays(190, 200), **options)["G1"]
    assert found["assumptions"][0] == "Of 2 frames, B2 on L1 governs; also failing (9.5.1.1): B1 on L1"
    assert checked(e2k(TWO_BAYS), forces=forces(*span("B1", [-9, 9, -9])), **options)["G1"]["status"] == "incomplete"


@pytest.mark.parametrize("first", ["Mark", "Section", "Name"])
def test_bars_by_section_name(first):
    found = checked(e2k(TWO_BAYS), forces=two_bays(150, 190), schedule=schedule(f"v30x60,,{BARS}", first=first))
    assert (found["B1"]["status"], failed(found["B2"])) == ("pass", {"flexure.strength"})


def test_equal_names_are_warned_of_and_give_way_to_marks():
    model, rows = e2k(TWO_BAYS), schedule(f"B1,300x600,{BARS}")
    assert "by equal names alone" in understood(model, schedules=[rows]).notes
    found = understood(model, schedules=[rows], marks=marks("L1,B2,B1"))
    assert (found.of["B1 (B2 on L1)"]["bottom"], "bottom" in found.of["B1 (no mark)"]) == ("3-Ø20", False)
    assert "equal names" not in found.notes


def test_a_size_that_differs_is_a_finding():
    found = checked(e2k(PORTAL), forces=two_bays(150, 0), schedule=schedule(f"B1,300x650,{BARS}"))["B1"]
    assert found["status"] == status(found, "conflict.model") == "incomplete"
    assert "h = 650 mm and the model 600 mm" in checks(found, "conflict.model")[0]["message"]


def test_what_else_the_drawings_and_the_model_differ_in():
    rows = write("columns.csv", "Column,Size,Vertical,f'c", "C1,600x400,8Ø20,35", "C2,400x600,12Ø25,21")
    found = understood(e2k(PORTAL), schedules=[rows])
    assert has(found.of["C1"], b="400 mm", h="600 mm", bars="8-Ø20", bars_along_h=None, fc="28 MPa", unreadable=None)
    assert has(found.of["C2"], bars_along_h=5, fc="21 MPa")


@pytest.mark.parametrize(
    ("rows", "mark", "said"),
    [
        (["K1,L2,12Ø25,Ø10@200"], "K1", "not for L1"),
        (["K1,L1,12Ø25,Ø10@200"], "K2", 'no row for its mark "K2"'),
        (["K1,L1,,Ø10@200", "K2,L1,12Ø25,Ø10@200"], "K1", "leaves its bars blank"),
    ],
)
def test_the_models_bars_do_not_stand_in_for_those_that_a_schedule_lacks(rows, mark, said):
    options = {
        "marks": marks(f"L1,C1,{mark}", "L1,C2,K1"),
        "forces": forces("L1,C1,U1,,,0,-900,5,0,0,0,5", of="Column"),
    }
    members = report(
        e2k(PORTAL), schedule=write("s.csv", "Column,Level,Vertical,Ties", *rows), defaults=GIVEN, **options
    )["members"]
    found = next(member for member in members if (member["id"], member["level"]) == (mark, "L1"))
    assert (found["status"], said in checks(found, "input.not-understood")[0]["message"]) == ("incomplete", True)


def test_a_column_that_the_marks_miss():
    rows, table = (
        write("s.csv", "Column,Vertical,Ties", "K1,12Ø25,Ø10@200"),
        forces("L1,C1,U1,,,0,-900,5,0,0,0,5", of="Column"),
    )
    assert checked(e2k(PORTAL), forces=table)["C1"]["status"] == "pass"
    assert checked(e2k(PORTAL), forces=table, schedule=rows, marks=marks(",C2,K1"))["C1"]["status"] == "incomplete"


def test_a_short_piece_of_a_span_may_only_hog():
    model = e2k(column("C1", 0), column("C2", 6), beam("B1", (0, 0), (0.8, 0)), beam("B2", (0.8, 0), (6, 0)))
    table = forces(*span("B1", [-150, -60], 0.8), *span("B2", [-60, 100, -110], 5.2))
    found = checked(model, forces=table, schedule=schedule(f"G1,300x600,{BARS}"), marks=marks(",B1 B2,G1"))
    assert found["G1"]["status"] == "pass"


def test_a_schedule_does_not_make_a_pinned_beam_continuous():
    model = e2k(column("C1", 0), column("C2", 6), beam("B1", (0, 0), (6, 0), more=' RELEASE "PINNED"'))
    rows = write("s.csv", f"Mark,Support,{HEADINGS}", f"B1,both ends continuous,,{BARS}")
    assert understood(model, schedules=[rows]).of["B1"]["support"] == "simple"


def test_explain_takes_a_label(acicheck):
    done = acicheck("explain", e2k(TWO_BAYS), "B2", "--marks", marks(',"B1, B2",G1'))
    assert ("G1 (B2 on L1)" in done.out, "B1 on L1" in done.out) == (True, False)


def test_a_schedule_beside_a_model_is_pointed_out():
    assert (
        "put --schedule before it"
        in understood([e2k(PORTAL), schedule(f"B1,300x600,{BARS}")], code="ACI 318M-19").notes
    )


def test_one_encoding_serves_a_legacy_file_beside_utf8():
    model = write("model.e2k", HEAD.replace("L1", "Этаж"), PORTAL.replace("L1", "Этаж"), "END", encoding="cp1251")
    assert "G1 (B1 on Этаж)" in understood(model, marks=marks("Этаж,B1,G1"), encoding="cp1251").of


def test_the_faults_of_a_schedule_reach_its_frames_and_no_row_is_dropped():
    rows = schedule("B1,300x600,3Ø21,3Ø20,Ø10@200", f"B9,300x600,{BARS}", f"B2,300x600 TAPERED,{BARS}")
    found = report(e2k(TWO_BAYS), schedule=rows, forces=two_bays(9, 9), defaults=GIVEN)
    assert [(e["file"], e["line"], e["member"]) for e in found["errors"]] == [("schedule.csv", 2, "B1")]
    assert {m["id"]: m["status"] for m in found["members"] if m["type"] == "beam"} == {
        "B1": "error", "B2": "incomplete", "B9": "incomplete"
    }  # fmt: skip


SIDED = "Mark,Size,Bottom,Top left,Top mid,Top right,Stirrups", "G1,300x600,3Ø20,4Ø20,2Ø16,2Ø20,Ø10@200"
ALONE = GIVEN | {"fc": 28, "span": 6, "support": "both_ends_continuous"}


def test_stations_lie_in_their_own_frame():
    # The right end of the short frame is at the middle of the long one, where the top bars carry 80 kN-m.
    table = forces(*span("B1", [-200, 80, -110], 4), *span("B2", [-200, 80, -110], 8))
    options = {"forces": table, "defaults": ALONE, "code": "ACI 318M-19"}
    assert checked(write("s.csv", *SIDED), marks=marks(",B1,G1", ",B2,G1"), **options)["G1"]["status"] == "pass"
    turned = checked("s.csv", marks=marks(",B1,G1", ",B2,G1,J"), **options)["G1"]
    assert [c["location"] for c in checks(turned, "flexure.strength") if c["status"] == "fail"] == [
        "right (B2 on L1)/top"
    ]


def test_the_pieces_of_a_span_take_the_bars_of_their_places():
    model = e2k(column("C1", 0), column("C2", 6), beam("B1", (0, 0), (3, 0)), beam("B2", (3, 0), (6, 0)))
    table = forces(*span("B1", [-200, -20, 170], 3), *span("B2", [170, 20, -110], 3))
    found = checked(model, forces=table, schedule=write("s.csv", *SIDED), marks=marks(",B1,G1", ",B2,G1"))
    assert found["G1"]["status"] == "pass"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (["a,b", "1,2"], "No table of labels"),
        (["Label,Mark", "B1,G1", "B1,G2"], '"G2" here'),
        (["Label,Mark", ",G1"], "no label"),
    ],
)
def test_bad_marks(rows, said):
    assert said in understood(e2k(PORTAL), marks=write("marks.csv", *rows)).errors


def test_a_schedule_or_marks_with_nothing_to_describe_are_refused():
    rows = schedule(f"B1,300x600,{BARS}")
    assert "no ETABS model" in understood(rows, schedules=[rows], code="ACI 318M-19").errors
    assert "no labels" in understood(rows, marks=marks(",B1,G1"), code="ACI 318M-19").errors


def test_the_sample(acicheck):
    folder = SAMPLES / "building"
    assert "- forces of 21 beams, 18 columns and 6 walls: --forces" in acicheck("check", folder / "model.e2k").out
    files = [part for name in ("forces", "schedule", "marks") for part in (f"--{name}", folder / f"{name}.csv")]
    done = acicheck("check", folder / "model.e2k", *files, "--config", folder / "acicheck.toml", "--format", "json")
    members = json.loads(done.out)["members"]
    assert {m["id"]: m["status"] for m in members if m["status"] != "pass"} == {"RG1": "fail", "RB1": "incomplete"}
    assert len(members) == 13
