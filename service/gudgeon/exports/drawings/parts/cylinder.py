"""A cylinder with its jacket, head and studs."""

from cmath import rect
from math import tau

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.shapes import Shape, block, box, disc, left_and_right, line
from gudgeon.procedures.engine.parts.cylinder.request import CylinderRequest
from gudgeon.procedures.engine.parts.cylinder.results import CylinderResults


def draw(given: CylinderRequest, sheet: CylinderResults, show: Notation) -> Drawing:
    thread = sheet.stud_thread or f"Ø{show(sheet.stud_diameter)}"
    notes = [
        f"{sheet.stud_count:g} studs {thread}, evenly spaced. Material: {given.material}.",
        f"Stroke {show(sheet.stroke)}. The wall includes {show(sheet.reboring_allowance)} for "
        "reboring.",
    ]
    return Drawing("Cylinder", [[section(sheet)], [joint_face(sheet)]], notes)


def section(sheet: CylinderResults) -> View:
    """The joint between the head and the flange is at y = 0."""
    view = View()
    bore, wall, flange = sheet.bore / 2, sheet.outer_diameter / 2, sheet.flange_diameter / 2
    length, head, stud = sheet.cylinder_length, sheet.head_thickness, sheet.stud_diameter
    circle, under_flange = sheet.stud_circle_diameter / 2, -sheet.flange_thickness

    studs = left_and_right(
        box(circle - stud / 2, circle + stud / 2, under_flange, head + 1.1 * stud)
    )
    nuts = left_and_right(block(complex(circle, head + 0.4 * stud), 1.6 * stud, 0.8 * stud))
    barrel = box(bore, wall, -length, 0) | box(bore, flange, under_flange, 0)
    view.cut(left_and_right(barrel | jacket(view, sheet)) - studs)
    view.cut(box(-flange, flange, 0, head) - studs, "falling")
    view.stack(nuts, studs)
    view.draw(line(complex(-bore, -length), complex(bore, -length)))
    view.axis(-1j * length, 1j * head)
    for x in (-circle, circle):
        view.axis(complex(x, under_flange), complex(x, head + 1.1 * stud))

    view.diameter("bore", -1j * length, sheet.bore, BELOW)
    view.diameter("outer_diameter", -1j * length, sheet.outer_diameter, BELOW)
    view.measure("wall_thickness", complex(-bore, -length), complex(-wall, -length), BELOW)
    view.diameter("flange_diameter", 1j * head, sheet.flange_diameter, ABOVE)
    view.measure("cylinder_length", -flange, complex(-wall, -length), LEFT)
    view.measure("head_thickness", flange, complex(flange, head), RIGHT)
    view.measure("flange_thickness", flange, complex(flange, under_flange), RIGHT)
    return view


def jacket(view: View, sheet: CylinderResults) -> Shape:
    """The right half of the water jacket, which is dimensioned on the view."""
    wall, thickness = sheet.outer_diameter / 2, sheet.jacket_thickness
    water, top = wall + sheet.water_space, -sheet.flange_thickness
    floor = min(-0.75 * sheet.cylinder_length, top - 2 * thickness)
    corner = complex(water, floor)
    view.measure("water_space", complex(wall, floor), corner, BELOW)
    view.measure("jacket_thickness", corner, corner + thickness, BELOW)
    casing = box(sheet.bore / 2, water + thickness, floor - thickness, top)
    return casing - box(wall, water, floor, top - thickness)


def joint_face(sheet: CylinderResults) -> View:
    view = View("The flange, with the head off")
    view.draw(disc(0, sheet.flange_diameter))
    view.draw(disc(0, sheet.bore))
    view.draw(disc(0, sheet.outer_diameter), "hidden")
    view.draw(disc(0, sheet.stud_circle_diameter), "centre")
    view.cross(0, sheet.flange_diameter)
    radius, count = sheet.stud_circle_diameter / 2, int(sheet.stud_count)
    for index in range(count):
        view.draw(disc(rect(radius, tau * index / count), sheet.stud_diameter))
    view.diameter("stud_circle_diameter", 0, sheet.stud_circle_diameter, LEFT)
    view.span("stud_diameter", radius, sheet.stud_diameter, RIGHT, f"{count} × Ø{{}}")
    return view
