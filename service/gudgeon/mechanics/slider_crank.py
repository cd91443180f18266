"""Exact motion and joint forces of a slider-crank, at one crank angle or at an array of them.

The crank angle θ runs from the line of stroke, which lies `offset` from the crank's axis. Piston
motion is positive toward the crank. A rate is per radian of crank, and a curvature per radian
squared: times ω and ω² they are the velocity and the acceleration at steady speed.
"""

from math import isclose
from typing import NamedTuple

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import TOLERANCE, Real, asin, cos, found, pi, sin, sqrt, tan


def mean_piston_speed(stroke: float, speed: float) -> float:
    """Two strokes in each turn."""
    return stroke * speed / pi


def rod_angle(theta: Real, radius: float, rod_length: float, offset: float = 0) -> Real:
    """β, between the rod and the line of stroke."""
    return asin((radius * sin(theta) - offset) / rod_length)


def rod_angle_rate(theta: Real, beta: Real, radius: float, rod_length: float) -> Real:
    return radius * cos(theta) / (rod_length * cos(beta))


def rod_angle_curvature(
    theta: Real, beta: Real, beta_rate: Real, radius: float, rod_length: float
) -> Real:
    return beta_rate**2 * tan(beta) - radius * sin(theta) / (rod_length * cos(beta))


def piston_displacement(
    theta: Real, beta: Real, radius: float, rod_length: float, offset: float = 0
) -> Real:
    """Distance from top dead centre."""
    at_top = sqrt((rod_length + radius) ** 2 - offset**2) if offset else rod_length + radius
    return at_top - radius * cos(theta) - rod_length * cos(beta)


def lever_arm(theta: Real, beta: Real, radius: float) -> Real:
    """Crank torque per piston force, which is also the piston's rate."""
    return radius * sin(theta + beta) / cos(beta)


def piston_curvature(
    theta: Real, beta: Real, beta_rate: Real, beta_curvature: Real, radius: float, rod_length: float
) -> Real:
    from_rod = beta_rate**2 * cos(beta) + beta_curvature * sin(beta)
    return radius * cos(theta) + rod_length * from_rod


def crankpin_components(thrust: Real, theta: Real, beta: Real) -> tuple[Real, Real]:
    """A rod's thrust across the crank (driving) and along it (toward the axis)."""
    return thrust * sin(theta + beta), thrust * cos(theta + beta)


def small_end_share(rod_mass: float, centre_from_big_end: float, rod_length: float) -> float:
    """The part of a rod's mass that moves with the piston. The rest turns with the crankpin."""
    return rod_mass * centre_from_big_end / rod_length


def end_masses_gyration(centre_from_big_end: float, rod_length: float) -> float:
    """The radius of gyration of a rod that is just two masses at its bearings."""
    return sqrt(centre_from_big_end * max(rod_length - centre_from_big_end, 0))


def correction_inertia(end_masses_inertia: float, rod_inertia: float) -> float:
    """What two masses at the bearings have too much, for them to stand for the real rod."""
    if isclose(end_masses_inertia, rod_inertia, rel_tol=TOLERANCE):
        return found(0.0, "none: the end masses have the rod's own moment of inertia")
    return end_masses_inertia - rod_inertia


def side_force(effort: Real, correction_couple: Real, beta: Real, rod_length: float) -> Real:
    """What the rod passes across the line of stroke, when it passes `effort` along it."""
    return effort * tan(beta) + correction_couple / (rod_length * cos(beta))


def crankpin_force(theta: Real, effort: Real, side: Real, centrifugal: float) -> tuple[Real, Real]:
    """The rod's force on the crankpin, along the line of stroke (outward) and across it."""
    return centrifugal * cos(theta) - effort, centrifugal * sin(theta) + side


class Pose(NamedTuple):
    """The rod's and the piston's exact motion at an array of crank angles, with no offset."""

    rod_angle: Curve
    rod_rate: Curve
    rod_curvature: Curve
    lever_arm: Curve
    piston_curvature: Curve


def pose_at(theta: Curve, radius: float, rod_length: float) -> Pose:
    beta = rod_angle(theta, radius, rod_length)
    rate = rod_angle_rate(theta, beta, radius, rod_length)
    curvature = rod_angle_curvature(theta, beta, rate, radius, rod_length)
    piston = piston_curvature(theta, beta, rate, curvature, radius, rod_length)
    return Pose(beta, rate, curvature, lever_arm(theta, beta, radius), piston)
