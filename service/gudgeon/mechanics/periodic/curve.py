"""A repeating curve: a constant, waves and pieces, added together."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import gcd, tau

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.mechanics.periodic.pieces import NOISE, SAME_ANGLE, Pieces
from gudgeon.mechanics.periodic.waves import Waves


@dataclass(frozen=True)
class Periodic:
    """Each part repeats a whole number of times in the cycle, but is held only once."""

    cycle: float
    constant: float = 0.0
    waves: Waves = field(default_factory=Waves)
    pieces: tuple[Pieces, ...] = ()

    @classmethod
    def through(cls, angles: Curve, values: Curve, cycle: float) -> "Periodic":
        """Straight lines through points that span one cycle."""
        return cls(cycle, pieces=(Pieces.through(angles, values).stretched(cycle),))

    @cached_property
    def size(self) -> float:
        """About how far the parts reach, and so what counts as negligible."""
        reaches = (max(np.abs(part.values).max(), part.peaks.max()) for part in self.pieces)
        return self.waves.bound() + float(sum(reaches))

    @property
    def mean(self) -> float:
        return self.without_noise(self.constant + sum(part.mean for part in self.pieces))

    def without_noise(self, value: float) -> float:
        return float(value) if abs(value) > NOISE * self.size else 0.0

    def __neg__(self) -> "Periodic":
        pieces = tuple(-part for part in self.pieces)
        return Periodic(self.cycle, -self.constant, -self.waves, pieces)

    def __sub__(self, other: "Periodic") -> "Periodic":
        """The difference over the longer cycle, which the shorter has to divide."""
        cycle, other = max(self.cycle, other.cycle), -other
        pieces = tuple(
            part.stretched(cycle / round(cycle / part.period))
            for part in self.pieces + other.pieces
        )
        return Periodic(cycle, self.constant + other.constant, self.waves + other.waves, pieces)

    def shortened(self) -> "Periodic":
        """The same curve, over the shortest cycle in which all its parts repeat."""
        periods = [part.period for part in self.pieces]
        periods += [tau / order for order in self.waves.orders_present]
        repeats = gcd(*(round(self.cycle / period) for period in periods))
        return replace(self, cycle=self.cycle / max(repeats, 1))

    def raised(self, amount: float) -> "Periodic":
        return replace(self, constant=self.constant + amount)

    def superposed(self, delays: Sequence[float]) -> "Periodic":
        """The sum of this curve at each delay."""
        pieces = tuple(part.superposed(delays) for part in self.pieces)
        waves = self.waves.superposed(delays)
        return Periodic(self.cycle, len(delays) * self.constant, waves, pieces)

    def ripple_integral(self) -> "Periodic":
        """The integral from 0 of the curve less its mean."""
        pieces = tuple(part.ripple_integral() for part in self.pieces)
        integral = Periodic(self.cycle, 0.0, self.waves.integral(), pieces)
        return integral.raised(-integral.at(np.zeros(1))[0])

    def at(self, angles: Curve, within: Curve | None = None) -> Curve:
        """The values. At a step, that on the side of `within`, or else just after it."""
        if within is None:
            within = angles + SAME_ANGLE * self.cycle
        smooth = self.constant + self.waves.at(angles)
        return sum((part.at(angles, within) for part in self.pieces), smooth)

    def slope_at(self, angles: Curve, within: Curve) -> Curve:
        smooth = self.waves.derivative().at(angles)
        return sum((part.slope_at(angles, within) for part in self.pieces), smooth)
