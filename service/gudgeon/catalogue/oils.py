"""Grades of lubricating oil, and how an oil thins with heat."""

from typing import NamedTuple

from gudgeon.calculation.maths import exp, log
from gudgeon.quantities.kinds import KINEMATIC_VISCOSITY, TEMPERATURE

_WARM, _HOT = TEMPERATURE.to_si(40), TEMPERATURE.to_si(100)
_CENTISTOKES = KINEMATIC_VISCOSITY.to_si(1)
_WALTHER_OFFSET = 0.7


class Oil(NamedTuple):
    """An oil, known by its kinematic viscosities at 40 and 100 °C."""

    viscosity_40: float
    viscosity_100: float

    def viscosity_at(self, temperature: float) -> float:
        """Walther's law (ASTM D341): ln ln(ν + 0.7 mm²/s) is linear in ln(kelvin)."""
        warm, hot = (log(log(viscosity / _CENTISTOKES + _WALTHER_OFFSET)) for viscosity in self)
        fraction = log(temperature / _WARM) / log(_HOT / _WARM)
        return (exp(exp(warm + fraction * (hot - warm))) - _WALTHER_OFFSET) * _CENTISTOKES


# Typical mm²/s at 40 and 100 °C.
_GRADES = {
    "iso-vg-22": (22, 4.3),
    "iso-vg-32": (32, 5.4),
    "iso-vg-46": (46, 6.8),
    "iso-vg-68": (68, 8.7),
    "iso-vg-100": (100, 11.2),
    "iso-vg-150": (150, 14.7),
    "iso-vg-220": (220, 19),
    "sae-20": (60, 8),
    "sae-30": (100, 11.2),
    "sae-40": (145, 14.5),
    "sae-50": (220, 19),
    "sae-0w-20": (45, 8.5),
    "sae-5w-30": (62, 10.5),
    "sae-10w-30": (70, 10.5),
    "sae-5w-40": (85, 14),
    "sae-10w-40": (95, 14.2),
    "sae-15w-40": (110, 14.5),
    "sae-20w-50": (160, 18.5),
}

OILS = {grade: Oil(*map(KINEMATIC_VISCOSITY.to_si, pair)) for grade, pair in _GRADES.items()}
