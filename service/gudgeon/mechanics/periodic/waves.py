"""A sum of sines and cosines whose orders are multiples of a half."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import TOLERANCE


@dataclass(frozen=True)
class Waves:
    """The real part of `Σ amplitudes[n]·exp(i·θ·(n + 1)/2)`."""

    amplitudes: NDArray[np.complex128] = field(default_factory=lambda: np.zeros(0, complex))

    @classmethod
    def of(cls, terms: Iterable[tuple[float, float, float]]) -> "Waves":
        """From each term's order, and its factors of the sine and of the cosine."""
        orders, sines, cosines = np.array(list(terms)).T
        places = np.rint(2 * orders).astype(int) - 1
        amplitudes = np.zeros(places.max() + 1, complex)
        np.add.at(amplitudes, places, cosines - 1j * sines)
        return cls(amplitudes)

    @property
    def orders(self) -> Curve:
        return np.arange(1.0, len(self.amplitudes) + 1) / 2

    @property
    def orders_present(self) -> list[float]:
        return [float(order) for order in self.orders[self.amplitudes != 0]]

    def bound(self, derivative: int = 0) -> float:
        """What the sum, or one of its derivatives, can never exceed."""
        return float(np.abs(self.amplitudes) @ self.orders**derivative)

    def __neg__(self) -> "Waves":
        return Waves(-self.amplitudes)

    def __add__(self, other: "Waves") -> "Waves":
        shorter, longer = sorted((self.amplitudes, other.amplitudes), key=len)
        return Waves(longer + np.pad(shorter, (0, len(longer) - len(shorter))))

    def derivative(self) -> "Waves":
        return Waves(self.amplitudes * 1j * self.orders)

    def integral(self) -> "Waves":
        return Waves(self.amplitudes * -1j / self.orders)

    def superposed(self, delays: Sequence[float]) -> "Waves":
        """The sum of these waves at each delay."""
        gains = np.exp(-1j * np.outer(self.orders, delays)).sum(axis=1)
        return Waves(self.amplitudes * np.where(np.abs(gains) > TOLERANCE, gains, 0))

    def at(self, angles: Curve) -> Curve:
        if not self.amplitudes.any():
            return np.zeros_like(angles)
        # Horner's rule, in place: no array grows with the number of terms.
        half_turn = np.exp(0.5j * angles)
        total = np.zeros(angles.shape, np.complex128)
        for amplitude in self.amplitudes[::-1]:
            total += amplitude
            total *= half_turn
        return total.real
