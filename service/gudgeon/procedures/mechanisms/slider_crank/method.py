"""How a slider-crank is set up, placed, and followed through a cycle."""

from math import radians

import numpy as np

from gudgeon.calculation import Curve, refusal
from gudgeon.calculation.maths import (
    GRAVITY,
    TOLERANCE,
    Real,
    acos,
    asin,
    atan2,
    found,
    hypot,
    largest,
    named,
    pi,
    sqrt,
)
from gudgeon.mechanics.firing import read_trace
from gudgeon.mechanics.slider_crank import correction_inertia, small_end_share
from gudgeon.procedures.mechanisms.rod_gyration import warn_of_long_gyration
from gudgeon.procedures.mechanisms.slider_crank.analysis import (
    Forces,
    Mechanism,
    Motion,
    find_forces,
    find_motion,
)
from gudgeon.procedures.mechanisms.slider_crank.request import PressureTable, SliderCrankRequest
from gudgeon.procedures.mechanisms.slider_crank.results import SliderCrankResults, SweptCrank
from gudgeon.quantities.kinds import ACCELERATION, ANGLE, INERTIA, LENGTH, PRESSURE, TORQUE, Kind

# The crank angle goes as the root of the distance from a dead centre, which magnifies rounding.
_AT_DEAD_CENTRE = 1e-11
_SHORT_OF_A_TURN = radians(1e-9)


def solve(given: SliderCrankRequest, sheet: SliderCrankResults) -> None:
    parts = describe_parts(given, sheet)
    farthest = find_dead_centres(parts, sheet)
    if given.crank_angle is not None:
        sheet.crank_angle = given.crank_angle
    elif given.piston_displacement is not None:
        sheet.crank_angle = place_crank(parts, sheet, farthest, given.piston_displacement)

    motion = find_motion(sheet, parts, sheet.crank_angle)
    forces = find_forces(sheet, parts, motion, gas_force_here(given, sheet))
    sheet.crankpin_force = complex(*forces.crankpin)
    sheet.piston_pin_force = complex(*forces.piston_pin)
    find_reversal_speed(parts, sheet, motion, forces)
    accelerate_flywheel(parts, sheet, motion)
    if given.sweep:
        sheet.sweep = sweep_cycle(parts, sheet, given.sweep.steps)


def describe_parts(given: SliderCrankRequest, sheet: SliderCrankResults) -> Mechanism:
    radius = given.crank_radius or sheet.let("Crank radius", "r", LENGTH, given.radius)
    rod = given.rod_length or sheet.let("Rod length", "l", LENGTH, given.length)
    mass, centre = given.rod_mass, given.rod_centre_from_big_end
    sheet.reciprocating_mass = given.piston_mass + small_end_share(mass, centre, rod)
    sheet.rotating_mass = mass * (1 - centre / rod)

    gyration = given.rod_radius_of_gyration
    inertia = mass * gyration**2 if gyration else given.rod_moment_of_inertia or 0
    if mass:
        source = "rod_radius_of_gyration" if gyration else "rod_moment_of_inertia"
        warn_of_long_gyration(sheet, source, sqrt(inertia / mass), given.length)
    excess = correction_inertia(mass * centre * (rod - centre), inertia)
    excess = sheet.let("Inertia of the end masses over the rod's own", "I_c", INERTIA, excess)

    def gravity(symbol: str, orientation: str) -> float:
        acts = given.gravity and given.orientation == orientation
        return named(GRAVITY if acts else 0.0, symbol, ACCELERATION)

    masses = sheet.reciprocating_mass, sheet.rotating_mass, excess
    return Mechanism(
        given, radius, rod, *masses, gravity("g_x", "vertical"), gravity("g_y", "horizontal")
    )


def find_dead_centres(parts: Mechanism, sheet: SliderCrankResults) -> float:
    """Also gives how far along the stroke the piston pin is from the crank's axis, at the top."""
    stretched, folded = parts.rod_length + parts.radius, parts.rod_length - parts.radius
    offset = parts.given.offset
    farthest = sheet.let("Piston pin at the top", "s_1", LENGTH, sqrt(stretched**2 - offset**2))
    sheet.piston_travel = farthest - sqrt(folded**2 - offset**2)
    sheet.top_dead_centre_angle = asin(offset / stretched)
    sheet.bottom_dead_centre_angle = pi + asin(offset / folded)
    inward = sheet.bottom_dead_centre_angle - sheet.top_dead_centre_angle
    inward = sheet.let("Crank's turn on the stroke toward it", "Delta", ANGLE, inward)
    sheet.time_ratio = largest(inward / (2 * pi - inward), (2 * pi - inward) / inward)
    return farthest


def place_crank(
    parts: Mechanism, sheet: SliderCrankResults, farthest: float, displacement: float
) -> float:
    """The crank angle, within one turn, that puts the piston at `displacement`."""
    share = displacement / sheet.piston_travel
    if not -TOLERANCE <= share <= 1 + TOLERANCE:
        detail = (
            f"piston_displacement must be from 0 to the travel, {LENGTH.show(sheet.piston_travel)}."
        )
        raise refusal("piston_displacement", "out_of_range", detail)
    if share < _AT_DEAD_CENTRE:
        theta = sheet.top_dead_centre_angle
    elif share > 1 - _AT_DEAD_CENTRE:
        theta = sheet.bottom_dead_centre_angle
    else:
        theta = crank_angle_for(parts, sheet, farthest - displacement)
    if theta < -_SHORT_OF_A_TURN:
        return theta + 2 * pi
    return theta if theta >= 0 else found(0.0, "on the line of stroke")


def crank_angle_for(parts: Mechanism, sheet: SliderCrankResults, along: float) -> float:
    radius, offset = parts.radius, parts.given.offset
    reach = sheet.let(
        "From the crank's axis to the piston pin", "s_p", LENGTH, hypot(along, offset)
    )
    cosine = (reach**2 + radius**2 - parts.rod_length**2) / (2 * reach * radius)
    opening = acos(min(max(cosine, -1), 1))
    if parts.given.piston_direction == "toward_crank":
        return atan2(offset, along) + opening
    return atan2(offset, along) - opening


def gas_force_here(given: SliderCrankRequest, sheet: SliderCrankResults) -> float:
    if given.pressure is not None:
        return pressure_force(given, given.pressure, given.crank_end_pressure)
    if given.pressure_table is None:
        return given.piston_force or found(0.0, "no load on the piston")
    cover, crank_end = read_table(given, given.pressure_table, np.array([sheet.crank_angle]))
    how = "pressure_table, read at the crank angle"
    return pressure_force(
        given,
        sheet.let("Pressure on the cover side", "p", PRESSURE, found(float(cover[0]), how)),
        sheet.let("Pressure on the crank side", "p_c", PRESSURE, found(float(crank_end[0]), how)),
    )


def read_table(
    given: SliderCrankRequest, table: PressureTable, theta: Curve
) -> tuple[Curve, Curve]:
    angles, cycle = np.array(table.angles), given.cycle_angle
    crank_end = table.crank_end_pressures or [0.0] * len(angles)
    return (
        read_trace(theta, angles, np.array(table.pressures), cycle),
        read_trace(theta, angles, np.array(crank_end), cycle),
    )


def pressure_force(given: SliderCrankRequest, cover: Real, crank_end: Real) -> Real:
    bore = given.bore or 0
    return pi * (cover * bore**2 - crank_end * (bore**2 - given.piston_rod_diameter**2)) / 4


def find_reversal_speed(
    parts: Mechanism, sheet: SliderCrankResults, motion: Motion[float], forces: Forces[float]
) -> None:
    mass, curvature = parts.given.piston_mass, motion.piston_curvature
    if mass and abs(curvature) > TOLERANCE * parts.radius and forces.on_piston * curvature > 0:
        sheet.reversal_speed = sqrt(forces.on_piston / (mass * curvature))


def accelerate_flywheel(parts: Mechanism, sheet: SliderCrankResults, motion: Motion[float]) -> None:
    given = parts.given
    if given.load_power is None:
        load = given.load_torque or 0
    else:
        load = sheet.let("Load torque", "T_L", TORQUE, given.load_power / given.speed)
    sheet.accelerating_torque = sheet.torque - load
    sheet.equivalent_inertia = (
        parts.reciprocating_mass * motion.lever_arm**2
        + parts.rotating_mass * parts.radius**2
        - parts.correction_inertia * motion.rod_rate**2
    )
    if flywheel := given.flywheel_inertia:
        spare = sheet.accelerating_torque
        sheet.flywheel_acceleration = spare / (flywheel + sheet.equivalent_inertia)
        sheet.nominal_flywheel_acceleration = spare / flywheel


class Curves(dict[str, Curve]):
    """The page of a sweep, which keeps each result and shows no working."""

    def put(self, name: str, value: Curve) -> Curve:
        self[name] = value
        return value

    def let(self, title: str, symbol: str, kind: Kind, value: Curve) -> Curve:
        return value


def sweep_cycle(parts: Mechanism, sheet: SliderCrankResults, steps: int) -> SweptCrank:
    given = parts.given
    theta = sheet.crank_angle + np.linspace(0, given.cycle_angle, steps + 1)
    if given.pressure_table:
        gas_force = pressure_force(given, *read_table(given, given.pressure_table, theta))
    else:
        gas_force = np.full_like(theta, sheet.gas_force)
    curves = Curves(crank_angle=theta)
    find_forces(curves, parts, find_motion(curves, parts, theta), gas_force)

    swept = SweptCrank()
    vars(swept).update(curves)
    mean = float(np.mean(swept.torque[1:] + swept.torque[:-1])) / 2
    swept.mean_torque = found(mean, "mean of the torque over the samples, by the trapezoid rule")
    mean = named(mean, "T_m", TORQUE)
    swept.work = mean * given.cycle_angle
    swept.mean_power = mean * given.speed
    swept.max_torque, swept.min_torque = extremes(swept.torque)
    swept.max_rod_thrust, swept.min_rod_thrust = extremes(swept.rod_thrust)
    swept.max_side_thrust, swept.min_side_thrust = extremes(swept.side_thrust)
    swept.max_piston_pin_load, _ = extremes(swept.piston_pin_load)
    swept.max_crankpin_load, _ = extremes(swept.crankpin_load)
    return swept


def extremes(samples: Curve) -> tuple[float, float]:
    greatest, least = float(samples.max()), float(samples.min())
    return found(greatest, "the greatest sample"), found(least, "the least sample")
