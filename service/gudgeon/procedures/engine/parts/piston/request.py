"""What `engine/piston` takes."""

from collections.abc import Iterator

from gudgeon.calculation import Fault, Rule, at_most_one, field, needs, only_with
from gudgeon.catalogue import allowables
from gudgeon.catalogue.design_basis import by_basis
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.basis import BasisInputs
from gudgeon.procedures.engine.parts.fields import of_bore
from gudgeon.quantities.kinds import (
    CONDUCTIVITY,
    DENSITY,
    FUEL_CONSUMPTION,
    HEATING_VALUE,
    LENGTH,
    MASS,
    POWER,
    SHAFT_SPEED,
    TEMPERATURE_DIFFERENCE,
    VOLUME,
)

_AS_IN_BUSH = Rule("allowable_pin_pressure", lambda given: given.allowable_pin_pressure)
_WHOLE_PIN = Rule("pin_length", lambda given: given.pin_length)


class PistonRequest(BasisInputs):
    """The engine that a piston is for. With a power, the crown is also sized for heat."""

    bore: float = fields.bore(group="Engine")
    max_pressure: float = fields.max_pressure()
    stroke: float | None = fields.stroke(default=None)
    speed: float | None = fields.speed(default=None)
    max_speed: float | None = field(
        "Overspeed at which to find the piston's inertia, if that is above speed.",
        SHAFT_SPEED,
        symbol="omega_o",
        default=None,
        valid=(1, 60_000),
    )
    rod_length: float | None = fields.rod_length()
    piston_mass: float | None = field(
        "Mass of the piston, pin and rings, without the rod. If it is given, the pin is also "
        "sized for inertia.",
        MASS,
        symbol="m_p",
        default=None,
        valid=(0.0001, 50_000),
    )

    brake_power: float | None = fields.brake_power(default=None, group="Heat")
    mean_effective_pressure: float | None = fields.mean_effective_pressure(default=None)
    heat_flow: float | None = field(
        "Heat flow through the crown of one piston.",
        POWER,
        symbol="H",
        default=None,
        valid=(0.0001, 10_000),
    )
    mechanical_efficiency: float = fields.mechanical_efficiency()
    cylinder_count: int = fields.cylinder_count()
    strokes_per_cycle: int = fields.strokes_per_cycle()
    specific_fuel_consumption: float = field(
        "Mass of fuel that is burnt per unit of work at the shaft.",
        FUEL_CONSUMPTION,
        symbol="b_e",
        default=250,
        valid=(50, 5000),
        customary=(160, 500),
    )
    heating_value: float = field(
        "Higher heating value of the fuel.",
        HEATING_VALUE,
        symbol="H_f",
        default=45_000,
        why="diesel fuel; petrol has 47000 kJ/kg",
        valid=(5000, 150_000),
    )
    heat_fraction: float = field(
        "Share of the fuel's heat that the crown conducts. It is less for an oil-cooled crown.",
        symbol="C_h",
        default=by_basis(0.05, 0.012, 0.02, "RJ"),
        valid=(0.001, 0.5),
    )

    material: Material = material_field(
        "Material of the piston.",
        usual=allowables.PISTON_CROWN_STRESS.materials,
        default=by_basis("grey-cast-iron", "aluminium-alloy", "aluminium-alloy", "JJ"),
        group="Crown",
    )
    allowable_stress: float = fields.stress(
        "Allowable bending stress in the crown.",
        symbol="sigma",
        default=allowables.PISTON_CROWN_STRESS,
        customary=(35, 100),
    )
    density: float = field(
        "Density of the piston.",
        DENSITY,
        symbol="rho",
        default=from_material("density"),
        valid=(500, 25_000),
    )
    thermal_conductivity: float = field(
        "Thermal conductivity of the crown.",
        CONDUCTIVITY,
        symbol="k",
        default=from_material("thermal_conductivity"),
        valid=(1, 500),
    )
    allowable_temperature_difference: float = field(
        "Allowable fall in temperature from the crown's centre to its edge.",
        TEMPERATURE_DIFFERENCE,
        symbol="Delta_T",
        default=allowables.PISTON_CROWN_TEMPERATURE_DIFFERENCE,
        valid=(1, 1000),
    )

    bowl_volume: float = field(
        "Volume of a combustion bowl in the crown.",
        VOLUME,
        symbol="V_b",
        default=0,
        why="a flat crown",
        valid=(0, 10_000_000),
    )

    ring_count: int = fields.ring_count(group="Rings")
    ring_pressure: float = fields.ring_pressure()
    allowable_ring_stress: float = fields.stress(
        "Allowable bending stress in a ring.",
        symbol="sigma_r",
        default=by_basis(90, 300, 340, "RJ"),
        customary=(85, 110),
    )
    ring_aspect_ratio: float = field(
        "Least ratio of a ring's axial thickness to its radial thickness.",
        symbol="k_a",
        default=by_basis(0.7, 0.45, 0.6, "JJ"),
        valid=(0.2, 2),
    )
    min_ring_pack_ratio: float = field(
        "Least axial thickness of all rings together, as a fraction of the bore.",
        symbol="k_r",
        default=by_basis(0.1, 0.06, 0.08, "FJ"),
        valid=(0.01, 0.5),
    )
    top_land_ratio: float = field(
        "Ratio of the top land's height to the crown's thickness.",
        symbol="k_t",
        default=by_basis(1, 0.7, 0.9, "RJ"),
        valid=(0.3, 3),
    )
    ring_land_ratio: float = field(
        "Ratio of the height of a land between rings to a ring's axial thickness.",
        symbol="k_l",
        default=by_basis(0.75, 1.5, 1.8, "RJ"),
        valid=(0.3, 5),
    )

    side_thrust_ratio: float = field(
        "Ratio of the greatest side thrust to the gas load.",
        symbol="mu",
        default=0.1,
        why="classical practice",
        valid=(0.01, 0.5),
        group="Skirt",
    )
    allowable_skirt_pressure: float = fields.bearing_pressure(
        "Allowable pressure of the skirt on the cylinder wall. Slow engines use a low value.",
        symbol="p_s",
        default=by_basis(0.45, 1.4, 1.8, "FJ"),
        customary=(0.25, 0.5),
    )
    min_skirt_ratio: float = field(
        "Least length of the skirt, as a fraction of the bore.",
        symbol="k_s",
        default=by_basis(0.65, 0.45, 0.55, "JJ"),
        valid=(0.3, 2),
    )
    pin_offset_ratio: float = field(
        "Height of the pin above the middle of the skirt, as a fraction of the bore.",
        symbol="k_o",
        default=by_basis(0.03, 0.09, 0.09, "FJ"),
        valid=(0, 0.15),
    )
    min_compression_height: float = field(
        "Least depth of the pin's centre below the crown, to leave room for the rod's small end. "
        "The pin is lowered as far as the middle of the skirt, and then the skirt is lengthened.",
        LENGTH,
        symbol="h_0",
        default=0,
        why="the rod is not known",
        valid=(0, 20_000),
    )

    bush_length: float = field(
        "Length of the bush in the rod's small end.",
        LENGTH,
        symbol="l_b",
        default=by_basis(of_bore(0.45), of_bore(0.28), of_bore(0.33), "RJ"),
        valid=(1, 2000),
        group="Pin",
    )
    pin_length: float = field(
        "Length of the piston pin.",
        LENGTH,
        symbol="l_p",
        default=by_basis(of_bore(0.9), of_bore(0.7), of_bore(0.85), "FJ"),
        valid=(1, 2000),
    )
    pin_bending_length: float = field(
        "Length over which the pin is taken to bend: its moment is load × this length / 8.",
        LENGTH,
        symbol="l_m",
        default=by_basis(of_bore(1), _WHOLE_PIN, _WHOLE_PIN, "JJ"),
        valid=(1, 2000),
    )
    pin_diameter_ratio: float = field(
        "Ratio of the pin's inner diameter to its outer diameter. A solid pin has 0.",
        symbol="q",
        default=by_basis(0.6, 0.65, 0.55, "RJ"),
        valid=(0, 0.9),
    )
    allowable_pin_pressure: float = fields.allowable_pin_pressure(
        default=by_basis(25, 110, 110, "JJ")
    )
    allowable_boss_pressure: float = fields.bearing_pressure(
        "Allowable bearing pressure in the bosses.",
        symbol="p_o",
        default=by_basis(_AS_IN_BUSH, 69, 69, "RR"),
    )
    allowable_pin_bending_stress: float = fields.stress(
        "Allowable bending stress in the pin: 140 MPa suits alloy steel, and 84 MPa "
        "case-hardened carbon steel.",
        symbol="sigma_b",
        default=by_basis(140, 450, 360, "FF"),
    )
    allowable_pin_shear_stress: float = fields.stress(
        "Allowable mean shear stress in the pin.",
        symbol="tau",
        default=Rule(
            "half of allowable_pin_bending_stress",
            lambda given: given.allowable_pin_bending_stress / 2,
        ),
        valid=(0.01, 3000),
    )

    hints = fields.ROD_HINTS
    relations = [
        at_most_one("brake_power", "mean_effective_pressure", "heat_flow"),
        needs("mean_effective_pressure", "stroke", "speed"),
        only_with("max_speed", "piston_mass"),
        needs("piston_mass", "stroke", "speed"),
    ]

    def faults(self) -> Iterator[Fault]:
        yield from fields.rod_faults(self.rod_length, self.stroke)
        yield from fields.pressure_faults(self.max_pressure, self.mean_effective_pressure)
