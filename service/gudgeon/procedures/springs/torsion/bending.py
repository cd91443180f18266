"""The stresses and the strengths of a coiled wire in bending."""

from typing import NamedTuple

from gudgeon.calculation.maths import pi, smallest
from gudgeon.catalogue.wires import bending_ratios
from gudgeon.procedures.springs.helical.coil import Coil, bending_factor
from gudgeon.procedures.springs.helical.wire import PEENING_GAIN, GivenOr, tensile_strength_at
from gudgeon.procedures.springs.torsion.request import TorsionSpringRequest as Request
from gudgeon.procedures.strength.fatigue.criteria import CRITERIA


class Strengths(NamedTuple):
    """Those of a wire of one diameter. It has no endurance strength in static service."""

    tensile: float
    yielding: float
    allowable: float
    endurance: float | None


def strengths_at(given: Request, wire: float, given_or: GivenOr) -> Strengths:
    yield_ratio, endurance_ratio = bending_ratios(given.material)
    tensile = tensile_strength_at(given, wire, given_or)
    yielding = given_or("bending_yield_strength", yield_ratio * tensile)
    allowable = given_or("allowable_bending_stress", yielding / given.safety_factor)
    if given.service == "static":
        return Strengths(tensile, yielding, allowable, None)
    usual = endurance_ratio * tensile * (PEENING_GAIN if given.shot_peened else 1)
    return Strengths(tensile, yielding, allowable, given_or("bending_endurance_strength", usual))


def plain_stress(coil: Coil, torque: float) -> float:
    return 32 * torque / (pi * coil.wire**3)


def stress_factor(given: Request, coil: Coil) -> float:
    return bending_factor(coil.spring_index) if given.stress_factor_method == "wahl" else 1.0


def stress_cycle(given: Request, coil: Coil) -> tuple[float, float]:
    """The mean stress and the amplitude, on the inside of the coil."""
    least, greatest, factor = given.min_torque, given.max_torque, bending_factor(coil.spring_index)
    return (
        factor * plain_stress(coil, (greatest + least) / 2),
        factor * plain_stress(coil, (greatest - least) / 2),
    )


def fatigue_safety(mean: float, amplitude: float, tensile: float, endurance: float) -> float:
    """By Gerber's parabola through the zero-to-peak cycle that the wire endures."""
    endured = smallest(endurance, tensile) / 2
    gerber = CRITERIA["gerber"]
    reversed_strength = endured / gerber.allowance(endured / tensile)
    return gerber.safety_factor(amplitude / reversed_strength, mean / tensile)


def utilisation(given: Request, coil: Coil) -> float:
    tensile, _, allowable, endurance = strengths_at(given, coil.wire, given.stated_or)
    static = stress_factor(given, coil) * plain_stress(coil, given.max_torque) / allowable
    if endurance is None:
        return static
    safety = fatigue_safety(*stress_cycle(given, coil), tensile, endurance)
    return max(static, given.safety_factor / safety)
