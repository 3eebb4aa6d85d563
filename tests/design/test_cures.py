import re
import subprocess
import sys

import pytest

from checker.checking import run_checks
from checker.design import cures
from checker.project import Options
from tests.design.curing import COLUMN, cures_by_row, cures_of
from tests.support import SAMPLES, beam, changed, failed, result, save, slab


def test_stirrups_are_closed_up_to_half_the_effective_depth():
    # d = 24 - 1.5 - 0.375 - 0.5 = 21.625 in, so d/2 = 10.8 in. At 10 in, phi Vn = 0.75 (32.8 + 28.5) = 46 kip.
    found = cures_of(beam(stirrups="#3 @ 16", Vu=44))
    assert found == dict.fromkeys(["shear.strength", "shear.stirrup-spacing"], "Stirrups #3 @ 10 in would do.")


def test_one_more_bar_comes_before_another_size():
    # 3-#8 carry 0.9 x 142.2 x (21.625 - 1.74) / 12 = 212 kip-ft, 3-#9 262 and 4-#8 274.
    assert cures_of(beam(Mu=250)) == {"flexure.strength": "Bottom bars 4-#8 would do."}


def test_larger_bars_come_when_one_more_does_not_fit():
    # In 10 in, 4-#8 need 3.75 + 4 + 3 = 10.75 in. 3-#9 need 3.75 + 5 x 1.128 = 9.4 in, and carry 255 kip-ft.
    assert cures_of(beam(b=10, Mu=240)) == {"flexure.strength": "Bottom bars 3-#9 would do."}


def test_cover_and_depth_come_from_their_tables():
    # A simple beam needs L/16 = 28 x 12 / 16 = 21 in, and 1.5 in of cover.
    light = {"h": 20, "stirrups": "#3 @ 8", "Mu": 100}
    assert cures_of(beam(cover=1.25)) == {"cover.stirrups": "A cover of 1.5 in would do."}
    assert cures_of(beam(span=28, **light)) == {"thickness.minimum": "A depth of 21 in would do, for the same forces."}
    loaded = beam(span=28, **light | {"Mu": None, "Vu": None, "dead": 200, "live": 200})
    assert cures_of(loaded) == {"thickness.minimum": "A depth of 21 in would do."}


@pytest.mark.parametrize(("bottom", "stirrup"), [("3-Ø25", "Ø10"), ("3-25M", "10M")])
def test_a_cure_keeps_to_the_units_and_the_family_of_bars(bottom, stirrup):
    # d is about 600 - 40 - 11 - 12.5 = 536 mm, so d/2 = 268 mm. Without stirrups, the first size of the family serves.
    member = beam(b=300, h=600, span=6, cover=40, fc=28, fy=420, bottom=bottom, stirrups="none", Mu=200, Vu=140)
    assert set(cures_of(member, code="ACI 318M-14").values()) == {f"Stirrups {stirrup} @ 250 mm would do."}


def test_a_change_to_one_section_names_it():
    sections = [
        {"name": "left", "top": "3-#8", "Mu": -250},
        {"name": "midspan", "top": "2-#8", "Mu": 150},
        {"name": "right", "top": "3-#8", "Mu": -150},
    ]
    member = beam(support="both_ends_continuous", Mu=None, sections=sections)
    assert cures_of(member) == {"flexure.strength": "Top bars 4-#8 at left would do."}


def test_nothing_is_said_where_no_one_change_would_do():
    assert failed(result(beam(Mu=5000))) == {"flexure.strength"}
    assert cures_of(beam(Mu=5000)) == {}


def test_what_is_stated_of_the_bars_is_never_left_untrue():
    # With d stated, 3-#9 would be checked at the depth of #8 bars. At 21.5 + 3 in, 3-#8 carry 239 kip-ft.
    assert cures_of(beam(b=10, Mu=235, d=21.5)) == {
        "flexure.strength": "A depth of 27 in, with d 3 in more, would do, for the same forces."
    }
    # A fourth bar would be checked with the gap of three.
    assert cures_of(beam(Mu=250, gap_bottom=2.5))["flexure.strength"].startswith("A depth of 28 in")


def test_an_offices_rules_are_met_too(tmp_path):
    pack = tmp_path / "office.yaml"
    pack.write_text(
        "checks:\n  - {id: office.stirrups, title: Stirrups, applies: beam, at: section, unit: length,\n"
        "     require: stirrups.spacing <= 7, message: Too wide., clause: A1, advice: Close them up.}\n",
        encoding="utf-8",
    )
    found = cures_of(beam(stirrups="#3 @ 16"), rules=[pack])
    assert found["office.stirrups"] == found["shear.stirrup-spacing"] == "Stirrups #3 @ 7 in would do."


def test_a_waived_failure_gets_no_cure_and_is_made_no_worse(tmp_path):
    config = tmp_path / "acicheck.toml"
    config.write_text('[[waivers]]\nrule = "flexure.strength"\nmember = "B"\nreason = "Tested."\n', encoding="utf-8")
    # More cover would take depth from the moment strength.
    found = cures_of(beam(Mu=215, cover=1.25, stirrups="#3 @ 12"), config=config)
    cure = "Stirrups #3 @ 10 in would do for this check; cover to the stirrups would still fail."
    assert found == {"shear.stirrup-spacing": cure}


def test_a_column_gets_bars_for_every_face_and_ties_at_its_width():
    # phi Pn = 0.52 (3.4 (256 - Ast) + 60 Ast) is 570 kip with 4-#9, and 688 kip with 8-#9.
    assert cures_of(changed(COLUMN, Pu=660))["column.axial"] == "Bars 8-#9 (1 more on each face) would do."
    # The least of 16 x 1.128, 48 x 0.375 and 16 in.
    assert cures_of(changed(COLUMN, ties="#3 @ 20")) == {"ties.spacing": "Ties #3 @ 16 in would do."}


def test_a_cure_holds_for_the_cases_that_it_was_not_first_tried_on(tmp_path):
    # The two worst cases bend it about h, and 18 in would serve them. Depth does less for the third, about b.
    rows = [(220, 0), (215, 0), (0, 201), *[(20, 20)] * 20]
    table = tmp_path / "forces.csv"
    lines = (f"C,U{number},200,{Mu},{Muy},0\n" for number, (Mu, Muy) in enumerate(rows))
    table.write_text("id,case,Pu,Mu,Muy,Vu\n" + "".join(lines), encoding="utf-8")
    # The stated gap leaves only the depth to change.
    member = changed(COLUMN, Pu=None, Mu=None, Vu=None, clear_gap=9)
    assert cures_of(member, forces=[table]) == {"column.bending": "A depth of 20 in would do, for the same forces."}
    assert result(member | {"h": 18, "Pu": 200, "Mu": 220, "Vu": 0})["status"] == "pass"
    assert [result(member | {"h": h}, forces=[table])["status"] for h in (18, 20)] == ["fail", "pass"]


def test_a_mark_of_several_frames_says_which_was_tried(tmp_path):
    folder = SAMPLES / "building"
    schedule = tmp_path / "schedule.csv"
    drawn = (folder / "schedule.csv").read_text(encoding="utf-8")
    schedule.write_text(drawn.replace("4-#6,#3 @ 10", "4-#6,#3 @ 14"), encoding="utf-8")
    options = {"forces": [folder / "forces.csv"], "marks": folder / "marks.csv", "schedules": [schedule]}
    found, *_ = cures_by_row(folder / "model.e2k", **options).values()
    # d = 24 - 1.5 - 0.375 - 0.375 = 21.75 in.
    expected = r"For \S+ on \S+ only: stirrups #3 @ 10 in would do\. The other frames were not tried\."
    assert re.fullmatch(expected, found["shear.stirrup-spacing"])


@pytest.mark.parametrize("every_frame", [False, True])
def test_a_footing_that_takes_reactions_keeps_its_thickness(tmp_path, every_frame, monkeypatch):
    monkeypatch.setattr(cures, "BUDGET", 10**6)
    folder = SAMPLES / "building"
    schedule = tmp_path / "schedule.csv"
    drawn = (folder / "schedule.csv").read_text(encoding="utf-8")
    schedule.write_text(drawn.replace('24",18x18', '12",18x18').replace("7-#6", "4-#6"), encoding="utf-8")
    options = {"forces": [folder / "forces.csv"], "marks": folder / "marks.csv", "schedules": [schedule]}
    found = cures_by_row(folder / "model.e2k", every_frame=every_frame, **options)
    said = " ".join(cure for own in found.values() for cure in own.values())
    assert "ottom bars" in said
    assert "thickness" not in said


def test_a_member_that_was_not_read_in_full_gets_none(tmp_path):
    heading = "id,type,b,h,span,support,cover,fc,fy,exposure,bottom,stirrups,Mu,Vu,remarks\n"
    row = "{},beam,12,24,20,simple,1.5,4000,60000,interior,3-#8,#3 @ 16,150,35,{}\n"
    path = tmp_path / "beams.csv"
    path.write_text(heading + row.format("B1", "") + row.format("B2", "add 2-#9 at midspan"), encoding="utf-8")
    findings = run_checks(path, Options())
    cures.add_cures(findings)
    assert findings.counts()["fail"] == 2
    assert list(findings.runs[0].cures) == [0]


def test_the_budget_serves_the_worst_members_and_those_that_are_wanted():
    findings = run_checks([beam(id=f"B{n}", Mu=220 + n / 10) for n in range(300)], Options())
    (run,) = findings.runs
    cures.add_cures(findings)
    assert 25 <= len(run.cures) < 100
    assert sorted(run.cures) == list(range(300 - len(run.cures), 300))
    run.cures.clear()
    cures.add_cures(findings, [(run, 0)])
    assert run.cures == {0: {"flexure.strength": "Bottom bars 4-#8 would do."}}


def test_text_and_markdown_print_the_cure_as_text(acicheck, tmp_path):
    section = {"name": "<b>|\x1b[2J", "stirrups": "#3 @ 16"}
    path = save(tmp_path / "in.json", [beam(stirrups=None, sections=[section]), slab()])
    text, markdown = (acicheck("check", path, "--format", name).out for name in ("text", "markdown"))
    assert "Fix: Place the stirrups closer. Stirrups #3 @ 10 in at <b>|" in text
    assert re.search(r"Place the stirrups closer\. Stirrups .* 10 in at \\<b\\>\\\|.* would do\. \|", markdown)
    assert "\x1b" not in text + markdown


def test_reports_that_show_no_cures_never_load_the_search(tmp_path):
    few = save(tmp_path / "few.json", [beam(Mu=250)])
    many = save(tmp_path / "many.json", [beam(id=f"B{n}", Mu=250) for n in range(26)])
    calls = [["check", str(few), "--format", name] for name in ("csv", "json", "sarif", "junit", "github")]
    script = (
        "import sys, checker; from checker.cli.main import main\n"
        f"codes = {{main(call) for call in {[*calls, ['check', str(many)]]!r}}}; checker.check({str(few)!r})\n"
        "print(codes, 'checker.design.cures' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert done.stdout.splitlines()[-1] == b"{1} False"
