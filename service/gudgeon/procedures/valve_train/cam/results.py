"""What `valve-train/cam` answers and checks."""

from gudgeon.calculation import Checks, Curve, Results, Sheet, at_least, at_most, result, sized
from gudgeon.quantities.kinds import (
    ACCELERATION,
    ANGLE,
    FORCE,
    LENGTH,
    RATIO,
    SHAFT_SPEED,
    STRESS,
    VELOCITY,
)


class CamCurves(Results):
    """The motion over a turn, and the cam's shape in its own frame.

    The origin is on the shaft's axis, and at 0° the follower moves along +y.
    """

    angle: Curve = result("Cam angle from the start of the rise.", ANGLE)
    lift: Curve = result("Lift of the follower.", LENGTH)
    velocity: Curve = result("Velocity of the follower.", VELOCITY)
    acceleration: Curve = result("Acceleration of the follower.", ACCELERATION)
    pressure_angle: Curve = result("Signed pressure angle.", ANGLE)
    follower_force: Curve | None = result(
        "Force of the follower on the cam along its line, if its mass and spring are given.", FORCE
    )
    pitch_x: Curve = result(
        "The x coordinate of the roller's centre, or of the follower's tip.", LENGTH
    )
    pitch_y: Curve = result(
        "The y coordinate of the roller's centre, or of the follower's tip.", LENGTH
    )
    profile_x: Curve = result("The x coordinate of the surface to machine.", LENGTH)
    profile_y: Curve = result("The y coordinate of the surface to machine.", LENGTH)


class CamResults(Sheet):
    """The dimensions of a disc cam, its motion and its profile."""

    max_lift: float = result("Greatest lift of the follower.", LENGTH, symbol="h")
    smoothing_error: float | None = result(
        "Root mean square of the smoothed lift less that of lift_table, over the lobe.",
        LENGTH,
        symbol="e_s",
    )
    max_rise_velocity: float = result("Peak velocity on the rise.", VELOCITY, symbol="v_1")
    max_rise_acceleration: float = result(
        "Peak acceleration on the rise.", ACCELERATION, symbol="a_1"
    )
    max_return_velocity: float = result("Peak velocity on the return.", VELOCITY, symbol="v_2")
    max_return_acceleration: float = result(
        "Peak acceleration on the return.", ACCELERATION, symbol="a_2"
    )
    max_deceleration: float = result(
        "Peak deceleration over the nose, which the spring has to supply.",
        ACCELERATION,
        symbol="a_d",
    )
    max_follower_force: float | None = result(
        "Greatest force of the follower on the cam, along its line.", FORCE, symbol="F_max"
    )
    min_follower_force: float | None = result(
        "Least force of the follower on the cam. It is negative if contact is lost.",
        FORCE,
        symbol="F_min",
    )
    jump_speed: float | None = result(
        "Camshaft speed at which the follower leaves the cam.", SHAFT_SPEED, symbol="omega_j"
    )

    camshaft_diameter: float | None = sized("Diameter of the camshaft.", symbol="d_s")
    base_circle_diameter: float = sized("Diameter of the cam where it gives no lift.", symbol="D_b")
    prime_circle_diameter: float = result(
        "Sum of the diameters of the base circle and the roller.", LENGTH, symbol="D_p"
    )
    min_convex_radius: float = result(
        "Sharpest convex radius of the profile. At 0 or under, the cam is undercut.",
        LENGTH,
        symbol="rho",
    )
    min_concave_radius: float | None = result(
        "Sharpest concave radius of the profile, which is also the largest radius of the grinding "
        "wheel.",
        LENGTH,
        symbol="rho_c",
    )
    min_face_diameter: float | None = result(
        "Diameter that a flat follower's face needs for the contact to stay on it.",
        LENGTH,
        symbol="D_f",
    )
    max_rise_pressure_angle: float = result(
        "Greatest pressure angle on the rise.", ANGLE, symbol="phi_r"
    )
    max_return_pressure_angle: float = result(
        "Greatest pressure angle on the return.", ANGLE, symbol="phi_f"
    )

    min_contact_width: float | None = result(
        "Width of cam and follower at which the contact stress is the allowable.",
        LENGTH,
        symbol="b_H",
    )
    cam_width: float | None = sized("Width of the cam along the shaft.", symbol="b")
    contact_stress: float | None = result(
        "Greatest Hertz stress, under a follower as wide as the cam.",
        STRESS,
        symbol="sigma_c",
    )
    curves: CamCurves = result("The motion and the profile, at even steps of cam angle.")


class CamChecks(Checks):
    follower_contact = at_least(
        "Spring force over the force that would lift the follower off the cam",
        RATIO,
        "Raise spring_preload or spring_rate, or lower follower_mass or cam_speed.",
        cures=["spring_preload", "spring_rate", "follower_mass", "cam_speed"],
        assured=False,
    )
    shaft_bending = at_most(
        "Bending stress in the camshaft",
        STRESS,
        "Adopt a larger camshaft_diameter, or lower bearing_span.",
        cures=["adopt.camshaft_diameter", "bearing_span"],
    )
    shaft_clearance = at_least(
        "Diameter of the base circle, which has to stand clear of the shaft",
        LENGTH,
        "Adopt a larger base_circle_diameter or a smaller camshaft_diameter.",
        cures=["adopt.base_circle_diameter", "adopt.camshaft_diameter"],
    )
    undercut = at_least(
        "Sharpest radius of the pitch curve, or the base radius under a flat follower",
        LENGTH,
        "Adopt a larger base_circle_diameter, or lower allowable_curvature_radius.",
        cures=["adopt.base_circle_diameter", "allowable_curvature_radius"],
    )
    pressure_angle = at_most(
        "Pressure angle on the rise",
        ANGLE,
        "Adopt a larger base_circle_diameter, or raise offset.",
        cures=["adopt.base_circle_diameter", "offset"],
    )
    return_pressure_angle = at_most(
        "Pressure angle on the return",
        ANGLE,
        "Adopt a larger base_circle_diameter, or lower offset.",
        cures=["adopt.base_circle_diameter", "offset"],
    )
    contact_stress = at_most(
        "Contact stress between cam and follower",
        STRESS,
        "Adopt a larger cam_width or base_circle_diameter.",
        cures=["adopt.cam_width", "adopt.base_circle_diameter"],
    )
