"""What `engine/connecting-rod` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import Fault, Rule, field
from gudgeon.catalogue.design_basis import by_basis
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.mechanics import buckling
from gudgeon.mechanics.fasteners import ThreadCore, thread_core_field
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.basis import BasisInputs
from gudgeon.procedures.engine.parts.connecting_rod.sections import (
    HShank,
    IShank,
    RectangularShank,
    RoundShank,
)
from gudgeon.quantities.kinds import DENSITY, LENGTH, MASS, MODULUS

_ALLOY_STEEL = "chrome-molybdenum-steel"


def _rankine_constant(given: "ConnectingRodRequest") -> float:
    theoretical = buckling.rankine_constant(given.yield_strength, given.elastic_modulus)
    return given.material.rankine_constant or theoretical


class ConnectingRodRequest(BasisInputs):
    """The engine that a connecting rod is for, and the masses that it has to stop."""

    bore: float = fields.bore(group="Engine")
    stroke: float = fields.stroke()
    max_pressure: float = fields.max_pressure()
    speed: float = fields.speed()
    rod_length: float = fields.rod_length()
    reciprocating_mass: float = field(
        "Mass of the piston with its pin and rings, plus the rod's small-end share, which is "
        "about a third of the rod.",
        MASS,
        symbol="m_r",
        valid=(0.0001, 50_000),
    )
    rotating_mass: float = field(
        "Mass of the rod's big-end share. Including the cap in it is on the safe side.",
        MASS,
        symbol="m_b",
        default=0,
        why="left out unless given",
        valid=(0, 50_000),
    )

    section: IShank | HShank | RectangularShank | RoundShank = field(
        "Cross-section of the shank.",
        default={"kind": "i_section"},
        why="nearly equally strong in both planes, and light",
        union_name="ShankSection",
        group="Shank",
    )
    material: Material = material_field(
        "Material of the rod: any that has a yield strength.",
        usual=[name for name, material in MATERIALS.items() if material.yield_strength],
        default=by_basis("medium-carbon-steel", _ALLOY_STEEL, _ALLOY_STEEL, "JJ"),
    )
    yield_strength: float = fields.stress(
        "Yield strength of the rod's material in compression.",
        symbol="sigma_y",
        default=from_material("yield_strength"),
    )
    elastic_modulus: float = field(
        "Young's modulus of the rod's material.",
        MODULUS,
        symbol="E",
        default=from_material("elastic_modulus"),
        valid=(1000, 1_000_000),
    )
    density: float = field(
        "Density of the rod and its cap.",
        DENSITY,
        symbol="rho",
        default=from_material("density"),
        valid=(500, 25_000),
    )
    buckling_method: Literal["rankine", "johnson_parabolic"] = field(
        "Formula for the buckling load. The result is never more than Euler's load.",
        default="rankine",
        why="classical practice",
    )
    rankine_constant: float = field(
        "Constant of Rankine's formula: 1/7500 for mild steel, 1/9000 for wrought iron and "
        "1/1600 for cast iron.",
        symbol="a",
        default=Rule(
            "that of the material, else yield_strength / (π² × elastic_modulus)", _rankine_constant
        ),
        valid=(1e-8, 1),
    )
    out_of_plane_length_factor: float = field(
        "Ratio of effective to actual length, for buckling out of the plane of motion.",
        symbol="K_y",
        default=0.5,
        why="the bearings hold both ends square",
        valid=(0.5, 2),
    )
    safety_factor: float = field(
        "Required ratio of the buckling load to the gas load, and of the yield strength to the "
        "tensile stress from inertia.",
        symbol="n",
        default=by_basis(6, 2.5, 2.5, "JJ"),
        valid=(1, 30),
        customary=(3, 6),
    )
    allowable_whipping_stress: float = fields.stress(
        "Allowable bending stress in the shank from its own inertia.",
        symbol="sigma_w",
        default=Rule(
            "yield_strength / safety_factor",
            lambda given: given.yield_strength / given.safety_factor,
        ),
        valid=(0.01, 3000),
    )

    crankpin_length_ratio: float = fields.crankpin_length_ratio(
        default=by_basis(1.3, 0.45, 0.4, "FF"), customary=(1.25, 1.5), group="Bearings"
    )
    allowable_crankpin_pressure: float = fields.allowable_crankpin_pressure()
    bush_length_ratio: float = field(
        "Ratio of the small-end bush's length to the piston pin's diameter.",
        symbol="k_p",
        default=by_basis(2, 1.15, 1, "JJ"),
        valid=(0.2, 4),
        customary=(1.5, 2),
    )
    allowable_pin_pressure: float = fields.allowable_pin_pressure(
        default=by_basis(15, 85, 105, "FF")
    )
    shell_thickness: float = field(
        "Wall thickness of the big end's bearing shell.",
        LENGTH,
        symbol="t_s",
        default=by_basis(3, 1.5, 2, "JJ"),
        valid=(0, 100),
    )
    bush_thickness: float = field(
        "Wall thickness of the small end's bush.",
        LENGTH,
        symbol="t_b",
        default=by_basis(3, 1, 1.5, "JJ"),
        valid=(0, 100),
    )
    side_clearance: float = field(
        "Axial clearance of the big end: the crankpin's length minus the big end's width.",
        LENGTH,
        symbol="c_a",
        default=0,
        why="left out unless given",
        valid=(0, 100),
    )
    crankpin_fillet_radius: float = field(
        "Radius between the crankpin and its webs, which the shell and the big end have to clear.",
        LENGTH,
        symbol="r_f",
        default=0,
        why="left out unless given",
        valid=(0, 10_000),
    )

    bolt_count: int = field(
        "Number of bolts that hold the cap.",
        symbol="n_b",
        default=2,
        why="one a side",
        choices=(2, 4, 6, 8),
        group="Cap and bolts",
    )
    bolt_clearance: float = field(
        "Thickness of metal between the big end's bore and the bolts, both sides together.",
        LENGTH,
        symbol="c",
        default=3,
        why="classical practice",
        valid=(0, 100),
    )
    allowable_bolt_stress: float = fields.stress(
        "Allowable tensile stress in a bolt under inertia alone, with no preload.",
        symbol="sigma_b",
        default=by_basis(60, 240, 150, "FJ"),
    )
    thread_core: ThreadCore = thread_core_field()
    allowable_cap_stress: float = fields.stress(
        "Allowable bending stress in the cap.",
        symbol="sigma_c",
        default=by_basis(80, 300, 300, "JJ"),
    )
    min_bolt_diameter: float = field(
        "Smallest bolt diameter to use. In a slow engine, inertia alone asks for bolts that are "
        "too thin to clamp the shells.",
        LENGTH,
        symbol="d_0",
        default=0,
        why="no least size",
        valid=(0, 200),
    )
    min_cap_thickness: float = field(
        "Smallest cap thickness to use, so that the cap stays round when its bolts are tightened.",
        LENGTH,
        symbol="t_0",
        default=0,
        why="no least size",
        valid=(0, 500),
    )

    ring_count: int = fields.ring_count(group="Ring friction")
    ring_pressure: float = fields.ring_pressure()
    ring_axial_thickness: float = field(
        "Axial thickness of a piston ring.",
        LENGTH,
        symbol="t_2",
        default=fields.of_bore(0.025),
        valid=(0.1, 200),
    )
    ring_friction_coefficient: float = field(
        "Coefficient of friction of the rings on the cylinder wall.",
        symbol="mu",
        default=0.1,
        why="classical practice",
        valid=(0, 1),
    )

    hints = fields.ROD_HINTS

    def faults(self) -> Iterator[Fault]:
        yield from fields.rod_faults(self.rod_length, self.stroke)
