"""A flywheel about z, centred on the origin, with its first arm and its keyway toward +x."""

from math import tau

from gudgeon.calculation.maths import exceeds
from gudgeon.geometry import Shape, Solid, box, cut, cylinder, ellipse, extrude, join
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest, RimWheel
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults as Results
from gudgeon.procedures.modelling import request_of, shapeless


def solids(sheet: Results) -> tuple[Solid, ...]:
    given = request_of(sheet, FlywheelDesignRequest)
    if sheet.inner_diameter and sheet.hub_diameter:
        corner = complex(keyway_top(sheet), (sheet.key_width or 0) / 2)
        if not exceeds(sheet.hub_diameter / 2, abs(corner)):
            detail = "The keyway breaks out of the hub. Adopt a larger hub_diameter."
            raise shapeless("adopt.hub_diameter", detail)
    return (Solid("flywheel", flywheel_shape(sheet), given.density, given.material.name),)


def flywheel_shape(sheet: Results, *, keyed: bool = True) -> Shape:
    """Without a torque there is no hub and no arm, and a bore only for a pinned shaft."""
    half = width_of(sheet) / 2
    plain_bore = None if sheet.hub_diameter else sheet.shaft_diameter
    body = cylinder(sheet.outer_diameter, -half, half, bore=sheet.inner_diameter or plain_bore or 0)
    bore, diameter, length = sheet.shaft_diameter, sheet.hub_diameter, sheet.hub_length
    if not (bore and diameter and length and sheet.key_width):
        return body
    through, half_key = (-length - half, length + half), sheet.key_width / 2
    keyway = [box((0, keyway_top(sheet)), (-half_key, half_key), through)] * keyed
    hub = cylinder(diameter, -length / 2, length / 2)
    return cut(join(body, hub, *_arms(sheet)), cylinder(bore, *through), *keyway)


def width_of(sheet: Results) -> float:
    return sheet.rim_width or sheet.disc_thickness or 0


def keyway_top(sheet: Results) -> float:
    """From the axis."""
    return (sheet.shaft_diameter or 0) / 2 + (sheet.keyway_depth or 0)


def _arms(sheet: Results) -> list[Shape]:
    """Ellipses, with the major axis in the plane of the wheel. They end inside hub and rim."""
    wheel = request_of(sheet, FlywheelDesignRequest).wheel
    major, minor, mean = sheet.arm_major_axis, sheet.arm_minor_axis, sheet.mean_diameter
    if not (isinstance(wheel, RimWheel) and major and minor and mean):
        return []
    arm = extrude(ellipse(major, minor), (sheet.shaft_diameter or 0) / 4, mean / 2, "x")
    return [arm.turned("z", tau * index / wheel.arm_count) for index in range(wheel.arm_count)]
