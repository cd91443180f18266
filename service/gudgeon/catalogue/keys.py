"""DIN 6885 parallel keys."""

from typing import NamedTuple

from gudgeon.calculation.maths import exceeds, found, mm
from gudgeon.quantities.kinds import LENGTH

# Shaft diameter, up to and including: the key's width and height, in mm.
_SECTIONS = {
    8: (2, 2), 10: (3, 3), 12: (4, 4), 17: (5, 5), 22: (6, 6), 30: (8, 7), 38: (10, 8),
    44: (12, 8), 50: (14, 9), 58: (16, 10), 65: (18, 11), 75: (20, 12), 85: (22, 14),
    95: (25, 14), 110: (28, 16), 130: (32, 18), 150: (36, 20), 170: (40, 22), 200: (45, 25),
    230: (50, 28), 260: (56, 32), 290: (63, 32), 330: (70, 36), 380: (80, 40), 440: (90, 45),
    500: (100, 50),
}  # fmt: skip
_STARTS_ABOVE = 6


class KeySection(NamedTuple):
    width: float
    height: float


def parallel_key(shaft_diameter: float) -> KeySection:
    """The standard key for a shaft, or the customary proportions beyond the standard's range."""
    if exceeds(shaft_diameter, mm(_STARTS_ABOVE)):
        for largest_shaft, section in _SECTIONS.items():
            if not exceeds(shaft_diameter, mm(largest_shaft)):
                how = "from DIN 6885, for the shaft's diameter"
                return KeySection(*(found(LENGTH.to_si(n), how, shaft_diameter) for n in section))
    return KeySection(shaft_diameter / 4, shaft_diameter / 6)
