"""Bars that lie in more than one member. The expected steel is what each test draws."""

import pytest

from tests.support import has_module

if has_module("ifcopenshell"):
    from tests.ifc.models import Builder, bent, hoop, rectangle, turned

ALONG_WALL = [(x, 0, 0) for x in range(75, 1400, 250)]
TWO_CURTAINS = {"vertical": "Ø12 @ 250 mm", "curtains": 2}
CORNERS = [(x, y, 0) for x in (60, 340) for y in (60, 340)]


def box(model, entity, name, corner, size):
    x, y, z = corner
    outer = model.at
    model.at = outer @ turned(to=(x, y, z))
    model.concrete(entity, name, rectangle(*size[:2]), size[2], upright=True)
    model.at = outer


def wall(model, name="W1", y=0, z=0, height=900):
    """1400 long and 250 thick, with level bars at both faces."""
    box(model, "IfcWall", name, (0, y, z), (1400, 250, height))
    levels = [(0, y + face, level) for face in (44, 206) for level in range(z + 50, z + height, 200)]
    model.straight((40, 0, 0), (1360, 0, 0), 12, levels)


def pit(height=900, **options):
    """A wall at the edge of a mat, with only its inner curtain of upright bars."""
    model = Builder(**options)
    wall(model, height=height)
    box(model, "IfcFooting", "F1", (0, 0, -300), (1400, 4600, 300))
    model.straight((0, 194, -200), (0, 194, height - 50), 12, ALONG_WALL)
    return model


def l_bars(model, top, db=12, y=56, offsets=ALONG_WALL):
    model.bars(bent([(0, 4500, -230), (0, y, -230), (0, y, top)], 3 * db), db, offsets)


def shifted(by):
    return [(x + by, 0, 0) for x, _, _ in ALONG_WALL]


@pytest.mark.parametrize("degrees", [0, 90, 217])
@pytest.mark.parametrize("options", [{}, {"aggregated": True, "mapped": True, "schema": "IFC2X3", "unit": "m"}])
def test_l_bars_with_the_longer_leg_in_the_mat_are_a_curtain(measured, degrees, options):
    model = pit(at=turned(degrees, (3000, 500, 0)), **options)
    l_bars(model, 850)
    assert measured(model)["W1"].items() >= TWO_CURTAINS.items()


@pytest.mark.parametrize("top", [300, 700])
@pytest.mark.parametrize("hooked", [True, False])
def test_dowels_are_no_curtain_and_do_not_close_up_one(measured, top, hooked):
    model = pit()
    for y, offsets in ((56, ALONG_WALL), (194, shifted(125)[:-1])):
        if hooked:
            l_bars(model, top, 16, y, offsets)
        else:
            model.straight((0, y, -230), (0, y, top), 16, offsets)
    assert measured(model)["W1"].items() >= {"vertical": "Ø12 @ 250 mm", "curtains": 1}.items()


@pytest.mark.parametrize(("start", "aside", "curtains"), [(1200, 12, 2), (1800, 0, 2), (2100, 0, 1)])
def test_l_bars_count_if_a_lap_or_a_coupler_carries_them_on(measured, start, aside, curtains):
    model = pit(3000)
    l_bars(model, 1800)
    model.straight((0, 56, start), (0, 56, 2950), 12, shifted(aside))
    assert measured(model)["W1"].items() >= {"vertical": "Ø12 @ 250 mm", "curtains": curtains}.items()


def test_slab_bars_that_turn_down_into_a_wall_are_not_its_steel(measured):
    model = pit(3000)
    l_bars(model, 2950)
    model.bars(bent([(0, 56, 2000), (0, 56, 3150), (0, 4000, 3150)], 24), 8, shifted(10))
    assert measured(model)["W1"].items() >= TWO_CURTAINS.items()


@pytest.mark.parametrize(("top", "expected"), [(850, TWO_CURTAINS), (500, {"vertical": "none"})])
def test_both_legs_of_a_u_bar_in_one_wall(measured, top, expected):
    model = Builder()
    wall(model)
    model.bars(bent([(0, 56, top), (0, 56, -230), (0, 194, -230), (0, 194, top)], 36), 12, ALONG_WALL)
    assert measured(model)["W1"].items() >= expected.items()


@pytest.mark.parametrize("height", [900, 3000])
def test_a_u_bar_serves_two_walls_and_the_slab_between(measured, height):
    model = Builder()
    box(model, "IfcSlab", "S1", (0, 0, -300), (1400, 2600, 300))
    for name, y, inner in (("W1", 0, 194), ("W2", 2350, 2406)):
        wall(model, name, y, height=height)
        model.straight((0, inner, -200), (0, inner, height - 50), 12, ALONG_WALL)
    corners = [(0, 56, height - 50), (0, 56, -230), (0, 2544, -230), (0, 2544, height - 50)]
    model.bars(bent(corners, 36), 12, ALONG_WALL)
    found = measured(model)
    assert all(found[name].items() >= TWO_CURTAINS.items() for name in ("W1", "W2"))
    assert {s["bottom"] for s in found["S1"]["sections"] if s["name"] == "long way middle"} == {"Ø12 @ 250 mm"}


def test_l_bars_through_two_storeys_serve_only_the_walls_that_they_run_through(measured):
    model = pit()
    for name, z in (("W2", 900), ("W3", 1800)):
        wall(model, name, z=z)
        model.straight((0, 194, z), (0, 194, z + 850), 12, ALONG_WALL)
    l_bars(model, 2300)
    found = measured(model)
    assert [found[name]["curtains"] for name in ("W1", "W2", "W3")] == [2, 2, 1]


def test_level_bars_that_come_round_a_corner(measured):
    model = Builder()
    box(model, "IfcWall", "W1", (0, 0, 0), (1400, 250, 900))
    box(model, "IfcWall", "W2", (0, 250, 0), (250, 3800, 900))
    for y in (56, 194):
        model.straight((0, y, 50), (0, y, 850), 12, ALONG_WALL)
    for y in (44, 206):
        model.bars(bent([(1360, y, 0), (y, y, 0), (y, 4000, 0)], 30), 10, [(0, 0, z) for z in range(50, 900, 200)])
    assert measured(model)["W1"].items() >= (TWO_CURTAINS | {"horizontal": "Ø10 @ 200 mm"}).items()


def test_the_crossed_feet_of_a_walls_bars_are_not_the_footings_steel(measured):
    model = Builder()
    wall(model, height=3000)
    box(model, "IfcFooting", "F1", (0, -275, -300), (1400, 800, 300))
    model.straight((0, -200, -219), (0, 450, -219), 12, shifted(100)[:-1])
    for y, tip, aside in ((56, 450, 0), (194, -200, 12)):
        model.bars(bent([(0, tip, -219), (0, y, -219), (0, y, 2950)], 36), 12, shifted(aside))
    found = measured(model)
    assert found["W1"].items() >= TWO_CURTAINS.items()
    assert found["F1"]["bottom"] == "Ø12 @ 250 mm"


@pytest.mark.parametrize("height", [900, 3000])
def test_a_footing_wider_than_its_wall_is_long_keeps_the_feet_as_its_main_bars(measured, height):
    model = Builder()
    wall(model, height=height)
    box(model, "IfcFooting", "F1", (0, -875, -300), (1400, 2000, 300))
    # Each foot runs out to one edge and turns back to the other.
    corners = [(0, 56, height - 50), (0, 56, -120), (0, -800, -120), (0, -800, -219), (0, 1050, -219)]
    model.bars(bent(corners, 36), 12, ALONG_WALL)
    found = measured(model)
    assert found["W1"]["vertical"] == "Ø12 @ 250 mm"
    assert found["F1"].items() >= {"width": "2 m", "wall_thickness": "250 mm", "bottom": "Ø12 @ 250 mm"}.items()


def pedestal(height=900):
    model = Builder()
    box(model, "IfcFooting", "F1", (-1300, -1300, -400), (3000, 3000, 400))
    box(model, "IfcColumn", "C1", (0, 0, 0), (400, 400, height))
    shape = hoop(400, 400, 40, 10, 77, lambda x, y: (x, y, 0))
    model.bars(shape, 10, [(0, 0, z) for z in range(50, height, 200)], name="Tie B400")
    return model


def column_l_bars(model, top, places=CORNERS):
    model.bars(bent([(1250, 0, -315), (0, 0, -315), (0, 0, top)], 60), 20, places, name="B500B")


def test_l_bars_are_a_columns_main_bars_and_give_its_fy(measured):
    model = pedestal(600)
    model.bars(bent([(2500, 0, -315), (0, 0, -315), (0, 0, 560)], 60), 20, CORNERS, name="B500B")
    assert measured(model)["C1"].items() >= {"bars": "4-Ø20", "fy": "500 MPa", "fyt": "400 MPa"}.items()


def test_both_legs_of_u_bars_in_a_column(measured):
    model = pedestal()
    corners = [(60, 0, 850), (60, 0, -315), (340, 0, -315), (340, 0, 850)]
    model.bars(bent(corners, 60), 20, [(0, 60, 0), (0, 340, 0)], name="B500B")
    assert measured(model)["C1"]["bars"] == "4-Ø20"


def test_starters_with_long_feet_give_a_column_its_lap_and_no_steel(measured):
    model = pedestal(3000)
    model.straight((0, 0, 0), (0, 0, 2950), 20, CORNERS, name="B500B")
    column_l_bars(model, 500, [(x, y, 0) for x in (80, 320) for y in (60, 340)] + [(200, 60, 0), (200, 340, 0)])
    assert measured(model)["C1"].items() >= {"bars": "4-Ø20", "lap_length": "500 mm"}.items()


def test_the_footing_keeps_the_feet_of_a_columns_bars(measured):
    model = pedestal(600)
    for y in (60, 340):
        for x, tip, aside in ((60, 1625, 0), (340, -1225, 20 if y < 200 else -20)):
            model.bars(bent([(tip, y + aside, -315), (x, y + aside, -315), (x, y + aside, 560)], 60), 20)
    model.straight((-1225, 0, -315), (1625, 0, -315), 20, [(0, y, 0) for y in (-1200, -600, 1000, 1600)])
    found = measured(model)
    assert found["C1"]["bars"] == "4-Ø20"
    assert "6-Ø20" in (found["F1"]["bottom"], found["F1"]["bottom_across"])
