"""What `flywheel/turning-moment` takes."""

from collections.abc import Iterator

from gudgeon.calculation import SIGNED, Fault, Rule, at_least_one, field
from gudgeon.procedures.flywheel.duty.models import DutyInputs
from gudgeon.procedures.flywheel.wheel import FlywheelInputs, fluctuation_limit
from gudgeon.quantities.kinds import ANGLE


class TurningMomentRequest(FlywheelInputs, DutyInputs):
    """A duty, with a flywheel to try on it or a limit to find one for."""

    speed_fluctuation: float | None = fluctuation_limit(
        default=Rule(
            "0.02, unless the inertia is known",
            lambda given: None if given.known_inertia() else 0.02,
        )
    )
    crank_angle: float | None = field(
        "An angle at which to report the acceleration, if the duty is a curve.",
        ANGLE,
        symbol="theta",
        default=None,
        valid=SIGNED,
        group="Output",
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included. No other result depends on it.",
        default=361,
        why="enough for a smooth plot",
        valid=(2, 7201),
    )

    relations = [at_least_one("diagram", "load")]

    def faults(self) -> Iterator[Fault]:
        yield from self.duty_faults()
