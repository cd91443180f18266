"""The three points that an engine is checked at, and the one that governs each check."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from gudgeon.calculation import Criterion, Part, run
from gudgeon.calculation.checks import Check
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.sheet import Findings
from gudgeon.calculation.usage import Usage
from gudgeon.procedures.engine.design import gas, parts
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.layout_results import OperatingPoint, PointName
from gudgeon.procedures.engine.dynamics.cycle.loads import WorkingCylinder
from gudgeon.procedures.engine.dynamics.cycle.method import run_cylinder
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodChecks as Rod
from gudgeon.procedures.engine.parts.cylinder.results import CylinderChecks as Cylinder
from gudgeon.procedures.engine.parts.piston.results import PistonChecks as Piston
from gudgeon.procedures.flywheel.design.results import FlywheelDesignChecks as Flywheel
from gudgeon.quantities.kinds import LENGTH, SHAFT_SPEED

AnyPart = Part[Any, Any]

_IN_WORDS: dict[PointName | None, str] = {
    "peak_torque": "at peak torque",
    "rated": "at rated speed",
    "overspeed": "at overspeed",
    None: "at any speed",
}
_PIN = (Piston.pin_bearing, Piston.boss_bearing, Piston.pin_bending, Piston.pin_shear)
_INERTIA = (Rod.whipping, Rod.shank_tension, Rod.bolt_tension, Rod.cap_bending)
_SPINNING = (Flywheel.hoop_stress, Flywheel.rim_stress, Flywheel.arm_stress, Flywheel.disc_stress)


class Point(NamedTuple):
    """An operating point. `cycle` is of one cylinder, and `cylinder` knows the whole engine."""

    name: PointName
    cycle: CycleResults
    cylinder: WorkingCylinder
    firing_angles: Sequence[float]

    @property
    def speed(self) -> float:
        return self.cylinder.given.speed


def speeds_of(engine: Engine) -> dict[PointName, float]:
    given = engine.given
    return {
        "rated": given.speed,
        "peak_torque": given.peak_torque_speed,
        "overspeed": given.max_speed,
    }


def points_of(engine: Engine, rated: CycleResults, counterweight: float) -> list[Point]:
    """Each has a sample for each 2°, whatever the engine's curves have."""
    given, procedure = engine.given, parts.cycle.procedure
    whole = parts.cycle.request(rated).as_sent() | {"counterweight_mass": round(counterweight, 6)}
    alone = {
        **dict.fromkeys(("firing_order", "firing_angles", "cylinder_numbering")),
        "layout": "single",
        "curve_points": 90 * given.strokes_per_cycle + 1,
    }

    def point(name: PointName, speed: float) -> Point:
        request = whole | {"speed": SHAFT_SPEED.express(speed)}
        if name == "overspeed":
            request["pressure"] = gas.without_load(given.fuel, given.compression_ratio)
        resolved = resolve(procedure.read(request)).request
        cylinder = run_cylinder(resolved, CycleResults.blank(Findings(resolved, Usage())))
        return Point(
            name, run(procedure, request | alone).sheet, cylinder, rated.firing_angles or ()
        )

    speeds = speeds_of(engine)
    return [
        point(name, speed)
        for name, speed in speeds.items()
        if name != "peak_torque" or speed != given.speed
    ]


def name_points(engine: Engine, verified: Mapping[AnyPart, PointName]) -> None:
    """Add to each check's title the point that governs it. `verified` has those found by trial."""
    sheet = engine.sheet
    governing = dict(verified_points(engine, verified))
    checks = sheet.findings.checks
    for index, check in enumerate(checks):
        title = f"{check.criterion.title}, {_IN_WORDS[governing.get(check.id)]}"
        criterion = replace(check.criterion, title=title)
        criterion.id = check.criterion.id
        checks[index] = Check(check.id, criterion, check.value, check.limit)
    sheet.operating_points = [
        OperatingPoint(
            name=name,
            speed=float(speed),
            checks=[check.id for check in checks if governing.get(check.id) == name],
        )
        for name, speed in speeds_of(engine).items()
    ]


def verified_points(
    engine: Engine, verified: Mapping[AnyPart, PointName]
) -> list[tuple[str, PointName]]:
    """A check of a length is one of room, unless it is listed."""
    usual: dict[AnyPart, PointName] = {
        **dict.fromkeys(
            (parts.cylinder, parts.piston, parts.connecting_rod, parts.crankshaft), "peak_torque"
        ),
        **dict.fromkeys((parts.inlet_valve_train, parts.exhaust_valve_train), "overspeed"),
        **dict.fromkeys((parts.cycle, parts.balance, parts.flywheel), "rated"),
        **verified,
    }
    special = special_points(engine)
    return [
        (f"{part.name}_{check.id}", special.get(check.criterion) or point)
        for part, point in usual.items()
        if (sheet := getattr(engine.sheet, part.name))
        for check in sheet.findings.checks
        if check.criterion in special or check.criterion.kind is not LENGTH or part in verified
    ]


def special_points(engine: Engine) -> dict[Criterion, PointName]:
    """The gas load is greatest at peak torque, and inertia at overspeed."""
    piston, rod = engine.sheet.piston, engine.sheet.connecting_rod

    def greater(inertia: float | None) -> PointName:
        return "overspeed" if (inertia or 0) > rod.gas_load else "peak_torque"

    return {
        **dict.fromkeys((Cylinder.wall_strength, Cylinder.flange_strength), "peak_torque"),
        **dict.fromkeys((Piston.ring_land_height, Piston.skirt_wall), "peak_torque"),
        **dict.fromkeys((Cylinder.power, Piston.head_heat), "rated"),
        **dict.fromkeys((*_INERTIA, Rod.small_end_wall, Rod.big_end_wall, *_SPINNING), "overspeed"),
        **dict.fromkeys(_PIN, greater(piston.inertia_force)),
        **dict.fromkeys((Rod.pin_bearing, Rod.shank_end_compression), greater(rod.inertia_force)),
        Rod.crankpin_bearing: greater(rod.cap_load),
    }
