"""The criteria that weigh a mean stress against an amplitude.

`x` is the amplitude over the fatigue strength, and `y` the mean over the static strength.
"""

from collections.abc import Callable
from typing import NamedTuple

from gudgeon.calculation.maths import hypot, sqrt


class MeanStressCriterion(NamedTuple):
    """A failure line.

    Attributes:
        needs_yield: Whether its static strength is the yield strength, not the tensile one.
        safety_factor: From x and y, with both growing together.
        allowance: From y, the share of the fatigue strength that the mean leaves.
    """

    needs_yield: bool
    safety_factor: Callable[[float, float], float]
    allowance: Callable[[float], float]


def _straight_line(*, needs_yield: bool) -> MeanStressCriterion:
    return MeanStressCriterion(needs_yield, lambda x, y: 1 / (x + y), lambda y: 1 - y)


CRITERIA = {
    "goodman": _straight_line(needs_yield=False),
    "soderberg": _straight_line(needs_yield=True),
    "gerber": MeanStressCriterion(
        needs_yield=False,
        safety_factor=lambda x, y: 2 / (x + sqrt(x**2 + 4 * y**2)),
        allowance=lambda y: 1 - y**2,
    ),
    "asme_elliptic": MeanStressCriterion(
        needs_yield=True,
        safety_factor=lambda x, y: 1 / hypot(x, y),
        allowance=lambda y: sqrt(1 - y**2),
    ),
    "smith_dolan": MeanStressCriterion(
        needs_yield=False,
        safety_factor=lambda x, y: 2 / (x + y + sqrt((x + y) ** 2 + 4 * x * y)),
        allowance=lambda y: (1 - y) / (1 + y),
    ),
}
