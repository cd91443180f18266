"""The objects of which a request builds its shaft line, and those that excite it."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    NestedRule,
    above,
    exactly_one,
    fault,
    field,
    needs,
    tag,
)
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.procedures import harmonic_fields
from gudgeon.procedures.engine.rod_ratio import short_rod_faults
from gudgeon.procedures.engine.verification import fields
from gudgeon.quantities.kinds import (
    INERTIA,
    LENGTH,
    MASS,
    SHAFT_SPEED,
    TORQUE,
    TORSIONAL_DAMPING,
    TORSIONAL_STIFFNESS,
)

HIGHEST_ORDER = 24
# Wider than any engine, so that a list of the wrong length is refused for what is wrong with it.
CYLINDER_LIST = (0, 100)

loss_factor = partial(field, valid=(0.001, 2))
_inertia = partial(field, kind=INERTIA, valid=(1e-9, 1e9))
_ring_inertia = partial(
    _inertia, "Moment of inertia of the damper's ring alone. Its hub is part of the first mass."
)
_damping = partial(field, kind=TORSIONAL_DAMPING, valid=(0, 1e9))
_stiffness = partial(field, kind=TORSIONAL_STIFFNESS, valid=(0.001, 1e13))


class TorsionalMass(Inputs):
    """One inertia of the line. Behind a gear, multiply its inertia and damping by the square of
    its speed over the crank's."""

    moment_of_inertia: float = _inertia(
        "Moment of inertia about the shaft. A throw's includes (rotating mass + half the "
        "reciprocating mass) × crank radius². A fixed end is a very large inertia."
    )
    damping: float = _damping("Viscous damping between this mass and the frame.", default=0)
    cylinders: list[int] = field(
        "Numbers of the cylinders that drive this mass.",
        default=[],
        valid=SIGNED,
        items=CYLINDER_LIST,
    )


class TorsionalShaft(Inputs):
    """A massless shaft or coupling that joins the next mass to the line. Behind a gear, multiply
    its stiffness by the square of its speed over the crank's; its torque is then referred to the
    crank."""

    from_mass: int | None = field(
        "Number of an earlier mass, counted from 1, at which this shaft starts a branch. Without "
        "it, the shaft starts at the mass just before its own.",
        default=None,
        title="Starts at mass",
    )
    torsional_stiffness: float | None = _stiffness(
        "Stiffness of the shaft, as torque per angle of twist. Give this or length.",
        symbol="k",
        default=None,
    )
    length: float | None = field(
        "Length of a plain shaft, which then needs outer_diameter.",
        LENGTH,
        symbol="l",
        default=None,
        valid=(0.1, 1e6),
        plausible=MAIN_LENGTH,
    )
    outer_diameter: float | None = field(
        "Diameter at which the stress is found. For a throw, give the crankpin's diameter.",
        LENGTH,
        symbol="D",
        default=None,
        valid=(0.1, 5000),
    )
    inner_diameter: float = field(
        "Inner diameter of a hollow shaft.",
        LENGTH,
        symbol="d",
        default=0,
        why="solid",
        valid=(0, 5000),
    )
    loss_factor: float = loss_factor(
        "Loss factor of this shaft alone, such as a rubber coupling.",
        default=NestedRule("the request's loss_factor", lambda _, request: request.loss_factor),
    )
    allowable_torque: float | None = field(
        "Allowable vibratory torque in this shaft, such as a coupling's rating.",
        TORQUE,
        default=None,
        valid=(1e-6, 1e9),
    )

    relations = [
        exactly_one("torsional_stiffness", "length"),
        needs("length", "outer_diameter"),
    ]

    def faults(self) -> Iterator[Fault]:
        if self.outer_diameter:
            yield from fields.bore_faults(
                "inner_diameter", self.inner_diameter, self.outer_diameter
            )
        elif self.inner_diameter:
            yield fault("outer_diameter", "missing", "A hollow shaft needs its outer_diameter.")


class ViscousDamper(Inputs):
    """A free ring that the first mass drags through a fluid."""

    kind: Literal["viscous"] = tag()
    moment_of_inertia: float = _ring_inertia()
    damping: float = _damping(
        "Damping between the ring and its hub, as torque per speed of slip.", valid=(1e-9, 1e9)
    )


class TunedDamper(Inputs):
    """A ring held to the first mass by rubber or by springs."""

    kind: Literal["tuned"] = tag()
    moment_of_inertia: float = _ring_inertia()
    torsional_stiffness: float = _stiffness(
        "Stiffness between the ring and its hub, as torque per angle of twist."
    )
    loss_factor: float = loss_factor(
        "Loss factor of the damper's spring.", default=0.2, why="rubber"
    )
    damping: float = _damping("Viscous damping between ring and hub.", default=0)


class ExcitingHarmonic(Inputs):
    """One order of one cylinder's torque, with the angle taken from its firing top dead centre."""

    order: float = field(
        "Order of the harmonic, in cycles per turn of the crank: a multiple of 0.5, or of 1 for a "
        "two-stroke.",
        valid=above(0, up_to=HIGHEST_ORDER),
    )
    sin: float = harmonic_fields.sin()
    cos: float = harmonic_fields.cos()
    amplitude: float | None = field(
        "Amplitude of the whole engine's harmonic, as `engine/cycle` gives it. It is not used.",
        TORQUE,
        default=None,
        valid=NON_NEGATIVE,
    )
    cylinder_amplitude: float | None = field(
        "One cylinder's amplitude, as `engine/cycle` gives it. It only confirms that sin and cos "
        "are one cylinder's.",
        TORQUE,
        default=None,
        valid=NON_NEGATIVE,
    )

    def faults(self) -> Iterator[Fault]:
        if self.amplitude and not (self.gave("sin") or self.gave("cos")):
            detail = "An amplitude alone excites nothing. Give sin and cos, which hold its phase."
            yield fault("sin", "missing", detail)


class InertiaTorque(Inputs):
    """The reciprocating parts of one cylinder, whose torque grows with the square of the speed."""

    reciprocating_mass: float = field(
        "Mass of the piston and the rod's small-end share.", MASS, valid=(0, 1e5)
    )
    stroke: float = fields.length("Stroke of the piston, which is twice the crank radius.")
    rod_length: float = fields.length("Distance between the connecting rod's bearing centres.")
    reference_speed: float = field(
        "Speed whose inertia torque is already included in the harmonics. Give 0 if they are for "
        "gas pressure alone.",
        SHAFT_SPEED,
        valid=(0, 1e5),
    )

    def faults(self) -> Iterator[Fault]:
        yield from short_rod_faults(self.rod_length, self.stroke)
