"""The strength of a material, as the joints take it."""

from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material


def figure_of(material: Material, name: str, material_field: str = "material") -> float:
    """A property that a default needs. If the material lacks it, the caller is asked for it."""
    figure: float = from_material(name, material_field).calculate(material)
    return figure


def strength_of(material: Material, material_field: str = "material") -> float:
    """The yield strength, or the tensile strength of a brittle material."""
    name = "tensile_strength" if material.brittle else "yield_strength"
    return figure_of(material, name, material_field)
