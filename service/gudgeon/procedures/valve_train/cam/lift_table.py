"""The follower's lift as it was measured, which takes the place of a motion law."""

from collections.abc import Iterator
from functools import lru_cache
from math import radians, tau
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import SIGNED, Curve, Fault, Inputs, Rule, above, fault, field
from gudgeon.calculation.maths import exceeds, lies_outside
from gudgeon.mechanics.firing import SPAN_TOLERANCE
from gudgeon.procedures.valve_train.cam.smoothing import SmoothLobe
from gudgeon.quantities.kinds import ANGLE, LENGTH

_ROWS = (7, 7201)
_STEPS = (radians(0.01), radians(30))
_NARROWEST_LOBE = radians(1)
# Under this share of the greatest lift, the follower counts as on the base circle.
_CLOSED = 0.02
# With fewer steps on each side, a fit has fewer rows than its polynomial has terms.
_MIN_SMOOTHING_STEPS = 3.5


class LiftTable(Inputs):
    """The follower's lift over one lobe or a whole turn."""

    angles: list[float] = field(
        "Angle of each row, increasing. The steps need not be even.",
        ANGLE,
        valid=SIGNED,
        items=_ROWS,
    )
    lifts: list[float] = field(
        "Lift of the follower at each angle.", LENGTH, valid=SIGNED, items=_ROWS
    )
    angle_basis: Literal["cam", "crank"] = field(
        "Whether the angles are those of the cam, or those of a four-stroke engine's crank, which "
        "are halved.",
        default="cam",
        why="as measured on the camshaft",
    )
    smoothing_angle: float = field(
        "Cam angle on each side of a point over which the table is smoothed.",
        ANGLE,
        symbol="w",
        default=Rule(
            "the larger of 4.5 steps of the table and a tenth of the lobe",
            lambda table: table.usual_smoothing_angle(),
        ),
        valid=above(0, up_to=180),
    )

    def cam_angles(self) -> Curve:
        """The cam angle of each row, from the first."""
        turned: Curve = np.array(self.angles) - self.angles[0]
        return turned / 2 if self.angle_basis == "crank" else turned

    def event(self) -> NDArray[np.intp]:
        """The rows at which the follower is off the base circle."""
        return np.flatnonzero(np.array(self.lifts) > _CLOSED * max(self.lifts))

    def step(self) -> float:
        """The longest step to or from a row of the event."""
        steps, event = np.diff(self.cam_angles()), self.event()
        return float(max(steps[event - 1].max(), steps[event].max()))

    def usual_smoothing_angle(self) -> float:
        return max(4.5 * self.step(), float(np.ptp(self.cam_angles()[self.event()])) / 10)

    def lobe(self) -> SmoothLobe:
        angles = self.cam_angles()
        rows = np.count_nonzero(angles < tau - 1e-9)
        width = round(float(self.smoothing_angle or self.usual_smoothing_angle()), 10)
        return _smoothed(tuple(angles[:rows]), tuple(self.lifts[:rows]), self.step(), width)

    def faults(self) -> Iterator[Fault]:
        if len(self.lifts) != len(self.angles):
            detail = f"There are {len(self.lifts)} lifts for {len(self.angles)} angles."
            yield fault("lifts", "length_mismatch", detail)
        elif in_columns := [*self._angle_faults(), *self._lift_faults()]:
            yield from in_columns
        else:
            yield from self._step_faults()

    def _angle_faults(self) -> Iterator[Fault]:
        angles = self.cam_angles()
        if len(backward := np.flatnonzero(np.diff(angles) <= 0)):
            detail = f"The angles must increase, and that of row {backward[0] + 2} does not."
            yield fault("angles", "not_increasing", detail)
        elif exceeds(angles[-1], tau + SPAN_TOLERANCE):
            detail = (
                f"The table spans {ANGLE.show(angles[-1])} of the cam, and a turn has 360 deg. "
                "If these are crank angles, set angle_basis to crank."
            )
            yield fault("angles", "angles_exceed_turn", detail)

    def _lift_faults(self) -> Iterator[Fault]:
        greatest, at_ends = max(self.lifts), max(abs(self.lifts[0]), abs(self.lifts[-1]))
        if greatest <= 0 or at_ends > _CLOSED * greatest:
            detail = (
                "The table must rise from the base circle and return to it: the first and the last "
                f"lift must be within {_CLOSED:.0%} of the greatest lift from zero."
            )
            yield fault("lifts", "lift_not_closed", detail)

    def _step_faults(self) -> Iterator[Fault]:
        step = self.step()
        narrowest = _MIN_SMOOTHING_STEPS * step
        if lies_outside(step, *_STEPS):
            detail = (
                f"The longest step over the lobe is {ANGLE.show(step)} of the cam. It must be from "
                f"{ANGLE.show(_STEPS[0])} to {ANGLE.show(_STEPS[1])}."
            )
            yield fault("angles", "out_of_range", detail)
        elif np.ptp(self.cam_angles()[self.event()]) + 2 * step < _NARROWEST_LOBE:
            detail = (
                f"The lobe spans less than {ANGLE.show(_NARROWEST_LOBE)} of the cam. Check the "
                "unit of the angles."
            )
            yield fault("angles", "out_of_range", detail)
        elif self.smoothing_angle and exceeds(narrowest, self.smoothing_angle):
            detail = (
                f"smoothing_angle must be at least {ANGLE.show(narrowest)}, which is "
                f"{_MIN_SMOOTHING_STEPS} steps of the table."
            )
            yield fault("smoothing_angle", "out_of_range", detail)


# The defaults that follow from the lift ask for the same lobe as the method does.
@lru_cache(maxsize=2)
def _smoothed(
    angles: tuple[float, ...], lifts: tuple[float, ...], step: float, width: float
) -> SmoothLobe:
    return SmoothLobe(np.array(angles), np.array(lifts), step, width)
