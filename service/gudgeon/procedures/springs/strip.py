"""What the springs that are made of strip have in common."""

from gudgeon.calculation import Inputs, Rule, Sheet, field
from gudgeon.calculation.maths import cbrt, largest, named, sqrt
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.catalogue.spring_materials import STRIP_MATERIALS
from gudgeon.quantities.kinds import DENSITY, LENGTH, MODULUS, STRESS


class StripInputs(Inputs):
    """The strip's material."""

    material: Material = material_field(
        "Material of the spring.",
        usual=STRIP_MATERIALS,
        default="spring-steel",
        why="hardened spring steel, such as 51CrV4",
        group="Material",
    )
    elastic_modulus: float = field(
        "Young's modulus of the material.",
        MODULUS,
        symbol="E",
        default=from_material("elastic_modulus"),
    )
    poisson_ratio: float = field(
        "Poisson's ratio of the material. Only a disc spring depends on it.",
        symbol="mu",
        default=from_material("poisson_ratio"),
        valid=(0, 0.5),
    )
    density: float = field(
        "Density of the material.", DENSITY, symbol="rho", default=from_material("density")
    )
    yield_strength: float = field(
        "Yield strength in tension.", STRESS, symbol="S_y", default=from_material("yield_strength")
    )


def of_yield(share: float) -> Rule:
    return Rule(f"{share:g} × yield_strength", lambda given: share * given.yield_strength)


def size_section(
    sheet: Sheet,
    part: str,
    needed: float,
    thickness: float,
    width_ratio: float | None,
    stiff: float | None = None,
) -> None:
    """Adopt `<part>_thickness` and `<part>_width`, so that width × thickness² is as `needed`.

    `thickness` is the one asked for, unless a pinned width settles it. `stiff` is the least
    width × thickness³, where the deflection is limited.
    """
    if pinned := sheet.pinned(f"{part}_width"):
        pinned = named(pinned, "b", LENGTH)
        thickness = largest(sqrt(needed / pinned), stiff and cbrt(stiff / pinned))
    adopted = sheet.choose(f"{part}_thickness", thickness)
    width = largest(
        needed / adopted**2, stiff and stiff / adopted**3, width_ratio and width_ratio * adopted
    )
    sheet.choose(f"{part}_width", width)
