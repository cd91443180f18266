"""The parts of a request that the general linkage and the four-bar share."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal

from gudgeon.calculation import (
    Fault,
    Inputs,
    NestedRule,
    Rule,
    above,
    exactly_one,
    fault,
    field,
    needs,
    tag,
)
from gudgeon.calculation.maths import atan, sin
from gudgeon.calculation.paths import Path
from gudgeon.mechanics.linkage.analysis import OWN_SHARES
from gudgeon.procedures.mechanisms import fields
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import (
    ANGLE,
    ANGULAR_ACCELERATION,
    FORCE,
    INERTIA,
    MASS,
    SHAFT_SPEED,
    TORQUE,
)
from gudgeon.quantities.names import suggest

MAX_JOINTS = 64
MAX_LOADS = 50

Direction = Literal["positive", "negative"]


def mass(**options: Any) -> Any:
    return fields.non_negative("Mass of the body.", kind=MASS, **options)


def radius_of_gyration(words: str, length: Callable[[Any, Any], float]) -> Any:
    """By default that of a uniform bar, whose `length` follows from the body and the request."""

    def of_a_bar(body: Any, request: Any) -> float | None:
        return None if body.gave("moment_of_inertia") else length(body, request) / 12**0.5

    return fields.distance(
        "Radius of gyration about the centre of mass.",
        default=NestedRule(f"{words} / √12", of_a_bar, "a uniform bar"),
    )


def moment_of_inertia() -> Any:
    description = "Moment of inertia about the centre of mass, in place of radius_of_gyration."
    return fields.non_negative(description, kind=INERTIA, default=None)


def inertia(
    mass: float, radius_of_gyration: float | None, moment_of_inertia: float | None
) -> float:
    if radius_of_gyration is None:
        return moment_of_inertia or 0.0
    return mass * radius_of_gyration**2


def speed() -> Any:
    return field(
        "Speed of the driven joint, positive counter-clockwise.",
        SHAFT_SPEED,
        symbol="omega",
        default=0,
        why="a static analysis",
        valid=(-1e6, 1e6),
    )


def angular_acceleration() -> Any:
    return fields.signed(
        "Angular acceleration of the driven joint, positive counter-clockwise.",
        kind=ANGULAR_ACCELERATION,
        default=0,
        why="a steady speed",
    )


def direction(rate: str) -> Any:
    return field(
        "The way that the driver moves, or is about to. Friction and a sweep follow it.",
        default=Rule(
            f"the sign of {rate}; positive at rest",
            lambda given: "negative" if getattr(given, rate) < 0 else "positive",
        ),
    )


def direction_faults(driver: Inputs, rate: str) -> Iterator[Fault]:
    stated, moving = getattr(driver, "direction", None), getattr(driver, rate)
    if stated and moving and (moving > 0) != (stated == "positive"):
        detail = f"direction is {stated}, but {rate} is not. Leave it out, or change the sign."
        yield fault("direction", "conflicting_fields", detail)


def gravity() -> Any:
    return field(
        "Whether weights act, along −y. False suits a mechanism that lies flat.",
        default=True,
        why="the mechanism stands upright",
    )


def steps() -> Any:
    return field(
        "Equal steps of the driver. There is one more sample than this.",
        default=360,
        why="a degree each in one turn",
        valid=(1, 3600),
    )


def pins() -> Any:
    return field("The pins that have friction.", default=[], items=(0, MAX_JOINTS))


def loads(union_name: str) -> Any:
    description = "The loads, besides weight and inertia."
    return field(
        description, default=[], items=(0, MAX_LOADS), union_name=union_name, group="Loads"
    )


def effort() -> Any:
    return field(
        "A force of unknown size that works the mechanism; the driver then only sets the motion. "
        "Not with sweep.",
        default=None,
    )


class LinkagePin(Inputs):
    """The friction in one pin."""

    name: str = fields.name(
        "Name of the pin: its point's, or point_body where over two bodies meet."
    )
    friction_circle_radius: float | None = fields.distance(
        "Friction torque over the force in the pin.", default=None
    )
    friction_coefficient: float | None = fields.friction_coefficient(
        "Coefficient of friction, in place of friction_circle_radius. Needs diameter.", default=None
    )
    diameter: float | None = fields.size("Diameter of the journal.", default=None)

    relations = [
        exactly_one("friction_circle_radius", "friction_coefficient"),
        needs("friction_coefficient", "diameter"),
    ]

    @property
    def friction_radius(self) -> float:
        if self.diameter and self.friction_coefficient:
            return self.diameter / 2 * sin(atan(self.friction_coefficient))
        return self.friction_circle_radius or 0.0


class CrankSweep(Inputs):
    """A run of positions of a rotary driver, from the given one, in its direction."""

    travel: float = field(
        "How far the driver turns.", ANGLE, default=360, why="one turn", valid=above(0, up_to=720)
    )
    steps: int = steps()


def _numbered(index: int) -> str:
    return f"load_{index + 1}"


def _by_place(load: Inputs, request: Any) -> str:
    return next(_numbered(index) for index, each in enumerate(request.loads) if each is load)


class NamedLoad(Inputs):
    name: str = fields.name(
        "Name of the load's share in the results.",
        default=NestedRule("load_1, load_2, … by place in the list", _by_place),
    )


def _only_when_resisting() -> Any:
    return field(
        "Whether it acts only while the mechanism moves against it, as a cutting force does.",
        default=False,
        why="it always acts",
    )


class AppliedForce(NamedLoad):
    kind: Literal["force"] = tag()
    magnitude: float = fields.signed("Size of the force, signed.", kind=FORCE)
    angle: float = fields.angle("Direction of the force: in the body's axes if follows_body.")
    follows_body: bool = field(
        "Whether the force turns with its body.", default=False, why="its direction is fixed"
    )
    only_when_resisting: bool = _only_when_resisting()


class AppliedTorque(NamedLoad):
    kind: Literal["torque"] = tag()
    torque: float = fields.signed("The torque, positive counter-clockwise.", kind=TORQUE)
    only_when_resisting: bool = _only_when_resisting()


def unknown_name(at: Path, sent: str, what: str, known: Iterable[str]) -> Fault:
    names = list(known)
    choices = f"Choose from: {listed(names)}.{suggest(sent, names)}" if names else "There is none."
    return fault(at, "unknown_name", f"{quote(sent)} is not {what}. {choices}")


def listed(names: Sequence[str]) -> str:
    return ", ".join(names[:MAX_JOINTS]) + ", …" * (len(names) > MAX_JOINTS)


def load_name_faults(loads: Sequence[NamedLoad]) -> Iterator[Fault]:
    names = (load.name or _numbered(index) for index, load in enumerate(loads))
    return fields.duplicate_names("loads", names, OWN_SHARES)


def pin_faults(pins: Sequence[LinkagePin], known: Sequence[str]) -> Iterator[Fault]:
    yield from fields.duplicate_names("pins", (pin.name for pin in pins))
    for index, pin in enumerate(pins):
        if pin.name not in known:
            yield unknown_name(("pins", index, "name"), pin.name, "a pin", known)
