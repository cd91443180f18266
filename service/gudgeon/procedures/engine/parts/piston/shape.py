"""A piston with its rings and pin, with the crown at z = 0 and the pin along x."""

from gudgeon.calculation.maths import exceeds
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.geometry import ORIGIN, Solid
from gudgeon.geometry.engine.piston import Piston, body_shape, pin_shape, ring_shape
from gudgeon.procedures.engine.parts.piston.request import PistonRequest
from gudgeon.procedures.engine.parts.piston.results import PistonResults
from gudgeon.procedures.modelling import request_of, shapeless

PIN_DENSITY = MATERIALS["alloy-steel"].density
RING_DENSITY = MATERIALS["grey-cast-iron"].density


def piston_of(sheet: PistonResults) -> Piston:
    given = request_of(sheet, PistonRequest)
    return Piston(
        bore=float(given.bore),
        diameter=float(given.bore) - float(sheet.running_clearance),
        length=float(sheet.piston_length),
        compression_height=float(sheet.compression_height),
        crown_thickness=float(sheet.head_thickness),
        bowl_diameter=float(sheet.bowl_diameter or 0),
        bowl_depth=float(sheet.bowl_depth or 0),
        rib_thickness=float(sheet.rib_thickness or 0),
        rib_depth=float(sheet.rib_depth or 0),
        top_land=float(sheet.top_land),
        ring_land=float(sheet.ring_land),
        ring_count=round(sheet.ring_count),
        ring_height=float(sheet.ring_axial_thickness),
        ring_width=float(sheet.ring_radial_thickness),
        ring_gap=float(sheet.min_ring_closed_gap),
        groove_depth=float(sheet.groove_depth),
        barrel_thickness=float(sheet.barrel_thickness),
        barrel_length=float(sheet.barrel_length),
        skirt_thickness=float(sheet.open_end_thickness),
        boss_diameter=float(sheet.boss_diameter),
        boss_gap=float(sheet.boss_gap),
        pin_diameter=float(sheet.pin_diameter),
        pin_bore=float(sheet.pin_inner_diameter),
        pin_length=float(given.pin_length),
        pin_chamfer=float(sheet.pin_chamfer),
    )


def solids(sheet: PistonResults) -> tuple[Solid, ...]:
    given, piston = request_of(sheet, PistonRequest), piston_of(sheet)
    refuse_shapeless(piston)
    ring = ring_shape(piston)
    return (
        Solid("piston", body_shape(piston), given.density, given.material.name),
        Solid("piston_pin", pin_shape(piston), PIN_DENSITY, "alloy-steel"),
        *(
            Solid(f"piston_ring {number}", ring, RING_DENSITY, "cast iron", ORIGIN.moved(z=-top))
            for number, top in enumerate(piston.groove_tops, 1)
        ),
    )


def refuse_shapeless(piston: Piston) -> None:
    radius = piston.diameter / 2
    needs = {
        "barrel_thickness": (piston.barrel_thickness, piston.groove_depth, "a ring groove's depth"),
        "skirt_length": (piston.length, piston.barrel_length, "the crown and the ring belt"),
    }
    for name, (size, least, cause) in needs.items():
        if not exceeds(size, least):
            raise shapeless(f"adopt.{name}", f"The {name} is too small for {cause}.")
    limits = {
        "barrel_thickness": (piston.barrel_thickness, radius, "fills the piston"),
        "bowl_diameter": (piston.bowl_diameter / 2, radius - piston.groove_depth, "cuts a groove"),
        "pin_diameter": (piston.pin_diameter, piston.diameter, "cuts the piston in two"),
    }
    for name, (size, greatest, harm) in limits.items():
        if not exceeds(greatest, size):
            raise shapeless(f"adopt.{name}", f"The {name} is so large that it {harm}.")
