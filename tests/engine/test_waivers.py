import json
from pathlib import Path

import pytest

from tests.etabs.models import checked, e2k
from tests.etabs.test_drawings_and_marks import BARS, TWO_BAYS, marks, schedule, two_bays
from tests.support import beam, missing, report, save

BENDING, SHEAR = beam(level="1", Mu=250), beam(level="2", Vu=55)


def waive(*entries):
    tables = ({"rule": "9.5.1.1", "member": "B", "reason": 'Tested, "as built"'} | entry for entry in entries)
    lines = (
        line for table in tables for line in ("[[waivers]]", *(f"{k} = {json.dumps(v)}" for k, v in table.items()))
    )
    Path("acicheck.toml").write_text("\n".join(lines), encoding="utf-8")


def notes(found):
    return " ".join(note["message"] for note in found["notes"])


@pytest.mark.parametrize("files", [[[BENDING, SHEAR]], [BENDING, SHEAR], [SHEAR, BENDING]])
def test_a_clause_that_fails_under_two_rules_waives_nothing_and_gives_the_lines(acicheck, files):
    for number, design in enumerate(files):
        save(Path(f"{number}.aci.json"), design)
    waive({"ratio": 2})
    found = report(".")
    assert (found["summary"]["fail"], found["waivers"][0]["state"], found["waivers"][0]["covers"]) == (
        2,
        "ambiguous",
        [],
    )
    lines = [line for line in acicheck("check", ".").out.split("NOTES")[1].splitlines() if line.startswith("    ")]
    Path("acicheck.toml").write_text("\n".join(lines), encoding="utf-8")
    found = report(".")
    assert (found["status"], [len(waiver["covers"]) for waiver in found["waivers"]]) == ("pass", [1, 1])


def test_a_level_settles_which_rule_a_clause_means():
    waive({"level": "1"})
    assert [member["status"] for member in report([BENDING, SHEAR])["members"]] == ["pass", "fail"]


def test_with_no_level_it_covers_every_storey_and_lists_each():
    waive({})
    found = report([BENDING, beam(level="2", Mu=260), beam(level="3")])
    assert [(c["level"], c["rule"]) for c in found["waivers"][0]["covers"]] == [
        ("1", "flexure.strength"),
        ("2", "flexure.strength"),
    ]
    assert (found["status"], "covers 2 findings" in notes(found)) == ("pass", True)


def test_a_partial_run_never_says_to_remove_one():
    good, weak = save(Path("good.aci.json"), beam()), save(Path("weak.aci.json"), BENDING)
    waive({}, {"file": "weak.aci.json"}, {"member": "In another file"})
    assert "Remove" not in notes(report(good))
    assert "Remove" not in notes(report(".", select="cover"))
    save(weak, beam(Mu=None))
    assert "Remove" not in notes(report("."))
    save(weak, beam())
    assert [notes(report(path)).count("Remove") for path in (good, weak, ".")] == [0, 1, 2]


def test_many_waivers_each_keep_their_line():
    waive(*({"member": f"B{number}"} for number in range(2000)))
    assert report(beam(id="B1999", Mu=250))["notes"][0]["line"] == 4 * 1999 + 1


def test_a_waiver_does_not_hide_a_load_that_is_missing():
    waive({})
    assert report(beam(Mu=None, MD=190, ML=0))["status"] == "pass"
    found = report(beam(Mu=None, MD=190))
    assert (found["status"], "ML" in missing(found["members"][0])) == ("incomplete", True)


def test_no_advice_to_remove_one_that_may_still_be_needed():
    save(Path("a.aci.json"), BENDING)
    waive({"location": "top"})
    assert notes(report(".")).endswith('but the failure is at "bottom".')
    save(Path("a.aci.json"), beam())
    Path("b.aci.json").write_text("{")
    assert "Remove" not in notes(report("."))


@pytest.mark.parametrize(("level", "verdict"), [("L1", "pass"), ("L2", "fail")])
def test_the_level_of_a_typical_marks_frame(level, verdict):
    waive({"member": "G1", "level": level})
    tables = {"schedule": schedule(f"G1,300x600,{BARS}"), "marks": marks(",B1 B2,G1"), "forces": two_bays(190, 100)}
    assert checked(e2k(TWO_BAYS), **tables)["G1"]["status"] == verdict
