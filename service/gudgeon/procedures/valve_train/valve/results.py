"""What `valve-train/valve` answers and checks."""

from gudgeon.calculation import Checks, Sheet, at_least, at_most, result, sized
from gudgeon.quantities.kinds import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    MASS,
    PRESSURE,
    RATIO,
    STRESS,
    VELOCITY,
)


class ValveResults(Sheet):
    """The dimensions of a poppet valve and its port."""

    mean_piston_speed: float | None = result("Mean speed of the piston.", VELOCITY, symbol="v_m")
    port_diameter: float = sized("Diameter of the port at the seat.", symbol="d_p")
    port_velocity: float | None = result("Mean gas velocity in the port.", VELOCITY, symbol="v_p")
    port_area: float = result("Area of the port, the stem not deducted.", AREA, symbol="A_p")
    lift: float = sized("Greatest lift of the valve.", symbol="h")
    seat_flow_area: float = result(
        "Area of the opening at the seat at full lift.", AREA, symbol="A_s"
    )

    stem_diameter: float = sized("Diameter of the stem.", symbol="d_s")
    head_diameter: float = sized("Outer diameter of the head.", symbol="d_v")
    head_thickness: float = sized("Thickness of the head.", symbol="t")

    seat_width: float = result("Radial width of the seat.", LENGTH, symbol="b_s")
    neck_radius: float = result("Radius of the fillet under the head.", LENGTH, symbol="r_n")
    seat_cut_angle: float = result(
        "Angle to cut the seat at, with the interference added.", ANGLE, symbol="alpha_c"
    )
    gas_load: float = result("Peak pressure times the head's area.", FORCE, symbol="F")
    seat_pressure: float = result("Gas load over the seat's plan area.", PRESSURE, symbol="p_s")
    mass: float = result("Mass of the head and the stem.", MASS, symbol="m_v")


class ValveChecks(Checks):
    port_velocity = at_most(
        "Gas velocity in the port",
        VELOCITY,
        "Adopt a larger port_diameter, or raise valve_count.",
        cures=["adopt.port_diameter", "valve_count"],
    )
    flow_area = at_least(
        "Opening at the seat over the port's area",
        RATIO,
        "Adopt a larger lift, or lower seat_angle.",
        cures=["adopt.lift", "seat_angle"],
    )
    stem_stress = at_most(
        "Compressive stress in the stem as the valve opens, buckling included",
        STRESS,
        "Adopt a larger stem_diameter, or lower stem_length.",
        cures=["adopt.stem_diameter", "stem_length"],
    )
    head_bending = at_most(
        "Bending stress in the head from the gas and the spring together",
        STRESS,
        "Adopt a larger head_thickness, or choose a stronger material.",
        cures=["adopt.head_thickness", "material"],
    )
    head_spring_stress = at_most(
        "Bending stress in the head from the spring",
        STRESS,
        "Adopt a larger head_thickness, or lower spring_preload.",
        cures=["adopt.head_thickness", "spring_preload"],
    )
