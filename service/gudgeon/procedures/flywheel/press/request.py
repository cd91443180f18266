"""What `flywheel/press` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Rule,
    above,
    at_least_one,
    at_most_one,
    exactly_one,
    fault,
    field,
    tag,
)
from gudgeon.calculation.maths import exceeds, pi
from gudgeon.procedures.flywheel.wheel import FlywheelInputs, fluctuation_limit
from gudgeon.quantities.kinds import (
    ENERGY,
    ENERGY_PER_AREA,
    LENGTH,
    POWER,
    SHAFT_SPEED,
    STRESS,
    TIME,
    VELOCITY,
)

TIMINGS = ("operation_time", "operation_fraction", "stroke")

_share = partial(field, valid=above(0, up_to=1))


class Cut(Inputs):
    """What punching and shearing have in common."""

    kind: str = tag()
    thickness: float = field("Thickness of the plate.", LENGTH, symbol="t")
    shear_strength: float | None = field(
        "Ultimate shear strength of the plate.", STRESS, symbol="tau_u", default=None
    )
    energy_per_area: float | None = field(
        "Energy for each unit of sheared area. If given, it sets the energy.",
        ENERGY_PER_AREA,
        symbol="w",
        default=None,
    )
    energy_factor: float = _share(
        "Mean force over peak force, through the thickness.",
        symbol="k_e",
        default=0.5,
        why="the force falls evenly from its peak to nothing",
    )

    relations = [at_least_one("shear_strength", "energy_per_area")]


class PunchOperation(Cut):
    """Punching a round hole."""

    kind: Literal["punch"] = tag()
    hole_diameter: float = field("Diameter of the hole.", LENGTH, symbol="d")

    def edge_length(self) -> float:
        return pi * self.hole_diameter


class ShearOperation(Cut):
    """Shearing along a line, all at once."""

    kind: Literal["shear"] = tag()
    cut_length: float = field("Length of the cut.", LENGTH, symbol="l")

    def edge_length(self) -> float:
        return self.cut_length


class EnergyOperation(Inputs):
    """Any operation whose energy is known, such as riveting or forming."""

    kind: Literal["energy"] = tag()
    energy: float = field("Energy of one operation, at the tool.", ENERGY, symbol="W")


class CapacityOperation(Inputs):
    """The largest operation that a given flywheel allows."""

    kind: Literal["capacity"] = tag()


class PressWork(Inputs):
    """The work of a press, and its pace."""

    operation: PunchOperation | ShearOperation | EnergyOperation | CapacityOperation = field(
        "What the press does in each cycle.", union_name="PressOperation", group="Work and motor"
    )
    operations_per_minute: float | None = field(
        "Number of operations in a minute. Without it, the most that motor_power allows.",
        symbol="n",
        default=None,
    )
    motor_power: float | None = field(
        "Steady power at the motor's shaft.", POWER, symbol="P", default=None
    )
    efficiency: float = _share(
        "Efficiency from the motor to the flywheel, steady friction included.",
        symbol="eta",
        default=0.85,
        customary=(0.6, 1),
        title="Drive efficiency",
    )
    mechanism_efficiency: float = _share(
        "Efficiency from the flywheel to the tool.",
        symbol="eta_m",
        default=1,
        why="all losses are counted in efficiency",
    )
    operation_time: float | None = field(
        "Time for which the tool works. Give at most one of this, operation_fraction and stroke.",
        TIME,
        symbol="t_o",
        default=Rule(
            "0 if no timing is given",
            lambda given: None if any(map(given.gave, TIMINGS)) else 0.0,
            why="the flywheel then supplies all the energy, which is safe",
        ),
        valid=NON_NEGATIVE,
        group="Time of an operation",
    )
    operation_fraction: float | None = field(
        "Share of the cycle for which the tool works.", symbol="f", default=None, valid=NON_NEGATIVE
    )
    stroke: float | None = field(
        "Stroke of the tool, which is taken to move at a steady speed.",
        LENGTH,
        symbol="s",
        default=None,
    )


def _usual_limit(given: "PressRequest") -> float | None:
    needs_limit = isinstance(given.operation, CapacityOperation) or not given.has_flywheel()
    return 0.1 if needs_limit and not given.min_speed else None


class PressRequest(FlywheelInputs, PressWork):
    """An operation and its rate or motor, with a flywheel to try or a limit to find one for."""

    speed: float | None = field(
        "Mean speed of the flywheel. Give one of this, max_speed, gear_ratio and rim_velocity.",
        SHAFT_SPEED,
        symbol="omega_L",
        default=None,
        group="Speed",
    )
    max_speed: float | None = field(
        "Speed of the flywheel before the operation.", SHAFT_SPEED, symbol="omega_max", default=None
    )
    gear_ratio: float | None = field(
        "Turns of the flywheel for each operation.", symbol="i", default=None
    )
    rim_velocity: float | None = field(
        "Mean velocity at the radius of gyration.", VELOCITY, symbol="v", default=None
    )
    min_speed: float | None = field(
        "Lowest speed allowed: with max_speed, in place of speed_fluctuation.",
        SHAFT_SPEED,
        symbol="omega_low",
        default=None,
    )
    speed_fluctuation: float | None = fluctuation_limit(
        default=Rule(
            "0.1 for capacity or an unknown inertia, unless min_speed is given", _usual_limit
        )
    )

    relations = [
        at_least_one("operations_per_minute", "motor_power"),
        at_most_one(*TIMINGS),
        exactly_one("speed", "max_speed", "gear_ratio", "rim_velocity"),
        at_most_one("speed_fluctuation", "min_speed"),
        at_most_one("rim_velocity", "moment_of_inertia"),
    ]

    def lacks_radius(self) -> bool:
        """Whether only the rim's velocity is known, which settles a mass but no inertia."""
        return bool(self.rim_velocity and not self.radius_of_gyration)

    def has_flywheel(self) -> bool:
        return bool(self.mass if self.lacks_radius() else self.known_inertia())

    def faults(self) -> Iterator[Fault]:
        yield from self._capacity_faults()
        yield from self._min_speed_faults()
        yield from self._stroke_faults()

    def _capacity_faults(self) -> Iterator[Fault]:
        if not isinstance(self.operation, CapacityOperation):
            return
        if self.motor_power:
            detail = "Kind capacity finds motor_power. Give operations_per_minute."
            yield fault("motor_power", "conflicting_fields", detail)
        if not self.has_flywheel():
            detail = (
                "Kind capacity needs a flywheel: moment_of_inertia, or mass with "
                "radius_of_gyration or rim_velocity."
            )
            yield fault("mass" if self.rim_velocity else "moment_of_inertia", "missing", detail)

    def _min_speed_faults(self) -> Iterator[Fault]:
        if self.min_speed and not self.max_speed:
            detail = "min_speed goes only with max_speed. Give that, or use speed_fluctuation."
            yield fault("min_speed", "conflicting_fields", detail)
        elif self.min_speed and self.max_speed and not exceeds(self.max_speed, self.min_speed):
            detail = f"min_speed must be below max_speed, {SHAFT_SPEED.show(self.max_speed)}."
            yield fault("min_speed", "min_above_max", detail)

    def _stroke_faults(self) -> Iterator[Fault]:
        if self.stroke and not isinstance(self.operation, Cut):
            detail = (
                "stroke gives the time only of a punch or a shear. "
                "Give operation_time or operation_fraction in its place."
            )
            yield fault("stroke", "stroke_too_short", detail)
        elif self.stroke and isinstance(self.operation, Cut):
            thickness = self.operation.thickness
            if exceeds(thickness, self.stroke):
                detail = f"The stroke must be at least the thickness, {LENGTH.show(thickness)}."
                yield fault("stroke", "stroke_too_short", detail)
