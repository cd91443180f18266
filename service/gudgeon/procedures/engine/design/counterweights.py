"""The counterweights, which are the heels of the crank's webs."""

from math import cos, sin
from typing import NamedTuple

from gudgeon.geometry import weigh
from gudgeon.geometry.engine.crank import COUNTERWEIGHT_ANGLE, Throw, throw_shape
from gudgeon.mechanics.roots import least_size
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.procedures.engine.design.moving_masses import MovingMasses
from gudgeon.procedures.engine.design.practice import racing_factor
from gudgeon.procedures.engine.parts.crankshaft.shape import DENSITY

_MAX_CYLINDERS_BALANCED_IN_FULL = 3


class Aim(NamedTuple):
    """The masses of one cylinder at the crank radius, and the share of each to balance."""

    rotating: float
    reciprocating: float
    rotating_balance: float
    balance_factor: float

    @property
    def mass(self) -> float:
        return self.rotating_balance * self.rotating + self.balance_factor * self.reciprocating

    def met_by(self, mass: float) -> "Aim":
        """The shares that a counterweight of so much mass balances."""
        if abs(mass - self.mass) <= 0.005 * self.mass:
            return self
        if mass < self.mass:
            share = mass / self.mass
            shares = (share * self.rotating_balance, share * self.balance_factor)
        else:
            spare = max(mass - self.rotating, 0) / (self.reciprocating or 1)
            shares = (min(mass / (self.rotating or 1), 1), min(spare, 1))
        return self._replace(
            rotating_balance=round(shares[0], 3), balance_factor=round(shares[1], 3)
        )


def aim_of(engine: Engine, masses: MovingMasses, throw: Throw | None) -> Aim:
    """Four or more pistons in line cancel each other.

    So do an even number of throws, whose counterweights then only relieve the main bearings.
    """
    given = engine.given
    cancels = given.throw_type == "one_rod" and given.cylinder_count > 3
    relieves_bearings = cancels and given.is_modern and given.cylinder_count % 2 == 0
    relief = round(min(0.3 * racing_factor(engine) ** 2, 1), 2)
    usual = {
        "rotating_mass": masses.big_end + (own_unbalance(throw) if throw else 0),
        "rotating_balance": relief if relieves_bearings else 1,
        "balance_factor": 0 if cancels else 0.5,
    }
    rotating, *shares = (
        value if (stated := engine.stated(f"balance.{name}")) is None else stated
        for name, value in usual.items()
    )
    return Aim(rotating, masses.reciprocating, *shares)


def must_meet_aim(engine: Engine) -> bool:
    """Any other crank gets the counterweights that its rods leave room for."""
    given = engine.given
    is_small = given.cylinder_count <= _MAX_CYLINDERS_BALANCED_IN_FULL
    is_asked = any(map(given.balance.gave, ("rotating_balance", "balance_factor")))
    return is_asked or (is_small and given.throw_type != "split_pins")


def own_unbalance(throw: Throw) -> float:
    """One rod's share of a throw without counterweights, as a mass at the crank radius."""
    bare = throw_shape(throw._replace(counterweight_radius=0), [0] * throw.rod_count)
    return to_digits(weigh(bare, DENSITY).first_moment[2] / (throw.radius * throw.rod_count))


def counterweight_mass(throw: Throw) -> float:
    """One rod's share of what the heels balance beyond bare ones, at the crank radius."""
    bare = throw._replace(counterweight_radius=0)
    of_webs = 2 * DENSITY * throw.web_thickness * (_heel_moment(throw) - _heel_moment(bare))
    return of_webs / (throw.radius * throw.rod_count)


def _heel_moment(throw: Throw) -> float:
    """About the axis: a sector, and the two triangles that join it to the web's full width."""
    radius, half = throw.heel_radius, COUNTERWEIGHT_ANGLE / 2
    return (2 * radius**3 * sin(half) + throw.half_width * (radius * cos(half)) ** 2) / 3


def radius_for(throw: Throw, mass: float) -> float:
    bare = throw._replace(counterweight_radius=0).heel_radius
    if mass <= 0:
        return bare

    def shortfall(beyond: float) -> float:
        held = counterweight_mass(throw._replace(counterweight_radius=bare + beyond))
        return mass / max(held, 1e-9 * mass)

    return bare + least_size(shortfall, guess=bare)
