"""What `springs/disc` takes."""

from collections.abc import Iterator

from gudgeon.calculation import Fault, Inputs, Rule, above, fault, field
from gudgeon.calculation.maths import exceeds, lies_outside
from gudgeon.procedures.springs import fields
from gudgeon.procedures.springs.strip import StripInputs
from gudgeon.quantities.kinds import FORCE, LENGTH, STRESS

_LEAST_DIAMETER_RATIO = 1.1
_LEAST_THICKNESS_RATIO = 0.8


class _Duty(Inputs):
    outer_diameter: float = field("Outer diameter of a disc.", LENGTH, symbol="D_e", group="Disc")
    inner_diameter: float = field("Inner diameter of a disc.", LENGTH, symbol="D_i")
    thickness: float = field("Nominal thickness of a disc.", LENGTH, symbol="t_0")
    cone_height: float = field("Free height of a disc less its thickness.", LENGTH, symbol="h_0")
    reduced_thickness: float = field(
        "Real thickness of a disc with contact flats: from 0.8 of thickness to all of it.",
        LENGTH,
        symbol="t",
        default=Rule("thickness", lambda given: given.thickness, "no contact flats"),
    )
    max_load: float | None = field(
        "Greatest load on the stack. It settles how many discs nest in a packet.",
        FORCE,
        symbol="F",
        default=None,
        group="Stack",
    )
    deflection: float | None = field(
        "Deflection wanted of the stack. It settles how many packets there are.",
        LENGTH,
        symbol="s_t",
        default=None,
    )
    max_deflection_ratio: float = field(
        "Share of cone_height by which a disc may deflect.",
        symbol="k_s",
        default=0.75,
        valid=above(0, up_to=1),
        customary=(0.15, 0.8),
    )


class DiscSpringRequest(StripInputs, _Duty):
    """A disc, with the load on a stack of them, its deflection, both or neither."""

    allowable_stress: float = field(
        "Allowable stress at the point OM, on the top face over the centre of rotation.",
        STRESS,
        symbol="sigma_a",
        default=Rule("yield_strength", lambda given: given.yield_strength, "static load"),
    )
    curve_points: int = fields.curve_points()

    hints = dict.fromkeys(
        ("free_height", "overall_height", "total_height", "height", "free_length"),
        "Give cone_height, which is the free or overall height of a disc less its thickness.",
    )

    def faults(self) -> Iterator[Fault]:
        widest_hole = self.outer_diameter / _LEAST_DIAMETER_RATIO
        if exceeds(self.inner_diameter, widest_hole):
            detail = (
                f"inner_diameter can be at most {LENGTH.show(widest_hole)}: outer_diameter must be "
                f"at least {_LEAST_DIAMETER_RATIO} times as large."
            )
            yield fault("inner_diameter", "impossible_geometry", detail)
        reduced, thinnest = self.reduced_thickness, _LEAST_THICKNESS_RATIO * self.thickness
        if reduced and lies_outside(reduced, thinnest, self.thickness):
            detail = (
                f"{LENGTH.show(reduced)} is out of range. It must be from {LENGTH.show(thinnest)} "
                f"to the thickness, {LENGTH.show(self.thickness)}."
            )
            yield fault("reduced_thickness", "out_of_range", detail)
