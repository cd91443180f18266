"""What `joints/key` takes."""

from collections.abc import Iterator
from math import sqrt
from typing import Literal

from gudgeon.calculation import Fault, Inputs, Plausible, Rule, fault, field, needs
from gudgeon.calculation.maths import exceeds, mpa
from gudgeon.catalogue.keys import parallel_key
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import material_field
from gudgeon.procedures.joints.strengths import strength_of
from gudgeon.quantities.kinds import LENGTH, STRESS, TORQUE


def _allowable(without_material: float, share: float, words: str) -> Rule:
    def calculate(given: "KeyRequest") -> float:
        if given.material and given.safety_factor:
            return share * strength_of(given.material) / given.safety_factor
        return mpa(without_material)

    return Rule(f"{without_material} MPa, or with a material its strength / {words}", calculate)


_IN_CRUSHING = _allowable(100, 1, "safety_factor")
_IN_SHEAR = _allowable(40, 1 / sqrt(3), "(√3 × safety_factor)")


class KeyRequest(Inputs):
    """A shaft, and the torque that its key carries."""

    shaft_diameter: float = field(
        "Diameter of the shaft.", LENGTH, symbol="d", plausible=Plausible(2, 2000), group="Duty"
    )
    torque: float = field(
        "Greatest torque, shocks included.",
        TORQUE,
        symbol="T",
        plausible=Plausible(5e-5, 0.3, per="shaft_diameter", power=3),
    )

    key_ends: Literal["round", "square"] = field(
        "Shape of the key's ends: round (form A), which do not bear, or square (form B).",
        default="round",
        why="suits an end-milled keyway",
        group="Key",
    )
    key_count: int = field("Number of keys.", choices=(1, 2), default=1, why="the usual joint")
    key_width: float = field(
        "Width of the key.",
        LENGTH,
        symbol="b",
        default=Rule(
            "that of DIN 6885, or shaft_diameter / 4 beyond its range",
            lambda given: parallel_key(given.shaft_diameter).width,
        ),
    )
    key_height: float = field(
        "Height of the key.",
        LENGTH,
        symbol="h",
        default=Rule(
            "that of DIN 6885, or shaft_diameter / 6 beyond its range",
            lambda given: parallel_key(given.shaft_diameter).height,
        ),
    )

    material: Material | None = material_field(
        "The weakest material of the key, the shaft and the hub.", default=None, group="Strength"
    )
    safety_factor: float | None = field(
        "Safety factor on the material's yield strength, or its tensile strength if it is brittle.",
        symbol="S",
        default=Rule("2 with a material", lambda given: 2 if given.material else None),
        valid=(1, 10),
    )
    allowable_key_crushing_stress: float = field(
        "Allowable pressure on the key's flank.", STRESS, symbol="sigma_a", default=_IN_CRUSHING
    )
    allowable_key_shear_stress: float = field(
        "Allowable shear stress in the key.", STRESS, symbol="tau_a", default=_IN_SHEAR
    )
    allowable_shaft_shear_stress: float = field(
        "Allowable shear stress in the shaft, in torsion alone.",
        STRESS,
        symbol="tau_sa",
        default=_IN_SHEAR,
    )

    relations = [needs("safety_factor", "material")]

    def faults(self) -> Iterator[Fault]:
        radius = self.shaft_diameter / 2
        for name in filter(self.gave, ("key_width", "key_height")):
            if exceeds(getattr(self, name), radius):
                detail = f"{name} can be at most half of shaft_diameter, {LENGTH.show(radius)}."
                yield fault(name, "impossible_geometry", detail)
