"""The fatigue of a throw, in the plainest steel that stands it."""

from gudgeon.calculation import Assumed, Refusal
from gudgeon.calculation.rounding import round_up
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.verification.crankshaft_fatigue.results import (
    CrankshaftFatigueResults,
)
from gudgeon.quantities.kinds import ANGLE

# The option is the steel's name.
Fatigue = Chosen[str, CrankshaftFatigueResults]

_STEELS = ("c45", "42crmo4")
_DIE_FORGED = {"manufacture": judged("die_forged", "automotive: made in numbers")}
_LARGEST_WEB = {"web_thickness": 0.8, "web_width": 2.2}
_THROW = (
    *("crankpin_diameter", "crankpin_length", "journal_diameter"),
    *("web_thickness", "web_width", "bearing_span"),
)


def check_fatigue(
    engine: Engine, crank: Crank, one_cylinder: CycleResults, vibratory_torque: float
) -> Fatigue:
    given, curves = parts.crankshaft.request(crank), one_cylinder.curves
    fillet, hole = (
        round_up(share * crank.crankpin_diameter, engine.sheet.rounding) for share in (0.06, 0.09)
    )
    oil_hole = judged(
        {"diameter": hole, "angle": ANGLE.to_si(30)},
        "0.09 × crankpin_diameter, turned away from the firing load",
    )

    def run(steel: str, throw: dict[str, float]) -> CrankshaftFatigueResults:
        return parts.crankshaft_fatigue.run(
            engine.sheet,
            **throw,
            **engine.if_automotive(_DIE_FORGED),
            stroke=engine.stroke,
            crank_position=given.crank_position,
            strokes_per_cycle=engine.given.strokes_per_cycle,
            crankpin_fillet_radius=judged(fillet, "0.06 × crankpin_diameter"),
            oil_hole=None if engine.given.crankshaft_fatigue.gave("oil_hole") else oil_hole,
            load={
                "kind": "rod_thrust",
                "angles": curves.angle,
                "rod_thrusts": curves.rod_thrust,
                "rod_length": given.rod_length,
            },
            vibratory_torque=Assumed(vibratory_torque, "as torsional_vibration finds it"),
            tensile_strength=Assumed(
                MATERIALS[steel].tensile_strength,
                f"that of {steel} in a small section: the first of c45 and 42crmo4 that passes",
            ),
        )

    throw = {name: getattr(crank, name) for name in _THROW}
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
