"""How a disc cam is sized: the least base circle that its follower can ride, then its width."""

from math import tan, tau

import numpy as np

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds, found, hypot, largest, mm
from gudgeon.mechanics.roots import least_passing
from gudgeon.procedures.valve_train.cam.follower_motion import find_motion
from gudgeon.procedures.valve_train.cam.geometry import (
    FlatFollower,
    Follower,
    RoundFollower,
    Turn,
    on_cam,
)
from gudgeon.procedures.valve_train.cam.loads import (
    SprungFollower,
    find_follower_force,
    size_camshaft,
    size_width,
)
from gudgeon.procedures.valve_train.cam.request import CamRequest
from gudgeon.procedures.valve_train.cam.results import CamChecks as Check
from gudgeon.procedures.valve_train.cam.results import CamCurves, CamResults
from gudgeon.procedures.valve_train.motion import Segment, greatest, least, motion_at
from gudgeon.quantities.kinds import LENGTH


def solve(given: CamRequest, sheet: CamResults) -> None:
    turn = find_motion(given, sheet)
    sprung = find_follower_force(given, sheet, turn)
    size_camshaft(given, sheet)
    size_for_follower = size_for_flat_face if given.follower == "flat" else size_for_roller
    follower = size_for_follower(given, sheet, turn)
    if shaft := sheet.camshaft_diameter:
        sheet.check(Check.shaft_clearance, sheet.base_circle_diameter, clear_of(shaft))
    size_width(given, sheet, turn, follower, sprung)
    sheet.curves = curves_of(given, turn, follower, sprung)


def clear_of(shaft: float) -> float:
    return shaft + mm(3)


def smallest_base_radius(given: CamRequest, sheet: CamResults) -> float:
    """Whatever the follower: no sharper than is allowed, and clear of the shaft."""
    shaft = sheet.camshaft_diameter
    radius = largest(
        given.allowable_curvature_radius, (clear_of(shaft) if shaft else sheet.max_lift) / 2
    )
    return sheet.let("Smallest base radius", "R_0", LENGTH, radius)


def size_for_flat_face(given: CamRequest, sheet: CamResults, turn: Turn) -> FlatFollower:
    """Under a flat face, the profile's radius of curvature is the base radius plus s + s″."""
    allowable = given.allowable_curvature_radius
    smallest = smallest_base_radius(given, sheet)

    dip = least(lambda motion: motion.lift + motion.bend, turn.whole)
    dip = found(dip, "least s + s'' over the turn", sheet.max_lift)
    dip = sheet.let("Sharpest radius less the base radius", "q", LENGTH, dip)
    blunt = sheet.let(
        "Base radius for curvature", "R_f", LENGTH, largest(allowable, allowable - dip)
    )
    base = sheet.choose("base_circle_diameter", 2 * largest(smallest, blunt))
    sheet.prime_circle_diameter = base
    sheet.min_convex_radius = base / 2 + dip
    sheet.check(Check.undercut, base / 2, blunt)

    sheet.min_face_diameter = 2 * largest(
        sheet.max_rise_velocity / given.cam_speed - given.offset,
        sheet.max_return_velocity / given.cam_speed + given.offset,
    )
    square = found(0.0, "a flat face is pushed along its line")
    sheet.max_rise_pressure_angle = sheet.max_return_pressure_angle = square
    return FlatFollower(float(base) / 2, float(given.offset))


def size_for_roller(given: CamRequest, sheet: CamResults, turn: Turn) -> RoundFollower:
    roller = given.roller_diameter or 0
    radius = largest(
        smallest_base_radius(given, sheet), base_radius_for_pressure_angle(given, sheet, turn)
    )
    radius = largest(radius, base_radius_for_undercut(given, sheet, turn, float(radius)))
    base = sheet.choose("base_circle_diameter", 2 * radius)
    sheet.prime_circle_diameter = base + roller
    if not exceeds(sheet.prime_circle_diameter / 2, abs(given.offset)):
        detail = (
            "The follower's line must cross the prime circle, whose radius is "
            f"{LENGTH.show(sheet.prime_circle_diameter / 2)}."
        )
        raise refusal("offset", "offset_too_large", detail)

    follower = round_follower(given, base / 2)
    check_curvature(given, sheet, turn, follower)
    check_pressure_angles(given, sheet, turn, follower)
    return follower


def round_follower(given: CamRequest, base_radius: float) -> RoundFollower:
    roller = float(given.roller_diameter or 0)
    return RoundFollower(float(base_radius), float(given.offset), roller / 2)


def base_radius_for_pressure_angle(given: CamRequest, sheet: CamResults, turn: Turn) -> float:
    rising, falling = given.allowable_pressure_angle, given.allowable_return_pressure_angle
    offset = float(given.offset)

    def height_for(angle: float, segments: list[Segment]) -> float:
        return greatest(lambda at: np.abs(at.slope - offset) / tan(angle) - at.lift, segments)

    height = max(height_for(rising, turn.rise), height_for(falling, turn.fall))
    how = "greatest |s' - e| / tan(phi) - s over the rise and the return"
    height = found(height, how, given.offset, rising, falling)
    height = sheet.let("Height of the follower at rest", "Y", LENGTH, height)
    radius = hypot(height, given.offset) - (given.roller_diameter or 0) / 2
    return sheet.let("Base radius for the pressure angles", "R_p", LENGTH, radius)


def base_radius_for_undercut(
    given: CamRequest, sheet: CamResults, turn: Turn, so_far: float
) -> float | None:
    """The radius that blunts the nose enough, if the largest so far does not."""
    allowable = float(allowable_pitch_radius(given))

    def utilisation(base_radius: float) -> float:
        return allowable * greatest(round_follower(given, base_radius).curvature, turn.whole)

    # The curvature is under 1/y + (|s′| + |s″|)/y².
    swing = greatest(lambda at: np.abs(at.slope) + np.abs(at.bend), turn.whole)
    radius = least_passing(utilisation, so_far, so_far + 2 * allowable + swing)
    if radius is None or radius == so_far:
        return None
    how = "the base radius at which the sharpest profile is just allowable"
    radius = found(radius, how, given.allowable_curvature_radius)
    return sheet.let("Base radius for curvature", "R_u", LENGTH, radius)


def allowable_pitch_radius(given: CamRequest) -> float:
    return given.allowable_curvature_radius + (given.roller_diameter or 0) / 2


def check_curvature(
    given: CamRequest, sheet: CamResults, turn: Turn, follower: RoundFollower
) -> None:
    prime, roller_radius = sheet.prime_circle_diameter, (given.roller_diameter or 0) / 2

    convex = 1 / greatest(follower.curvature, turn.whole)
    convex = found(convex, "least convex radius over the turn", prime, given.offset)
    convex = sheet.let("Sharpest radius of the pitch curve", "rho_p", LENGTH, convex)
    sheet.min_convex_radius = convex - roller_radius
    sheet.check(Check.undercut, convex, allowable_pitch_radius(given))

    if (curvature := least(follower.curvature, turn.whole)) < 0:
        hollow = found(-1 / curvature, "least concave radius over the turn", prime, given.offset)
        hollow = sheet.let("Sharpest hollow of the pitch curve", "rho_h", LENGTH, hollow)
        sheet.min_concave_radius = hollow + roller_radius


def check_pressure_angles(
    given: CamRequest, sheet: CamResults, turn: Turn, follower: RoundFollower
) -> None:
    def steepest(name: str, segments: list[Segment]) -> float:
        angle = greatest(lambda motion: np.abs(follower.pressure_angle(motion)), segments)
        how = f"greatest |atan((s' - e) / y)| over the {name}"
        angle = found(angle, how, sheet.prime_circle_diameter, given.offset)
        return sheet.put(f"max_{name}_pressure_angle", angle)

    rising, falling = given.allowable_pressure_angle, given.allowable_return_pressure_angle
    sheet.check(Check.pressure_angle, steepest("rise", turn.rise), rising)
    sheet.check(Check.return_pressure_angle, steepest("return", turn.fall), falling)


def curves_of(
    given: CamRequest, turn: Turn, follower: Follower, sprung: SprungFollower | None
) -> CamCurves:
    angles = np.linspace(0, tau, given.curve_points)
    motion = motion_at(angles, turn.whole)
    speed, clockwise = float(given.cam_speed), given.rotation == "clockwise"

    pitch = np.asarray(follower.offset + 1j * follower.height(motion))
    pitch_x, pitch_y = on_cam(pitch, angles, clockwise=clockwise)
    profile_x, profile_y = on_cam(follower.contact(motion), angles, clockwise=clockwise)
    return CamCurves(
        angle=angles,
        lift=motion.lift,
        velocity=motion.slope * speed,
        acceleration=motion.bend * speed**2,
        pressure_angle=follower.pressure_angle(motion),
        follower_force=sprung.force(motion) if sprung else None,
        pitch_x=pitch_x,
        pitch_y=pitch_y,
        profile_x=profile_x,
        profile_y=profile_y,
    )
