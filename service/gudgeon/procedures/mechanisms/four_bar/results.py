"""What `mechanisms/four-bar` gives, besides all that a general linkage does."""

from typing import Literal

from gudgeon.calculation import Curve, result
from gudgeon.procedures.mechanisms.linkage.results import LinkageResults, LinkageSweep
from gudgeon.quantities.kinds import ANGLE

GrashofClass = Literal[
    "crank_rocker", "double_crank", "double_rocker", "rocker_crank", "change_point", "triple_rocker"
]


class FourBarSweep(LinkageSweep):
    """A four-bar through its travel. If it stops, everything covers the samples before that."""

    transmission_angle: Curve = result("Angle between the coupler and the rocker.", ANGLE)


class FourBarResults(LinkageResults):
    """A four-bar at the given crank angle. Of a torque and a force, one is null."""

    sweep: FourBarSweep | None = result("The four-bar through its travel, if that was asked for.")
    grashof_class: GrashofClass = result("Which links can turn fully, by Grashof's rule.")
    transmission_angle: float = result(
        "Angle between the coupler and the rocker, 0 to 180°.", ANGLE, symbol="mu"
    )
    min_transmission_angle: float = result(
        "Least transmission angle in the whole motion.", ANGLE, symbol="mu_min"
    )
    max_transmission_angle: float = result(
        "Greatest transmission angle in the whole motion.", ANGLE, symbol="mu_max"
    )
    velocity_ratio: float = result("Turn of the rocker per unit turn of the crank.", symbol="i")
    mechanical_advantage: float | None = result(
        "Rocker torque over crank torque, without friction. Null where the rocker is at rest.",
        symbol="MA",
    )
    rocker_swing: float | None = result(
        "Angle between the extremes of a crank-rocker's rocker.", ANGLE, symbol="psi"
    )
    time_ratio: float | None = result(
        "Time of a crank-rocker's slower swing over that of its faster.", symbol="Q"
    )
