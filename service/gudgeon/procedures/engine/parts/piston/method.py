"""How a piston is sized, from the crown down."""

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import cbrt, exceeds, largest, mm, pi, sqrt
from gudgeon.mechanics.reciprocating import gas_load, indicated_power, peak_inertia_force
from gudgeon.mechanics.slider_crank import mean_piston_speed
from gudgeon.procedures.engine.parts.piston.request import PISTON_MATERIALS, PistonRequest
from gudgeon.procedures.engine.parts.piston.results import PistonChecks as Check
from gudgeon.procedures.engine.parts.piston.results import PistonResults
from gudgeon.quantities.kinds import LENGTH, VELOCITY

FASTEST_FOR_CAST_IRON = 6.0


def solve(given: PistonRequest, sheet: PistonResults) -> None:
    sheet.gas_load = gas_load(given.max_pressure, given.bore)
    find_heat_flow(given, sheet)
    size_crown(given, sheet)
    size_rings(given, sheet)
    size_barrel(given, sheet)
    size_skirt(given, sheet)
    find_piston_speed(given, sheet)
    find_pin_load(given, sheet)
    size_pin(given, sheet)
    size_bosses(given, sheet)


def find_heat_flow(given: PistonRequest, sheet: PistonResults) -> None:
    if given.mean_effective_pressure and given.stroke and given.speed:
        sheet.indicated_power = indicated_power(
            given.mean_effective_pressure,
            given.bore,
            given.stroke,
            given.speed,
            given.cylinder_count,
            given.strokes_per_cycle,
        )
        sheet.brake_power = given.mechanical_efficiency * sheet.indicated_power
    else:
        sheet.brake_power = given.brake_power

    if sheet.brake_power:
        fuel_heat = given.heating_value * given.specific_fuel_consumption * sheet.brake_power
        sheet.heat_flow = given.heat_fraction * fuel_heat / given.cylinder_count
    elif given.heat_flow:
        sheet.heat_flow = given.heat_flow
    else:
        sheet.warn(
            "heat_not_checked",
            "brake_power",
            "The crown is sized for strength alone. Give brake_power, mean_effective_pressure "
            "or heat_flow to size it for heat too.",
        )


def size_crown(given: PistonRequest, sheet: PistonResults) -> None:
    """Grashof's clamped plate, which must also conduct its heat to the rim."""
    bore, pressure, stress = given.bore, given.max_pressure, given.allowable_stress
    heat, conductivity = sheet.heat_flow, given.thermal_conductivity
    difference = given.allowable_temperature_difference

    sheet.head_thickness_strength = bore * sqrt(3 * pressure / (16 * stress))
    if heat:
        sheet.head_thickness_heat = heat / (4 * pi * conductivity * difference)
    thickness = sheet.choose(
        "head_thickness", largest(sheet.head_thickness_strength, sheet.head_thickness_heat)
    )
    sheet.check(Check.head_bending, 3 * pressure * bore**2 / (16 * thickness**2), stress)
    if heat:
        sheet.check(Check.head_heat, heat / (4 * pi * conductivity * thickness), difference)

    sheet.rib_count = 4 if exceeds(thickness, mm(6)) else 0
    if sheet.rib_count:
        sheet.choose("rib_thickness", thickness / 3)
    if given.stroke and not exceeds(given.stroke, 1.5 * bore):
        sheet.cup_radius = 0.7 * bore


def size_rings(given: PistonRequest, sheet: PistonResults) -> None:
    bore, pressure, stress = given.bore, given.ring_pressure, given.allowable_ring_stress
    count = sheet.ring_count = given.ring_count

    radial = sheet.choose("ring_radial_thickness", bore * sqrt(3 * pressure / stress))
    sheet.check(Check.ring_bending, 3 * pressure * (bore / radial) ** 2, stress)
    axial = sheet.choose(
        "ring_axial_thickness",
        largest(given.ring_aspect_ratio * radial, given.min_ring_pack_ratio * bore / count),
    )
    sheet.min_ring_free_gap = 3.5 * radial
    sheet.max_ring_free_gap = 4 * radial
    sheet.min_ring_closed_gap = 0.002 * bore
    sheet.max_ring_closed_gap = 0.004 * bore

    sheet.choose("top_land", given.top_land_ratio * sheet.head_thickness)
    land = sheet.choose("ring_land", given.ring_land_ratio * axial)
    sheet.groove_depth = radial + mm(0.4)
    sheet.ring_section_length = count * axial + (count - 1) * land


def size_barrel(given: PistonRequest, sheet: PistonResults) -> None:
    behind_rings = 0.03 * given.bore
    barrel = sheet.choose("barrel_thickness", behind_rings + sheet.ring_radial_thickness + mm(4.9))
    sheet.choose("open_end_thickness", 0.25 * barrel)
    sheet.check(Check.groove_wall, barrel, sheet.groove_depth + behind_rings)


def size_skirt(given: PistonRequest, sheet: PistonResults) -> None:
    bore, pressure = given.bore, given.allowable_skirt_pressure

    sheet.side_thrust = given.side_thrust_ratio * sheet.gas_load
    skirt = sheet.choose(
        "skirt_length", largest(sheet.side_thrust / (pressure * bore), given.min_skirt_ratio * bore)
    )
    sheet.check(Check.skirt_bearing, sheet.side_thrust / (bore * skirt), pressure)

    above_skirt = sheet.top_land + sheet.ring_section_length
    sheet.piston_length = above_skirt + skirt
    sheet.compression_height = above_skirt + skirt / 2 - given.pin_offset_ratio * bore
    if exceeds(sheet.piston_length, 1.5 * bore):
        sheet.warn(
            "long_piston",
            "allowable_skirt_pressure",
            f"The piston is {LENGTH.show(sheet.piston_length)} long, over 1.5 times the bore.",
        )


def find_piston_speed(given: PistonRequest, sheet: PistonResults) -> None:
    if not (given.stroke and given.speed):
        return
    speed = sheet.mean_piston_speed = mean_piston_speed(given.stroke, given.speed)
    if given.material.endswith("cast-iron") and exceeds(speed, FASTEST_FOR_CAST_IRON):
        sheet.warn(
            "fast_for_cast_iron",
            "material",
            f"The mean piston speed is {VELOCITY.show(speed)}. Above "
            f"{VELOCITY.show(FASTEST_FOR_CAST_IRON)}, aluminium alloy is usual.",
        )


def find_pin_load(given: PistonRequest, sheet: PistonResults) -> None:
    if given.piston_mass and given.stroke and given.rod_length and given.speed:
        sheet.inertia_force = peak_inertia_force(
            given.piston_mass, given.stroke, given.rod_length, given.speed
        )
    sheet.pin_load = largest(sheet.gas_load, sheet.inertia_force)
    sheet.pin_moment = sheet.pin_load * given.pin_bending_length / 8


def size_pin(given: PistonRequest, sheet: PistonResults) -> None:
    refuse_impossible_pin(given)
    load, moment, hollow = sheet.pin_load, sheet.pin_moment, given.pin_diameter_ratio
    in_bush, in_bosses = given.bush_length, given.pin_length - given.bush_length
    bush_pressure, boss_pressure = given.allowable_pin_pressure, given.allowable_boss_pressure
    bending, shear = given.allowable_pin_bending_stress, given.allowable_pin_shear_stress

    diameter = sheet.choose(
        "pin_diameter",
        largest(
            load / (bush_pressure * in_bush),
            load / (boss_pressure * in_bosses),
            cbrt(32 * moment / (pi * bending * (1 - hollow**4))),
            sqrt(2 * load / (pi * shear * (1 - hollow**2))),
        ),
    )
    sheet.pin_inner_diameter = hollow * diameter
    sheet.pin_section_modulus = pi * diameter**3 * (1 - hollow**4) / 32
    sheet.check(Check.pin_bearing, load / (diameter * in_bush), bush_pressure)
    sheet.check(Check.boss_bearing, load / (diameter * in_bosses), boss_pressure)
    sheet.check(Check.pin_bending, moment / sheet.pin_section_modulus, bending)
    sheet.check(Check.pin_shear, 2 * load / (pi * diameter**2 * (1 - hollow**2)), shear)


def refuse_impossible_pin(given: PistonRequest) -> None:
    if exceeds(given.pin_length, given.bore):
        detail = f"The pin cannot be longer than the bore, {LENGTH.show(given.bore)}."
        raise refusal("pin_length", "impossible_geometry", detail)
    if not exceeds(given.pin_length, given.bush_length):
        detail = f"The bush must be shorter than the pin, {LENGTH.show(given.pin_length)}."
        raise refusal("bush_length", "impossible_geometry", detail)


def size_bosses(given: PistonRequest, sheet: PistonResults) -> None:
    pin = sheet.pin_diameter
    boss = sheet.choose("boss_diameter", PISTON_MATERIALS[given.material].boss_ratio * pin)
    if not exceeds(boss, pin):
        detail = f"The boss must be larger than the pin, {LENGTH.show(pin)}."
        raise refusal("adopt/boss_diameter", "impossible_geometry", detail)
    sheet.check(Check.boss_fit, boss + 2 * sheet.open_end_thickness, given.bore)
