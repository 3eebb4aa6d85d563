import math
import random
import re
import sys

import numpy as np
import pytest

from tests.ifc.given import CODE, FORCES, GIVEN
from tests.support import SAMPLES, checks, error, failed, has_module, missing, report, result, status, value

if has_module("ifcopenshell"):
    from tests.ifc.models import Builder, bent, hoop, rectangle, sample_frame, turned, with_beam

AS_JSON = GIVEN | {
    "id": "B1", "type": "beam", "b": 300, "h": 600, "span": 6, "cover": 40,
    "bottom": "3-Ø25", "top": "2-Ø16", "stirrups": "Ø10 @ 200",
}  # fmt: skip


def notes(found):
    return " ".join(note["message"] for note in found["notes"])


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"schema": "IFC2X3", "mapped": True, "at": (37, (5000, -2000, 3000))},
        {"schema": "IFC4X3", "unit": "m", "aggregated": True, "at": (200, (4e8, 5e9, 0))},
        {"unit": "ft", "mapped": True, "aggregated": True, "at": (90, (0, 0, 0), 12)},
    ],
)
@pytest.mark.parametrize(
    ("built", "written"),
    [
        ({}, {}),
        ({"cover": 30}, {"cover": 30}),
        ({"bottom": (5, 25)}, {"bottom": "5-Ø25"}),
        ({"bottom": (2, 20), "spacing": 320}, {"bottom": "2-Ø20", "stirrups": "Ø10 @ 320"}),
    ],
)
def test_a_modelled_beam_gets_the_verdicts_of_the_same_beam_written_out(checked, options, built, written):
    model = with_beam(**built, **options | {"at": turned(*options.get("at", ()))})
    (found,) = checked(model, **FORCES)["members"]
    expected = result(AS_JSON | FORCES | written, code=CODE)
    assert (found["status"], failed(found)) == (expected["status"], failed(expected))
    assert bool(written) == bool(failed(found))
    for name in ("phi_Mn", "phi_Vn", "d"):
        assert value(found, name, "middle") == pytest.approx(value(expected, name), rel=1e-3)


@pytest.mark.parametrize("options", [{}, {"unit": "ft", "mapped": True, "schema": "IFC2X3"}])
def test_a_modelled_column_has_the_strength_of_the_same_column_written_out(checked, options):
    model = Builder(**options, at=turned(25, (100, 200, 0)))
    model.column("C1", 300, 500, 3000, 40, 2, 3, 25, 10, 250)
    loads = {"Pu": 1200, "Mu": 200, "Vu": 60, "unbraced_length": 1.5, "k": 1}
    written = {"id": "C1", "type": "column", "b": 300, "h": 500, "cover": 40, "bars": "6-Ø25", "ties": "Ø10 @ 250"}
    expected = result(GIVEN | loads | written | {"bars_along_b": 2, "bars_along_h": 3, "legs_along_h": 2}, code=CODE)
    (found,) = checked(model, **loads)["members"]
    assert found["status"] == expected["status"] == "fail"
    assert failed(found) == failed(expected) == {"ties.support"}
    assert value(found, "phi_Mn") == pytest.approx(value(expected, "phi_Mn"), rel=1e-3)


def test_without_forces_detailing_is_checked_and_strength_is_incomplete(checked):
    (found,) = checked(with_beam(), support="simple")["members"]
    assert (found["status"], missing(found), status(found, "cover.stirrups")) == ("incomplete", {"Mu", "Vu"}, "pass")
    assert (found["id"], found["level"], len(found["source"]["global_id"])) == ("B1", "Level 1", 22)


def test_forces_find_a_member_by_its_global_id_and_a_section_by_its_station(checked, tmp_path):
    model = with_beam()
    rows = "".join(f"{model.host.GlobalId},{x},{m},{v}\n" for x, m, v in ((0, -120, 100), (3, 200, 10), (6, 0, 100)))
    (tmp_path / "forces.csv").write_text("Beam,Station (m),M3 (kN-m),V2 (kN)\n" + rows)
    (found,) = checked(model, tmp_path / "forces.csv", support="one_end_continuous")["members"]
    assert [c["location"] for c in checks(found, "flexure.strength") if c["status"] == "fail"] == ["left/top"]


def test_hooks_are_measured(measured):
    expected = {"use": "stirrup", "bar": "Ø10", "angle": 135, "bend_diameter": "40 mm", "extension": "77 mm"}
    assert measured(with_beam())["B1"]["hooks"] == [expected]


def test_a_lap_counts_once_and_its_length_is_checked(checked):
    model = with_beam(bottom=(0, 25))
    places = [(0, y, 62.5) for y in (62.5, 150, 237.5)]
    model.straight((0, 0, 0), (3700, 0, 0), 25, places)
    model.straight((2300, 0, 25), (6000, 0, 25), 25, places)
    (found,) = checked(model, **FORCES)["members"]
    assert value(found, "As", "middle") == pytest.approx(3 * 490.9, rel=1e-3)
    assert status(found, "spacing.clear-gap") == "pass"
    assert [c["provided"]["value"] for c in checks(found, "splice.tension-lap") if c["provided"]] == [1400]


def test_bars_of_other_members_and_bars_drawn_twice_are_not_counted(measured):
    model = with_beam()
    model.straight((0, 62.5, 62.5), (6000, 62.5, 62.5), 25)
    model.straight((-2000, 106, 62.5), (500, 106, 62.5), 25)
    model.at = turned(90, (3150, -2000, 90))
    model.beam("Crossing", 300, 400, 4000, 40, (3, 20), (3, 20), 10, 150)
    model.at = turned(to=(0, -1950, 450))
    model.concrete("IfcSlab", "S1", rectangle(6000, 4000), 150, upright=True)
    model.mat(6000, 4000, 85, 12, 200)
    model.mat(6000, 4000, 97, 12, 200, across=True)
    sections = measured(model)["B1"]["sections"]
    assert {(s["bottom"], s["top"], s["stirrups"]) for s in sections} == {("3-Ø25", "2-Ø16", "2L-Ø10 @ 200 mm")}


def test_uneven_bars_are_checked_where_they_are(checked):
    model = with_beam(bottom=(0, 25))
    model.straight((0, 0, 0), (6000, 0, 0), 25, [(0, y, 100) for y in (62.5, 100, 237.5)])
    (found,) = checked(model, **FORCES)["members"]
    assert value(found, "d", "middle") == 500
    assert {c["provided"]["value"] for c in checks(found, "spacing.clear-gap") if c["status"] == "fail"} == {12.5}


def test_layers_zones_and_a_missing_stretch_of_stirrups(measured):
    model = Builder()
    model.concrete("IfcBeam", "B1", rectangle(300, 600), 6000)
    model.straight((0, 0, 0), (6000, 0, 0), 20, [(0, y, z) for y in (60, 240) for z in (60, 110)])
    stations = [*range(50, 751, 100), *range(1000, 2501, 250), *range(3250, 6000, 250)]
    model.bars(hoop(300, 600, 40, 10, 77, lambda y, z: (0, y, z)), 10, [(x, 0, 0) for x in stations])
    left, middle, right = measured(model)["B1"]["sections"]
    assert (left["bottom"], left["layer_gap"], left["top"]) == (["2-Ø20", "2-Ø20"], "30 mm", "none")
    assert left["stirrups"] == "2L-Ø10: 7 @ 100 mm, R @ 250 mm"
    assert (middle["stirrups"], right["stirrups"]) == ("2L-Ø10 @ 750 mm", "2L-Ø10 @ 250 mm")


def test_a_tee_and_a_beam_that_the_slab_has_cut_short(measured):
    model = with_beam()
    tee = [(0, 0), (300, 0), (300, 480), (700, 480), (700, 600), (-400, 600), (-400, 480), (0, 480)]
    for outline, expected in ((tee, {"bf": "1100 mm", "hf": "120 mm", "flange": "both"}), (rectangle(300, 450), {})):
        model.file.remove(model.file.by_type("IfcBeam")[0])
        model.concrete("IfcBeam", "B1", outline, 6000)
        if not expected:
            model.at = turned(to=(0, -1000, 450))
            model.concrete("IfcSlab", "S1", rectangle(6000, 3000), 150, upright=True)
        assert measured(model)["B1"].items() >= (expected | {"b": "300 mm", "h": "600 mm", "cover": "40 mm"}).items()


def test_a_round_column_with_a_spiral(measured):
    model = Builder()
    model.concrete("IfcColumn", "C1", 500, 3000, upright=True)
    ring = [(250 + 187.5 * math.cos(a), 250 + 187.5 * math.sin(a), 0) for a in np.arange(8) * math.pi / 4]
    model.straight((0, 0, 0), (0, 0, 3000), 25, ring)
    turns = np.arange(0, 49, 1 / 24)
    path = np.c_[250 + 205 * np.cos(2 * math.pi * turns), 250 + 205 * np.sin(2 * math.pi * turns), 30 + 60 * turns]
    model.bars([path], 10)
    expected = {"diameter": "500 mm", "bars": "8-Ø25", "spiral": "Ø10 @ 60 mm", "cover": "40 mm"}
    assert measured(model)["C1"].items() >= expected.items()


def test_slabs_walls_and_footings(measured):
    model = Builder(mapped=True, at=turned(30))
    model.concrete("IfcSlab", "S1", rectangle(3000, 7000), 150, upright=True)
    model.mat(3000, 7000, 26, 12, 200)
    model.mat(3000, 7000, 37, 10, 250, across=True)
    model.at = turned(to=(20000, 0, 0))
    model.concrete("IfcFooting", "F1", rectangle(2550, 1950), 500, upright=True)
    model.mat(2550, 1950, 85, 20, 200)
    model.mat(2550, 1950, 103, 16, 200, across=True)
    model.at = turned(to=(21025, 825, 500))
    model.column("C1", 500, 300, 3000, 40, 2, 2, 25, 10, 250)
    model.at = turned(to=(40000, 0, 0))
    model.concrete("IfcWall", "W1", rectangle(4000, 250), 3000, upright=True)
    for y in (36, 214):
        model.straight((0, y, 0), (0, y, 3000), 12, [(x, 0, 0) for x in range(50, 4000, 300)])
        model.straight((0, y, 0), (4000, y, 0), 10, [(0, 11 * np.sign(y - 125), z) for z in range(50, 3000, 250)])
    found = measured(model)
    assert found["S1"].items() >= {"type": "one_way_slab", "shrinkage": "Ø10 @ 250 mm", "cover": "20 mm"}.items()
    assert {section["bottom"] for section in found["S1"]["sections"]} == {"Ø12 @ 200 mm"}
    footing = {"bottom": "10-Ø20", "bottom_across": "13-Ø16", "column_h": "500 mm", "column_b": "300 mm", "d": "406 mm"}
    assert found["F1"].items() >= footing.items()
    wall = {"vertical": "Ø12 @ 300 mm", "horizontal": "Ø10 @ 250 mm", "curtains": 2, "cover": "20 mm", "h": "250 mm"}
    assert found["W1"].items() >= wall.items()


@pytest.mark.parametrize(
    ("concrete", "steel", "fc", "fy"),
    [("C30/37", "B500B", "30 MPa", "500 MPa"), ("Concrete, 5,000 psi", "#8 Grade 60", "34.4", "413.6")],
)
def test_strengths_come_from_names(measured, concrete, steel, fc, fy):
    model = with_beam(material=concrete)
    for bar in model.file.by_type("IfcReinforcingBar"):
        bar.Name = steel
    found = measured(model)["B1"]
    assert (found["fc"][: len(fc)], found["fy"][: len(fy)], found["fyt"]) == (fc, fy, found["fy"])


def test_whatever_is_not_measured_is_counted_with_the_reason(checked):
    model = with_beam()
    model.straight((0, 0, 9000), (1000, 0, 9000), 12)
    model.at = turned(to=(0, 2000, 0))
    model.concrete("IfcBeam", "Steel", rectangle(200, 300), 4000, material="Steel S355")
    model.at = turned(to=(0, 4000, 0))
    model.concrete("IfcBeam", "Bare", rectangle(200, 300), 4000)
    model.at = turned(to=(0, 6000, 0))
    model.concrete("IfcBeam", "Wedge", [(0, 0), (400, 0), (200, 500)], 4000)
    model.at = turned(to=(0, 8000, 0))
    model.beam("Boxed", 300, 600, 6000, 40, (3, 25), (2, 16), 10, 200)
    model.at = turned(to=(0, 8100, 100))
    model.concrete("IfcReinforcingBar", "Square bar", rectangle(20, 20), 3000)
    found = checked(model, **FORCES)
    verdicts = {member["id"]: member["status"] for member in found["members"]}
    assert verdicts == {"B1": "pass", "Bare": "incomplete", "Wedge": "incomplete", "Boxed": "incomplete"}
    for said in (
        "Measured 1 of 4",
        "another material: 1",
        "no concrete member: 1",
        "no centreline: 1",
        "(Wedge)",
        "(Bare)",
    ):
        assert said in notes(found)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda text: text.replace("('IFC4')", "('IFC4X1')"), "IFC4X1 is not supported"),
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "hello", "not an IFC model"),
        (lambda text: text.replace(".LENGTHUNIT.", ".AREAUNIT."), "unit of length"),
        (lambda text: text.replace("IFCREINFORCINGBAR(", "IFCREINFORCINGBAX(", 1), "damaged"),
    ],
)
def test_a_model_that_cannot_be_used_says_why(tmp_path, change, said):
    path = with_beam(mapped=True).save(tmp_path / "model.ifc")
    path.write_text(change(path.read_text()))
    assert said in error(path)["message"]


def test_a_model_with_no_bars_says_so(tmp_path):
    model = Builder()
    model.concrete("IfcBeam", "B1", rectangle(200, 300), 4000)
    assert "no bars" in error(model.save(tmp_path / "model.ifc"))["message"]


def test_without_the_library_one_line_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert "acicheck[ifc]" in error(SAMPLES / "frame.ifc")["message"]


def test_the_sample_is_the_frame_that_is_built_here(checked):
    shipped = report(SAMPLES / "frame.ifc", code=CODE, defaults=GIVEN)
    assert [m["checks"] for m in shipped["members"]] == [m["checks"] for m in checked(sample_frame())["members"]]


def test_plain_polylines_and_bars_that_stop_short_of_the_ends(measured):
    model = Builder(schema="IFC2X3")
    model.concrete("IfcBeam", None, rectangle(300, 350), 1500)
    model.straight((60, 0, 0), (1440, 0, 0), 20, [(0, y, 60) for y in (60, 240)])
    corners = np.array([(0, 45, 45), (0, 255, 45), (0, 255, 305), (0, 45, 305), (0, 45, 45)])
    model.bars([corners], 10, [(x, 0, 0) for x in range(50, 1500, 100)])
    found = measured(model)[model.host.GlobalId]
    assert {(s["bottom"], s["stirrups"]) for s in found["sections"]} == {("2-Ø20", "2L-Ø10 @ 100 mm")}
    assert "hooks" not in found


def test_dowels_and_the_hooks_of_a_beam_are_not_a_columns_bars(measured):
    model = Builder()
    model.column("C1", 400, 400, 6000, 40, 2, 2, 25, 10, 250)
    model.straight((0, 0, -600), (0, 0, 900), 25, [(x, y, 0) for x in (87.5, 312.5) for y in (62.5, 337.5)])
    model.bars(bent([(100, 100, 2400), (100, 100, 3100), (4000, 100, 3100)], 70), 20)
    expected = {"bars": "4-Ø25", "lap_length": "900 mm", "clear_gap": "200 mm", "cover": "40 mm"}
    assert measured(model)["C1"].items() >= expected.items()


def test_a_beam_over_a_column_has_sections_in_each_bay(measured):
    model = with_beam()
    for x in (0, 2300, 5600):
        model.at = turned(to=(x, -50, -3000))
        model.concrete("IfcColumn", f"C{x}", rectangle(400, 400), 3000, upright=True)
    found = measured(model)["B1"]
    assert (found["span"], found["clear_span"], found["sections"][3]["name"]) == ("3.3 m", "1.9 m", "span 2 left")


def test_a_model_with_any_value_spoiled_gives_a_report(tmp_path):
    text, rng = (SAMPLES / "frame.ifc").read_text(), random.Random(318)
    values, seen = list(re.finditer(r"#\d+(?![=\d])|-?\d+\.\d*|\$", text)), set()
    for spoiled in rng.sample(values, 40):
        instead = rng.choice(["$", "0.", "-5.", "1.E9", "#85", "'x'", "()"])
        (tmp_path / "a.ifc").write_text(text[: spoiled.start()] + instead + text[spoiled.end() :])
        seen.add(report("a.ifc", code=CODE, defaults=GIVEN)["status"])
    assert {"error", "incomplete"} <= seen <= {"error", "incomplete", "fail"}
