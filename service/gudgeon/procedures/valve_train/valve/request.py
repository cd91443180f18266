"""What `valve-train/valve` takes."""

import numpy as np

from gudgeon.calculation import NON_NEGATIVE, Inputs, Later, Rule, above, field, needs, only_with
from gudgeon.calculation.plausible import CYLINDER_PRESSURE
from gudgeon.catalogue import allowables
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.material_fields import from_material, material_field
from gudgeon.mechanics.slider_crank import mean_piston_speed
from gudgeon.procedures.valve_train import fields
from gudgeon.procedures.valve_train.valve_event import ValveType
from gudgeon.quantities.kinds import ANGLE, DENSITY, FORCE, LENGTH, PRESSURE, STRESS, VELOCITY

ENGINE_DATA = ("bore", "stroke", "speed")

# For a slow and for a fast engine, in m/s.
_PISTON_SPEEDS = (6, 14)
_GAS_VELOCITIES = {"exhaust": (45, 95), "inlet": (36, 85)}


def _usual_gas_velocity(given: "ValveRequest") -> float | None:
    if not (given.stroke and given.speed):
        return None
    piston_speed = mean_piston_speed(given.stroke, given.speed)
    return float(np.interp(piston_speed, _PISTON_SPEEDS, _GAS_VELOCITIES[given.valve_type]))


class ValveRequest(Inputs):
    """The engine that a valve is for. Pin `port_diameter` to do without bore, stroke and speed."""

    bore: float | None = fields.bore(default=None, group="Engine")
    stroke: float | None = fields.stroke(default=None)
    speed: float | None = fields.speed(default=None)
    max_pressure: float = field(
        "Peak pressure across the shut valve.", PRESSURE, symbol="p", plausible=CYLINDER_PRESSURE
    )
    valve_type: ValveType = fields.valve_type(group="Port")
    valve_count: int = field(
        "Number of valves of this type in each cylinder.",
        symbol="z",
        default=1,
        why="a two-valve head",
        valid=(1, 3),
    )
    gas_velocity: float | None = field(
        "Mean velocity of the gas in the port.",
        VELOCITY,
        symbol="v_g",
        default=Rule(
            "45 m/s (exhaust) or 36 (inlet) up to a mean piston speed of 6 m/s, "
            "rising evenly to 95 or 85 at 14 m/s",
            _usual_gas_velocity,
        ),
        customary=(33, 100),
    )

    seat_angle: float = field(
        "Angle of the seat to the valve's face; 0 is a flat valve.",
        ANGLE,
        symbol="alpha",
        default=45,
        why="the usual conical seat",
        valid=(0, 60),
        group="Seat",
    )
    interference_angle: float = field(
        "Difference between the seat's cone and the valve's, so that they meet on a line.",
        ANGLE,
        symbol="alpha_i",
        default=0.5,
        why="usual for a ground seat",
        valid=(0, 2),
    )
    flow_area_ratio: float = field(
        "Area of the opening at the seat at full lift, over the port's area.",
        symbol="k_A",
        default=1,
        valid=above(0, up_to=2),
        customary=(0.6, 1.1),
    )
    seat_width_ratio: float = field(
        "Radial width of the seat over the port's diameter.",
        symbol="w",
        default=0.06,
        valid=above(0, up_to=0.25),
        customary=(0.05, 0.07),
    )
    stem_allowance: float | None = field(
        "Amount by which the stem is thicker than an eighth of the port; 6.35 to 11 mm in large "
        "engines.",
        LENGTH,
        symbol="c_s",
        default=Later("the lesser of 6.35 mm and port_diameter / 7"),
        valid=NON_NEGATIVE,
        group="Stem and spring",
    )
    stem_length: float | None = field(
        "Length of the stem, for its buckling and for the valve's mass.",
        LENGTH,
        symbol="l_s",
        default=Later("3 × head_diameter"),
    )
    spring_preload: float = field(
        "Pull of the spring on the shut valve.",
        FORCE,
        symbol="F_0",
        default=0,
        why="the head is sized for the gas alone",
        valid=NON_NEGATIVE,
    )

    material: Material = material_field(
        "Material of the valve.",
        usual=allowables.VALVE_HEAD_STRESS.materials,
        default="alloy-steel",
        why="usual for valves",
        group="Material",
    )
    head_thickness_factor: float = field(
        "Empirical factor k in the head's thickness, k·d·√(p/σ).",
        symbol="k",
        default=allowables.VALVE_HEAD_FACTOR,
    )
    allowable_bending_stress: float = field(
        "Allowable bending stress in the head.",
        STRESS,
        symbol="sigma_a",
        default=allowables.VALVE_HEAD_STRESS,
    )
    allowable_stem_stress: float = field(
        "Allowable compressive stress in the stem, buckling included.",
        STRESS,
        symbol="sigma_s",
        default=100,
        why="a first-sizing value for a steel stem",
    )
    density: float = field(
        "Density of the valve.", DENSITY, symbol="rho", default=from_material("density")
    )

    relations = [
        *(needs(name, *(each for each in ENGINE_DATA if each != name)) for name in ENGINE_DATA),
        only_with("gas_velocity", "bore"),
    ]
