"""The round parts of a crankshaft, and the span that carries its flywheel."""

from typing import NamedTuple

from gudgeon.calculation import Criterion
from gudgeon.calculation.maths import cbrt, hypot, largest, pi, smallest
from gudgeon.procedures.engine.parts.crankshaft.request import CrankshaftInputs
from gudgeon.procedures.engine.parts.crankshaft.results import CrankshaftChecks as Check
from gudgeon.procedures.engine.parts.crankshaft.results import CrankshaftResults
from gudgeon.quantities.kinds import LENGTH


class Moments(NamedTuple):
    """The bending moment at a section, in each position of the crank."""

    dead_centre: float
    max_torque: float


def diameter_for_bending(moment: float, stress: float) -> float:
    return cbrt(32 * moment / (pi * stress))


def bending_stress(moment: float, diameter: float) -> float:
    return 32 * moment / (pi * diameter**3)


def size_round_part(
    sheet: CrankshaftResults,
    name: str,
    moments: Moments,
    torque: float,
    *,
    bending: tuple[Criterion, float],
    shear: tuple[Criterion, float],
    at_least: float | None = None,
) -> float:
    """Size for bending alone at dead centre, and for the greatest shear stress under torque.

    `bending` and `shear` each pair a check with its allowable stress.
    """
    (bending_check, allowable_bending), (shear_check, allowable_shear) = bending, shear
    moment = sheet.put(f"{name}_dead_centre_moment", moments.dead_centre)
    with_torque = sheet.put(f"{name}_max_torque_moment", moments.max_torque)
    equivalent = sheet.put(f"{name}_equivalent_torque", hypot(with_torque, torque))

    needed = largest(
        sheet.put(f"{name}_diameter_bending", diameter_for_bending(moment, allowable_bending)),
        sheet.put(f"{name}_diameter_torque", cbrt(16 * equivalent / (pi * allowable_shear))),
        at_least,
    )
    diameter = sheet.choose(f"{name}_diameter", needed)
    sheet.check(bending_check, bending_stress(moment, diameter), allowable_bending)
    sheet.check(shear_check, 16 * equivalent / (pi * diameter**3), allowable_shear)
    return diameter


def check_crankpin_bearing(given: CrankshaftInputs, sheet: CrankshaftResults, load: float) -> None:
    pressure = load / (sheet.crankpin_diameter * sheet.crankpin_length)
    sheet.check(Check.crankpin_bearing, pressure, given.allowable_crankpin_pressure)


def size_journal(
    given: CrankshaftInputs, sheet: CrankshaftResults, moments: Moments, length: float
) -> None:
    load, pressure = sheet.main_bearing_load, given.allowable_main_bearing_pressure
    diameter = size_round_part(
        sheet,
        "journal",
        moments,
        sheet.max_torque,
        bending=(Check.journal_bending, given.allowable_bending_stress),
        shear=(Check.journal_shear, given.allowable_journal_shear_stress),
        at_least=load / (length * pressure),
    )
    sheet.check(Check.main_bearing, load / (length * diameter), pressure)


def size_flywheel_span(
    given: CrankshaftInputs, sheet: CrankshaftResults, name: str, bearing_length: float
) -> None:
    """Make room for the flywheel beside the nearer bearing, and find what it bends the span by."""
    position = given.flywheel_position
    needed = (bearing_length + given.flywheel_width) / (2 * smallest(position, 1 - position))
    span = sheet.choose(name, needed)
    sheet.check(Check.flywheel_fit, span, needed)

    arm = sheet.let("Moment arm of the flywheel", "v", LENGTH, span * position * (1 - position))
    sheet.flywheel_weight_moment = given.flywheel_weight * arm
    sheet.belt_moment = given.belt_pull * arm


def size_flywheel_shaft(
    given: CrankshaftInputs, sheet: CrankshaftResults, moments: Moments
) -> None:
    size_round_part(
        sheet,
        "shaft",
        moments,
        sheet.max_torque,
        bending=(Check.shaft_bending, given.allowable_shaft_bending_stress),
        shear=(Check.shaft_shear, given.allowable_shear_stress),
        at_least=sheet.journal_diameter,
    )
