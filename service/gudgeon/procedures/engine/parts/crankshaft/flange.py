"""A flywheel that overhangs the last bearing, on a spigot and a bolted flange."""

from gudgeon.calculation.maths import largest, mm, mpa, pi
from gudgeon.geometry.engine.bolts import SEAT_DIAMETER
from gudgeon.mechanics.fasteners import size_fasteners
from gudgeon.procedures.engine.parts.crankshaft.request import CentreCrankshaftRequest as Request
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftChecks as Check
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Results
from gudgeon.quantities.kinds import FORCE

# Judgement: dry steel on steel, and bolts of class 10.9 at two thirds of their proof stress.
_FRICTION = 0.15
_PRELOAD_STRESS = 550
_BOLT_COUNT = 8


def size_overhang(given: Request, sheet: Results) -> None:
    """The flange and a seal get half a crankpin diameter between the bearing and the flywheel."""
    beside = (sheet.main_bearing_length + given.flywheel_width) / 2
    overhang = sheet.choose("flywheel_span", beside + sheet.crankpin_diameter / 2)
    sheet.flywheel_weight_moment = given.flywheel_weight * overhang
    sheet.belt_moment = given.belt_pull * overhang


def size_flange(given: Request, sheet: Results) -> None:
    """The bolts clamp the flywheel so hard that friction passes on the torque."""
    torque = sheet.given_or("flange_torque", 2 * sheet.max_torque)
    shaft, count = sheet.shaft_diameter, sheet.put("flange_bolt_count", _BOLT_COUNT)
    circle = sheet.choose("flange_bolt_circle", 1.45 * shaft)
    bolt = size_fasteners(
        sheet,
        "flange_bolt",
        Check.flange_bolt_tension,
        load=sheet.let("Clamping force", "F_b", FORCE, 2 * torque / (_FRICTION * circle)),
        count=count,
        stress=mpa(_PRELOAD_STRESS),
        core="stress_area",
        at_least=mm(3),
    )
    seat = SEAT_DIAMETER * bolt
    sheet.check(Check.flange_bolt_fit, circle, largest(shaft + seat, 1.03 * count * seat / pi))
    diameter = sheet.choose("flange_diameter", circle + 2 * bolt)
    sheet.check(Check.flange_wall, (diameter - circle - bolt) / 2, bolt / 4)
    thickness = sheet.choose("flange_thickness", 1.2 * bolt)
    sheet.check(Check.flange_thread, thickness, bolt)
    beside = (sheet.main_bearing_length + given.flywheel_width) / 2
    sheet.check(Check.flange_fit, sheet.flywheel_span, beside + thickness)
