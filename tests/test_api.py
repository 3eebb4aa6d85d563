import copy
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import checker
from tests.support import SAMPLES, beam, error, report, result, save, slab


def test_every_kind_of_source_gives_the_same_checks(tmp_path):
    path = save(tmp_path / "a.aci.json", beam())
    sources = [path, str(path), tmp_path, [path], beam(), [beam()], {"members": [beam()]}]
    assert all(result(source)["checks"] == result(beam())["checks"] for source in sources)


def test_status_is_the_worst_and_only_a_pass_is_true():
    members = [beam(id="A"), beam(id="B", Vu=None), beam(id="C", Mu=900), beam(id="D", h=-1)]
    reports = [checker.check(members[:n]) for n in (1, 2, 3, 4)]
    assert [each.status for each in reports] == ["pass", "incomplete", "fail", "error"]
    assert [bool(each) for each in reports] == [True, False, False, False]


def test_it_prints_nothing_and_leaves_its_argument_alone(capsys):
    design = {"defaults": {"cover": 1.5}, "members": [beam(cover=None), slab(h="x")]}
    before = copy.deepcopy(design)
    assert report(design) == report(design)
    assert design == before
    assert capsys.readouterr() == ("", "")


def test_defaults_only_fill_gaps():
    assert result(beam(exposure=None), defaults={"exposure": "interior", "Mu": 900})["status"] == "pass"


def test_an_unknown_code_is_an_error_in_the_report():
    assert "ACI 318-14" in error(beam(), code="Eurocode 2")["message"]


def test_the_frame_has_a_row_per_check_and_per_error():
    found = checker.check([beam(id="A", Mu=900), beam(id="B", fc=4)])
    frame = found.to_frame()
    assert len(frame) == len(found.to_dict()["members"][0]["checks"]) + 1
    assert frame[frame.status == "fail"].rule.tolist() == ["flexure.strength"]
    assert frame[frame.status == "error"].id.tolist() == ["B"]


def test_the_samples_come_out_as_their_names_say():
    assert checker.check(SAMPLES / "floor.aci.json").status == "pass"
    verdicts = [member["status"] for member in report(SAMPLES / "floor-with-mistakes.aci.json")["members"]]
    assert verdicts == ["fail", "fail", "fail", "fail", "incomplete", "pass"]


def test_numpy_numbers():
    numbers = {
        "b": np.int64(12),
        "h": np.float32(24),
        "Mu": np.float64(150),
        "cover": Decimal("1.5"),
        "id": np.int32(7),
    }
    member = beam(**numbers, fc=None, self_weight=np.True_, sections=[{"name": np.str_("a"), "Vu": np.int16(35)}])
    expected = beam(id=7, self_weight=True, sections=[{"name": "a", "Vu": 35}])
    assert result(member, defaults={"fc": np.int64(4000)})["checks"] == result(expected)["checks"]
    assert (
        result(slab(span=None, support=None, spans=np.array([18.0, 18.0])))["checks"]
        == result(slab(span=None, support=None, spans=[18, 18]))["checks"]
    )


def test_forces_as_rows_or_as_several_tables_and_none_for_a_list():
    light, heavy = ({"id": "B", "Mu": moment, "Vu": 10} for moment in (100, 900))
    assert checker.check(beam(), forces=[light], select=None, ignore=None, rules=None).status == "pass"
    assert checker.check(beam(), forces=[light, heavy]).status == "fail"
    assert checker.check(beam(), forces=[pd.DataFrame([heavy]), pd.DataFrame([light])]).status == "fail"


@pytest.mark.parametrize(
    "name", ["code", "defaults", "forces", "schedule", "marks", "config", "rules", "select", "ignore", "engine"]
)
@pytest.mark.parametrize("value", [5, [5], np.zeros(2)])
def test_a_keyword_of_the_wrong_kind_does_not_raise(name, value):
    assert checker.check(beam(), **{name: value}).status == "error"


def test_a_masked_number_and_an_impossible_path():
    assert [checker.check(source).status for source in (beam(Mu=np.ma.masked), "a\0b")] == ["error", "error"]
