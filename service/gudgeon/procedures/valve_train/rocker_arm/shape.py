"""A rocker arm in the xy plane, with its fulcrum along z and the valve's arm toward -x."""

from math import pi

from gudgeon.calculation.maths import exceeds
from gudgeon.geometry import (
    Outline,
    Point,
    Shape,
    Solid,
    box,
    cut,
    cylinder,
    extrude,
    hull,
    join,
    polar,
    polygon,
)
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.valve_train.rocker_arm.request import RockerArmRequest
from gudgeon.procedures.valve_train.rocker_arm.results import RockerArmResults as Results


def solids(sheet: Results) -> tuple[Solid, ...]:
    """The arm alone, without its bush, roller, pins and screw."""
    given = request_of(sheet, RockerArmRequest)
    if not exceeds(throat_of(sheet), sheet.boss_hole_diameter / 2):
        detail = "The roller cuts into the fulcrum's bush. Raise cam_arm_length."
        raise shapeless("cam_arm_length", detail)
    if not exceeds(given.valve_arm_length, (sheet.boss_hole_diameter + sheet.tappet_diameter) / 2):
        detail = "The tappet screw cuts into the fulcrum's bush. Raise valve_arm_length."
        raise shapeless("valve_arm_length", detail)
    density = given.material.density
    return (Solid("rocker_arm", rocker_shape(sheet), density, given.material.name),)


def rocker_shape(sheet: Results, arm_angle: float | None = None) -> Shape:
    given = request_of(sheet, RockerArmRequest)
    turn, tappet = pi - (arm_angle or given.arm_angle), (-given.valve_arm_length, 0)
    half_length, half_depth = sheet.fulcrum_pin_length / 2, sheet.tappet_boss_depth / 2
    reach = given.valve_arm_length + given.cam_arm_length
    body = join(
        cylinder(sheet.boss_diameter, -half_length, half_length),
        arm_shape(sheet, given.valve_arm_length).turned("z", pi),
        cylinder(sheet.tappet_boss_diameter, -half_depth, half_depth, "y", tappet),
        join(arm_shape(sheet, given.cam_arm_length), _fork(sheet, given)).turned("z", turn),
    )
    screw = half_depth + sheet.section_depth
    return cut(
        body,
        cylinder(sheet.boss_hole_diameter, -reach, reach),
        cylinder(sheet.tappet_diameter, -screw, screw, "y", tappet),
        *(
            cylinder(sheet.tappet_boss_diameter, s * half_depth, s * screw, "y", tappet)
            for s in (-1, 1)
        ),
        cylinder(sheet.roller_pin_diameter, -reach, reach, at=roller_centre(sheet, arm_angle)),
        _room_for_roller(sheet, given).turned("z", turn),
    )


def roller_centre(sheet: Results, arm_angle: float | None = None) -> Point:
    given = request_of(sheet, RockerArmRequest)
    return polar(given.cam_arm_length, pi - (arm_angle or given.arm_angle))


def throat_of(sheet: Results) -> float:
    """From the fulcrum to the bottom of the fork's slot."""
    given = request_of(sheet, RockerArmRequest)
    return given.cam_arm_length - sheet.roller_diameter / 2 - given.fork_clearance


def arm_shape(sheet: Results, length: float) -> Shape:
    half_width, thickness = sheet.section_width / 2, sheet.section_thickness
    whole = extrude(_taper(sheet, 0, length), -half_width, half_width)
    if not sheet.web_depth:
        return whole
    pocket = _taper(sheet, thickness, length)
    return cut(whole, *(extrude(pocket, s * thickness / 2, s * 2 * half_width) for s in (-1, 1)))


def _taper(sheet: Results, inset: float, length: float) -> Outline:
    """The full depth holds as far as the edge of the boss."""
    root, end = sheet.section_depth / 2 - inset, sheet.end_depth / 2 - inset
    upper = [(0, root), (sheet.boss_diameter / 2, root), (length, end)]
    return polygon([*upper, *((x, -y) for x, y in reversed(upper))])


def _fork(sheet: Results, given: RockerArmRequest) -> Shape:
    """The two eyes are joined by a bridge as thick as each of them."""
    back, half_width = throat_of(sheet) - sheet.eye_thickness, sheet.fork_width / 2
    corners = (((back, side * sheet.eye_outer_diameter / 2), 0) for side in (-1, 1))
    eye = ((given.cam_arm_length, 0), sheet.eye_outer_diameter)
    return extrude(hull(eye, *corners), -half_width, half_width)


def _room_for_roller(sheet: Results, given: RockerArmRequest) -> Shape:
    gap, around = (
        sheet.fork_width / 2 - sheet.eye_thickness,
        sheet.roller_diameter + sheet.end_depth,
    )
    return box((throat_of(sheet), given.cam_arm_length + around), (-around, around), (-gap, gap))
