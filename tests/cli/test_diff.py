import json

import pytest

from tests.support import beam, save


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
