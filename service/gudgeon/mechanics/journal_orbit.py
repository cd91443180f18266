"""The path of a journal in a plain bearing under a periodic load, by Booker's mobility method.

Vectors are complex numbers. The journal's position is its offset from the bearing's centre over the
radial clearance, so its size is the eccentricity ratio. The mobility and the peak pressure are fits
to Reynolds' equation with film rupture, for lands of 0.05 to 2 diameters.
"""

from collections.abc import Callable
from math import sqrt
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve

Vectors = NDArray[np.complex128]
# At one angle: the load times the compliance, what turns a vector into the load's frame, and i
# times the mean speed of the oil. Plain numbers, which are far quicker than NumPy's.
_Drive = tuple[complex, complex, complex]
_Velocity = Callable[[complex, _Drive], complex]

COLLAPSE_ECCENTRICITY = 0.998
MAX_PERIODS = 30
# Both are shares of the film that is left.
_STEP_TOLERANCE, _SETTLING_TOLERANCE = 0.02, 0.0002


class Loading(NamedTuple):
    """One period of a bearing's duty, at rising crank angles from 0 to the period.

    Attributes:
        forces: The force of the journal on the bearing.
        journal_rates: The journal's speed over the crank's.
        bearing_rate: The bearing's speed over the crank's.
    """

    angles: Curve
    forces: Vectors
    journal_rates: Curve
    bearing_rate: float = 0.0

    def mean(self, values: Curve) -> float:
        return float(np.diff(self.angles) @ (values[1:] + values[:-1]) / (2 * self.angles[-1]))


class Orbit(NamedTuple):
    """The journal's position at each angle of a loading."""

    positions: Vectors
    is_settled: bool


class _Collapse(Exception):
    pass


def mobility(x: Any, y: Any, length_ratio: float, root: Callable[[Any], Any] = sqrt) -> Any:
    """How the journal gives way to a load along x. For arrays, `root` is NumPy's."""
    gap = 1 - x
    root_gap = root(gap)
    q = root_gap / length_ratio
    qs = q * y * y / gap
    along = gap * (0.170 + 0.320 * q * q - 0.085 * gap + 0.164 * qs)
    across = y * (0.139 + q * (0.400 * q + 0.151 - 0.101 * gap) - 0.156 * gap + 0.064 * qs)
    return root_gap * along - root_gap * across * 1j


def peak_pressure_ratio(x: Curve, y: Curve, length_ratio: float) -> Curve:
    """The film's peak pressure over the specific load, with the load along x."""
    root_gap = np.sqrt(1 - x)
    q, s = root_gap / length_ratio, y**2 / (1 - x)
    of_length = 0.78 * q / (1 + q) + 0.94 * s * q**2 / (1 + q**2)
    ratio: Curve = (0.92 + 0.45 * root_gap + 0.37 * s + of_length) / root_gap
    return ratio


def into_load_frame(forces: Vectors) -> Vectors:
    """What turns each force onto x."""
    turns: Vectors = np.exp(-1j * np.angle(forces))
    return turns


def follow_orbit(loading: Loading, compliance: float, length_ratio: float) -> Orbit | None:
    """Start from the centre, and go on until a whole period ends where it began.

    `compliance` is (c/R)²/(μAω). There is no orbit if the film collapses.
    """

    def velocity(position: complex, drive: _Drive) -> complex:
        push, turn, whirl = drive
        seen = position * turn
        squeeze: complex = push * mobility(seen.real, seen.imag, length_ratio)
        return squeeze + whirl * position

    pushes, turns = compliance * loading.forces, into_load_frame(loading.forces)
    whirls = 0.5j * (loading.journal_rates + loading.bearing_rate)
    if not np.isfinite(pushes).all():
        raise FloatingPointError("the load on the bearing is not finite")
    drives = list(zip(pushes.tolist(), turns.tolist(), whirls.tolist(), strict=True))
    intervals = list(zip(np.diff(loading.angles).tolist(), drives, drives[1:], strict=False))

    # Each period overwrites the last. No position is as far out as the first period's stand-in.
    path, position = [complex(3)] * len(intervals), 0j
    try:
        for _ in range(MAX_PERIODS):
            for index, (width, start, end) in enumerate(intervals):
                position = _step(velocity, position, width, start, end)
                if abs(position - path[index]) <= _SETTLING_TOLERANCE * (1 - abs(position)):
                    return Orbit(np.array([path[-1], *path]), is_settled=True)
                path[index] = position
    except _Collapse:
        return None
    return Orbit(np.array([path[-1], *path]), is_settled=False)


def _step(
    velocity: _Velocity, position: complex, width: float, start: _Drive, end: _Drive
) -> complex:
    """Heun's method. Halving a step that is too long keeps it stable at any eccentricity."""
    waiting: list[tuple[float, _Drive]] = []
    slope = velocity(position, start)
    while True:
        guess = position + width * slope
        if abs(guess) < 1:
            better = (position + guess + width * velocity(guess, end)) / 2
            eccentricity = abs(better)
            if abs(better - guess) <= _STEP_TOLERANCE * (1 - eccentricity):
                if eccentricity > COLLAPSE_ECCENTRICITY:
                    raise _Collapse
                if not waiting:
                    return better
                position, start, (width, end) = better, end, waiting.pop()
                slope = velocity(position, start)
                continue
        width /= 2
        waiting.append((width, end))
        end = _halfway(start, end)


def _halfway(start: _Drive, end: _Drive) -> _Drive:
    push = (start[0] + end[0]) / 2
    return push, push.conjugate() / abs(push) if push else 1, (start[2] + end[2]) / 2
