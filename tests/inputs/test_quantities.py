import pytest
from pytest import approx

from checker.inputs.quantities import Notation, read_quantity
from checker.model.fields import built_in_types
from checker.support.problems import InputError

US, SI, STRIP = Notation("us", "us"), Notation("si", "si"), Notation("us", "us", strip=True)
BEAM = built_in_types()["beam"].fields


@pytest.mark.parametrize(
    ("field", "text", "notation", "expected"),
    [
        ("span", "24'-6\"", US, 294), ("span", "24' - 6 1/2\"", US, 294.5), ("span", "24 ft 6 in", US, 294),
        ("span", "24’-6”", US, 294), ("span", "20'", US, 240), ("span", 20, US, 240), ("span", "6.096 m", US, 240),
        ("span", "6,5", SI, 6500), ("span", "6 500 mm", SI, 6500), ("h", "0' - 11 5/8\"", US, 11.625),
        ("cover", "1-1/2\"", US, 1.5), ("cover", "1½ in", US, 1.5), ("cover", "3/4", US, 0.75),
        ("cover", ".75 IN.", US, 0.75), ("cover", "4 cm", SI, 40), ("fc", "4 ksi", US, 4000),
        ("fc", "4,000 psi", US, 4000), ("fc", "280 kg/cm²", SI, 27.4586), ("fc", "30 N/mm^2", SI, 30),
        ("Mu", "1800 kip-in", US, 1.8e6), ("Mu", "−150 ft-k", US, -1.8e6), ("Mu", "10 tonf-m", SI, 98.0665e6),
        ("Mu", "1.250,5 kN·m", SI, 1250.5e6), ("Mu", "900,5", US, 900.5 * 12000), ("Vu", "35,000 lb", US, 35000),
        ("Vu", "3.5e1", US, 35000), ("live", "1.2 klf", US, 100), ("wc", "2400 kg/m3", US, 149.827),
        ("wc", "24 kN/m3", SI, 2447.3), ("Mu", "4.448222 kN-m/m", STRIP, 12000), ("Vu", "2 kip/ft", STRIP, 2000),
        ("Mu", 1, Notation("us", "si", strip=True), 4.448222e6),
    ],
)  # fmt: skip
def test_quantities_as_people_write_them(field, text, notation, expected):
    assert read_quantity(text, BEAM[field], notation)[1] == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("field", "text", "notation", "said"),
    [
        ("fc", 4, US, '"4 ksi"'), ("fc", 4000, SI, '"4000 psi"'), ("h", 600, US, '"600 mm"'), ("h", -24, US, "from 4"),
        ("h", "24 ksi", US, "not a unit of a length"), ("h", "24 cubits", US, "not known"), ("h", True, US, "not a"),
        ("h", "12 x 24", US, "followed"), ("Mu", float("nan"), US, "finite"), ("Mu", "1e999", US, "finite"),
        ("Mu", 10**400, US, "finite"), ("Mu", "1,250 kN-m", SI, "1250 or 1.25"), ("Mu", "1,2,3", US, "marks"),
        ("Vu", "3 tons", US, "short, long"), ("live", 1.2, US, '"1.2 klf"'), ("span", "20'-14\"", US, "12 or more"),
        ("cover", "25/30", SI, "fraction"), ("stirrup_legs", 2.5, US, "whole"), ("Mu", "20 kN-m", STRIP, "per metre"),
        ("Mu", "20 kip-ft/ft", US, "not a unit"), ("Mu", "150-200", US, "followed"),
    ],
)  # fmt: skip
def test_what_cannot_be_trusted_is_refused_with_a_hint(field, text, notation, said):
    with pytest.raises(InputError, match=said):
        read_quantity(text, BEAM[field], notation)


def test_the_unit_of_a_beams_load_says_whether_it_acts_on_an_area():
    assert read_quantity("80 psf", BEAM["live"], US)[0].name == "live_area"
    assert read_quantity("80 plf", BEAM["live"], US)[0].name == "live"
