"""How a valve train is designed: the valve, a spring that holds it on its cam, then the rest."""

from math import isclose

from gudgeon.calculation import Assumed, Part, refusal
from gudgeon.calculation.maths import deg, exceeds, found
from gudgeon.procedures.valve_train import valve_event
from gudgeon.procedures.valve_train.assembly import parts
from gudgeon.procedures.valve_train.assembly.request import ValveTrainPushRod
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest as Request
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults as Results
from gudgeon.procedures.valve_train.assembly.spring import (
    check_spring_holds,
    check_stem_clearance,
    over_the_nose,
    refit_spring,
    size_preload,
    size_trial_spring,
)
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.procedures.valve_train.valve.results import ValveResults as Valve
from gudgeon.quantities.kinds import ANGLE, LENGTH, MASS


def solve(given: Request, sheet: Results) -> None:
    find_timing(given, sheet)
    valve = size_valve_for_gas(given, sheet)
    lift = sheet.let("Lift of the valve", "h", LENGTH, found(valve.lift, "as the valve is sized"))
    follower_mass = find_masses(given, sheet, valve)
    find_seating_load(given, sheet, valve)

    nose = over_the_nose(given, sheet, lift)
    trial = size_trial_spring(given, sheet, nose, valve)
    rate = size_preload(given, sheet, nose, trial)

    parts.valve.include(sheet, run_valve(given, sheet, parts.valve, sheet.spring_preload))
    parts.spring.include(sheet, refit_spring(given, sheet, trial, lift))
    size_rocker_arm(given, sheet, rate)
    size_cam(given, sheet)
    if given.push_rod:
        size_push_rod(given.push_rod, sheet, follower_mass)
    check_spring_holds(given, sheet, nose, rate)
    check_stem_clearance(sheet)
    warn_of_heavier_valve(given, sheet)
    warn_of_narrow_roller(given, sheet)


def find_timing(given: Request, sheet: Results) -> None:
    if given.action_angle:
        sheet.action_angle = given.action_angle
    elif given.opening_lead is not None and given.closing_lag is not None:
        sheet.action_angle = (deg(180) + given.opening_lead + given.closing_lag) / 2
    sheet.cam_speed = valve_event.cam_speed(given.speed, given.strokes_per_cycle)
    sheet.rise_angle = valve_event.rise_angle(sheet.action_angle, given.dwell_angle)
    if exceeds(deg(5), sheet.rise_angle):
        raise refusal(
            "dwell_angle" if given.dwell_angle else "action_angle",
            "dwell_too_long",
            f"The action angle, {ANGLE.show(sheet.action_angle)}, must be at least 10 deg more "
            "than the dwell, to leave 5 deg each for the rise and the return.",
        )


def size_valve_for_gas(given: Request, sheet: Results) -> Valve:
    """A design that is pinned whole keeps its masses: its head was thickened after them."""
    preload = sheet.pinned("spring_preload")
    thickness = parts.valve.pins(sheet).get("head_thickness")
    if preload and thickness:
        as_designed = run_valve(given, sheet, parts.valve_with_free_head, preload)
        if isclose(as_designed.head_thickness, thickness):
            return run_valve(given, sheet, parts.valve_with_free_head)
    return run_valve(given, sheet, parts.valve)


def run_valve(
    given: Request,
    sheet: Results,
    part: Part[ValveRequest, Valve],
    spring_preload: float | None = None,
) -> Valve:
    return part.run(
        sheet,
        bore=given.bore,
        stroke=given.stroke,
        speed=given.speed,
        max_pressure=given.max_pressure,
        valve_type=given.valve_type,
        spring_preload=spring_preload,
    )


def find_masses(given: Request, sheet: Results, valve: Valve) -> float:
    """Gives the follower's mass."""
    alone = found(valve.mass, "as the valve is sized for the gas load")
    alone = sheet.let("Mass of the valve alone", "m_v", MASS, alone)
    sheet.valve_mass = sheet.given_or("valve_mass", 1.5 * alone)
    follower = sheet.given_or("follower_mass", sheet.valve_mass)
    arms = given.rocker_arm.cam_arm_length / given.rocker_arm.valve_arm_length
    sheet.moving_mass = sheet.valve_mass + follower * arms**2
    return follower


def find_seating_load(given: Request, sheet: Results, valve: Valve) -> None:
    head = found(valve.head_diameter, "as the valve is sized")
    head = sheet.let("Diameter of the valve's head", "d_v", LENGTH, head)
    sheet.valve_weight = valve_event.opening_weight(sheet.valve_mass, given.valve_orientation)
    sheet.seating_load = valve_event.seating_load(head, given.suction_pressure, sheet.valve_weight)


def size_rocker_arm(given: Request, sheet: Results, rate: float) -> None:
    rocker_arm = parts.rocker_arm.run(
        sheet,
        head_diameter=sheet.valve.head_diameter,
        lift=sheet.valve.lift,
        valve_mass=sheet.valve_mass,
        speed=given.top_speed,
        strokes_per_cycle=given.strokes_per_cycle,
        action_angle=sheet.action_angle,
        dwell_angle=given.dwell_angle,
        motion_law=given.motion_law,
        valve_type=given.valve_type,
        valve_orientation=given.valve_orientation,
        suction_pressure=given.suction_pressure,
        spring_preload=sheet.spring_preload,
        spring_rate=rate,
    )
    parts.rocker_arm.include(sheet, rocker_arm)


def size_cam(given: Request, sheet: Results) -> None:
    rocker_arm = sheet.rocker_arm
    at_opening = sheet.spring_preload + rocker_arm.back_pressure_load
    cam = parts.cam.run(
        sheet,
        bore=given.bore,
        lift=rocker_arm.follower_lift,
        cam_speed=given.top_cam_speed,
        rise_angle=sheet.rise_angle,
        dwell_angle=given.dwell_angle,
        motion_law=given.motion_law,
        nose_load=sheet.spring.max_load * rocker_arm.rocker_ratio,
        opening_load=at_opening * rocker_arm.rocker_ratio,
        roller_diameter=rocker_arm.roller_diameter if given.cam.follower == "roller" else None,
    )
    parts.cam.include(sheet, cam)


def size_push_rod(given: ValveTrainPushRod, sheet: Results, follower_mass: float) -> None:
    """The rod carries the rocker's load, and accelerates the rest of the train's cam end."""
    rocker_arm = sheet.rocker_arm
    acceleration = rocker_arm.max_valve_acceleration / rocker_arm.rocker_ratio
    sheet.push_rod_load = rocker_arm.cam_end_load + follower_mass * acceleration
    tube = None if given.gave("section") else Assumed({"kind": "tube"}, "usual for a push rod")
    rod = parts.push_rod.run(sheet, load=sheet.push_rod_load, shape=tube)
    parts.push_rod.include(sheet, rod)
    if exceeds(rod.mass, follower_mass):
        sheet.warn(
            "push_rod_heavier_than_assumed",
            "follower_mass",
            f"The push rod alone weighs {MASS.show(rod.mass)}. The spring was sized for a "
            f"follower_mass of {MASS.show(follower_mass)}, push rod included: raise it.",
        )


def warn_of_heavier_valve(given: Request, sheet: Results) -> None:
    """The default mass is rough, and has room for a head that the spring thickens a little."""
    if not given.valve_mass and exceeds(sheet.valve.mass, sheet.valve_mass):
        sheet.warn(
            "valve_heavier_than_assumed",
            "valve_mass",
            "The spring's pull thickens the head until the valve alone weighs "
            f"{MASS.show(sheet.valve.mass)}. The spring was sized for "
            f"{MASS.show(sheet.valve_mass)}, retainer included: give valve_mass.",
        )


def warn_of_narrow_roller(given: Request, sheet: Results) -> None:
    width, needed = sheet.rocker_arm.roller_pin_length, sheet.cam.min_contact_width
    if given.cam.follower == "roller" and needed and exceeds(needed, width):
        sheet.warn(
            "roller_too_narrow",
            "adopt.rocker_arm.roller_pin_length",
            f"The roller is {LENGTH.show(width)} wide, and needs {LENGTH.show(needed)} to keep its "
            "contact with the cam within the allowable stress.",
        )
