"""What `flywheel/design` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Later,
    NestedRule,
    fault,
    field,
    from_,
    only_with,
    tag,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.pins import pins_of
from gudgeon.catalogue import allowables
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.procedures.flywheel.duty.models import DutyInputs
from gudgeon.procedures.flywheel.wheel import fluctuation_limit
from gudgeon.quantities.kinds import DENSITY, INERTIA, LENGTH, SHAFT_SPEED, STRESS, TORQUE


class RimWheel(Inputs):
    """A rim of rectangular section, on arms of elliptical section."""

    kind: Literal["rim"] = tag()
    rim_share: float = field(
        "Share of the wheel's inertia that the rim supplies.",
        symbol="s",
        default=1,
        why="the hub and arms are not counted on, which is safe",
        valid=(0.5, 1),
        customary=(0.85, 1),
    )
    width_ratio: float = field(
        "Axial width of the rim over its radial thickness.",
        symbol="q",
        default=2,
        valid=(0.1, 20),
        customary=(0.65, 5),
    )
    allowable_hoop_stress: float = field(
        "Allowable stress ρv² in a free ring at the mean speed, which limits the rim's velocity.",
        STRESS,
        symbol="S_h",
        default=allowables.FLYWHEEL_HOOP_STRESS,
    )
    allowable_arm_stress: float = field(
        "Allowable bending stress in an arm.",
        STRESS,
        symbol="S_a",
        default=NestedRule(
            "0.4 × allowable_stress", lambda rim, given: 0.4 * given.allowable_stress
        ),
    )
    arm_count: int = field(
        "Number of arms of the wheel.", symbol="n", default=6, why="the usual number", valid=(3, 16)
    )
    arm_axis_ratio: float = field(
        "Minor over major axis of an arm's section.",
        symbol="e",
        default=0.5,
        why="the usual proportion",
        valid=(0.25, 1),
    )
    arm_torque: float | None = field(
        "Torque that the arms carry. It is unused if max_torque is unknown.",
        TORQUE,
        symbol="T_a",
        default=Later("max_torque"),
    )
    max_mean_diameter: float | None = field(
        "Largest mean diameter that there is room for.", LENGTH, symbol="D_max", default=None
    )


class DiscWheel(Inputs):
    """A disc of uniform thickness, bored for the shaft."""

    kind: Literal["disc"] = tag()
    max_outer_diameter: float | None = field(
        "Largest diameter that there is room for.", LENGTH, symbol="D_max", default=None
    )


class FlywheelDesignRequest(DutyInputs):
    """A duty, and the kind of wheel to size for it."""

    speed_fluctuation: float = fluctuation_limit(default=0.02)
    top_speed: float | None = field(
        "Highest speed in service, no lower than speed. The stresses are checked at it.",
        SHAFT_SPEED,
        symbol="omega_s",
        default=None,
    )
    other_inertia: float = field(
        "Inertia of the parts that already turn with the shaft.",
        INERTIA,
        symbol="I_o",
        default=0,
        valid=NON_NEGATIVE,
    )

    material: Material = material_field(
        "Material of the wheel. One that has no default allowable stresses needs them given.",
        default="grey-cast-iron",
        why="the usual material of slow wheels",
        group="Material",
    )
    density: float = field(
        "Density of the wheel.", DENSITY, symbol="rho", default=from_material("density")
    )
    poisson_ratio: float = field(
        "Poisson's ratio of the wheel.",
        symbol="nu",
        default=from_material("poisson_ratio"),
        valid=from_(0, below=0.5),
    )
    allowable_stress: float = field(
        "Allowable total stress in the rim, arms or disc at the top speed.",
        STRESS,
        symbol="S",
        default=allowables.FLYWHEEL_STRESS,
    )

    max_torque: float | None = field(
        "Greatest torque in the shaft and key.",
        TORQUE,
        symbol="T",
        default=Later("the peak of a curve, or else an estimate from the power"),
        group="Shaft and key",
    )
    allowable_shaft_shear_stress: float = field(
        "Allowable shear stress in the shaft, in torsion alone.",
        STRESS,
        symbol="tau_s",
        default=40,
        why="classical practice for a keyed steel shaft",
    )
    allowable_key_shear_stress: float = field(
        "Allowable shear stress in the key.",
        STRESS,
        symbol="tau_k",
        default=40,
        why="classical practice for a steel key",
    )
    allowable_key_crushing_stress: float = field(
        "Allowable pressure on the key's flank.",
        STRESS,
        symbol="sigma_k",
        default=100,
        why="classical practice for a steel key",
    )
    wheel: RimWheel | DiscWheel = field(
        "The form of the wheel.",
        default={"kind": "rim"},
        why="a rim gives the most inertia for its mass",
        union_name="FlywheelForm",
        group="Wheel",
    )

    relations = [only_with("speed_fluctuation", "diagram", "load")]

    @property
    def has_duty(self) -> bool:
        return bool(self.diagram or self.load)

    def _is_given_disc(self) -> bool:
        pins = pins_of(self)
        is_pinned = pins.gave("outer_diameter") and pins.gave("disc_thickness")
        return is_pinned and isinstance(self.wheel, DiscWheel)

    def faults(self) -> Iterator[Fault]:
        if not (self.has_duty or self._is_given_disc()):
            detail = (
                "Give one of diagram, load. Only a disc whose outer_diameter and disc_thickness "
                "are adopted needs neither."
            )
            yield fault("diagram", "missing", detail)
        yield from self.duty_faults()
        if self.top_speed and exceeds(self.speed, self.top_speed):
            detail = f"The top speed must be at least the mean, {SHAFT_SPEED.show(self.speed)}."
            yield fault("top_speed", "out_of_range", detail)
