"""The involute function of gear teeth."""

import math

from gudgeon.calculation.maths import Real, tan


def involute(angle: Real) -> Real:
    return tan(angle) - angle


def inverse_involute(value: float) -> float:
    """By Newton's method, which closes in from above because the function is convex."""
    value = float(value)
    angle = min(math.cbrt(3 * value), math.atan(value + math.pi / 2))
    while (step := (math.tan(angle) - angle - value) / math.tan(angle) ** 2) > 1e-14:
        angle -= step
    return angle
