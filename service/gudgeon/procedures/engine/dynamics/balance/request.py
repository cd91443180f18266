"""What `engine/balance` takes."""

from collections.abc import Iterator
from math import isclose
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    Fault,
    Inputs,
    Later,
    NestedRule,
    Rule,
    fault,
    field,
    tag,
)
from gudgeon.procedures.engine.dynamics.crank import (
    CrankInputs,
    CustomCylinder,
    LayoutInputs,
    RadialLayout,
    VeeLayout,
    custom_cylinders,
    custom_layout,
    layout_field,
)
from gudgeon.procedures.engine.dynamics.layouts import Layout
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, MASS


class WeightedCylinder(CustomCylinder):
    """One cylinder, its throw and its masses. Angles run counter-clockwise, as the crank turns."""

    reciprocating_mass: float = field(
        "Mass of this cylinder's piston and its rod's small-end share.",
        MASS,
        default=NestedRule("the engine's", lambda _, given: given.reciprocating_mass),
        valid=NON_NEGATIVE,
    )
    rotating_mass: float = field(
        "Mass that rotates with this cylinder's crankpin.",
        MASS,
        default=NestedRule("the engine's", lambda _, given: given.rotating_mass),
        valid=NON_NEGATIVE,
    )


class WeightedLayout(LayoutInputs):
    """Any cylinders on any throws, each perhaps with masses of its own."""

    kind: Literal["custom"] = tag()
    cylinders: list[WeightedCylinder] = custom_cylinders()

    def arranged(self, strokes_per_cycle: int) -> Layout:
        return custom_layout(self.cylinders)


class ExtraMass(Inputs):
    """A mass that turns with the crankshaft, such as a web or a counterweight that exists."""

    mass: float = field("Mass of the extra rotating part.", MASS)
    radius: float = field("Distance from the shaft's axis to the part's centre of mass.", LENGTH)
    angle: float = field(
        "Direction of the part's centre of mass, measured as the throws' angles are.",
        ANGLE,
        valid=SIGNED,
    )
    position: float = field(
        "Position of the part along the shaft.", LENGTH, default=0, why="at the datum", valid=SIGNED
    )


def _usual_bank_offset(given: "BalanceRequest") -> float | None:
    pitches = given.arranged().usual_bank_offset
    return None if pitches is None else pitches * (given.cylinder_pitch or 0)


class BalanceRequest(CrankInputs):
    """An engine's moving masses, and how much of them to counterweight."""

    layout: str | VeeLayout | RadialLayout | WeightedLayout = layout_field(
        union_name="BalanceLayout"
    )
    cylinder_pitch: float | None = field(
        "Distance between neighbouring cylinders of one bank. Required wherever a position "
        "depends on it.",
        LENGTH,
        default=None,
    )
    bank_offset: float | None = field(
        "Distance along the shaft from the bank of cylinder 1 to the second bank.",
        LENGTH,
        default=Rule(
            "0 on shared throws, half of cylinder_pitch on own throws", _usual_bank_offset
        ),
        valid=NON_NEGATIVE,
    )
    reciprocating_mass: float = field(
        "Reciprocating mass of each cylinder: the piston and the rod's small-end share.",
        MASS,
        symbol="m_a",
        valid=NON_NEGATIVE,
        group="Moving masses",
    )
    rotating_mass: float = field(
        "Rotating mass of each cylinder, at the crank radius: the rod's big-end share, and the "
        "throw's own unbalance if that is to be counterweighted.",
        MASS,
        symbol="m_b",
        default=0,
        why="reciprocating parts alone",
        valid=NON_NEGATIVE,
    )
    extra_masses: list[ExtraMass] = field(
        "Further masses that turn with the crankshaft.", default=[], items=(0, 50)
    )
    balance_factor: float = field(
        "Share of each reciprocating mass that is counterweighted.",
        symbol="c",
        default=0.5,
        why="it gives a single cylinder its least primary force",
        valid=(0, 1),
        group="Counterweights",
    )
    rotating_balance: float = field(
        "Share of each rotating and extra mass that is counterweighted.",
        symbol="f",
        default=1,
        why="rotating masses are balanced in full",
        valid=(0, 1),
    )
    counterweight_radius: float = field(
        "Distance from the shaft's axis to a counterweight's centre of mass.",
        LENGTH,
        symbol="b",
        default=Rule("the crank radius", lambda given: given.stroke / 2),
    )
    balance_planes: tuple[float, float] | None = field(
        "Two positions along the shaft that hold all the counterweights, such as the end webs or "
        "a locomotive's wheels.",
        LENGTH,
        default=None,
        valid=SIGNED,
    )
    reference_position: float | None = field(
        "Position along the shaft about which the couples are taken.",
        LENGTH,
        symbol="z_0",
        default=Later("midway between the outermost cylinders"),
        valid=SIGNED,
        group="Method and output",
    )
    kinematics: Literal["exact", "two_term"] = field(
        "How the piston's motion is calculated: exactly, or by the first two terms of its series.",
        default="exact",
        why="no approximation",
    )
    wheel_load: float | None = field(
        "Static load on one wheel or mount, with which the hammer blow is compared.",
        FORCE,
        symbol="W",
        default=None,
    )
    crank_angle: float | None = field(
        "A crank angle at which to give the residual force.", ANGLE, default=None, valid=SIGNED
    )
    curve_points: int = field(
        "Number of samples in each curve, ends included.",
        default=361,
        why="one for each degree",
        valid=(2, 7201),
    )

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.balance_planes and isclose(*self.balance_planes):
            detail = "Both planes are at the same place. They must be apart to balance a couple."
            yield fault("balance_planes", "planes_coincide", detail)

    def layout_faults(self, layout: Layout) -> Iterator[Fault]:
        yield from super().layout_faults(layout)
        offset_needs_it = layout.usual_bank_offset and self.bank_offset is None
        if self.cylinder_pitch is None and (layout.has_several_rows or offset_needs_it):
            detail = "cylinder_pitch is required to place this layout's cylinders along the shaft."
            yield fault("cylinder_pitch", "missing", detail)
