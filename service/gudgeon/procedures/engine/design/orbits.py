"""The journals' orbits, for the bearing and the operating point that are nearest to a limit."""

from collections.abc import Iterator, Mapping, Sequence
from math import inf, pi
from typing import Any, NamedTuple

import numpy as np

from gudgeon.calculation import Part
from gudgeon.mechanics.journal_orbit import Loading, follow_orbit
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.practice import orbit_limits
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.verification.bearing_orbit import loading
from gudgeon.procedures.engine.verification.bearing_orbit.request import (
    BearingOrbitRequest,
    MainBearingLoad,
)
from gudgeon.procedures.engine.verification.bearing_orbit.results import BearingOrbitResults
from gudgeon.procedures.engine.verification.journal_bearing.results import JournalBearingResults

OrbitPart = Part[BearingOrbitRequest, BearingOrbitResults]


class Case(NamedTuple):
    """One bearing at one point. `load` is what the orbit's request has for it."""

    point: Point
    load: dict[str, Any]
    loading: Loading

    @property
    def mean_load(self) -> float:
        return to_digits(self.loading.mean(np.abs(self.loading.forces)))

    @property
    def max_load(self) -> float:
        return to_digits(float(np.abs(self.loading.forces).max()))


class Orbit(NamedTuple):
    point: PointName
    sheet: BearingOrbitResults


def big_end_cases(points: Sequence[Point]) -> list[Case]:
    return [
        Case(point, {"kind": "big_end"}, loading.big_end_loading(point.cylinder))
        for point in points
    ]


def main_cases(engine: Engine, crank: Crank, points: Sequence[Point]) -> list[Case]:
    """Of bearings whose loads are alike but for their timing, only one is kept."""
    cases = (
        Case(point, load, main_loading(point, load))
        for point in points
        for load in main_loads(engine, crank)
    )
    return list({(case.point.name, case.mean_load, case.max_load): case for case in cases}.values())


def main_loads(engine: Engine, crank: Crank) -> Iterator[dict[str, Any]]:
    """The last bearing also carries the flywheel and its belt, as if both pulled downward."""
    given, count = parts.crankshaft.request(crank), len(engine.given.spans) + 1
    overhung = 1 + crank.flywheel_span / crank.bearing_span
    share = overhung if crank.flange_diameter else 1 - given.flywheel_position
    steady = to_digits(share * (given.flywheel_weight + given.belt_pull))
    offset = crank.rod_offset and round(min(crank.rod_offset / (2 * crank.bearing_span), 0.4), 4)
    for number in range(1, count + 1):
        yield {
            "kind": "main",
            "bearing_number": number,
            "rod_offset_ratio": offset,
            "crank_position": given.crank_position,
            "steady_load": steady if number == count else 0,
            "steady_load_direction": pi,
        }


def main_loading(point: Point, load: dict[str, Any]) -> Loading:
    model = MainBearingLoad.model_construct(cycle=point.cylinder.given, **load)
    return loading.main_bearing_loading(model, point.cylinder, point.firing_angles)


def check_orbit(
    engine: Engine,
    part: OrbitPart,
    cases: Sequence[Case],
    films: Mapping[PointName, JournalBearingResults],
) -> Orbit:
    """Each point has the viscosity of the film under its mean load."""
    rated = films["rated"]
    bearing = parts.main_bearing.request(rated)
    diameter, length, clearance = (
        bearing.journal_diameter,
        bearing.bearing_length,
        rated.radial_clearance,
    )

    groove = getattr(bearing.oil_supply, "width", 0) if bearing.oil_supply.kind == "groove" else 0
    land, area = (length - groove) / (2 if groove else 1), (length - groove) * diameter

    def viscosity(case: Case) -> float:
        return to_digits(films[case.point.name].viscosity)

    def run(case: Case) -> Orbit:
        sheet = part.run(
            engine.sheet,
            **orbit_limits(engine, is_main=case.load["kind"] == "main"),
            journal_diameter=diameter,
            bearing_length=length,
            radial_clearance=clearance,
            groove_width=groove,
            viscosity=viscosity(case),
            engine_class=judged(engine_class(engine), "that of the design basis"),
            load=case.load | {"cycle": case.point.cylinder.given},
        )
        return Orbit(case.point.name, sheet)

    def eccentricity(case: Case) -> float:
        give = (2 * clearance / diameter) ** 2 / (viscosity(case) * area * case.point.speed)
        orbit = follow_orbit(case.loading, give, land / diameter)
        return float(np.abs(orbit.positions).max()) if orbit else inf

    thinnest, hardest = max(cases, key=eccentricity), max(cases, key=lambda case: case.max_load)
    runs = [run(thinnest)] if thinnest is hardest else [run(thinnest), run(hardest)]
    return max(runs, key=nearness)


def nearness(orbit: Orbit) -> tuple[int, float]:
    """The eccentricity ratio is always near its limit, so it counts only if it fails."""
    checks = orbit.sheet.findings.checks
    return sum(not check.passed for check in checks), max(each.utilisation for each in checks[1:])


def engine_class(engine: Engine) -> str:
    return engine.given.design_basis if engine.given.is_modern else "industrial"
