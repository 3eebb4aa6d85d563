import json
import random
from pathlib import Path

import pytest

from tests.etabs.models import e2k
from tests.etabs.test_drawings_and_marks import TWO_BAYS, two_bays
from tests.inputs import workbook_files
from tests.support import beam, report, save

TABLES = (
    'defaults = {fy = "420 MPa"}\n[[designs]]\nfile = "m.e2k"\nforces = "f.csv"\nschedule = "s.csv"\nmarks = "k.csv"'
)


@pytest.fixture
def diff(acicheck, tmp_path):
    def run(old, new, *flags):
        done = acicheck(
            "diff", save(tmp_path / "old.json", old), save(tmp_path / "new.json", new), "--format", "json", *flags
        )
        return done.code, [(change["member"], change["change"]) for change in json.loads(done.out)["changes"]]

    return run


def test_fixed_broken_left_and_removed(diff):
    old = [beam(id="A", Mu=900), beam(id="B"), beam(id="C", Mu=900), beam(id="D", Mu=900)]
    new = [beam(id="C", Mu=800), beam(id="B", Mu=900), beam(id="A"), beam(id="E", Mu=900)]
    assert diff(old, new) == (1, [("B", "broken"), ("E", "broken"), ("C", "left"), ("A", "fixed"), ("D", "removed")])


def test_an_old_failure_alone_does_not_block(diff):
    assert diff(beam(Mu=900), beam(Mu=None, sections=[{"name": "mid", "Mu": 900}])) == (0, [("B", "left")])


@pytest.mark.parametrize("field", ["Vu", "lap_bottom"])
def test_removing_the_input_is_not_a_fix(diff, field):
    old = beam(**{field: {"Vu": 50, "lap_bottom": 20}[field]})
    code, changes = diff(old, beam(**{field: None}))
    assert (code, {kind for _, kind in changes}) == (3, {"unchecked"})


def test_unreadable_input_outranks_everything(diff):
    assert diff(beam(), beam(fc=4))[0] == 2


def test_one_design_under_two_editions(acicheck, tmp_path):
    done = acicheck(
        "diff", save(tmp_path / "a.json", beam(b=30, bottom="6-#7", stirrups="#4 @ 10")), "--new-code", "ACI 318-19"
    )
    assert done.code == 1
    assert "Spacing of stirrup legs" in done.out
    assert "ACI 318-14 to ACI 318-19: 1 broken" in done.out


def two_faces(**changes):
    return beam(**{"support": "both_ends_continuous", "top": "3-#8", "Mu_min": -100} | changes)


def test_one_face_mended_and_the_other_broken(diff):
    assert diff(two_faces(Mu=220), two_faces(Mu_min=-880)) == (1, [("B", "broken"), ("B", "fixed")])


def test_a_failure_that_grows(diff):
    assert diff(beam(Mu=215), beam(Mu=880)) == (1, [("B", "worse")])
    assert diff(beam(Mu=-10), beam(Mu=-20))[0] == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (beam(sections=[{"name": "a", "Mu": 900}, {"name": "b"}]), beam(sections=[{"name": "b"}])),
        (beam(sections=[{"name": "a", "Mu": 900}]), beam(sections=[{"name": "a"}])),
        (two_faces(Mu_min=-900), two_faces(Mu_min=0)),
        (beam(dead=100, live=3000), beam(dead=100)),
        (beam(Tu=90), beam()),
        (beam(Mu=None, MD=190, ML=150), beam(Mu=None, MD=190)),
        (beam(Mu=900), beam(Mu=0)),
    ],
)
def test_deleting_what_fails_is_no_fix(diff, old, new):
    code, changes = diff(old, new)
    assert (code, {kind for _, kind in changes}) == (3, {"unchecked"})


@pytest.mark.parametrize("forces", [{"sections": [{"name": "midspan", "Mu": 260}]}, {"MD": 100, "ML": 87.5}])
def test_a_fix_under_the_same_demand_however_it_is_given(diff, forces):
    assert diff(beam(Mu=260), beam(Mu=None, bottom="4-#8", **forces)) == (0, [("B", "fixed")])


def test_a_sheet_that_is_no_longer_read(acicheck):
    good, weak = ([list(member), list(member.values())] for member in (beam(id="A"), beam(Mu=900)))
    old, new = workbook_files.write(Path("a.xlsx"), L1=good, L2=weak), workbook_files.write(Path("b.xlsx"), L1=good)
    assert acicheck("diff", old, new).code == 3


def folders(acicheck, old, new):
    for root, files in (("old", old), ("new", new)):
        for name, content in files.items():
            Path(root, name).parent.mkdir(parents=True, exist_ok=True)
            Path(root, name).write_text(content if isinstance(content, str) else json.dumps(content))
    done = acicheck("diff", "old", "new", "--format", "json")
    return done.code, [change["change"] for change in json.loads(done.out)["changes"]]


WEAK = beam(Mu=900)
LISTED = {"x.json": beam(Mu=None, Vu=None), "acicheck.toml": '[[designs]]\nfile = "x.json"\nforces = "f.csv"'}
CASES = "id,case,Mu,Vu\nB,U1,100,9\n"
STRICT = {"x.aci.json": beam(), "acicheck.toml": 'rules = ["a.yaml"]'}
STRICT["a.yaml"] = "format: 1\noverrides: {material.concrete-strength: {require: fc >= 5000}}"


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ({"b/x.aci.json": WEAK}, {"a/x.aci.json": WEAK, "b/x.aci.json": beam()}, (1, ["broken", "fixed"])),
        ({"a/x.aci.json": WEAK, "b/x.aci.json": beam()}, {"b/x.aci.json": WEAK}, (1, ["broken", "removed"])),
        (LISTED | {"f.csv": f"{CASES}B,U2,900,9"}, LISTED | {"f.csv": CASES}, (3, ["unchecked"])),
        (STRICT, {"x.aci.json": beam()}, (3, ["unchecked"])),
        ({"a/x.aci.json": WEAK}, {"a/y.aci.json": WEAK}, (0, ["left"])),
        ({"x.aci.json": WEAK}, {"x.aci.json": WEAK, "acicheck.toml": 'ignore = ["flexure"]'}, (3, ["unchecked"])),
    ],
)
def test_folders(acicheck, old, new, expected):
    assert folders(acicheck, old, new) == expected


def test_a_new_failure_that_is_waived_still_shows(diff):
    Path("acicheck.toml").write_text('[[waivers]]\nrule = "flexure.strength"\nmember = "B"\nreason = "Tested"')
    assert diff(beam(), WEAK) == (0, [("B", "waived")])


def test_every_frame_of_a_mark_is_compared(acicheck):
    files = {"acicheck.toml": TABLES, "m.e2k": e2k(TWO_BAYS).read_text(), "k.csv": "Label,Mark\nB1 B2,G1"}
    files["s.csv"] = "Mark,Bottom,Top,Stirrups,Cover\nG1,3#6,3#6,#3@200 mm,40 mm"
    old, new = (files | {"f.csv": two_bays(first, 400).read_text()} for first in (100, 250))
    assert folders(acicheck, old, new) == (1, ["broken", "left"])


def failures(design):
    found = report(design)
    assert not found["errors"]
    return {
        (member["id"], member["level"], check["rule"], check["location"]): check
        for member in found["members"]
        for check in member["checks"]
        if check["status"] == "fail"
    }


def test_any_new_or_worse_failure_exits_with_1(diff):
    chance = random.Random(15)
    choices = {
        "Mu": [100, 215, 400, 880], "Mu_min": [0, -100, -215, -880], "Vu": [10, 55, 90], "Tu": [None, None, 40],
        "bottom": ["2-#4", "3-#8", "7-#9"], "top": ["2-#4", "3-#8"], "stirrups": ["#3 @ 6", "#3 @ 14"],
        "cover": [0.75, 1.5], "h": [11, 24], "lap_bottom": [None, 12, 90], "level": [None, "2"],
        "sections": [None, None, *([{"name": name, "Mu": Mu}] for name, Mu in (("a", 300), ("a", 500), ("b", 450)))],
    }  # fmt: skip
    pairs = []
    for number in range(400):
        old = {name: chance.choice(values) for name, values in choices.items()} | {"id": str(number)}
        new = old | {name: chance.choice(choices[name]) for name in chance.sample(sorted(choices), 2)}
        pairs.append((two_faces(**old), two_faces(**new)))
    designs = [list(side) for side in zip(*pairs, strict=True)]
    before, after = map(failures, designs)
    worse = {
        key: check
        for key, check in after.items()
        if key not in before or (check["ratio"] or 1e9) > 1.000001 * (before[key]["ratio"] or 1e9)
    }
    # A failure with the very same figures may only have moved to a section of another name.
    moved = {str((key[:3], c["provided"], c["limit"])) for key, c in before.items() if key not in after}
    certain = {key[0] for key, c in worse.items() if str((key[:3], c["provided"], c["limit"])) not in moved}
    blocked = {member for member, kind in diff(*designs)[1] if kind in ("broken", "worse")}
    assert certain <= blocked <= {key[0] for key in worse}
    assert 100 < len(certain) < 300
    for number, (old, new) in enumerate(pairs[:8]):
        assert (diff(old, new)[0] == 1) == (str(number) in blocked)
