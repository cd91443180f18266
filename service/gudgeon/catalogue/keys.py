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
# The key's width: the depth of the keyway in the shaft and in the hub, in mm.
_DEPTHS = {
    2: (1.2, 1), 3: (1.8, 1.4), 4: (2.5, 1.8), 5: (3, 2.3), 6: (3.5, 2.8), 8: (4, 3.3),
    10: (5, 3.3), 12: (5, 3.3), 14: (5.5, 3.8), 16: (6, 4.3), 18: (7, 4.4), 20: (7.5, 4.9),
    22: (9, 5.4), 25: (9, 5.4), 28: (10, 6.4), 32: (11, 7.4), 36: (12, 8.4), 40: (13, 9.4),
    45: (15, 10.4), 50: (17, 11.4), 56: (20, 12.4), 63: (20, 12.4), 70: (22, 14.4),
    80: (25, 15.4), 90: (28, 17.4), 100: (31, 19.5),
}  # fmt: skip
_STARTS_ABOVE = 6


class KeySection(NamedTuple):
    """A keyway's depth is measured at its middle, from the surface of the shaft."""

    width: float
    height: float
    shaft_keyway_depth: float
    hub_keyway_depth: float


def parallel_key(shaft_diameter: float) -> KeySection:
    """The standard key for a shaft, or the customary proportions beyond the standard's range."""
    if exceeds(shaft_diameter, mm(_STARTS_ABOVE)):
        for largest_shaft, (width, height) in _SECTIONS.items():
            if not exceeds(shaft_diameter, mm(largest_shaft)):
                how, sizes = (
                    "from DIN 6885, for the shaft's diameter",
                    (width, height, *_DEPTHS[width]),
                )
                return KeySection(*(found(LENGTH.to_si(n), how, shaft_diameter) for n in sizes))
    # The depths put half of the key's flank in each part, and leave a gap over the key.
    return KeySection(
        shaft_diameter / 4, shaft_diameter / 6, shaft_diameter / 10, shaft_diameter / 14
    )
