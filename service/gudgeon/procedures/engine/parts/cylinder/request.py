"""What `engine/cylinder` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import Fault, Inputs, Later, Rule, exactly_one, fault, field, needs
from gudgeon.catalogue import allowables
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.mechanics.fasteners import ThreadCore, thread_core_field
from gudgeon.procedures.engine.parts import fields
from gudgeon.quantities.kinds import LENGTH, POWER

MAX_STUDS = 200


class CylinderRequest(Inputs):
    """An engine's bore, or the power that its bore is to be found for."""

    bore: float | None = fields.bore(default=None, group="Engine")
    brake_power: float | None = fields.brake_power(default=None, symbol="P_d")
    indicated_power: float | None = field(
        "Power of the whole engine at its pistons.",
        POWER,
        symbol="P_n",
        default=None,
        valid=(0.001, 200_000),
    )
    speed: float | None = fields.speed(default=None)
    mean_effective_pressure: float | None = fields.mean_effective_pressure(default=None)
    max_pressure: float = fields.max_pressure(
        default=Rule(
            "10 × mean_effective_pressure",
            lambda given: given.mean_effective_pressure and 10 * given.mean_effective_pressure,
            why="9 to 10 is usual",
        )
    )
    stroke: float | None = fields.stroke(default=None)
    stroke_bore_ratio: float = field(
        "Ratio of the stroke to the bore. It is not used if the stroke is given.",
        symbol="k_s",
        default=1.25,
        valid=(0.3, 5),
        customary=(0.8, 2),
    )
    mechanical_efficiency: float = fields.mechanical_efficiency()
    cylinder_count: int = fields.cylinder_count()
    strokes_per_cycle: int = fields.strokes_per_cycle()

    material: Material = material_field(
        "Material of the cylinder wall.",
        usual=allowables.CYLINDER_WALL_STRESS.materials,
        default="grey-cast-iron",
        why="classical practice",
        group="Wall",
    )
    allowable_stress: float = fields.stress(
        "Allowable hoop stress in the wall.",
        symbol="sigma",
        default=allowables.CYLINDER_WALL_STRESS,
        customary=(35, 100),
    )
    poisson_ratio: float = field(
        "Poisson's ratio of the wall.",
        symbol="nu",
        default=from_material("poisson_ratio"),
        valid=(0, 0.5),
    )
    wall_method: Literal["thin_cylinder", "lame"] = field(
        "How the wall is sized: for its mean hoop stress, or for Lamé's peak at the bore.",
        default="thin_cylinder",
        why="within 10 % of Lamé up to a pressure of a fifth of the allowable stress",
    )
    reboring_allowance: float | None = field(
        "Thickness added to the wall for wear and reboring.",
        LENGTH,
        symbol="C",
        default=Later("by the bore: 1.5 mm at 75 mm, rising to 12.5 mm at 400 mm"),
        valid=(0, 50),
    )

    allowable_head_stress: float = fields.stress(
        "Allowable bending stress in the head.",
        symbol="sigma_h",
        default=42,
        customary=(30, 50),
        group="Head",
    )
    head_constant: float = field(
        "Plate constant of the head: 0.1 for a deep box section, 0.19 for a plain plate with a "
        "clamped rim, and 0.31 for one whose rim is free to turn.",
        symbol="K",
        default=0.1,
        why="a deep box-section head",
        valid=(0.01, 1),
        customary=(0.1, 0.31),
    )

    allowable_stud_stress: float = fields.stress(
        "Allowable tensile stress in a stud under the gas load alone, with no preload.",
        symbol="sigma_s",
        default=65,
        customary=(35, 70),
        group="Studs",
    )
    stud_pattern: Literal["circle", "outer_circle", "corners"] = field(
        "How the studs are arranged: evenly on a circle, on a circle outside the wall, or at the "
        "four corners of a gasketed head, where neighbouring cylinders share them.",
        default="circle",
        why="classical practice",
    )
    cylinder_pitch: float | None = field(
        "Distance to the next cylinder, which shares the studs at the corners. Without it, the "
        "studs form a square.",
        LENGTH,
        symbol="a",
        default=None,
        valid=(1, 100_000),
    )
    stud_count: int | None = field(
        "Number of studs that hold the head.",
        symbol="n",
        default=Later("the fewest that seal the joint, from min_stud_count up"),
        valid=(3, MAX_STUDS),
    )
    min_stud_diameter: float = field(
        "Smallest stud diameter to use. Heavy engines use 16 mm, so that tightening does not "
        "twist a stud off.",
        LENGTH,
        symbol="d_0",
        default=0,
        why="no least size",
        valid=(0, 200),
    )
    thread_core: ThreadCore = thread_core_field()

    relations = [
        exactly_one("bore", "brake_power", "indicated_power"),
        needs("brake_power", "speed", "mean_effective_pressure"),
        needs("indicated_power", "speed", "mean_effective_pressure"),
        needs("bore", "max_pressure", unless="mean_effective_pressure"),
    ]

    @property
    def power_field(self) -> str | None:
        """The name of the power that the bore is to be found for, if any."""
        return next(filter(self.gave, ("brake_power", "indicated_power")), None)

    def faults(self) -> Iterator[Fault]:
        if self.stud_pattern == "corners" and self.stud_count not in (None, 4):
            detail = (
                "The corners pattern always has four studs. "
                "Remove stud_count, or set stud_pattern to "
                "circle."
            )
            yield fault("stud_count", "conflicting_fields", detail)
        if self.cylinder_pitch and self.stud_pattern != "corners":
            detail = (
                "cylinder_pitch applies only to studs at the corners. Set stud_pattern to corners."
            )
            yield fault("cylinder_pitch", "not_applicable", detail)
        yield from fields.pressure_faults(self.max_pressure, self.mean_effective_pressure)
