"""Recognises units as people spell them."""

import re
from dataclasses import dataclass, replace
from functools import cache

from checker.model.units import FOOT, GRAVITY, INCH, POUND, System


@dataclass(frozen=True, slots=True)
class Measure:
    size: float  # in N and mm
    dimension: tuple[int, int]
    system: System
    per_length: float | None = None  # the "/ft" of kip-ft/ft, in mm
    any_ton: bool = False  # read as metric, though short and long tons go by the same name


def _named(system: System, **sizes: float) -> dict[str, tuple[float, System]]:
    return {name: (size, system) for names, size in sizes.items() for name in names.split("_")}


_LENGTHS = _named("us", in_inch_inches_pulg_pulgadas=INCH, ft_foot_feet=FOOT) | _named(
    "si",
    mm_millimeters_millimetres_milimetros=1.0,
    cm_cms_centimeters_centimetres_centimetros=10.0,
    m_mt_mts_meter_meters_metre_metres_metro_metros=1e3,
)
_ANY_TON = ("t", "tn", "ton", "tons")
_FORCES = _named("us", lb_lbs_lbf_pounds=POUND, k_kip_kips=1e3 * POUND) | _named(
    "si", n=1.0, kn=1e3, mn=1e6, kg_kgf=GRAVITY, tf_tnf_tonf_tonnef_tonne_tonnes_tonelada_toneladas=1e3 * GRAVITY
)
_SHORT_FORMS = {
    "psi": "lb/in2", "ksi": "kip/in2", "psf": "lb/ft2", "ksf": "kip/ft2", "pcf": "lb/ft3", "kcf": "kip/ft3",
    "plf": "lb/ft", "klf": "kip/ft", "pa": "n/m2", "kpa": "kn/m2", "mpa": "n/mm2", "gpa": "kn/mm2",
    "ksc": "kgf/cm2", "lb/sf": "lb/ft2", "lb/lf": "lb/ft", "lb/cf": "lb/ft3", "k'": "kipft", "'k": "kipft",
    '"': "in", "'": "ft", "''": "in",
}  # fmt: skip
_DEGREES = ("deg", "degree", "degrees", "°", "º")


@cache
def _known_units() -> dict[str, Measure]:
    units = {name: Measure(1.0, (0, 0), "us") for name in _DEGREES}
    for length, (length_size, length_system) in _LENGTHS.items():
        units[length] = Measure(length_size, (0, 1), length_system)
        for power in (2, 3, 4):
            units[f"{length}{power}"] = Measure(length_size**power, (0, power), length_system)
    for force, (force_size, system) in _FORCES.items():
        units[force] = Measure(force_size, (1, 0), system)
        for length, (length_size, _) in _LENGTHS.items():
            moment = Measure(force_size * length_size, (1, 1), system)
            units.setdefault(force + length, moment)
            # Length first ("ft-kip") is a US habit; in metric it would make "mn" a moment.
            if system == "us":
                units.setdefault(length + force, moment)
            for power, suffix in ((1, ""), (2, "2"), (3, "3")):
                units[f"{force}/{length}{suffix}"] = Measure(force_size / length_size**power, (1, -power), system)
    for name, measure in list(units.items()):
        if name.startswith("tf") and not re.search("ft|foot|feet|in|pulg", name[2:]):
            units |= {ton + name[2:]: replace(measure, any_ton=True) for ton in _ANY_TON if ton + name[2:] not in units}
    return units | {short: units[long] for short, long in _SHORT_FORMS.items()}


def find_unit(text: str) -> Measure | None:
    key = (
        re.sub(r"[\s.·⋅*^\-]", "", text.lower().replace(" per ", "/").replace("í", "i"))
        .replace("²", "2")
        .replace("³", "3")
    )
    if known := _known_units().get(key):
        return known
    top, _, bottom = key.rpartition("/")
    moment = _known_units().get(top)
    if moment and moment.dimension == (1, 1) and bottom in _LENGTHS:
        return replace(moment, per_length=_LENGTHS[bottom][0])
    return None
