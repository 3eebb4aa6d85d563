"""Kinds of quantity and their units in the two systems of the code.

Rules work in in, lb and psi, or in mm, N and MPa, as the code's formulas do. People read and write larger units.
"""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

System: TypeAlias = Literal["us", "si"]

INCH = 25.4
FOOT = 12 * INCH
GRAVITY = 9.80665
POUND = 0.45359237 * GRAVITY
PSI = POUND / INCH**2
STRIP_WIDTH: dict[System, float] = {"us": 12.0, "si": 1000.0}
_PER_STRIP: dict[System, str] = {"us": "/ft", "si": "/m"}


@dataclass(frozen=True, slots=True)
class Unit:
    label: str
    size: float  # in N and mm


@dataclass(frozen=True, slots=True)
class Kind:
    noun: str
    dimension: tuple[int, int]  # powers of force and of length
    shown: dict[System, Unit]
    working: dict[System, Unit]
    per_strip: bool = False  # slabs and walls give it per foot or per metre

    def to_shown(self, system: System) -> float:
        return self.working[system].size / self.shown[system].size

    def label(self, system: System, strip: bool = False) -> str:
        label = self.shown[system].label + (_PER_STRIP[system] if strip and self.per_strip else "")
        return {"plf/ft": "psf", "kN/m/m": "kPa"}.get(label, label)


def _kind(
    noun: str,
    dimension: tuple[int, int],
    working: tuple[str, str],
    shown: tuple[Unit, Unit] | None = None,
    per_strip: bool = False,
) -> Kind:
    force, length = dimension
    us, si = Unit(working[0], POUND**force * INCH**length), Unit(working[1], 1.0)
    shown_us, shown_si = shown or (us, si)
    return Kind(noun, dimension, {"us": shown_us, "si": shown_si}, {"us": us, "si": si}, per_strip)


_FORCE = Unit("kip", 1e3 * POUND), Unit("kN", 1e3)
_MOMENT = Unit("kip-ft", 1e3 * POUND * FOOT), Unit("kN-m", 1e6)
_PCF = Unit("pcf", POUND / FOOT**3)
_DENSITY: dict[System, Unit] = {"us": _PCF, "si": Unit("kg/m3", GRAVITY * 1e-9)}

KINDS: dict[str, Kind] = {
    "number": _kind("a plain number", (0, 0), ("", "")),
    "angle": _kind("an angle", (0, 0), ("deg", "deg")),
    "length": _kind("a length", (0, 1), ("in", "mm")),
    "span": _kind("a length", (0, 1), ("in", "mm"), (Unit("ft", FOOT), Unit("m", 1e3))),
    "area": _kind("an area", (0, 2), ("in2", "mm2"), per_strip=True),
    "bar_area": _kind("an area", (0, 2), ("in2", "mm2")),
    "area_per_length": _kind("an area per length", (0, 1), ("in2/in", "mm2/mm")),
    "volume": _kind("a volume", (0, 3), ("in3", "mm3"), per_strip=True),
    "inertia": _kind("a second moment of area", (0, 4), ("in4", "mm4"), per_strip=True),
    "polar": _kind("a polar moment of area", (0, 4), ("in4", "mm4")),
    "stiffness": _kind("a bending stiffness", (1, 2), ("lb-in2", "N-mm2")),
    "stress": _kind("a stress", (1, -2), ("psi", "MPa")),
    "force": _kind("a force", (1, 0), ("lb", "N"), _FORCE, True),
    "moment": _kind("a moment", (1, 1), ("lb-in", "N-mm"), _MOMENT, True),
    "total_force": _kind("a force", (1, 0), ("lb", "N"), _FORCE),
    "total_moment": _kind("a moment", (1, 1), ("lb-in", "N-mm"), _MOMENT),
    "line_load": _kind("a line load", (1, -1), ("lb/in", "N/mm"), (Unit("plf", POUND / FOOT), Unit("kN/m", 1)), True),
    "area_load": _kind("an area load", (1, -2), ("psi", "MPa"), (Unit("psf", POUND / FOOT**2), Unit("kPa", 1e-3))),
    "unit_weight": _kind("a unit weight", (1, -3), ("lb/in3", "N/mm3"), (_PCF, Unit("kN/m3", 1e-6))),
    # The code's formulas take wc in pcf or kg/m3, so it is not turned into working units.
    "density": Kind("a unit weight", (1, -3), _DENSITY, _DENSITY),
}


def format_number(value: float, digits: int = 4) -> str:
    """Plain decimal notation with this many significant digits; whole digits are never rounded away."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else f"{value:g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    if decimals > 20 or abs(value) >= 1e18:
        return f"{value:.{digits}g}"
    # A half rounds up, as by hand: 23.625 is 23.63.
    text = f"{value * (1 + 1e-14) if digits < 8 else value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def digits_to_tell_apart(first: float, second: float) -> int:
    """So that a failure never reads "1.5 against 1.5"."""
    return next((n for n in range(4, 12) if format_number(first, n) != format_number(second, n)), 4)


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    return f"{format_number(value, digits)} {unit}".rstrip()
