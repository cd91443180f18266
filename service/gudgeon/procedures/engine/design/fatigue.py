"""The fatigue of a throw, in the plainest steel that stands it."""

from collections.abc import Sequence
from itertools import permutations
from typing import Any, NamedTuple

import numpy as np

from gudgeon.calculation import Assumed, Refusal
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.mechanics.slider_crank import crankpin_components, rod_angle
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.torsion import Twist
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.parts.crankshaft.centre import inner_length
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.verification.crankshaft_fatigue.results import (
    CrankshaftFatigueResults,
)
from gudgeon.quantities.kinds import ANGLE, STRESS


class Steel(NamedTuple):
    name: str
    is_rolled: bool = False

    @property
    def label(self) -> str:
        return f"{self.name} with rolled fillets" if self.is_rolled else self.name


class Trial(NamedTuple):
    steel: Steel
    point: PointName


Fatigue = Chosen[Trial, CrankshaftFatigueResults]

_STEELS = (
    Steel("c45"),
    Steel("42crmo4"),
    Steel("42crmo4", is_rolled=True),
    Steel("34crnimo6", is_rolled=True),
)
# The fatigue strength of a rolled fillet, over the steel's tensile strength.
_ROLLED_STRENGTH = 0.6
_DIE_FORGED = {"manufacture": judged("die_forged", "modern practice: made in numbers")}
_LARGEST_WEB = {"web_thickness": 0.8, "web_width": 2.2}
_THROW = ("crankpin_diameter", "journal_diameter", "web_thickness", "web_width", "bearing_span")


def check_fatigue(
    engine: Engine,
    crank: Crank,
    points: Sequence[Point],
    firing_angles: Sequence[float],
    twist: Twist,
) -> Fatigue:
    given = parts.crankshaft.request(crank)
    loads = {each.name: load_on_throw(engine, crank, each.cycle, firing_angles) for each in points}
    oil_hole = judged(
        {"diameter": crank.oil_hole_diameter, "angle": ANGLE.to_si(30)},
        "the crankshaft's, turned away from the firing load",
    )

    def run(steel: Steel, throw: dict[str, float], point: PointName) -> CrankshaftFatigueResults:
        listed = MATERIALS[steel.name].tensile_strength or 0
        rolled = judged(_ROLLED_STRENGTH * listed, "0.6 × tensile_strength, for rolled fillets")
        return parts.crankshaft_fatigue.run(
            engine.sheet,
            **throw,
            **engine.if_modern(_DIE_FORGED),
            stroke=engine.stroke,
            crank_position=given.crank_position,
            strokes_per_cycle=engine.given.strokes_per_cycle,
            crankpin_fillet_radius=Assumed(crank.crankpin_fillet_radius, "the crankshaft's"),
            journal_fillet_radius=Assumed(crank.journal_fillet_radius, "the crankshaft's"),
            oil_hole=None if engine.given.crankshaft_fatigue.gave("oil_hole") else oil_hole,
            load=loads[point],
            vibratory_torque=Assumed(twist.torque_at(point), "as torsional_vibration finds it"),
            fillet_fatigue_strength=rolled if steel.is_rolled else None,
            tensile_strength=Assumed(
                listed,
                f"that of {steel.name} in a small section: the plainest steel that passes",
            ),
        )

    # A steel that the caller names is taken as it is.
    may_roll = engine.given.is_modern and not engine.stated("crankshaft_fatigue.tensile_strength")
    steels = [steel for steel in _STEELS if may_roll or not steel.is_rolled]

    def at_worst_point(throw: dict[str, float]) -> Fatigue:
        """The point that is worst for the plainest steel is the worst for any."""
        plainest = {name: run(_STEELS[0], throw, name) for name in loads}
        point = min(plainest, key=lambda name: plainest[name].acceptability_factor)
        return first_sound(
            [Trial(steel, point) for steel in steels],
            lambda trial: (
                plainest[point] if trial.steel == _STEELS[0] else run(trial.steel, throw, point)
            ),
            flaws_in,
        )

    throw = {name: getattr(crank, name) for name in _THROW}
    throw["crankpin_length"] = inner_length(crank)
    try:
        return at_worst_point(throw)
    except Refusal as refusal:
        if refusal.faults[0].path[-1] != "concentration_factors":
            raise
    return at_worst_point(trimmed(throw))


def trimmed(throw: dict[str, float]) -> dict[str, float]:
    """The throw with the largest web that the rule's formulas cover, which is a weaker one."""
    crankpin = throw["crankpin_diameter"]
    return throw | {name: min(throw[name], most * crankpin) for name, most in _LARGEST_WEB.items()}


def load_on_throw(
    engine: Engine, crank: Crank, one_cylinder: CycleResults, firing_angles: Sequence[float]
) -> dict[str, Any]:
    """Two rods count as the one force at mid-span that would load the worst web as much."""
    angles, thrusts = one_cylinder.curves.angle, one_cylinder.curves.rod_thrust
    length = parts.crankshaft.request(crank).rod_length
    if not crank.rod_offset:
        return {
            "kind": "rod_thrust",
            "angles": angles,
            "rod_thrusts": thrusts,
            "rod_length": length,
        }

    across, along = crankpin_components(
        thrusts, angles, rod_angle(angles, engine.stroke / 2, length)
    )
    force, lean = along + 1j * across, crank.rod_offset / crank.bearing_span
    cylinders, cycle = engine.given.arranged().cylinders, engine.given.cycle_angle
    on_webs = []
    for near, far in (pair for span in engine.given.spans for pair in permutations(span)):
        later = firing_angles[far] - firing_angles[near]
        of_far = np.interp(angles - later, angles[:-1], force[:-1], period=cycle)
        # A rod pushes toward the axis, so a pin that is ahead turns its force backward.
        turn = np.exp(1j * (cylinders[near].throw_angle - cylinders[far].throw_angle))
        on_webs.append((1 + lean) * force + (1 - lean) * of_far * turn)
    radial = max((each.real for each in on_webs), key=np.ptp)
    tangential = max((each.imag for each in on_webs), key=np.ptp)
    return {
        "kind": "extremes",
        "max_radial_force": radial.max(),
        "min_radial_force": radial.min(),
        "max_tangential_force": tangential.max(),
        "min_tangential_force": tangential.min(),
    }


def crank_steel(engine: Engine, fatigue: Fatigue | None) -> str:
    if strength := engine.stated("crankshaft_fatigue.tensile_strength"):
        return f"steel of {STRESS.show(strength)}"
    return fatigue.option.steel.label if fatigue else "steel"
