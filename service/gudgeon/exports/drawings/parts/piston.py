"""A piston, in two sections."""

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.shapes import (
    MM,
    Shape,
    bar,
    box,
    disc,
    left_and_right,
    line,
    polygon,
    ring,
    visible,
)
from gudgeon.exports.geometry.piston import piston_as_sized
from gudgeon.procedures.engine.parts.piston.request import PistonRequest
from gudgeon.procedures.engine.parts.piston.results import PistonResults


def draw(given: PistonRequest, sheet: PistonResults, show: Notation) -> Drawing:
    notes = [
        f"{sheet.ring_count} rings, {show(sheet.ring_radial_thickness)} radial × "
        f"{show(sheet.ring_axial_thickness)} axial. Material: {given.material}."
    ]
    if sheet.rib_count:
        notes.append(f"{sheet.rib_count} ribs under the crown.")
    if sheet.cup_radius:
        notes[-1] += (
            f" A cup in the crown, not drawn, may have a radius of {show(sheet.cup_radius)}."
        )
    return Drawing("Piston", [[along_the_pin(given, sheet), across_the_pin(given, sheet)]], notes)


def shell(sheet: PistonResults) -> Shape:
    """The crown, the grooved barrel and the skirt. The top of the crown is at y = 0."""
    piston, foot = piston_as_sized(sheet), -1j * sheet.piston_length
    outside, inside = (
        polygon(*(complex(*point) * MM for point in edge), foot)
        for edge in (piston.outside, piston.inside)
    )
    return left_and_right(outside - inside)


def add_interior(view: View, given: PistonRequest, sheet: PistonResults, cover: Shape) -> None:
    """What is seen beyond the cut: a rib, edge on, and the rim of the skirt."""
    radius, length = given.bore / 2, sheet.piston_length
    view.draw(line(complex(-radius, -length), complex(radius, -length)))
    view.axis(0, -1j * length)
    if rib := sheet.rib_thickness:
        crown = sheet.head_thickness
        view.draw(visible(box(-rib / 2, rib / 2, -crown, -crown - 3 * rib), cover))


def along_the_pin(given: PistonRequest, sheet: PistonResults) -> View:
    view = View("Section along the pin")
    radius, level, length = given.bore / 2, -sheet.compression_height, sheet.piston_length
    half_pin, half_gap = given.pin_length / 2, given.bush_length / 2

    plain = shell(sheet)
    inside_grooves = left_and_right(box(0, radius - sheet.groove_depth, -length, 0))
    room = inside_grooves | box(-radius, radius, -length, sheet.skirt_length - length)
    bosses = left_and_right(bar(half_gap, radius, sheet.boss_diameter, level)) & room
    hole = bar(-radius, radius, sheet.pin_diameter, level)
    body = (plain | bosses) - hole
    pin = bar(-half_pin, half_pin, sheet.pin_diameter, level)
    view.cut(body)
    view.cut(pin - bar(-half_pin, half_pin, sheet.pin_inner_diameter, level), "falling")
    view.draw(pin)
    view.draw(visible(hole, body))
    view.axis(complex(-radius, level), complex(radius, level))
    add_interior(view, given, sheet, body | hole)

    view.diameter("bore", 0, given.bore, ABOVE)
    view.measure("piston_length", -radius, complex(-radius, -length), LEFT)
    view.measure("compression_height", -radius, complex(-radius, level), LEFT)
    view.span("pin_length", 1j * (level - sheet.pin_diameter / 2), given.pin_length, BELOW)
    view.span("bush_length", 1j * (level - sheet.boss_diameter / 2), given.bush_length, BELOW)
    if rib := sheet.rib_thickness:
        view.span("rib_thickness", -1j * sheet.head_thickness, rib, ABOVE)
    return view


def across_the_pin(given: PistonRequest, sheet: PistonResults) -> View:
    view = View("Section across the pin")
    centre, body = -1j * sheet.compression_height, shell(sheet)
    boss = disc(centre, sheet.boss_diameter)
    view.cut(body)
    view.cut(ring(centre, sheet.pin_diameter, sheet.pin_inner_diameter), "falling")
    view.draw(visible(boss, body))
    view.axis(centre - sheet.boss_diameter / 2, centre + sheet.boss_diameter / 2)
    add_interior(view, given, sheet, body | boss)

    for name in ("boss_diameter", "pin_diameter", "pin_inner_diameter"):
        if size := getattr(sheet, name):
            view.diameter(name, centre, size, BELOW)
    measure_walls(view, given.bore / 2, sheet)
    measure_ring_belt(view, given.bore / 2, sheet)
    return view


def measure_walls(view: View, radius: float, sheet: PistonResults) -> None:
    under_crown = complex(radius - sheet.barrel_thickness, -sheet.head_thickness)
    foot = complex(radius, -sheet.piston_length)
    view.measure("head_thickness", -radius, -under_crown.conjugate(), LEFT)
    view.measure("barrel_thickness", -radius, -under_crown.conjugate(), ABOVE)
    view.measure("open_end_thickness", foot, foot - sheet.open_end_thickness, BELOW)
    view.measure("skirt_length", foot, foot + 1j * sheet.skirt_length, RIGHT)


def measure_ring_belt(view: View, radius: float, sheet: PistonResults) -> None:
    groove = complex(radius, -sheet.top_land)
    view.measure("top_land", radius, groove, RIGHT)
    view.measure("groove_depth", radius, groove - sheet.groove_depth, ABOVE)
    view.measure("ring_section_length", groove, groove - 1j * sheet.ring_section_length, RIGHT)
    last = complex(-radius, sheet.skirt_length - sheet.piston_length)
    land = last + 1j * sheet.ring_axial_thickness
    view.measure("ring_axial_thickness", last, land, LEFT)
    if sheet.ring_count > 1:
        view.measure("ring_land", land, land + 1j * sheet.ring_land, LEFT)
