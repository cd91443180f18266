"""The materials catalogue."""

import csv
from collections.abc import Mapping
from importlib.resources import files
from typing import Any, Literal

from gudgeon.calculation import Results, Rule, result
from gudgeon.quantities.kinds import CONDUCTIVITY, DENSITY, EXPANSION, LENGTH, MODULUS, STRESS
from gudgeon.quantities.reading import read_quantity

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


def _material(row: dict[str, str]) -> Material:
    properties: dict[str, Any] = {}
    for heading, cell in row.items():
        name = heading.partition(" ")[0]
        if name in ("name", "description", "category"):
            properties[name] = cell
        else:
            kind = Material.declared()[name].spec.kind
            properties[name] = kind.to_si(read_quantity(cell, kind)) if cell else None
    return Material(**properties, brittle=properties["yield_strength"] is None, note=NOTE)


def _read_table() -> dict[str, Material]:
    lines = files(__package__).joinpath("materials.csv").read_text("utf-8").splitlines()
    return {row["name"]: _material(row) for row in csv.DictReader(lines)}


# The structural materials. Spring wire and strip have tables of their own.
MATERIALS = _read_table()


def from_material(
    property_name: str, material_field: str = "material", table: Mapping[str, Material] = MATERIALS
) -> Rule:
    """The default of a property field: that of the request's material."""
    return Rule(
        f"that of the {material_field.replace('_', ' ')}",
        lambda given: getattr(table.get(getattr(given, material_field)), property_name, None),
    )
