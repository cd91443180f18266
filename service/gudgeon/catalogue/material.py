"""What is known of a material."""

from typing import Literal

from gudgeon.calculation import Inputs, Results, result
from gudgeon.quantities.kinds import CONDUCTIVITY, DENSITY, EXPANSION, LENGTH, MODULUS, STRESS

Category = Literal[
    "cast_iron", "steel", "aluminium", "copper", "titanium", "spring_wire", "spring_strip"
]

NOTE = (
    "Typical room-temperature values for first sizing. Strength varies with section, heat "
    "treatment and temperature: confirm with the supplier's data."
)


class WireStrengthLaw(Results):
    """A drawn wire's tensile strength, A/d^m, with its diameter d in millimetres."""

    coefficient: float = result("A, the strength at a diameter of 1 mm.", STRESS)
    exponent: float = result("m, how fast the strength falls as the wire thickens.")


class SpringWire(Results):
    """The strength of a spring wire, which depends on its diameter."""

    min_diameter: float = result("The thinnest wire that the figures are for.", LENGTH)
    max_diameter: float = result("The thickest wire that the figures are for.", LENGTH)
    strength_laws: list[WireStrengthLaw] = result("The tensile strength is the least of these.")
    shear_yield_ratio: float = result("Yield strength in shear over tensile strength.")
    shear_endurance_ratio: float = result(
        "Peak shear stress of a zero-to-peak cycle that it endures, over tensile strength."
    )


class Material(Results):
    """Typical properties of a material. One that is not known is null."""

    name: str = result("The name that a `material` field takes.")
    description: str = result("What it is, and its condition.")
    category: Category = result("The family that it belongs to.")
    brittle: bool = result("Whether it breaks without yielding.")
    density: float = result("Mass per volume.", DENSITY)
    elastic_modulus: float = result("Young's modulus.", MODULUS)
    shear_modulus: float = result("Modulus of rigidity.", MODULUS)
    poisson_ratio: float | None = result("Lateral over axial strain.")
    tensile_strength: float | None = result("Ultimate strength in tension.", STRESS)
    yield_strength: float | None = result("Yield or proof strength.", STRESS)
    compressive_strength: float | None = result("Yield if ductile, crushing if brittle.", STRESS)
    endurance_ratio: float | None = result("A specimen's endurance limit over tensile strength.")
    thermal_conductivity: float | None = result("Thermal conductivity.", CONDUCTIVITY)
    thermal_expansion: float | None = result("Coefficient of linear expansion.", EXPANSION)
    rankine_stress: float | None = result("Empirical stress in Rankine's strut formula.", STRESS)
    rankine_constant: float | None = result("Empirical constant in Rankine's strut formula.")
    wire: SpringWire | None = result("Strength by diameter, if it is a spring wire.")
    note: str = result("How far to trust the figures.")
    source: str | None = result("Where the figures come from.")
    based_on: str | None = result("The built-in material that supplies what this one leaves out.")

    # A company's own material keeps the object that described it, and its built-in base.
    own_data: Inputs | None = None
    base: "Material | None" = None

    def __str__(self) -> str:
        return self.name

    @property
    def is_built_in(self) -> bool:
        return self.own_data is None
