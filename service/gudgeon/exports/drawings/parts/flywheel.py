"""A flywheel, as a rim on arms or as a disc. It has a hub only if a torque sized one."""

from cmath import rect
from math import pi, sqrt, tau

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.shapes import Shape, bar, block, box, disc, moved, union, visible
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest as Request
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults as Results
from gudgeon.quantities.kinds import INERTIA, MASS


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    mass = f", mass {show(sheet.mass, MASS)}" if sheet.mass else ""
    notes = [f"Inertia {show(sheet.moment_of_inertia, INERTIA)}{mass}. Material: {given.material}."]
    if sheet.key_width and sheet.key_height and sheet.key_length:
        sizes = f"{show.figure(sheet.key_width)} × {show.figure(sheet.key_height)}"
        notes.append(f"Parallel key {sizes} × {show(sheet.key_length)}.")
    else:
        notes.append("With no torque given, nothing at the centre is sized.")
    arm_count = given.wheel.arm_count if given.wheel.kind == "rim" else 0
    if sheet.arm_major_axis:
        notes[-1] += f" {arm_count} arms of elliptical section."
    return Drawing("Flywheel", [[face(sheet, arm_count), section(sheet)]], notes)


def face(sheet: Results, arm_count: int) -> View:
    view = View()
    view.cross(0, sheet.outer_diameter)
    for name in ("outer_diameter", "inner_diameter"):
        if size := getattr(sheet, name):
            view.draw(disc(0, size))
            view.diameter(name, 0, size, BELOW)
    shaft, hub, key = sheet.shaft_diameter, sheet.hub_diameter, sheet.key_width
    if shaft and hub and key:
        view.draw(disc(0, hub))
        view.draw(disc(0, shaft) | box(-key / 2, key / 2, 0, keyway_top(sheet)))
    if hub and (inner := sheet.inner_diameter) and (major := sheet.arm_major_axis):
        ways = [rect(1, pi / 2 + tau * index / arm_count) for index in range(arm_count)]
        arms = union(moved(bar(0, inner, major), turn=way) for way in ways)
        view.draw(visible(arms, disc(0, hub)) & disc(0, inner))
        view.across("arm_major_axis", 0.25j * (inner + hub), major)
    return view


def keyway_top(sheet: Results) -> float:
    """Half of the key's flank is in the hub."""
    shaft, width, height = sheet.shaft_diameter or 0, sheet.key_width or 0, sheet.key_height or 0
    return (sqrt(max(shaft**2 - width**2, 0)) + height) / 2


def section(sheet: Results) -> View:
    view, outer = View("Section"), sheet.outer_diameter
    width = sheet.rim_width or sheet.disc_thickness or 0
    whole, hub = block(0, width, outer), hub_outline(view, sheet)
    metal = whole
    if (inner := sheet.inner_diameter) and sheet.rim_thickness:
        metal -= block(0, width, inner)
        top = complex(-width / 2, outer / 2)
        view.measure("rim_thickness", top, top - 1j * sheet.rim_thickness, LEFT)
        if minor := sheet.arm_minor_axis:
            view.draw(visible(block(0, minor, inner), hub))
            view.across("arm_minor_axis", 0.25j * (inner + (sheet.hub_diameter or 0)), minor)
    if sheet.shaft_diameter and sheet.hub_length:
        reach = max(sheet.hub_length, width)
        bore = box(-reach, reach, -sheet.shaft_diameter / 2, keyway_top(sheet))
        metal = (metal | hub) - bore
        view.draw(block(0, sheet.hub_length, sheet.shaft_diameter))
    view.cut(metal)
    view.draw(visible(whole | hub, metal))
    view.axis(-width / 2, width / 2)
    view.span("rim_width" if sheet.rim_width else "disc_thickness", 0.5j * outer, width, ABOVE)
    return view


def hub_outline(view: View, sheet: Results) -> Shape:
    """The hub from the side, which is dimensioned on the view."""
    shaft, diameter, length = sheet.shaft_diameter, sheet.hub_diameter, sheet.hub_length
    if not (shaft and diameter and length):
        return union([])
    view.diameter("shaft_diameter", length / 2, shaft, RIGHT)
    view.diameter("hub_diameter", length / 2, diameter, RIGHT)
    view.span("hub_length", -0.5j * diameter, length, BELOW)
    return block(0, length, diameter)
