"""The fatigue of a throw, in the plainest steel that stands it."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from gudgeon.calculation import Assumed, Refusal
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.mechanics.slider_crank import crankpin_components, rod_angle
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.parts.crankshaft.centre import inner_length
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.verification.crankshaft_fatigue.results import (
    CrankshaftFatigueResults,
)
from gudgeon.quantities.kinds import ANGLE, STRESS

# The option is the steel's name.
Fatigue = Chosen[str, CrankshaftFatigueResults]

_STEELS = ("c45", "42crmo4")
_DIE_FORGED = {"manufacture": judged("die_forged", "automotive: made in numbers")}
_LARGEST_WEB = {"web_thickness": 0.8, "web_width": 2.2}
_THROW = ("crankpin_diameter", "journal_diameter", "web_thickness", "web_width", "bearing_span")


def check_fatigue(
    engine: Engine,
    crank: Crank,
    one_cylinder: CycleResults,
    firing_angles: Sequence[float],
    vibratory_torque: float,
) -> Fatigue:
    given, load = (
        parts.crankshaft.request(crank),
        load_on_throw(engine, crank, one_cylinder, firing_angles),
    )
    oil_hole = judged(
        {"diameter": crank.oil_hole_diameter, "angle": ANGLE.to_si(30)},
        "the crankshaft's, turned away from the firing load",
    )

    def run(steel: str, throw: dict[str, float]) -> CrankshaftFatigueResults:
        return parts.crankshaft_fatigue.run(
            engine.sheet,
            **throw,
            **engine.if_automotive(_DIE_FORGED),
            stroke=engine.stroke,
            crank_position=given.crank_position,
            strokes_per_cycle=engine.given.strokes_per_cycle,
            crankpin_fillet_radius=Assumed(crank.crankpin_fillet_radius, "the crankshaft's"),
            journal_fillet_radius=Assumed(crank.journal_fillet_radius, "the crankshaft's"),
            oil_hole=None if engine.given.crankshaft_fatigue.gave("oil_hole") else oil_hole,
            load=load,
            vibratory_torque=Assumed(vibratory_torque, "as torsional_vibration finds it"),
            tensile_strength=Assumed(
                MATERIALS[steel].tensile_strength,
                f"that of {steel} in a small section: the first of c45 and 42crmo4 that passes",
            ),
        )

    throw = {name: getattr(crank, name) for name in _THROW} | {
        "crankpin_length": inner_length(crank)
    }
    try:
        return first_sound(_STEELS, lambda steel: run(steel, throw), flaws_in)
    except Refusal as refusal:
        if refusal.faults[0].path[-1] != "concentration_factors":
            raise
    return first_sound(_STEELS, lambda steel: run(steel, trimmed(throw)), flaws_in)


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
    for near in range(len(cylinders)):
        far = near ^ 1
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
    return fatigue.option if fatigue else "steel"
