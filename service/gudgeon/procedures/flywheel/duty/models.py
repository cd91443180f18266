"""The fields and results of every procedure that takes a duty."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, Inputs, Sheet, fault, field, result
from gudgeon.procedures.flywheel.duty.diagrams import (
    CurveDiagram,
    HarmonicDiagram,
    PointsDiagram,
    SummaryDiagram,
)
from gudgeon.quantities.kinds import ANGLE, ENERGY, POWER, SHAFT_SPEED, TORQUE

energy_result = partial(
    result,
    "Difference between the most and the least energy stored in a cycle.",
    ENERGY,
    symbol="Delta_E",
)


class DutyInputs(Inputs):
    """A request with the torques on a flywheel."""

    speed: float = field(
        "Mean speed, halfway between the extremes.", SHAFT_SPEED, symbol="omega", group="Duty"
    )
    diagram: SummaryDiagram | CurveDiagram | None = field(
        "The driving torque. Without it, the drive is steady at the load's mean.",
        default=None,
        union_name="TurningMomentDiagram",
        title="Driving torque",
    )
    load: HarmonicDiagram | PointsDiagram | None = field(
        "The resisting torque, positive when it resists. Without it, the load is steady at the "
        "drive's mean.",
        default=None,
        union_name="LoadDiagram",
        title="Resisting torque",
    )

    def duty_faults(self) -> Iterator[Fault]:
        if self.load and isinstance(self.diagram, SummaryDiagram):
            detail = (
                f"A diagram of kind {self.diagram.kind} has no angles to set a load against. "
                "Give it as harmonic, points or four_stroke, or remove the load."
            )
            yield fault("load", "load_needs_curve", detail)


class DutyResults(Sheet):
    """Results that sum up a duty."""

    energy_fluctuation: float = energy_result()
    mean_torque: float | None = result("Mean driving torque.", TORQUE, symbol="T_m")
    power: float | None = result("Mean driving power.", POWER, symbol="P")
    cycle_angle: float | None = result("Angle after which the duty repeats.", ANGLE, symbol="Theta")
    work_per_cycle: float | None = result("Work of the drive in a cycle.", ENERGY, symbol="W")
    energy_coefficient: float | None = result(
        "Energy fluctuation over the work of a cycle, if that is positive.", symbol="C_E"
    )
