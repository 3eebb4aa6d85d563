import pytest
from pytest import approx

from checker.inputs.callouts.groups import read_layers, read_spaced, read_stirrups
from checker.inputs.quantities import Notation
from checker.support.problems import InputError

US, SI = Notation("us", "us"), Notation("si", "si")


@pytest.mark.parametrize(
    ("spellings", "count", "name"),
    [
        (["3-#8", "(3) #8", "3#8", "3 #8", "3 - # 8", "3x#8", "3–#8", "3 No. 8", "3-No.25", "(3)-#8 CONT."], 3, "#8"),
        (["4Ø20", "4-ø20", "4Φ20", "4T20", "4-Y20", "4 - 20 Dia", "4-20mm", "4 nos 20 mm dia", "4DB20"], 4, "Ø20"),
        (["2-25M", "2 - 25m", "(2) 25M"], 2, "25M"),
        (['12Ø3/4"', "12-#6"], 12, "#6"),
    ],
)
def test_counted_bars(spellings, count, name):
    for text in spellings:
        ((group,),) = read_layers(text, US)
        assert (group.count, group.bar.name) == (count, name), text


@pytest.mark.parametrize(
    ("text", "notation", "name", "spacing"),
    [
        ('#4 @ 12" o.c.', US, "#4", 304.8), ("#4@12", US, "#4", 304.8), ("#4 at 1'-0\" OC", US, "#4", 304.8),
        ('#5 @ 7 1/2" EF', US, "#5", 190.5), ("Ø10 @ 150", SI, "Ø10", 150), ("T10-150", SI, "Ø10", 150),
        ("08 dia - 150 c/c", SI, "Ø8", 150), ("15M @ 305", SI, "15M", 305), ('8Y @6"C/C', SI, "Ø8", 152.4),
        ("Ø8 c/15 cm", SI, "Ø8", 150), ("No. 10 @ 200", SI, "#3", 200), ("No. 10 @ 8", US, "#10", 203.2),
    ],
)  # fmt: skip
def test_spaced_bars(text, notation, name, spacing):
    group = read_spaced(text, notation)
    assert (group.bar.name, group.spacing) == (name, approx(spacing))


def test_areas_are_the_tabulated_ones():
    (layer,) = read_layers("1-#8 + 1-25M", US)
    assert [group.bar.area for group in layer] == approx([0.79 * 25.4**2, 500])


def test_none_and_layers():
    assert all(read_layers(text, US) == [] for text in ("none", "NONE", "---", 0, "0", []))
    assert [len(layer) for layer in read_layers(["2-#8 + 1-#6", "2-#8", "none"], US)] == [2, 1]


def test_legs():
    assert [read_stirrups(text, US).legs for text in ('2L-T8@6"', "4 legs #3 @ 6", "#3 @ 6")] == [2, 4, None]


@pytest.mark.parametrize(
    ("read", "text", "notation", "said"),
    [
        (read_layers, "3-#12", US, "no #12"), (read_layers, "3-#13", US, "no #13"), (read_layers, "#8", US, "count"),
        (read_layers, "#4 @ 12", US, "count"), (read_layers, "225M", US, "count"), (read_layers, "0-#8", US, "0 bars"),
        (read_layers, 3, US, "count"), (read_layers, ["none", "3-#8"], US, "count"),
        (read_layers, "3-#8 XYZ", US, '"XYZ" is not'), (read_spaced, "3-#4", US, "spacing"),
        (read_spaced, "Ø10 @ 150", US, "150 mm"), (read_spaced, "Ø10 @ 25", SI, "unit"),
        (read_spaced, "#4 @ 0", US, "plausible"), (read_stirrups, "2#4@15", US, "legs or hoops"),
        (read_layers, "#4 @ 12 + #5 @ 9", Notation("us", "us", strip=True), "not a spacing"),
    ],
)  # fmt: skip
def test_doubtful_callouts_are_refused(read, text, notation, said):
    with pytest.raises(InputError, match=said):
        read(text, notation)


@pytest.mark.parametrize("text", ["#3: 1@2, 6@4, R@10", '#3 1@2", 6@4", rest @ 10" o.c. each end', "Φ3/8 1@2 6@4 r@10"])
def test_stirrup_zones(text):
    group = read_stirrups(text, US)
    assert (group.bar.name, group.zones, group.spacing) == ("#3", ((1, 50.8), (6, 101.6)), 254)


@pytest.mark.parametrize(("text", "said"), [("1@2, 6@4, R@10", "no bar size"), ("#3: 1@2, 6@4", "whole span")])
def test_zones_need_a_size_and_a_rest(text, said):
    with pytest.raises(InputError, match=said):
        read_stirrups(text, US)
