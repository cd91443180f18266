"""A trunk piston and its pin. The cup and the ribs are left out, as neither has a sized depth."""

from typing import NamedTuple

from gudgeon.calculation.maths import exceeds
from gudgeon.exports.geometry.basics import Point, in_mm, request_of, shapeless
from gudgeon.procedures.engine.parts.piston.request import PistonRequest
from gudgeon.procedures.engine.parts.piston.results import PistonResults


class Piston(NamedTuple):
    """Points are (radius, height), and the height is 0 at the crown and negative below it.

    Attributes:
        outside: From the centre of the crown, over the grooves, to the edge of the skirt.
        inside: From the centre of the crown's underside to the inner edge of the skirt.
        boss_gap: The room between the bosses, for the rod's bush.
    """

    outside: list[Point]
    inside: list[Point]
    pin_height: float
    pin_diameter: float
    pin_inner_diameter: float
    pin_length: float
    boss_diameter: float
    boss_gap: float


def piston_of(sheet: PistonResults) -> Piston:
    _refuse_impossible_walls(sheet, request_of(sheet, PistonRequest).bore)
    _refuse_stray_pin(sheet)
    return piston_as_sized(sheet)


def piston_as_sized(sheet: PistonResults) -> Piston:
    given = request_of(sheet, PistonRequest)
    return Piston(
        outside=_outside(sheet, in_mm(given.bore) / 2),
        inside=_inside(sheet, in_mm(given.bore) / 2),
        pin_height=-in_mm(sheet.compression_height),
        pin_diameter=in_mm(sheet.pin_diameter),
        pin_inner_diameter=in_mm(sheet.pin_inner_diameter),
        pin_length=in_mm(given.pin_length),
        boss_diameter=in_mm(sheet.boss_diameter),
        boss_gap=in_mm(given.bush_length),
    )


def _outside(sheet: PistonResults, radius: float) -> list[Point]:
    root, groove = radius - in_mm(sheet.groove_depth), in_mm(sheet.ring_axial_thickness)
    points = [(0.0, 0.0), (radius, 0.0)]
    for ring in range(sheet.ring_count):
        top = -in_mm(sheet.top_land) - ring * (groove + in_mm(sheet.ring_land))
        points += [(radius, top), (root, top), (root, top - groove), (radius, top - groove)]
    return [*points, (radius, -in_mm(sheet.piston_length))]


def _inside(sheet: PistonResults, radius: float) -> list[Point]:
    """The barrel keeps its thickness for one land past the rings, then tapers to the open end."""
    barrel, crown = radius - in_mm(sheet.barrel_thickness), -in_mm(sheet.head_thickness)
    past_rings = min(sheet.ring_land, sheet.skirt_length / 2)
    belt = -in_mm(sheet.top_land + sheet.ring_section_length + past_rings)
    open_end = (radius - in_mm(sheet.open_end_thickness), -in_mm(sheet.piston_length))
    behind_rings = [(barrel, belt)] if belt < crown else []
    return [(0.0, crown), (barrel, crown), *behind_rings, open_end]


def _refuse_impossible_walls(sheet: PistonResults, bore: float) -> None:
    for name in ("barrel_thickness", "open_end_thickness"):
        if not exceeds(bore / 2, getattr(sheet, name)):
            raise shapeless(f"adopt/{name}", f"The wall fills the piston. Adopt a smaller {name}.")
    if not exceeds(sheet.barrel_thickness, sheet.groove_depth):
        detail = "The ring grooves cut through the barrel. Adopt a larger barrel_thickness."
        raise shapeless("adopt/barrel_thickness", detail)


def _refuse_stray_pin(sheet: PistonResults) -> None:
    centre, radius = sheet.compression_height, sheet.pin_diameter / 2
    under_crown = exceeds(centre - radius, sheet.head_thickness)
    if not (under_crown and exceeds(sheet.piston_length, centre + radius)):
        detail = (
            "The pin's hole breaks into the crown or out of the skirt. Adopt a larger "
            "skirt_length or a smaller pin_diameter."
        )
        raise shapeless("adopt/skirt_length", detail)
