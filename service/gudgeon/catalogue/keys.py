"""DIN 6885 parallel keys."""

from typing import NamedTuple

from gudgeon.calculation.maths import exceeds, found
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
_LENGTHS = (
    6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125,
    140, 160, 180, 200, 220, 250, 280, 320, 360, 400,
)  # fmt: skip


class KeySection(NamedTuple):
    """A keyway's depth is measured at its middle, from the surface of the shaft."""

    width: float
    height: float
    shaft_keyway_depth: float
    hub_keyway_depth: float


def standard_key(shaft_diameter: float) -> KeySection | None:
    """The key for a shaft, or None beyond the standard's range."""
    millimetres = LENGTH.express(float(shaft_diameter))
    if exceeds(millimetres, _STARTS_ABOVE):
        for largest_shaft, (width, height) in _SECTIONS.items():
            if not exceeds(millimetres, largest_shaft):
                how = "from DIN 6885, for the shaft's diameter"
                sizes = (width, height, *_DEPTHS[width])
                return KeySection(*(found(LENGTH.to_si(n), how, shaft_diameter) for n in sizes))
    return None


def parallel_key(shaft_diameter: float) -> KeySection:
    """The standard key for a shaft, or the customary proportions beyond the standard's range."""
    # The depths put half of the key's flank in each part, and leave a gap over the key.
    return standard_key(shaft_diameter) or KeySection(
        shaft_diameter / 4, shaft_diameter / 6, shaft_diameter / 10, shaft_diameter / 14
    )


def next_key_length(length: float) -> float | None:
    """The shortest stock length that is enough, or None beyond the series."""
    sizes = map(LENGTH.to_si, _LENGTHS)
    return next((size for size in sizes if not exceeds(length, size)), None)
