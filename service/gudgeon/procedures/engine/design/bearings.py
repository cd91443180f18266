"""The oil films of the big end and the main bearings, at the closest clearance that serves."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from gudgeon.calculation import Assumed, Part, Refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.bearing_loads import mean_main_load
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.practice import racing_factor
from gudgeon.procedures.engine.design.running_gear import RunningGear
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.crankshaft.shape import throw_of
from gudgeon.procedures.engine.verification.journal_bearing.request import JournalBearingRequest
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults
from gudgeon.quantities.kinds import LENGTH, PRESSURE, SHAFT_SPEED, TEMPERATURE


class Film(NamedTuple):
    """A bearing at the operating point where it is nearest to a limit."""

    point: PointName
    sheet: JournalBearingResults


# The option is the radial clearance over the diameter.
Bearing = Chosen[float, Film]

_CLEARANCES = (0.0005, 0.00075, 0.001, 0.0015)
_LONGEST_BEARING = 2
_FASTEST_FOR_THICK_OIL = SHAFT_SPEED.to_si(600)
_THICK_OIL = judged("sae-50", "a thick oil, for an engine of up to 600 rpm")
# For thin shells under their mean load: the film in mm, the pressure in MPa, and the oil in °C.
_SUSTAINED_LIMITS, _OVERSPEED_LIMITS = (0.002, 30, 150), (0.0013, 45, 175)
_MODERN_SUPPLY = judged(
    {"kind": "hole", "pressure": PRESSURE.to_si(0.4), "temperature": TEMPERATURE.to_si(100)},
    "modern practice: the oil gallery at full power",
)


def check_crankpin_bearing(
    engine: Engine, gear: RunningGear, points: Sequence[Point]
) -> Bearing | None:
    loads = {point: to_digits(point.cycle.mean_crankpin_load) for point in points}
    rod = gear.rod
    return check_film(
        engine, parts.crankpin_bearing, rod.crankpin_diameter, rod.shell_length, loads
    )


def check_main_bearing(
    engine: Engine,
    gear: RunningGear,
    crank: Crank,
    points: Sequence[Point],
    firing_angles: Sequence[float],
) -> Bearing | None:
    loads = {
        point: to_digits(mean_main_load(engine, gear.crankcase, crank, point, firing_angles))
        for point in points
    }
    length = throw_of(crank).shell_length
    return check_film(engine, parts.main_bearing, crank.journal_diameter, length, loads)


def check_film(
    engine: Engine,
    part: Part[JournalBearingRequest, JournalBearingResults],
    diameter: float,
    length: float,
    loads: Mapping[Point, float],
) -> Bearing | None:
    """None if the film collapses at every clearance."""

    def run(point: Point, clearance: float) -> Film:
        sheet = part.run(
            engine.sheet,
            **lubrication(engine, part.name, point.name),
            journal_diameter=diameter,
            bearing_length=min(length, _LONGEST_BEARING * diameter),
            load=Assumed(loads[point], "the mean over the cycle, at the point that governs"),
            speed=point.speed,
            radial_clearance=judged(
                clearance * diameter, f"{clearance:g} × the diameter, the closest fit that serves"
            ),
        )
        return Film(point.name, sheet)

    def at_worst_point(clearance: float) -> Film:
        films = (run(point, clearance) for point in loads)
        return max(films, key=lambda film: max(c.utilisation for c in film.sheet.findings.checks))

    try:
        return first_sound(_CLEARANCES, at_worst_point, lambda film: flaws_in(film.sheet))
    except Refusal as refusal:
        if refusal.faults[0].code != "no_solution" or engine.stated(f"{part.name}.load"):
            raise
        return None


def lubrication(engine: Engine, name: str, point: PointName) -> dict[str, Any]:
    defaults: dict[str, Any] = {}
    if engine.has_thin_shells:
        defaults |= modern_limits(engine, point)
        if not engine.stated(f"{name}.oil_supply"):
            defaults["oil_supply"] = _MODERN_SUPPLY
    if not exceeds(engine.given.speed, _FASTEST_FOR_THICK_OIL):
        defaults["oil"] = _THICK_OIL
    return defaults


def modern_limits(engine: Engine, point: PointName) -> dict[str, Assumed]:
    film, pressure, temperature = _OVERSPEED_LIMITS if point == "overspeed" else _SUSTAINED_LIMITS
    factor = racing_factor(engine)
    why = "modern practice: thin shells, polished journals and a multigrade oil, at this point"
    return {
        "allowable_film_thickness": judged(to_digits(LENGTH.to_si(film) / factor), why),
        "allowable_bearing_pressure": judged(to_digits(PRESSURE.to_si(pressure) * factor), why),
        "allowable_temperature": judged(TEMPERATURE.to_si(temperature), why),
    }
