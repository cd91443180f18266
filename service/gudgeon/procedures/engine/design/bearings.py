"""The big end's and the main bearings' oil films, at the closest clearance that serves."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from gudgeon.calculation import Assumed, Part, Refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import orbits, parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.orbits import Case, Orbit, OrbitPart
from gudgeon.procedures.engine.design.practice import racing_factor
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Rod
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.crankshaft.shape import throw_of
from gudgeon.procedures.engine.verification.journal_bearing.request import JournalBearingRequest
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults
from gudgeon.quantities.kinds import LENGTH, PRESSURE, SHAFT_SPEED, TEMPERATURE

FilmPart = Part[JournalBearingRequest, JournalBearingResults]


class Bearing(NamedTuple):
    """`film` is under the mean load at rated speed. Its option is clearance over diameter."""

    film: Chosen[float, JournalBearingResults]
    orbit: Orbit


_CLEARANCES = (0.0005, 0.00075, 0.001, 0.0015)
_LONGEST_BEARING = 2
_FASTEST_FOR_THICK_OIL = SHAFT_SPEED.to_si(600)
_THICK_OIL = judged("sae-50", "a thick oil, for an engine of up to 600 rpm")
_MODERN_SUPPLY = judged(
    {"kind": "hole", "pressure": PRESSURE.to_si(0.4), "temperature": TEMPERATURE.to_si(100)},
    "modern practice: the oil gallery at full power",
)


def check_crankpin_bearing(engine: Engine, rod: Rod, points: Sequence[Point]) -> Bearing | None:
    pair = (parts.crankpin_bearing, parts.crankpin_bearing_orbit)
    cases = orbits.big_end_cases(points)
    return check_bearing(engine, *pair, rod.crankpin_diameter, rod.shell_length, cases)


def check_main_bearing(engine: Engine, crank: Crank, points: Sequence[Point]) -> Bearing | None:
    pair = (parts.main_bearing, parts.main_bearing_orbit)
    cases = orbits.main_cases(engine, crank, points)
    return check_bearing(engine, *pair, crank.journal_diameter, throw_of(crank).shell_length, cases)


def check_bearing(
    engine: Engine,
    part: FilmPart,
    orbit_part: OrbitPart,
    diameter: float,
    length: float,
    cases: Sequence[Case],
) -> Bearing | None:
    """None if the film collapses under a mean load."""
    by_mean = sorted(cases, key=lambda case: case.mean_load)
    heaviest = {case.point.name: case for case in by_mean}

    def run(point: PointName, clearance: float) -> JournalBearingResults:
        return part.run(
            engine.sheet,
            **lubrication(engine, part.name),
            journal_diameter=diameter,
            bearing_length=min(length, _LONGEST_BEARING * diameter),
            load=Assumed(heaviest[point].mean_load, "the mean over the cycle"),
            speed=heaviest[point].point.speed,
            radial_clearance=judged(
                clearance * diameter, f"{clearance:g} × the diameter, the closest fit that serves"
            ),
        )

    try:
        film = first_sound(_CLEARANCES, lambda clearance: run("rated", clearance), flaws_in)
        films = {
            point: film.outcome if point == "rated" else run(point, film.option)
            for point in heaviest
        }
    except Refusal as refusal:
        if refusal.faults[0].code != "no_solution" or engine.stated(f"{part.name}.load"):
            raise
        return None
    return Bearing(film, orbits.check_orbit(engine, orbit_part, cases, films))


def lubrication(engine: Engine, name: str) -> dict[str, Any]:
    defaults: dict[str, Any] = {}
    if engine.has_thin_shells:
        defaults |= thin_shell_limits(engine)
        if not engine.stated(f"{name}.oil_supply"):
            defaults["oil_supply"] = _MODERN_SUPPLY
    if not exceeds(engine.given.speed, _FASTEST_FOR_THICK_OIL):
        defaults["oil"] = _THICK_OIL
    return defaults


def thin_shell_limits(engine: Engine) -> dict[str, Assumed]:
    factor = racing_factor(engine)
    why = "modern practice: thin shells, polished journals and a multigrade oil"
    return {
        "allowable_film_thickness": judged(to_digits(LENGTH.to_si(0.0015) / factor), why),
        "allowable_bearing_pressure": judged(to_digits(PRESSURE.to_si(30) * factor), why),
        "allowable_temperature": judged(TEMPERATURE.to_si(150), why),
    }
