"""Motion, forces and torques of a slider-crank. The same lines serve a position and a sweep."""

from dataclasses import dataclass
from typing import Generic, NamedTuple, Protocol

from gudgeon.calculation.maths import TOLERANCE, Real, cos, hypot, sin
from gudgeon.mechanics import slider_crank
from gudgeon.procedures.mechanisms.slider_crank.request import SliderCrankRequest
from gudgeon.quantities.kinds import FORCE, LENGTH, RATIO, Kind


class Page(Protocol[Real]):
    """Where the working is written: the sheet for one position, or the curves of a sweep."""

    def put(self, name: str, value: Real) -> Real: ...

    def let(self, title: str, symbol: str, kind: Kind, value: Real) -> Real: ...


class Mechanism(NamedTuple):
    """What does not change as the crank turns. Gravity acts along −x and −y."""

    given: SliderCrankRequest
    radius: float
    rod_length: float
    reciprocating_mass: float
    rotating_mass: float
    correction_inertia: float
    gravity_x: float
    gravity_y: float


@dataclass(frozen=True)
class Motion(Generic[Real]):
    """A rate is per radian of crank, and a curvature per radian squared."""

    theta: Real
    beta: Real
    rod_rate: Real
    rod_acceleration: Real
    lever_arm: Real
    piston_curvature: Real
    piston_acceleration: Real


@dataclass(frozen=True)
class Forces(Generic[Real]):
    """Vectors are pairs (x, y). `on_piston` is gas force, friction and the piston's own weight."""

    on_piston: Real
    crankpin: tuple[Real, Real]
    piston_pin: tuple[Real, Real]


def find_motion(page: Page[Real], parts: Mechanism, theta: Real) -> Motion[Real]:
    radius, rod, offset = parts.radius, parts.rod_length, parts.given.offset
    speed = parts.given.speed

    beta = page.put("rod_angle", slider_crank.rod_angle(theta, radius, rod, offset))
    rate = slider_crank.rod_angle_rate(theta, beta, radius, rod)
    rate = page.let("Rod's turn per radian of crank", "beta_1", RATIO, rate)
    curvature = slider_crank.rod_angle_curvature(theta, beta, rate, radius, rod)
    curvature = page.let("Its change per radian of crank", "beta_2", RATIO, curvature)
    page.put("rod_angular_velocity", speed * rate)
    rod_acceleration = page.put("rod_angular_acceleration", speed**2 * curvature)

    page.put(
        "piston_displacement", slider_crank.piston_displacement(theta, beta, radius, rod, offset)
    )
    lever = page.let("Lever arm", "h", LENGTH, slider_crank.lever_arm(theta, beta, radius))
    if parts.given.kinematics == "exact":
        first = lever
        second = slider_crank.piston_curvature(theta, beta, rate, curvature, radius, rod)
    else:
        first, second = _piston_series(parts, theta)
    page.put("piston_velocity", speed * first)
    second = page.let("Piston's acceleration at unit speed", "x_2", LENGTH, second)
    acceleration = page.put("piston_acceleration", speed**2 * second)
    return Motion(theta, beta, rate, rod_acceleration, lever, second, acceleration)


def _piston_series(parts: Mechanism, theta: Real) -> tuple[Real, Real]:
    """The piston's rate and curvature by the first term of their series, or the first two."""
    radius, rod, offset = parts.radius, parts.rod_length, parts.given.offset
    rate, curvature = sin(theta), cos(theta)
    if parts.given.kinematics == "two_term":
        rate = rate + (radius * sin(2 * theta) / 2 - offset * cos(theta)) / rod
        curvature = curvature + (radius * cos(2 * theta) + offset * sin(theta)) / rod
    return radius * rate, radius * curvature


def find_forces(
    page: Page[Real], parts: Mechanism, motion: Motion[Real], gas: Real
) -> Forces[Real]:
    mass, piston_mass = parts.reciprocating_mass, parts.given.piston_mass

    gas = page.put("gas_force", gas)
    friction = _find_friction(page, parts, motion.lever_arm)
    inertia = page.put("inertia_force", mass * motion.piston_acceleration)
    effort = page.put("piston_effort", gas + friction + mass * parts.gravity_x - inertia)
    page.put("rod_thrust", effort / cos(motion.beta))
    couple = page.put("correction_couple", parts.correction_inertia * motion.rod_acceleration)
    side = slider_crank.side_force(effort, couple, motion.beta, parts.rod_length)
    side = page.let("Rod's force across the stroke", "Y", FORCE, side)
    side_thrust = page.put("side_thrust", side + mass * parts.gravity_y)

    on_piston = gas + friction + piston_mass * parts.gravity_x
    on_piston = page.let("Load on the piston, inertia aside", "F_0", FORCE, on_piston)
    piston_pin = (
        piston_mass * motion.piston_acceleration - on_piston,
        side_thrust - piston_mass * parts.gravity_y,
    )
    page.put("piston_pin_load", hypot(*piston_pin))
    crankpin = _load_crankpin(page, parts, motion.theta, effort, side)
    _split_torque(page, parts, motion, gas, friction, inertia, couple)
    return Forces(on_piston, crankpin, piston_pin)


def _find_friction(page: Page[Real], parts: Mechanism, lever_arm: Real) -> Real:
    at_rest = TOLERANCE * parts.radius
    heading = 1.0 * (lever_arm > at_rest) - 1.0 * (lever_arm < -at_rest)
    sense = page.let("The sign of h, or 0 at a dead centre", "sigma", RATIO, heading)
    return page.let("Friction on the piston", "f", FORCE, -parts.given.friction_force * sense)


def _load_crankpin(
    page: Page[Real], parts: Mechanism, theta: Real, effort: Real, side: Real
) -> tuple[Real, Real]:
    mass = parts.rotating_mass
    centrifugal = mass * parts.radius * parts.given.speed**2
    x, y = slider_crank.crankpin_force(theta, effort, side, centrifugal)
    x = page.let("Force on the crankpin along x", "P_x", FORCE, x - mass * parts.gravity_x)
    y = page.let("Force on the crankpin along y", "P_y", FORCE, y - mass * parts.gravity_y)
    page.put("crankpin_load", hypot(x, y))
    page.put("radial_force", -x * cos(theta) - y * sin(theta))
    tangential = page.put("tangential_force", y * cos(theta) - x * sin(theta))
    page.put("torque", parts.radius * tangential)
    return x, y


def _split_torque(
    page: Page[Real],
    parts: Mechanism,
    motion: Motion[Real],
    gas: Real,
    friction: Real,
    inertia: Real,
    couple: Real,
) -> None:
    lever, theta = motion.lever_arm, motion.theta
    page.put("gas_torque", gas * lever)
    page.put("friction_torque", friction * lever)
    from_mass = page.put("reciprocating_inertia_torque", -inertia * lever)
    from_couple = page.put("correction_torque", couple * motion.rod_rate)
    page.put("inertia_torque", from_mass + from_couple)
    page.put("reciprocating_weight_torque", parts.reciprocating_mass * parts.gravity_x * lever)
    across_crank = parts.gravity_x * sin(theta) - parts.gravity_y * cos(theta)
    page.put("rotating_weight_torque", parts.rotating_mass * parts.radius * across_crank)
