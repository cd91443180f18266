"""What `strength/column` takes."""

from typing import Literal

from gudgeon.calculation import (
    Inputs,
    Plausible,
    Rule,
    at_least_one,
    at_most_one,
    field,
)
from gudgeon.calculation.plausible import MAIN_LENGTH
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.mechanics import buckling
from gudgeon.procedures.strength.column.cross_sections import (
    ColumnRoundShape,
    ColumnSection,
    ColumnShape,
)
from gudgeon.quantities.kinds import DENSITY, FORCE, LENGTH, MODULUS, STRESS

LENGTH_FACTORS = {
    "pinned_pinned": 1.0,
    "fixed_fixed": 0.5,
    "fixed_pinned": 0.7,
    "fixed_free": 2.0,
    "fixed_guided": 1.0,
}

Formula = Literal["euler", "rankine", "johnson_parabolic", "johnson_straight_line"]


def _round_bar(given: "ColumnRequest") -> ColumnShape | None:
    return None if given.section else ColumnRoundShape.read({"kind": "round"})


def _empirical(given: "ColumnRequest", name: str) -> float | None:
    """One of the material's Rankine pair, which holds only for the material's own strength."""
    return None if given.gave("compressive_strength") else getattr(given.material, name)


def _rankine_stress(given: "ColumnRequest") -> float:
    return _empirical(given, "rankine_stress") or given.compressive_strength


def _rankine_constant(given: "ColumnRequest") -> float:
    return _empirical(given, "rankine_constant") or buckling.rankine_constant(
        given.rankine_stress, given.elastic_modulus
    )


class ColumnRequest(Inputs):
    """A strut with a `section` to check, or with a `load` to size a `shape` for."""

    length: float = field(
        "Length between the ends.",
        LENGTH,
        symbol="L",
        plausible=MAIN_LENGTH,
        group="Strut and load",
    )
    section: ColumnSection | None = field(
        "The cross-section to check.", default=None, union_name="ColumnSection"
    )
    shape: ColumnShape | None = field(
        "The proportions of a cross-section to size.",
        default=Rule("round, if there is no section", _round_bar),
        union_name="ColumnShape",
    )
    load: float | None = field(
        "Working load along the axis. Required without a section.",
        FORCE,
        symbol="F",
        default=None,
        plausible=[Plausible(1, 5e7), Plausible(4e-5, per="length", power=2)],
    )
    safety_factor: float = field(
        "Safety factor, as the critical load over the allowable load.",
        symbol="n",
        default=3,
        valid=(1, 50),
        customary=(1.5, 10),
    )

    end_condition: str = field(
        "How the ends are held.",
        choices=LENGTH_FACTORS,
        default="pinned_pinned",
        why="both ends held in line and free to turn",
        group="Ends and method",
    )
    end_condition_y: str | None = field(
        "How the ends are held against bending about y, if that differs.",
        choices=LENGTH_FACTORS,
        default=None,
        title="End condition about y",
    )
    length_factor: float | None = field(
        "Effective over actual length, in place of that of end_condition.",
        symbol="K_x",
        default=None,
        valid=(0.1, 10),
    )
    length_factor_y: float | None = field(
        "Effective over actual length for bending about y, in place of that of end_condition_y.",
        symbol="K_y",
        default=None,
        valid=(0.1, 10),
        title="Length factor about y",
    )
    buckling_method: Literal["auto", Formula] = field(
        "The formula that gives the critical stress.",
        default="auto",
        why="Rankine for a brittle material, else Johnson's parabola and Euler beyond it",
    )

    material: Material = material_field(
        "Material of the strut.", default="mild-steel", why="the usual bar stock", group="Material"
    )
    elastic_modulus: float = field(
        "Young's modulus of the strut.",
        MODULUS,
        symbol="E",
        default=from_material("elastic_modulus"),
    )
    compressive_strength: float = field(
        "Yield strength if ductile, crushing strength if brittle.",
        STRESS,
        symbol="sigma_c",
        default=from_material("compressive_strength"),
    )
    density: float = field(
        "Density of the strut.", DENSITY, symbol="rho", default=from_material("density")
    )
    rankine_stress: float = field(
        "The numerator of Rankine's formula.",
        STRESS,
        symbol="sigma_r",
        default=Rule(
            "the material's, unless it has none or compressive_strength is given: then "
            "compressive_strength",
            _rankine_stress,
        ),
    )
    rankine_constant: float = field(
        "The factor on slenderness squared in Rankine's formula.",
        symbol="a",
        default=Rule(
            "the material's, unless it has none or compressive_strength is given: then "
            "rankine_stress/(π² × elastic_modulus)",
            _rankine_constant,
        ),
    )

    relations = [at_most_one("section", "shape"), at_least_one("load", "section")]
