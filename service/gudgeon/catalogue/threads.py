"""ISO metric threads, and the coarse series of ISO 261."""

import numpy as np

from gudgeon.calculation.maths import ceil, exceeds, lies_outside
from gudgeon.quantities.kinds import LENGTH

# Nominal diameter: pitch, in mm. Above the last, sizes go on every 10 mm at the same pitch.
_PITCHES = {
    1.6: 0.35, 2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2,
    16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5,
    45: 4.5, 48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6, 68: 6, 72: 6, 76: 6, 80: 6,
}  # fmt: skip

# How many pitches the root lies under the nominal diameter.
ROOT_PITCHES = 1.226869

DIAMETERS = np.array([0, *_PITCHES]) * 1e-3
PITCHES = np.array([0, *_PITCHES.values()]) * 1e-3


def pitch_of(diameter: float) -> float:
    """The coarse pitch, linear between the sizes of the series."""
    return float(np.interp(diameter, DIAMETERS, PITCHES))


def next_thread(diameter: float) -> float:
    """The smallest size of the series that is at least `diameter`."""
    millimetres = LENGTH.express(diameter)
    listed = (size for size in _PITCHES if not exceeds(millimetres, size))
    return LENGTH.to_si(next(listed, None) or 10 * ceil(millimetres / 10))


def pitch_diameter(diameter: float, pitch: float) -> float:
    return diameter - 0.649519 * pitch


def minor_diameter(diameter: float, pitch: float) -> float:
    return diameter - ROOT_PITCHES * pitch


def thread_label(diameter: float, pitch: float | None = None) -> str | None:
    """`M14`, `M14x1.5` if the pitch is not the coarse one, or None outside the series."""
    size = next_thread(diameter)
    if exceeds(size, diameter):
        return None
    label, coarse = f"M{LENGTH.express(size):.10g}", pitch_of(size)
    if pitch and lies_outside(pitch, coarse, coarse):
        return f"{label}x{LENGTH.express(pitch):.10g}"
    return label
