"""An engine's moving masses as turning vectors x + iy, each a mass times a radius.

Times the square of the speed an unbalance is a force, and its moment along the shaft a couple.
"""

from cmath import rect
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import TOLERANCE
from gudgeon.procedures.engine.dynamics.balance.request import BalanceRequest, WeightedLayout
from gudgeon.procedures.engine.dynamics.layouts import Layout


class Station(NamedTuple):
    """A cylinder or an extra mass, as it stands with cylinder 1 at top dead centre."""

    position: float
    angle: float
    rotating: float
    reciprocating: float = 0.0
    bank_angle: float = 0.0

    def turning(self, unbalance: float) -> complex:
        return rect(unbalance, self.angle)

    def piston_vector(self, order: int) -> complex:
        """Half of the piston's unbalance, turning at `order` times crank speed, of either sign."""
        return rect(
            self.reciprocating / 2, self.bank_angle + order * (self.angle - self.bank_angle)
        )


class Shake(NamedTuple):
    """Two vectors that turn opposite ways at `order` times crank speed."""

    order: int
    forward: complex
    reverse: complex

    def at(self, theta: Curve) -> NDArray[np.complex128]:
        turn = np.exp(1j * self.order * theta)
        return np.asarray(self.forward * turn + self.reverse * turn.conj(), dtype=np.complex128)


class Shaft(NamedTuple):
    """Adds up vectors along the crankshaft. What is under `noise` has cancelled."""

    stations: Sequence[Station]
    noise: float

    def total(self, vectors: Iterable[complex], weights: Iterable[float]) -> complex:
        total = sum(vector * weight for vector, weight in zip(vectors, weights, strict=True))
        return complex(total) if abs(total) >= self.noise else 0j

    def piston_shake(self, order: int, coefficient: float, weights: Sequence[float]) -> Shake:
        forward, reverse = (
            self.total((coefficient * each.piston_vector(turns) for each in self.stations), weights)
            for turns in (order, -order)
        )
        return Shake(order, forward, reverse)


def load_shaft(given: BalanceRequest, layout: Layout) -> Shaft:
    """The cylinders in order, then the extra masses."""
    extras = [
        Station(each.position, layout.pin_angle(each.angle), each.mass * each.radius)
        for each in given.extra_masses
    ]
    stations = [*(_cylinder(given, layout, i) for i in range(len(layout.cylinders))), *extras]
    return Shaft(stations, TOLERANCE * sum(each.rotating + each.reciprocating for each in stations))


def _cylinder(given: BalanceRequest, layout: Layout, index: int) -> Station:
    cylinder, radius = layout.cylinders[index], float(given.stroke) / 2
    if isinstance(given.layout, WeightedLayout):
        own = given.layout.cylinders[index]
        position, rotating, reciprocating = own.position, own.rotating_mass, own.reciprocating_mass
    else:
        offset = (given.bank_offset or 0) if cylinder.on_second_bank else 0
        position = cylinder.row * (given.cylinder_pitch or 0) + offset
        rotating, reciprocating = given.rotating_mass, given.reciprocating_mass
    return Station(
        float(position),
        layout.pin_angle(cylinder.throw_angle),
        float(rotating) * radius,
        float(reciprocating) * radius,
        cylinder.bank_angle,
    )
