"""What the flywheel procedures share: a wheel's inertia, and the swing of its speed."""

from functools import partial

from gudgeon.calculation import (
    Inputs,
    Refusal,
    Sheet,
    above,
    at_most_one,
    field,
    refusal,
    result,
)
from gudgeon.calculation.maths import exceeds, sqrt
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.quantities.kinds import FLUCTUATION, INERTIA, LENGTH, MASS

_STALLS_AT = 2.0
_LARGE_FLUCTUATION = 0.2

fluctuation_limit = partial(
    field,
    'Greatest swing of speed allowed, (max − min)/mean, so "±1 %" is 0.02. Generators take 0.003 '
    "to 0.01, machine tools 0.02 to 0.03, pumps 0.03 to 0.05, vehicle engines at idle 0.03 to "
    "0.1, presses and crushers 0.1 to 0.2.",
    FLUCTUATION,
    symbol="C_L",
    valid=above(0, up_to=1),
    customary=(0.002, 0.2),
)
inertia_result = partial(result, "Inertia of the flywheel.", INERTIA, symbol="I")
fluctuation_result = partial(result, "Swing of speed, (max − min)/mean.", FLUCTUATION, symbol="C_s")


class FlywheelInputs(Inputs):
    """A request that may describe a flywheel."""

    moment_of_inertia: float | None = field(
        "Inertia of the flywheel. Give at most two of this, mass and radius_of_gyration.",
        INERTIA,
        symbol="I",
        default=None,
        group="Flywheel",
    )
    mass: float | None = field("Mass of the flywheel.", MASS, symbol="m", default=None)
    radius_of_gyration: float | None = field(
        "Radius at which the whole mass would have the same inertia.",
        LENGTH,
        symbol="k",
        default=None,
        plausible=MAIN_LENGTH,
    )

    # Any two of the three give the third.
    relations = [at_most_one("mass", "radius_of_gyration", when="moment_of_inertia")]

    def known_inertia(self) -> float | None:
        if self.mass and self.radius_of_gyration:
            return self.mass * self.radius_of_gyration**2
        return self.moment_of_inertia

    def flywheel_field(self) -> str:
        """The field to change for another inertia."""
        return "moment_of_inertia" if self.moment_of_inertia else "mass"


class FlywheelResults(Sheet):
    """Results that describe a flywheel."""

    moment_of_inertia: float | None = inertia_result()
    mass: float | None = result(
        "Mass of the flywheel, if it or radius_of_gyration was given.", MASS, symbol="m"
    )
    radius_of_gyration: float | None = result(
        "Radius of gyration, if it or the mass was given.", LENGTH, symbol="k"
    )


def describe_flywheel(given: FlywheelInputs, sheet: FlywheelResults, inertia: float) -> float:
    """Report the inertia with the mass and radius that go with it, and give it back by name."""
    inertia = sheet.put("moment_of_inertia", inertia)
    mass, radius = given.mass, given.radius_of_gyration
    if radius:
        sheet.mass = mass or inertia / radius**2
    elif mass:
        sheet.mass, radius = mass, sqrt(inertia / mass)
    sheet.radius_of_gyration = radius
    return inertia


def kinetic_energy(inertia: float, speed: float) -> float:
    return inertia * speed**2 / 2


def inertia_for(energy: float, speed: float, fluctuation: float) -> float:
    """The inertia that takes up an energy within a swing of speed."""
    return energy / (speed**2 * fluctuation)


def fluctuation_of(energy: float, speed: float, inertia: float) -> float:
    """The swing of speed with which an inertia takes up an energy."""
    return energy / (inertia * speed**2)


def speed_range(speed: float, fluctuation: float) -> tuple[float, float]:
    """The lowest and the highest speed about a mean."""
    return speed * (1 - fluctuation / 2), speed * (1 + fluctuation / 2)


def judge_fluctuation(given: FlywheelInputs, sheet: Sheet, fluctuation: float) -> None:
    """Refuse the caller's flywheel if it would stop, and warn if it is merely light."""
    if not exceeds(_STALLS_AT, fluctuation):
        raise stall(given)
    if exceeds(fluctuation, _LARGE_FLUCTUATION):
        sheet.warn(
            "large_speed_fluctuation",
            given.flywheel_field(),
            f"The speed swings by {FLUCTUATION.show(fluctuation)} of its mean. Over "
            f"{_LARGE_FLUCTUATION}, the torques are unlikely to stay as they were given.",
        )


def stall(given: FlywheelInputs) -> Refusal:
    name = given.flywheel_field()
    detail = (
        "The flywheel would stop before it had given up the energy that is asked of it. "
        f"Raise {name} or the speed."
    )
    return refusal(name, "flywheel_stalls", detail)
