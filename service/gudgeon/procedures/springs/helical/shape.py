"""A coil of round wire about z, wound to the right and standing on z = 0."""

from math import atan, ceil, cos, hypot, pi, tau
from typing import NamedTuple

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.geometry import Shape, box, cut, wire
from gudgeon.procedures.modelling import shapeless

POINTS_IN_A_TURN = 24
_MAX_COILS = 60
# The pitch opens over this much of a turn on each side of where a closed coil ends.
_EASING = 0.25


class Helix(NamedTuple):
    """`closed_coils` at each end lie a wire apart. Ground ends are cut flat.

    Attributes:
        diameters: The mean diameter at the bottom and at the top.
    """

    wire_diameter: float
    diameters: tuple[float, float]
    pitch: float
    total_coils: float
    closed_coils: int = 0
    is_ground: bool = False

    @property
    def open_coils(self) -> float:
        return self.total_coils - 2 * self.closed_coils

    @property
    def length(self) -> float:
        ends = 2 * self.closed_coils + (not self.is_ground)
        return self.open_coils * self.pitch + ends * self.wire_diameter

    @property
    def volume(self) -> float:
        """Grinding takes a wedge from each end, as far as the wire rises by its radius."""
        size, rise = self.wire_diameter, self.wire_diameter if self.closed_coils else self.pitch
        around, ground = pi * sum(self.diameters) / 2, 2 * size / (3 * pi * rise) * self.is_ground
        turns = self.total_coils * hypot(1, self.length / (self.total_coils * around)) - ground
        return pi * size**2 * around * turns / 4

    def with_length(self, length: float) -> "Helix":
        return self._replace(pitch=self.pitch + (length - self.length) / self.open_coils)

    def centres(self, turns: Curve) -> Curve:
        """Rows of (x, y, z): the wire's centre, so many turns from its start."""
        size, closed, opened = self.wire_diameter, self.closed_coils, turns
        if closed:
            opened = _eased(turns - closed) - _eased(turns - self.total_coils + closed)
        radius = np.interp(opened, (0, self.open_coils), self.diameters) / 2
        height = (0 if self.is_ground else size / 2) + size * turns + (self.pitch - size) * opened
        return np.column_stack([radius * np.cos(tau * turns), radius * np.sin(tau * turns), height])

    def path(self, first: float = 0, last: float | None = None) -> Curve:
        last = last or self.total_coils
        return self.centres(np.linspace(first, last, ceil((last - first) * POINTS_IN_A_TURN) + 1))

    def shape(self, first: float = 0, last: float | None = None) -> Shape:
        """Whole, or between two numbers of turns."""
        coil = wire(self.wire_diameter, self.path(first, last))
        if not self.is_ground:
            return coil
        reach, top = max(self.diameters) + self.wire_diameter, self.length
        around = (-reach, reach)
        return cut(coil, box(around, around, (-reach, 0)), box(around, around, (top, top + reach)))


def refuse_many_coils(count: float) -> None:
    if count > _MAX_COILS:
        detail = (
            f"The spring has {count:g} coils, and a solid can have {_MAX_COILS}. "
            "Sweep it in your CAD program from a parameter file."
        )
        raise shapeless("", detail)


def refuse_touching_coils(helix: Helix) -> None:
    """The coils of a cone may pass inside one another."""
    large, small = helix.diameters
    slope, step = atan(helix.pitch / (pi * small)), (large - small) / (2 * helix.open_coils)
    if np.hypot(helix.pitch * cos(slope), step) <= helix.wire_diameter:
        raise shapeless("adopt.free_length", "The coils touch. Adopt a larger free_length.")


def _eased(turns: Curve) -> Curve:
    """max(turns, 0), with its corner rounded."""
    within = np.clip(turns + _EASING, 0, 2 * _EASING)
    return within**2 / (4 * _EASING) + np.maximum(turns - _EASING, 0)
