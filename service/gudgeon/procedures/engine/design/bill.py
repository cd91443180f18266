"""The bill of materials. A part that is listed by itself is not in the mass of another."""

from collections.abc import Iterator
from math import pi

from gudgeon.calculation import Sheet
from gudgeon.procedures.engine.design import masses, parts
from gudgeon.procedures.engine.design.crank_train import CrankTrain
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import to_digits
from gudgeon.procedures.engine.design.growth import Verified
from gudgeon.procedures.engine.design.masses import STEEL, bar_mass, sleeve_mass
from gudgeon.procedures.engine.design.results import BillItem
from gudgeon.procedures.engine.design.running_gear import RunningGear, swing_radius
from gudgeon.procedures.engine.design.valve_trains import ValveTrains, valve_count, valve_of
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.valve_train.assembly import parts as train_parts
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults
from gudgeon.quantities.kinds import STRESS

_SHELL = "steel-backed bearing alloy"


def bill_of_materials(engine: Engine, design: Verified, valves: ValveTrains) -> list[BillItem]:
    count, gear = engine.given.cylinder_count, design.train.gear
    inlet, exhaust = valves.outcome
    of_one_cylinder = [
        *cylinder_items(engine),
        *piston_items(engine, gear),
        *rod_items(gear),
        *valve_train_items("inlet", inlet),
        *valve_train_items("exhaust", exhaust),
    ]
    for each in of_one_cylinder:
        each.quantity *= count
    of_crank = crank_items(engine, design, gear.crank) if gear.crank else ()
    return [*of_one_cylinder, *of_crank, *flywheel_items(design.train)]


def item(part: str, quantity: int, material: str, mass: float, **sizes: float | None) -> BillItem:
    dimensions = {name: size for name, size in sizes.items() if size is not None}
    mass = to_digits(mass, 4)
    return BillItem(
        part=part, quantity=quantity, material=material, mass=mass, dimensions=dimensions
    )


def sizes_of(sheet: Sheet, *names: str) -> dict[str, float | None]:
    return {name: getattr(sheet, name) for name in names}


def cylinder_items(engine: Engine) -> Iterator[BillItem]:
    cylinder = engine.cylinder
    material = parts.cylinder.request(cylinder).material
    density, flange, head = (
        material.density,
        cylinder.flange_diameter,
        cylinder.head_thickness,
    )
    wall = sleeve_mass(
        density, cylinder.outer_diameter, cylinder.wall_thickness, cylinder.cylinder_length
    )
    sizes = sizes_of(cylinder, "bore", "stroke", "wall_thickness", "cylinder_length")
    yield item("cylinder", 1, material.name, wall, **sizes)
    mass = bar_mass(density, flange, head)
    yield item("cylinder_head", 1, material.name, mass, diameter=flange, thickness=head)
    stud = cylinder.stud_diameter
    length = head + cylinder.flange_thickness + 2 * stud
    mass = bar_mass(STEEL, stud, length)
    yield item("head_stud", round(cylinder.stud_count), "steel", mass, diameter=stud, length=length)


def piston_items(engine: Engine, gear: RunningGear) -> Iterator[BillItem]:
    piston, given = gear.piston, parts.piston.request(gear.piston)
    of = masses.weigh_piston(piston)
    as_given = gear.masses.piston / of.total
    sizes = sizes_of(piston, "piston_length", "compression_height", "head_thickness")
    yield item("piston", 1, given.material.name, as_given * of.body, diameter=engine.bore, **sizes)
    sizes = sizes_of(piston, "ring_radial_thickness", "ring_axial_thickness")
    yield item("piston_ring", piston.ring_count, "cast iron", as_given * of.ring, **sizes)
    sizes = sizes_of(piston, "pin_diameter", "pin_inner_diameter")
    yield item("piston_pin", 1, "alloy-steel", as_given * of.pin, length=given.pin_length, **sizes)


def rod_items(gear: RunningGear) -> Iterator[BillItem]:
    rod, given = gear.rod, parts.connecting_rod.request(gear.rod)
    bush = sleeve_mass(STEEL, rod.small_end_bore, given.bush_thickness, rod.bush_length)
    shell = sleeve_mass(STEEL, rod.big_end_bore, given.shell_thickness, rod.crankpin_length)
    bolt = masses.bolt_mass(rod)
    bare = sum(gear.masses.rod) - bush - shell - given.bolt_count * bolt
    sizes = sizes_of(rod, "shank_width", "shank_depth", "small_end_bore", "big_end_bore")
    yield item("connecting_rod", 1, given.material.name, bare, rod_length=given.rod_length, **sizes)
    yield item("rod_bolt", given.bolt_count, "steel", bolt, diameter=rod.bolt_diameter)
    sizes = sizes_of(rod, "pin_diameter", "bush_length")
    yield item("small_end_bush", 1, _SHELL, bush, **sizes)
    sizes = sizes_of(rod, "crankpin_diameter", "crankpin_length")
    yield item("crankpin_bearing", 1, _SHELL, shell, **sizes)


def valve_train_items(name: str, train: ValveTrainResults) -> Iterator[BillItem]:
    count, valve, spring, cam = valve_count(train), train.valve, train.spring, train.cam
    sizes = sizes_of(valve, "head_diameter", "stem_diameter", "lift")
    yield item(f"{name}_valve", count, valve_of(train).material.name, valve.mass, **sizes)
    sizes = sizes_of(spring, "wire_diameter", "mean_diameter", "free_length")
    wire = train_parts.spring.request(spring).material.name
    yield item(f"{name}_valve_spring", count, wire, spring.mass, **sizes)

    rocker, given = train.rocker_arm, train_parts.rocker_arm.request(train.rocker_arm)
    length = given.valve_arm_length + given.cam_arm_length
    mass = (
        STEEL * rocker.section_width * rocker.section_depth * length / 2
        + bar_mass(STEEL, rocker.boss_diameter, rocker.fulcrum_pin_length)
        + bar_mass(STEEL, rocker.roller_diameter, rocker.roller_pin_length)
    )
    sizes = sizes_of(rocker, "fulcrum_pin_diameter", "roller_diameter")
    yield item(f"{name}_rocker_arm", count, given.material.name, mass, length=length, **sizes)
    mass = bar_mass(STEEL, cam.base_circle_diameter + rocker.follower_lift / 2, cam.cam_width or 0)
    sizes = sizes_of(cam, "base_circle_diameter", "cam_width", "camshaft_diameter")
    yield item(f"{name}_cam", count, "hardened steel", mass, **sizes)


def crank_items(engine: Engine, design: Verified, crank: Crank) -> Iterator[BillItem]:
    count, train = engine.given.cylinder_count, design.train
    journal, length = crank.journal_diameter, crank.main_bearing_length
    mass = (
        count * masses.weigh_throw(crank, engine.stroke / 2).mass
        + train.balance.total_counterweight_mass
        + bar_mass(STEEL, journal, crank.main_bearing_length)
        + bar_mass(STEEL, crank.shaft_diameter, crank.flywheel_span)
    )
    sizes = sizes_of(
        crank,
        *("crankpin_diameter", "crankpin_length", "journal_diameter", "shaft_diameter"),
        *("web_thickness", "web_width", "bearing_span"),
    )
    yield item("crankshaft", 1, crank_steel(engine, design), mass, **sizes)

    wall = parts.connecting_rod.request(train.gear.rod).shell_thickness
    mass = sleeve_mass(STEEL, journal + 2 * wall, wall, length)
    yield item("main_bearing", count + 2, _SHELL, mass, journal_diameter=journal, length=length)

    vibration = design.vibration
    if vibration and (damper := parts.torsional_vibration.request(vibration.outcome).damper):
        yield damper_item(damper.moment_of_inertia, 2.6 * swing_radius(engine, train.gear.rod))


def crank_steel(engine: Engine, design: Verified) -> str:
    strength = engine.stated("crankshaft_fatigue/tensile_strength")
    if design.fatigue and not strength:
        return design.fatigue.option
    return f"steel of {STRESS.show(strength)}"


def damper_item(inertia: float, diameter: float) -> BillItem:
    """The ring alone, with a bore of 0.6 of its diameter."""
    bore = 0.6 * diameter
    mass = 8 * inertia / (diameter**2 + bore**2)
    width = 4 * mass / (STEEL * pi * (diameter**2 - bore**2))
    sizes = {"diameter": diameter, "inner_diameter": bore, "width": width}
    return item("damper_ring", 1, "steel", mass, **{n: to_digits(s) for n, s in sizes.items()})


def flywheel_items(train: CrankTrain) -> Iterator[BillItem]:
    wheel = train.flywheel.outcome
    sizes = sizes_of(
        wheel, "outer_diameter", "rim_width", "rim_thickness", "disc_thickness", "shaft_diameter"
    )
    yield item("flywheel", 1, parts.flywheel.request(wheel).material.name, wheel.mass or 0, **sizes)
    width, height, length = wheel.key_width, wheel.key_height, wheel.key_length
    if width and height and length:
        mass = STEEL * width * height * length
        yield item("flywheel_key", 1, "steel", mass, width=width, height=height, length=length)
