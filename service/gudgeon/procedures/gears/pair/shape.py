"""Two gears in mesh, about z. The pinion is at the origin, with a tooth towards the wheel on +x.

A helical pinion is right-handed. Neither gear has a bore.
"""

from math import pi, tan

from gudgeon.catalogue.materials import BUILT_IN
from gudgeon.geometry import Shape, Solid, twist
from gudgeon.procedures.gears.pair.profile import tooth_of
from gudgeon.procedures.gears.pair.request import GEARS, GearPairRequest
from gudgeon.procedures.gears.pair.results import GearPairResults as Results
from gudgeon.procedures.modelling import request_of, shapeless

_MAX_TEETH = 300


def solids(sheet: Results) -> tuple[Solid, ...]:
    given, density = request_of(sheet, GearPairRequest), BUILT_IN["16mncr5"].density
    refuse_many_teeth(sheet)
    pinion, wheel = (gear_shape(sheet, gear) for gear in GEARS)
    wheel = wheel.turned("z", wheel_turn(sheet)).moved(x=sheet.centre_distance)
    return (
        Solid("pinion", pinion, density, steel_name(given.pinion_steel)),
        Solid("wheel", wheel, density, steel_name(given.wheel_steel)),
    )


def steel_name(steel: str) -> str:
    return f"{steel.replace('_', ' ')} steel"


def refuse_many_teeth(sheet: Results) -> None:
    if sheet.wheel_teeth > _MAX_TEETH:
        field = "ratio" if request_of(sheet, GearPairRequest).gave("ratio") else "wheel_teeth"
        raise shapeless(field, f"A gear is modelled with at most {_MAX_TEETH} teeth.")


def wheel_turn(sheet: Results) -> float:
    """That which faces a gap of the wheel to the pinion."""
    return pi + pi / sheet.wheel_teeth


def gear_shape(sheet: Results, gear: str) -> Shape:
    slope = tan(request_of(sheet, GearPairRequest).helix_angle)
    turn = 2 * sheet.face_width * slope / getattr(sheet, f"{gear}_pitch_diameter")
    hand = 1 if gear == "pinion" else -1
    return twist(tooth_of(sheet, gear).outline(), sheet.face_width, hand * turn)
