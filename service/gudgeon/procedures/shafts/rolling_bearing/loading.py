"""What one step of a duty does to a bearing: its equivalent loads, and its life factor."""

from typing import NamedTuple

import numpy as np

from gudgeon.calculation.maths import cbrt, constant, exceeds, found, largest, mm, smallest, sqrt
from gudgeon.procedures.shafts.rolling_bearing.request import BearingDutyStep
from gudgeon.procedures.shafts.rolling_bearing.request import RollingBearingRequest as Request
from gudgeon.procedures.shafts.rolling_bearing.results import RollingBearingResults as Results
from gudgeon.quantities.kinds import FORCE, KINEMATIC_VISCOSITY, RATIO, SHAFT_SPEED, Kind

# A deep groove's Y against f0·Fa/C0.
_RELATIVE_THRUSTS = (0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89)
_DEEP_GROOVE_Y = (2.3, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1)
_MAX_LIFE_FACTOR = 50


class Factors(NamedTuple):
    """Y under little thrust, X and Y under much, and X and Y for the static load."""

    y_light: float
    x: float
    y: float
    x_static: float
    y_static: float


class Loading(NamedTuple):
    """One step. `prefix` goes before the names of its fields in the request."""

    prefix: str
    time_share: float
    speed: float
    thrust: float
    load: float
    static_load: float
    viscosity_ratio: float | None
    life_factor: float


def loading_of(
    given: Request, sheet: Results, prefix: str, step: BearingDutyStep | Request
) -> Loading:
    number = "".join(filter(str.isdigit, prefix))
    place = number and f", step {number}"

    def let(title: str, symbol: str, value: float, kind: Kind = FORCE) -> float:
        return sheet.let(title + place, symbol + number, kind, value)

    radial = given.application_factor * (step.radial_load or constant(0, FORCE))
    thrust = let("Axial load on the bearing", "F_a", _thrust(given, step))
    factors = _factors(given, sheet, thrust)
    load = let(
        "Equivalent load",
        "P_e",
        largest(radial + factors.y_light * thrust, factors.x * radial + factors.y * thrust),
    )
    static = largest(radial, factors.x_static * radial + factors.y_static * thrust)

    speed, ratio, life_factor = step.speed or 0, None, 1.0
    if given.operating_viscosity and speed and load:
        ratio = given.operating_viscosity / _rated_viscosity(speed, given.mean_diameter or 0)
        ratio = let("Viscosity ratio", "kappa_e", ratio, RATIO)
        life_factor = let("Life factor", "a_e", _life_factor(given, ratio, load), RATIO)
    share = step.time_share if isinstance(step, BearingDutyStep) else 1
    return Loading(prefix, share, speed, thrust, load, static, ratio, life_factor)


def _thrust(given: Request, step: BearingDutyStep | Request) -> float:
    outside, opposite = step.axial_load or constant(0, FORCE), step.opposite_radial_load
    if opposite is None:
        return given.application_factor * abs(outside)
    induced = 0.5 * opposite / _listed_factors(given).y
    return given.application_factor * largest(outside + induced, constant(0, FORCE))


def _factors(given: Request, sheet: Results, thrust: float) -> Factors:
    factors = _listed_factors(given)
    if given.bearing_type == "deep_groove_ball" and thrust and given.static_load_rating:
        relative = float(given.calculation_factor * thrust / given.static_load_rating)
        listed = float(np.interp(relative, _RELATIVE_THRUSTS, _DEEP_GROOVE_Y))
        how = found(listed, "from the table of ISO 281", thrust, given.static_load_rating)
        return factors._replace(y=sheet.let("Factor on the axial load", "Y", RATIO, how))
    return factors


def _listed_factors(given: Request) -> Factors:
    match given.bearing_type:
        case "deep_groove_ball":
            return Factors(0, 0.56, _DEEP_GROOVE_Y[0], 0.6, 0.5)
        case "angular_contact_ball":
            return Factors(0, 0.35, 0.57, 0.5, 0.26)
        case "thrust_ball":
            return Factors(0, 0, 1, 0, 1)
        case "cylindrical_roller":
            return Factors(0, 1, 0, 1, 0)
    limit = given.limit_ratio or 1
    if given.bearing_type == "tapered_roller":
        return Factors(0, 0.4, 0.6 / limit, 0.5, 0.33 / limit)
    return Factors(0.675 / limit, 0.67, 1.005 / limit, 1, 0.66 / limit)


def _rated_viscosity(speed: float, mean_diameter: float) -> float:
    """That which just parts the surfaces."""
    rpm, size = speed / constant(1, SHAFT_SPEED), mean_diameter / mm(1)
    if exceeds(1000, rpm):
        slowness: float = rpm**-0.83
        return constant(45_000, KINEMATIC_VISCOSITY) * slowness / sqrt(size)
    return constant(4500, KINEMATIC_VISCOSITY) / sqrt(rpm * size)


def _life_factor(given: Request, viscosity_ratio: float, load: float) -> float:
    film = smallest(largest(viscosity_ratio, 0.1), 4)
    relief = smallest(given.contamination_factor * (given.fatigue_load_limit or 0) / load, 5)
    if given.bearing_type == "thrust_ball":
        relief /= 3
    is_thin = exceeds(0.4, film)
    rise = film ** (0.054381 if is_thin else 0.19087 if exceeds(1, film) else 0.071739)
    if given.has_balls:
        margin = 2.5671 - (2.2649 if is_thin else 1.9987) / rise
        rest, exponent = 1 - margin**0.83 * cbrt(relief), -9.3
    else:
        rest, exponent = 1 - (1.5859 - (1.3993 if is_thin else 1.2348) / rise) * relief**0.4, -9.185
    return smallest(0.1 * rest**exponent, _MAX_LIFE_FACTOR) if rest > 0 else _MAX_LIFE_FACTOR
