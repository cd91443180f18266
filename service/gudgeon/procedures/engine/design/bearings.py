"""The oil films of the big end and the main bearings, at the closest clearance that serves."""

from typing import Any

from gudgeon.calculation import Assumed, Part, Refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.crank_train import CrankTrain
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.crankshaft.shape import throw_of
from gudgeon.procedures.engine.verification.journal_bearing.request import JournalBearingRequest
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults
from gudgeon.quantities.kinds import LENGTH, PRESSURE, SHAFT_SPEED, TEMPERATURE

# The option is the radial clearance over the diameter.
Bearing = Chosen[float, JournalBearingResults]

_CLEARANCES = (0.0005, 0.00075, 0.001, 0.0015)
_LONGEST_BEARING = 2
_FASTEST_FOR_THICK_OIL = SHAFT_SPEED.to_si(600)
_THICK_OIL = judged("sae-50", "a thick oil, for an engine of up to 600 rpm")
_AUTOMOTIVE = {
    "allowable_film_thickness": judged(LENGTH.to_si(0.002), "automotive: polished journals"),
    "allowable_bearing_pressure": judged(
        PRESSURE.to_si(30), "automotive: a thin steel-backed shell, under its mean load"
    ),
    "allowable_temperature": judged(TEMPERATURE.to_si(150), "automotive: a multigrade engine oil"),
}
_AUTOMOTIVE_SUPPLY = judged(
    {"kind": "hole", "pressure": PRESSURE.to_si(0.4), "temperature": TEMPERATURE.to_si(100)},
    "automotive: the oil gallery at full power",
)


def check_crankpin_bearing(engine: Engine, train: CrankTrain) -> Bearing | None:
    rod = train.gear.rod
    load = Assumed(train.cycle.mean_crankpin_load, "the mean over the cycle")
    return check_film(engine, parts.crankpin_bearing, rod.crankpin_diameter, rod.shell_length, load)


def check_main_bearing(engine: Engine, train: CrankTrain, crank: Crank) -> Bearing | None:
    given = parts.crankshaft.request(crank)
    rods = 2 if crank.rod_offset else 1
    nearer_share = max(given.crank_position, 1 - given.crank_position)
    share = 1 if engine.given.cylinder_count > rods else nearer_share
    of_throws = rods * share * train.cycle.mean_crankpin_load
    overhung = 1 + crank.flywheel_span / crank.bearing_span
    share = overhung if crank.flange_diameter else 1 - given.flywheel_position
    of_flywheel = share * (given.flywheel_weight + given.belt_pull)
    load = Assumed(
        to_digits(of_throws + of_flywheel),
        "estimated: its share of the mean load on each crankpin beside it, and of the flywheel's",
    )
    return check_film(
        engine, parts.main_bearing, crank.journal_diameter, throw_of(crank).shell_length, load
    )


def check_film(
    engine: Engine,
    part: Part[JournalBearingRequest, JournalBearingResults],
    diameter: float,
    length: float,
    load: Assumed,
) -> Bearing | None:
    """None if the film collapses at every clearance."""

    def run(clearance: float) -> JournalBearingResults:
        return part.run(
            engine.sheet,
            **lubrication(engine, part.name),
            journal_diameter=diameter,
            bearing_length=min(length, _LONGEST_BEARING * diameter),
            load=load,
            speed=engine.given.speed,
            radial_clearance=judged(
                clearance * diameter, f"{clearance:g} × the diameter, the closest fit that serves"
            ),
        )

    try:
        return first_sound(_CLEARANCES, run, flaws_in)
    except Refusal as refusal:
        if refusal.faults[0].code != "no_solution" or engine.stated(f"{part.name}.load"):
            raise
        return None


def lubrication(engine: Engine, name: str) -> dict[str, Any]:
    defaults = dict(_AUTOMOTIVE) if engine.has_thin_shells else {}
    if engine.has_thin_shells and not engine.stated(f"{name}.oil_supply"):
        defaults["oil_supply"] = _AUTOMOTIVE_SUPPLY
    if not exceeds(engine.given.speed, _FASTEST_FOR_THICK_OIL):
        defaults["oil"] = _THICK_OIL
    return defaults
