"""The objects within a request of `mechanisms/linkage`."""

from collections.abc import Iterator
from typing import Any, Literal

from gudgeon.calculation import Fault, Inputs, NestedRule, Rule, above, at_most_one, field, tag
from gudgeon.mechanics.linkage.model import span
from gudgeon.procedures.mechanisms import fields
from gudgeon.procedures.mechanisms.linkage import common
from gudgeon.quantities.kinds import ACCELERATION, LENGTH, STIFFNESS, VELOCITY

MAX_POINTS = 64


def points(description: str, fewest: int = 1, **options: Any) -> Any:
    return fields.coordinate(
        description, items=(fewest, MAX_POINTS), pattern=fields.NAME_PATTERN, **options
    )


def _holder(description: str, point: str = "point") -> Any:
    return fields.name(
        description,
        default=NestedRule(
            f"the last body that has {point}",
            lambda part, request: request.holders(getattr(part, point))[-1],
        ),
    )


class LinkageBody(Inputs):
    """A rigid part, drawn in any axes. Bodies that share a point's name are pinned there."""

    name: str = fields.name("Name of the body.")
    points: dict[str, complex] = points("The body's points by name, in its own axes.")
    mass: float = common.mass(default=0)
    mass_centre: complex = fields.coordinate(
        "Centre of mass, in the body's own axes.",
        default=Rule(
            "the mean of its points", lambda body: sum(body.points.values()) / len(body.points)
        ),
    )
    radius_of_gyration: float | None = common.radius_of_gyration(
        "the greatest distance between its points", lambda body, _: span(body.points.values())
    )
    moment_of_inertia: float | None = common.moment_of_inertia()
    start_angle: float | None = fields.angle(
        "Rough angle of the body's x axis at the driver's given position.", default=None
    )

    relations = [at_most_one("radius_of_gyration", "moment_of_inertia")]


class LinkageSlider(Inputs):
    """A point of one body that stays on a line of another. The body's x axis lies along it."""

    name: str = fields.name("Name of the slider.")
    point: str = fields.name("The point that stays on the line.")
    body: str = _holder("The body that slides.")
    guide: str = fields.name("The body that has the line.", default="ground", why="a fixed guide")
    through: complex = fields.coordinate(
        "A point of the line, in the guide's axes. The slider's position is measured from it.",
        default=[0, 0],
        why="the guide's origin",
        title="Point on the line",
    )
    angle: float = fields.angle(
        "Direction of the line, in the guide's axes.", default=0, why="the guide's x axis"
    )
    friction_coefficient: float = fields.friction_coefficient(
        "Coefficient of friction.", default=0, why="no friction"
    )
    contact_length: float | None = field(
        "Span of the bearing, centred on the point. With it, a couple also causes friction.",
        LENGTH,
        default=None,
        valid=above(0, up_to=1e6),
    )


class RotaryDriver(Inputs):
    """Sets the angle across a pin."""

    kind: Literal["rotary"] = tag()
    joint: str = fields.name("Name of the pin.")
    angle: float = fields.angle("Angle of the pin's later body, less that of its first.")
    speed: float = common.speed()
    angular_acceleration: float = common.angular_acceleration()
    direction: common.Direction = common.direction("speed")

    def faults(self) -> Iterator[Fault]:
        yield from common.direction_faults(self, "speed")


class LinearDriver(Inputs):
    """Sets the position of a slider, as a hydraulic cylinder does."""

    kind: Literal["linear"] = tag()
    joint: str = fields.name("Name of the slider.")
    position: float = fields.coordinate(
        "Distance of the slider's point along its line, from through."
    )
    velocity: float = fields.signed(
        "Velocity along the line, signed.",
        kind=VELOCITY,
        symbol="v",
        default=0,
        why="a static analysis",
    )
    acceleration: float = fields.signed(
        "Acceleration along the line, signed.",
        kind=ACCELERATION,
        default=0,
        why="a steady velocity",
    )
    direction: common.Direction = common.direction("velocity")

    def faults(self) -> Iterator[Fault]:
        yield from common.direction_faults(self, "velocity")


def _kind_of_driver() -> Any:
    default = NestedRule("the driver's kind", lambda _, request: request.driver.kind)
    return field("Which kind of driver it suits.", default=default)


class RotarySweep(common.CrankSweep):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    kind: Literal["rotary"] = _kind_of_driver()


class LinearSweep(Inputs):
    """A run of positions of a linear driver, from the given one, in its direction."""

    travel: float = field("How far the driver slides.", LENGTH, valid=above(0, up_to=1e6))
    steps: int = common.steps()
    kind: Literal["linear"] = _kind_of_driver()


class LinkageForce(common.AppliedForce):
    """A force at a point."""

    point: str = fields.name("The point at which the force acts.")
    body: str = _holder("The body on which the force acts.")


class LinkageTorque(common.AppliedTorque):
    """A torque on a body."""

    body: str = fields.name("The body on which the torque acts.")


class LinkageSpring(common.NamedLoad):
    """A spring between two points. It pulls when longer than free_length, and pushes when short."""

    kind: Literal["spring"] = tag()
    point: str = fields.name("The point at one end of the spring.")
    body: str = _holder("The body at that end of the spring.")
    other_point: str = fields.name("The point at the other end of the spring.")
    other_body: str = _holder("The body at the other end of the spring.", "other_point")
    rate: float = fields.non_negative("Stiffness of the spring.", kind=STIFFNESS)
    free_length: float = fields.distance("Length of the spring with no load.")


class LinkageEffort(Inputs):
    """Where the unknown force acts."""

    point: str = fields.name("The point at which the effort acts.")
    body: str = _holder("The body on which the effort acts.")
    angle: float = fields.angle("Direction of the effort, in the fixed axes.")
