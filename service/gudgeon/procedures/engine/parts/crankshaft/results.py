"""What the two crankshafts answer and check."""

from gudgeon.calculation import Checks, Sheet, at_least, at_most, result
from gudgeon.procedures.engine.parts import fields
from gudgeon.procedures.engine.parts.fields import part_size
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, MOMENT, PRESSURE, RATIO, STRESS, TORQUE


class CrankshaftResults(Sheet):
    """The loads and dimensions that both kinds of crankshaft have."""

    gas_load: float = fields.gas_load()
    max_torque_gas_load: float = result("Gas load at the greatest torque.", FORCE, symbol="F_g")
    rod_angle: float = result(
        "Angle between the rod and the cylinder's axis at the greatest torque.", ANGLE, symbol="phi"
    )
    rod_thrust: float = result("Force along the rod at the greatest torque.", FORCE, symbol="Q")
    tangential_force: float = result(
        "Component of the rod's thrust at right angles to the crank.", FORCE, symbol="F_t"
    )
    radial_force: float = result(
        "Component of the rod's thrust along the crank.", FORCE, symbol="F_r"
    )
    max_torque: float = result("Greatest torque of the throw.", TORQUE, symbol="T")
    bearing_1_load: float = result(
        "Resultant load on bearing 1 at dead centre.", FORCE, symbol="R_1"
    )
    bearing_2_load: float = result(
        "Resultant load on bearing 2 at dead centre.", FORCE, symbol="R_2"
    )
    main_bearing_load: float = result(
        "Load that every main bearing is sized for, as if all loads were parallel.",
        FORCE,
        symbol="R_m",
    )

    bearing_span: float = part_size("Distance between the centres of bearings 1 and 2.", symbol="b")
    crankpin_diameter: float = fields.crankpin_diameter()
    crankpin_length: float = fields.crankpin_length()

    journal_dead_centre_moment: float = result(
        "Bending moment in a journal at dead centre.", MOMENT, symbol="M_j0"
    )
    journal_max_torque_moment: float = result(
        "Bending moment in a journal at the greatest torque.", MOMENT, symbol="M_j1"
    )
    journal_equivalent_torque: float = result(
        "Combined bending and torque in a journal at the greatest torque.", TORQUE, symbol="T_je"
    )
    journal_diameter_bending: float = result(
        "Diameter that a journal needs at dead centre.", LENGTH, symbol="d_j0"
    )
    journal_diameter_torque: float = result(
        "Diameter that a journal needs at the greatest torque.", LENGTH, symbol="d_j1"
    )
    journal_diameter: float = part_size("Diameter of a main journal.", symbol="d_j")

    web_thickness: float = part_size("Thickness of a web, along the shaft.", symbol="t")
    web_dead_centre_moment: float = result(
        "Bending moment in a web at dead centre.", MOMENT, symbol="M_w0"
    )
    web_radial_moment: float = result(
        "Moment of the radial force on the web.", MOMENT, symbol="M_r"
    )
    web_tangential_moment: float = result(
        "Moment of the tangential force on the web.", MOMENT, symbol="M_t"
    )
    web_torque: float = result(
        "Twisting moment on the web at the greatest torque.", TORQUE, symbol="T_w"
    )
    web_width_strength: float = result("Width that a web needs for strength.", LENGTH, symbol="w_s")
    web_width: float = part_size("Width of a web, across the shaft.", symbol="w")
    web_dead_centre_bending_stress: float = result(
        "Bending stress in the web at dead centre.", STRESS, symbol="sigma_b0"
    )
    web_dead_centre_direct_stress: float = result(
        "Compressive stress in the web at dead centre.", STRESS, symbol="sigma_d0"
    )
    web_radial_stress: float = result(
        "Stress in the web from the radial moment.", STRESS, symbol="sigma_r"
    )
    web_tangential_stress: float = result(
        "Stress in the web from the tangential moment.", STRESS, symbol="sigma_t"
    )
    web_direct_stress: float = result(
        "Direct stress in the web from the radial force.", STRESS, symbol="sigma_d"
    )
    web_normal_stress: float = result(
        "Sum of the radial, tangential and direct stresses in the web.", STRESS, symbol="sigma_n"
    )
    web_shear_stress: float = result(
        "Shear stress in the web from the twisting moment.", STRESS, symbol="tau_w"
    )
    shoulder_height: float = part_size(
        "Height by which a web stands out around the crankpin and the journal.", symbol="h_s"
    )
    crankpin_fillet_radius: float = part_size(
        "Radius of the fillet between the crankpin and a web.", symbol="r_c"
    )
    journal_fillet_radius: float = part_size(
        "Radius of the fillet between a journal and a web.", symbol="r_j"
    )

    flywheel_weight_moment: float = result(
        "Bending moment under the flywheel, from its weight.", MOMENT, symbol="M_W"
    )
    belt_moment: float = result(
        "Bending moment under the flywheel, from the belt's pull.", MOMENT, symbol="M_B"
    )
    shaft_dead_centre_moment: float = result(
        "Bending moment in the flywheel shaft at dead centre.", MOMENT, symbol="M_s0"
    )
    shaft_max_torque_moment: float = result(
        "Bending moment in the flywheel shaft at the greatest torque.", MOMENT, symbol="M_s1"
    )
    shaft_equivalent_torque: float = result(
        "Combined bending and torque in the flywheel shaft at the greatest torque.",
        TORQUE,
        symbol="T_se",
    )
    shaft_diameter_bending: float = result(
        "Diameter that the flywheel shaft needs at dead centre.", LENGTH, symbol="d_s0"
    )
    shaft_diameter_torque: float = result(
        "Diameter that the flywheel shaft needs at the greatest torque.", LENGTH, symbol="d_s1"
    )
    shaft_diameter: float = part_size("Diameter of the shaft under the flywheel.", symbol="d_s")


class CentreCrankshaftResults(CrankshaftResults):
    """A throw between bearings 1 and 2, with its flywheel between bearings 2 and 3."""

    flywheel_span: float = part_size(
        "Distance from the centre of bearing 2 to that of bearing 3. With a flange, it is the "
        "distance to the middle of the flywheel.",
        symbol="c",
    )
    bearing_3_load: float = result(
        "Resultant load on bearing 3. It is 0 for a flywheel on a flange, which has no such "
        "bearing.",
        FORCE,
        symbol="R_3",
    )
    main_bearing_length: float = result(
        "Length that the span leaves for each main bearing.", LENGTH, symbol="l"
    )
    crankpin_torque: float = result("Torque that the crankpin carries.", TORQUE, symbol="T_c")
    crankpin_dead_centre_moment: float = result(
        "Bending moment in the crankpin at dead centre.", MOMENT, symbol="M_c0"
    )
    crankpin_max_torque_moment: float = result(
        "Bending moment in the crankpin at the greatest torque.", MOMENT, symbol="M_c1"
    )
    crankpin_equivalent_torque: float = result(
        "Combined bending and torque in the crankpin at the greatest torque.", TORQUE, symbol="T_ce"
    )
    crankpin_diameter_bending: float = result(
        "Diameter that the crankpin needs at dead centre.", LENGTH, symbol="d_c0"
    )
    crankpin_diameter_torque: float = result(
        "Diameter that the crankpin needs at the greatest torque.", LENGTH, symbol="d_c1"
    )
    middle_web_thickness: float | None = part_size(
        "Thickness of the web between split crankpins.", symbol="t_m"
    )
    rod_offset: float | None = result(
        "Distance along the shaft between the two rods of a throw.", LENGTH, symbol="o"
    )
    oil_hole_diameter: float = part_size(
        "Diameter of the oil hole across each crankpin and journal.",
        symbol="d_o",
        safe_side="below",
    )
    oil_way_diameter: float = result(
        "Diameter of the oil way from a journal to a crankpin.", LENGTH, symbol="d_w"
    )

    flange_bolt_count: int | None = result("Number of bolts that hold the flywheel.", symbol="n_f")
    flange_bolt_circle: float | None = part_size(
        "Diameter of the circle through the flywheel's bolts.", symbol="D_b"
    )
    flange_bolt_core_needed: float | None = result(
        "Core diameter that a flywheel bolt's preload needs.", LENGTH, symbol="d_r"
    )
    flange_bolt_diameter: float | None = part_size(
        "Nominal diameter of a flywheel bolt.", symbol="d_f"
    )
    flange_bolt_core_diameter: float | None = result(
        "Core diameter of a flywheel bolt, which carries the load.", LENGTH, symbol="d_k"
    )
    flange_bolt_thread: str | None = result(
        "ISO coarse thread of the flywheel's bolts, or null if their diameter is not a standard "
        "size."
    )
    flange_diameter: float | None = part_size("Outer diameter of the flange.", symbol="D_f")
    flange_thickness: float | None = part_size("Thickness of the flange.", symbol="t_f")


class SideCrankshaftResults(CrankshaftResults):
    """A crank that overhangs bearing 1, with its flywheel between bearings 1 and 2."""

    main_bearing_length: float = part_size("Length of each main bearing.", symbol="l")
    overhang: float = result(
        "Distance from the load on the crankpin to the centre of bearing 1.", LENGTH, symbol="a"
    )
    crankpin_moment: float = result(
        "Bending moment at the root of the crankpin.", MOMENT, symbol="M_c"
    )


class CrankshaftChecks(Checks):
    crankpin_bending = at_most(
        "Bending stress in the crankpin",
        STRESS,
        "Adopt a larger crankpin_diameter.",
        cures=["adopt.crankpin_diameter"],
    )
    crankpin_bearing = fields.crankpin_bearing()
    journal_bending = at_most(
        "Bending stress in a journal",
        STRESS,
        "Adopt a larger journal_diameter.",
        cures=["adopt.journal_diameter"],
    )
    journal_shear = at_most(
        "Shear stress in a journal",
        STRESS,
        "Adopt a larger journal_diameter.",
        cures=["adopt.journal_diameter"],
    )
    main_bearing = at_most(
        "Pressure in a main bearing",
        PRESSURE,
        "Adopt a larger journal_diameter, or make room for a larger main_bearing_length.",
        cures=["adopt.journal_diameter"],
    )
    web_dead_centre = at_most(
        "Stress in a web at dead centre",
        STRESS,
        "Adopt a larger web_thickness or web_width.",
        cures=["adopt.web_thickness", "adopt.web_width"],
    )
    web_max_torque = at_most(
        "Principal stress in a web at the greatest torque",
        STRESS,
        "Adopt a larger web_thickness or web_width.",
        cures=["adopt.web_thickness", "adopt.web_width"],
    )
    web_stiffness = at_least(
        "Thickness of a web, to spread its load over its width",
        LENGTH,
        "Adopt a larger web_thickness.",
        cures=["adopt.web_thickness"],
    )
    fillet_fit = at_most(
        "Share of a crankpin's or journal's length that its fillets take",
        RATIO,
        "Adopt a smaller crankpin_fillet_radius or journal_fillet_radius, or a longer bearing.",
        cures=["adopt.crankpin_fillet_radius", "adopt.journal_fillet_radius"],
        assured=False,
    )
    flywheel_fit = at_least(
        "Span that carries the flywheel",
        LENGTH,
        "Adopt a longer span for the flywheel, lower flywheel_width, or move flywheel_position "
        "toward 0.5.",
        cures=["flywheel_width", "flywheel_position"],
    )
    shaft_bending = at_most(
        "Bending stress under the flywheel",
        STRESS,
        "Adopt a larger shaft_diameter, or lower flywheel_weight or belt_pull.",
        cures=["adopt.shaft_diameter", "flywheel_weight", "belt_pull"],
    )
    shaft_shear = at_most(
        "Shear stress under the flywheel",
        STRESS,
        "Adopt a larger shaft_diameter.",
        cures=["adopt.shaft_diameter"],
    )


class CentreCrankshaftChecks(CrankshaftChecks):
    crankpin_shear = at_most(
        "Shear stress in the crankpin",
        STRESS,
        "Adopt a larger crankpin_diameter or a smaller bearing_span.",
        cures=["adopt.crankpin_diameter", "adopt.bearing_span"],
    )
    middle_web = at_most(
        "Bending stress in the web between split crankpins",
        STRESS,
        "Adopt a larger middle_web_thickness or a smaller bearing_span.",
        cures=["adopt.middle_web_thickness", "adopt.bearing_span"],
    )
    oil_hole_fit = at_most(
        "Diameter of the oil hole, to leave the crankpin its strength",
        LENGTH,
        "Adopt a smaller oil_hole_diameter.",
        cures=["adopt.oil_hole_diameter"],
        assured=False,
    )
    flange_bolt_tension = at_most(
        "Stress in a flywheel bolt, at the preload that passes on the torque",
        STRESS,
        "Adopt a larger flange_bolt_diameter or flange_bolt_circle.",
        cures=["adopt.flange_bolt_diameter", "adopt.flange_bolt_circle"],
    )
    flange_bolt_fit = at_least(
        "Circle of the flywheel's bolts, to leave room for their heads",
        LENGTH,
        "Adopt a larger flange_bolt_circle or shaft_diameter.",
        cures=["adopt.flange_bolt_circle", "adopt.shaft_diameter"],
        assured=False,
    )
    flange_wall = at_least(
        "Wall of the flange outside its bolts",
        LENGTH,
        "Adopt a larger flange_diameter.",
        cures=["adopt.flange_diameter"],
    )
    flange_thread = at_least(
        "Thickness of the flange, to hold the threads of its bolts",
        LENGTH,
        "Adopt a larger flange_thickness.",
        cures=["adopt.flange_thickness"],
    )
    flange_fit = at_least(
        "Overhang of the flywheel, to leave room for the flange",
        LENGTH,
        "Adopt a larger flywheel_span or a smaller flange_thickness.",
        cures=["adopt.flywheel_span", "adopt.flange_thickness"],
        assured=False,
    )
