import pytest

from tests.support import beam, checks, error, failed, report, result, save, slab

WEAK = beam(Mu=250, stirrups="#3 @ 12")  # moment at 1.18, stirrup spacing at 1.11


def waive(folder, **keys):
    entry = {"rule": "flexure.strength", "member": "B", "reason": "Load test of 3 May"} | keys
    lines = [f"{key} = {value!r}" for key, value in entry.items() if value is not None]
    (folder / "acicheck.toml").write_text("\n".join(['ignore = ["shear"]', "[[waivers]]", *lines]), encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, {"flexure.strength", "shear.stirrup-spacing"}),
        ({"ignore": "flexure.strength"}, {"shear.stirrup-spacing"}),
        ({"ignore": ["9.7"]}, {"flexure.strength"}),
        ({"select": "shear.*"}, {"shear.stirrup-spacing"}),
        ({"select": "9", "ignore": "9.5.1.1"}, {"shear.stirrup-spacing"}),
    ],
)
def test_select_and_ignore(options, expected):
    assert failed(result(WEAK, **options)) == expected


def test_the_report_says_what_was_switched_off(acicheck, tmp_path):
    assert report(WEAK, ignore="21.2.2")["switched_off"] == [{"rule": "flexure.tension-controlled", "clause": "21.2.2"}]
    path = save(tmp_path / "a.aci.json", beam())
    for form in ("text", "csv", "html", "markdown", "sarif", "junit", "github"):
        done = acicheck("check", path, "--ignore", "21.2.2,cover", "--format", form)
        assert "flexure.tension-controlled (21.2.2)" in done.out + done.err, form


def test_a_selection_cannot_pass_by_checking_nothing():
    assert '"flexure.strength"' in error(WEAK, select="flexure.strenght")["message"]
    found = report(slab(), select="9.5.1.1")
    assert (found["status"], len(found["notes"])) == ("incomplete", 1)


@pytest.mark.parametrize(
    ("keys", "verdict", "state"),
    [
        ({"ratio": 1.18}, "pass", "applied"),
        ({}, "pass", "applied"),
        ({"rule": "9.5.1.1"}, "pass", "applied"),
        ({"location": "bottom"}, "pass", "applied"),
        ({"ratio": 1.17}, "fail", "exceeded"),
        ({"member": "C"}, "fail", "unused"),
        ({"level": "2"}, "fail", "unused"),
        ({"location": "top"}, "fail", "unused"),
        ({"file": "other.json"}, "fail", "unused"),
    ],
)
def test_waivers(tmp_path, keys, verdict, state):
    waive(tmp_path, **keys)
    found = report(WEAK)
    (check,) = checks(found["members"][0], "flexure.strength")
    assert (found["status"], found["waivers"][0]["state"]) == (verdict, state)
    assert (check["status"], check["waiver"]) == (
        ("waived", "Load test of 3 May") if verdict == "pass" else ("fail", None)
    )
    assert state == "applied" or found["notes"][0]["line"] == 2


def test_a_waiver_covers_neither_a_missing_input_nor_no_strength_at_all(tmp_path):
    waive(tmp_path, ratio=1.18)
    assert result(beam(Mu=None))["status"] == "incomplete"
    assert "flexure.strength" in failed(result(beam(Mu=-10)))


@pytest.mark.parametrize("keys", [{"reason": None}, {"reason": " "}, {"rule": "flexure.strong"}])
def test_a_waiver_needs_a_reason_and_a_real_rule(tmp_path, keys):
    waive(tmp_path, **keys)
    assert error(WEAK)["file"] == "acicheck.toml"
