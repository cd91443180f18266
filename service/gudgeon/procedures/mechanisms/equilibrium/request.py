"""What `mechanisms/equilibrium` takes."""

from collections.abc import Iterator
from math import sin
from typing import Literal

from gudgeon.calculation import Fault, Inputs, Later, fault, field, tag
from gudgeon.calculation.maths import TOLERANCE
from gudgeon.procedures.mechanisms import fields
from gudgeon.quantities.kinds import FORCE, TORQUE


class KnownForce(Inputs):
    """A force on the body."""

    kind: Literal["force"] = tag()
    at: complex = fields.coordinate("A point on the force's line of action.", title="Point")
    magnitude: float = fields.signed(
        "Size of the force; a negative one acts the opposite way.", FORCE
    )
    angle: float = fields.angle("Direction of the force, counter-clockwise from +x.")


class KnownTorque(Inputs):
    """A couple on the body."""

    kind: Literal["torque"] = tag()
    torque: float = fields.signed("The torque, positive counter-clockwise.", TORQUE)


class Support(Inputs):
    """Something that holds the body."""

    kind: str = tag()
    name: str | None = fields.name(
        "Name of the support's reaction in the results.",
        default=Later("support_1, support_2, … by its place in the list"),
    )


class PinSupport(Support):
    """A force of any size and direction, which is two unknowns."""

    kind: Literal["pin"] = tag()
    at: complex = fields.coordinate("The pin's centre.", title="Point")


class CoupleSupport(Support):
    """A torque of any size, which is one unknown. With a pin, it makes a built-in end."""

    kind: Literal["couple"] = tag()


class LineSupport(Support):
    """A force along a known line, which is one unknown: a link, rope, roller, guide or cam."""

    kind: Literal["line"] = tag()
    at: complex = fields.coordinate("Point at which the support touches the body.", title="Point")
    angle: float = fields.angle("Direction in which the support's force on the body is positive.")
    friction_coefficient: float = fields.friction_coefficient(
        "Coefficient of friction of a contact that slides, or is about to.",
        symbol="mu",
        default=0,
        why="no friction",
    )
    slip_angle: float | None = fields.angle(
        "The direction in which the body moves there. Required with friction.", default=None
    )
    push_only: bool = field(
        "Whether to warn if the support would have to pull.",
        default=False,
        why="it can push and pull",
    )

    def faults(self) -> Iterator[Fault]:
        if self.slip_angle is None:
            if self.friction_coefficient:
                detail = "With friction, give slip_angle: the direction in which the body moves."
                yield fault("slip_angle", "missing", detail)
        elif abs(sin(self.slip_angle - self.angle)) <= TOLERANCE:
            detail = "The body slides across the support's force, so this must not be along angle."
            yield fault("slip_angle", "out_of_range", detail)


class EquilibriumRequest(Inputs):
    """A body's loads and supports, with x to the right and y up."""

    loads: list[KnownForce | KnownTorque] = field(
        "All that is known to act on the body, its weight included.",
        items=(1, 50),
        union_name="KnownLoad",
        group="Loads",
    )
    supports: list[PinSupport | LineSupport | CoupleSupport] = field(
        "What holds the body, with at most three unknowns in all.",
        items=(1, 50),
        union_name="BodySupport",
        group="Supports",
    )

    def support_names(self) -> list[str]:
        return [each.name or f"support_{place}" for place, each in enumerate(self.supports, 1)]

    def faults(self) -> Iterator[Fault]:
        yield from fields.duplicate_names("supports", self.support_names())
        unknowns = sum(2 if isinstance(each, PinSupport) else 1 for each in self.supports)
        if unknowns > 3:
            detail = (
                f"The supports have {unknowns} unknowns, and statics finds only 3. A pin has two, "
                "and a line or a couple one. Remove a support, or make a pin a line."
            )
            yield fault("supports", "indeterminate", detail)
