"""What `springs/torsion` takes."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Later,
    Plausible,
    at_most_one,
    borrowed,
    fault,
    field,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.wires import WireSeries
from gudgeon.procedures.springs.helical import request
from gudgeon.procedures.springs.helical.coil_size import COIL_DIAMETERS, CoilSize
from gudgeon.procedures.springs.helical.cylindrical_request import CylindricalInputs
from gudgeon.procedures.springs.helical.request import AnyWire
from gudgeon.quantities.kinds import ANGLE, ANGULAR_RATE, LENGTH, STRESS, TORQUE

_as_other_springs = partial(borrowed, CylindricalInputs)
_torque = partial(field, kind=TORQUE, plausible=Plausible(1e-4, 2000))
_angle = partial(field, kind=ANGLE, default=None, plausible=Plausible(2, 7200))


class TorsionSpringRequest(AnyWire, CoilSize):
    """The torques on a spring that they wind tighter, and how far it is to turn."""

    max_torque: float = _torque("Greatest working torque.", symbol="M_2", group="Duty")
    min_torque: float = _torque(
        "Least working torque, such as the preload as fitted.",
        symbol="M_1",
        default=0,
        valid=NON_NEGATIVE,
    )
    travel: float | None = _angle("Turn wanted from min_torque to max_torque.", symbol="phi_h")
    deflection: float | None = _angle("Turn wanted from free to max_torque.", symbol="phi")
    rate: float | None = field(
        "Stiffness that is wanted of the spring.", ANGULAR_RATE, symbol="k_t", default=None
    )
    service: Literal["static", "fatigue"] = field(
        "Whether the torque cycles between its two values often enough to cause fatigue.",
        default="static",
        why="few cycles in the spring's life",
    )

    spring_index: float | None = request.spring_index(
        default=Later("8, or the least whole number from there at which the coil clears the arbor")
    )
    mean_diameter: float | None = _as_other_springs("mean_diameter")
    outer_diameter: float | None = _as_other_springs("outer_diameter")
    inner_diameter: float | None = _as_other_springs("inner_diameter")
    arbor_diameter: float | None = field(
        "Diameter of the pin that the spring sits on.", LENGTH, symbol="D_a", default=None
    )
    leg_length: float = field(
        "Length of each straight leg, up to its load; the mean if they differ.",
        LENGTH,
        symbol="a",
        default=0,
        valid=NON_NEGATIVE,
    )
    coil_gap: float = field(
        "Gap between the coils, which keeps them from rubbing.",
        LENGTH,
        symbol="a_c",
        default=0,
        why="close-wound",
        valid=NON_NEGATIVE,
        plausible=Plausible(0.01, 100),
    )
    coil_step: float = _as_other_springs(
        "coil_step", default=0.25, why="the legs stand at a multiple of 90°"
    )

    material: Material = _as_other_springs("material", group="Wire")
    elastic_modulus: float = _as_other_springs("elastic_modulus")
    density: float = _as_other_springs("density")
    tensile_strength: float | None = _as_other_springs("tensile_strength")
    bending_yield_strength: float | None = field(
        "Yield strength of the wire in bending.",
        STRESS,
        symbol="sigma_y",
        default=Later("the material's first-sizing share of tensile_strength"),
    )
    safety_factor: float = _as_other_springs("safety_factor")
    allowable_bending_stress: float | None = field(
        "Allowable bending stress at max_torque.",
        STRESS,
        symbol="sigma_a",
        default=Later("bending_yield_strength / safety_factor"),
    )
    stress_factor_method: Literal["wahl", "none"] = field(
        "Whether the static stress takes the factor for the wire's curvature (Wahl), or none.",
        default="wahl",
        why="the peak stress, on the inside of the coil",
    )
    shot_peened: bool = _as_other_springs("shot_peened")
    bending_endurance_strength: float | None = field(
        "Peak bending stress of a zero-to-peak cycle that the wire endures.",
        STRESS,
        symbol="sigma_r",
        default=Later(
            "the material's first-sizing share of tensile_strength for about 10^6 cycles, "
            "× 1.2 if shot_peened"
        ),
    )
    wire_series: WireSeries = _as_other_springs("wire_series")

    relations = [
        at_most_one("travel", "deflection", "rate"),
        at_most_one("spring_index", *COIL_DIAMETERS),
    ]

    @property
    def has_stated_strength(self) -> bool:
        return super().has_stated_strength or bool(self.bending_yield_strength)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if not exceeds(self.max_torque, self.min_torque):
            detail = f"min_torque must be less than max_torque, {TORQUE.show(self.max_torque)}."
            yield fault("min_torque", "min_above_max", detail)
