"""A rocker arm, with its fulcrum at the origin and the valve's arm to the left."""

from cmath import rect
from math import pi

from gudgeon.calculation.maths import exceeds
from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.parts.sections import i_section, section_view
from gudgeon.exports.drawings.shapes import Shape, bar, block, disc, moved, taper, union, visible
from gudgeon.procedures.valve_train.rocker_arm.request import RockerArmRequest as Request
from gudgeon.procedures.valve_train.rocker_arm.results import RockerArmResults as Results

# The depth of an arm at its end, over that at the boss.
_TAPER = 0.6


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    thread = sheet.tappet_thread or f"Ø{show(sheet.tappet_diameter)}"
    notes = [f"Tappet screw {thread}. Material: {given.material}."]
    rows = [[face(given, sheet), arm_section(sheet)], [plan(given, sheet)]]
    return Drawing("Rocker arm", rows, notes)


def arm(sheet: Results, length: float, way: complex, less: float = 0) -> Shape:
    depth, edge = sheet.section_depth, sheet.boss_diameter / 2
    stations = ((0, depth), (edge, depth), (length, _TAPER * depth))
    return moved(taper(*((x, size - less) for x, size in stations)), turn=way)


def face(given: Request, sheet: Results) -> View:
    view, way = View(), rect(1, pi - given.arm_angle)
    tappet, roller = -given.valve_arm_length, given.cam_arm_length * way
    depth, boss = sheet.tappet_boss_depth, sheet.boss_diameter
    ends = union(
        [
            disc(0, boss),
            disc(roller, sheet.eye_outer_diameter),
            block(tappet, sheet.tappet_boss_diameter, depth),
        ]
    )
    reaches = ((given.valve_arm_length, -1), (given.cam_arm_length, way))
    arms = union(arm(sheet, length, to) for length, to in reaches)
    view.stack(ends, arms, disc(roller, sheet.roller_diameter))
    if sheet.web_depth:
        webs = union(arm(sheet, length, to, 2 * sheet.section_thickness) for length, to in reaches)
        view.draw(visible(webs, ends), "thin")
    view.draw(block(tappet, sheet.tappet_diameter, depth), "hidden")
    for centre, name in (
        (0, "boss_hole_diameter"),
        (0, "fulcrum_pin_diameter"),
        (roller, "roller_pin_diameter"),
    ):
        view.draw(disc(centre, getattr(sheet, name)))
    view.axis(tappet, 0)
    view.axis(0, roller)
    view.axis(tappet - 0.5j * depth, tappet + 0.5j * depth)
    view.cross(0, boss)
    view.cross(roller, sheet.roller_diameter)

    for name in ("fulcrum_pin_diameter", "boss_hole_diameter", "boss_diameter"):
        view.diameter(name, 0, getattr(sheet, name), BELOW)
    for name in ("roller_pin_diameter", "eye_outer_diameter", "roller_diameter"):
        view.diameter(name, roller, getattr(sheet, name), ABOVE)
    view.span("tappet_boss_depth", tappet - sheet.tappet_boss_diameter / 2, depth, LEFT)
    if exceeds(pi, given.arm_angle):
        radius = (boss / 2 + min(given.valve_arm_length, given.cam_arm_length)) / 2
        view.angle("arm_angle", 0, radius * way, -radius)
    return view


def plan(given: Request, sheet: Results) -> View:
    view = View("From above, with the arms in line")
    tappet, roller, eye = -given.valve_arm_length, given.cam_arm_length, sheet.eye_outer_diameter
    width, fork, wheel = sheet.section_width, sheet.fork_width, sheet.roller_diameter
    gap, throat = fork - 2 * sheet.eye_thickness, roller - 0.6 * wheel
    prongs = bar(throat - sheet.eye_thickness, roller + eye / 2, fork)
    view.stack(
        block(0, sheet.boss_diameter, sheet.fulcrum_pin_length),
        disc(tappet, sheet.tappet_boss_diameter),
        block(roller, wheel, sheet.roller_pin_length),
        (bar(tappet, throat, width) | prongs) - bar(throat, roller + eye, gap),
    )
    view.draw(disc(tappet, sheet.tappet_diameter))
    view.draw(block(0, sheet.boss_hole_diameter, sheet.fulcrum_pin_length), "hidden")
    view.draw(block(roller, sheet.roller_pin_diameter, fork), "hidden")
    view.axis(tappet - sheet.tappet_boss_diameter / 2, roller + wheel / 2)
    reaches = {tappet: sheet.tappet_boss_diameter, 0: sheet.fulcrum_pin_length, roller: fork}
    feet = [complex(x, -size / 2) for x, size in reaches.items()]
    for foot in feet:
        view.axis(foot, foot.conjugate())

    view.measure("valve_arm_length", feet[0], feet[1], BELOW)
    view.measure("cam_arm_length", feet[1], feet[2], BELOW)
    view.diameter("tappet_boss_diameter", tappet, sheet.tappet_boss_diameter, LEFT)
    view.across("fulcrum_pin_length", -0.42 * sheet.boss_diameter, 1j * sheet.fulcrum_pin_length)
    view.span("roller_pin_length", roller + wheel / 2, sheet.roller_pin_length, RIGHT)
    view.span("fork_width", roller + eye / 2, fork, RIGHT)
    corner = complex(roller + eye / 2, fork / 2)
    view.measure("eye_thickness", corner, corner - 1j * sheet.eye_thickness, RIGHT)
    return view


def arm_section(sheet: Results) -> View:
    width, depth, thickness = sheet.section_width, sheet.section_depth, sheet.section_thickness
    shape = i_section(width, depth, thickness) if sheet.web_depth else block(0, width, depth)
    view = section_view("At the boss", shape, "section_width", "section_depth")
    if sheet.web_depth:
        view.span("section_thickness", 0, thickness, ABOVE)
    return view
