"""Exact kinematics of a slider-crank, at one crank angle or at an array of them.

The crank angle θ runs from the line of stroke, which lies `offset` from the crank's axis. Piston
motion is positive toward the crank. A rate is per radian of crank, and a curvature per radian
squared: times ω and ω² they are the velocity and the acceleration at steady speed.
"""

from gudgeon.calculation.maths import Real, asin, cos, pi, sin, sqrt, tan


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
