"""What a modern engine's parts are given, where that differs from a part by itself.

The proportions are fitted to production engines: see docs/validation.md. They stand for the
stiffness that practice asks for, so strength, fatigue and oil films can only add to them.
"""

from typing import NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.mechanics.reciprocating import crankpin_acceleration
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.quantities.kinds import LENGTH, PRESSURE, STRESS

_USUAL_PEAK = PRESSURE.to_si(7)
# Above this bore, engines are built for long hours, and have longer rods.
_HEAVY_DUTY_BORE = LENGTH.to_si(110)
# The crankpin's acceleration at overspeed, in m/s², above which an engine has racing materials.
_ROAD_ACCELERATION = 32_000
_FITTED = "modern practice: fitted to production engines at assumed pressures"


def fitted(value: float) -> Assumed:
    return Assumed(value, _FITTED)


def _stress(megapascals: float) -> Assumed:
    return fitted(STRESS.to_si(megapascals))


# They are nominal stresses. The crank's fatigue is checked as well.
CRANK = {
    "allowable_bending_stress": _stress(170),
    "allowable_shear_stress": _stress(85),
    "allowable_journal_shear_stress": _stress(50),
    "allowable_web_stress": _stress(280),
    "allowable_main_bearing_pressure": _stress(70),
}
_CRANKPIN_PRESSURES = {"automotive_diesel": 75}


class ValveShares(NamedTuple):
    """The diameters of the valves' heads, over the bore."""

    inlet: float
    exhaust: float


# By fuel, and by the number of valves of each type.
VALVE_SHARES = {
    "petrol": {1: ValveShares(0.48, 0.39), 2: ValveShares(0.38, 0.325), 3: ValveShares(0.28, 0.26)},
    "diesel": {1: ValveShares(0.42, 0.37), 2: ValveShares(0.335, 0.3), 3: ValveShares(0.28, 0.26)},
}


def racing_factor(engine: Engine) -> float:
    """How much more a very fast engine's bolts, cap and shells are made to carry."""
    acceleration = crankpin_acceleration(engine.stroke, engine.given.max_speed)
    return round(min(max(acceleration / _ROAD_ACCELERATION, 1), 1.6), 2)


def rod_allowables(engine: Engine) -> dict[str, Assumed]:
    """For the loads at overspeed. The cap's is a beam's stress, which overstates a ring's."""
    factor = racing_factor(engine)
    return {
        "safety_factor": fitted(1.8),
        "allowable_bolt_stress": _stress(430 * factor),
        "allowable_cap_stress": _stress(700 * factor),
        "allowable_crankpin_pressure": crankpin_pressure(engine),
    }


def piston_allowables(engine: Engine) -> dict[str, Assumed]:
    material = engine.stated("piston.material")
    is_usual = material is None or material.name == "aluminium-alloy"
    is_petrol = engine.given.design_basis == "automotive_petrol"
    return {"allowable_stress": _stress(190)} if is_petrol and is_usual else {}


def crankpin_pressure(engine: Engine) -> Assumed:
    return _stress(_CRANKPIN_PRESSURES.get(engine.given.design_basis, 60) * racing_factor(engine))


def orbit_limits(engine: Engine, *, is_main: bool) -> dict[str, Assumed]:
    """The classes suit white metal and road engines. Others with thin shells need their own."""
    factor = racing_factor(engine)
    if not engine.has_thin_shells or (engine.given.is_automotive and factor == 1):
        return {}
    film = LENGTH.to_si(0.0007) * (1.25 if is_main else 1) / factor
    return {
        "allowable_film_thickness": fitted(to_digits(film)),
        "allowable_bearing_pressure": crankpin_pressure(engine),
    }


def web_thickness_ratio(engine: Engine) -> Assumed:
    return fitted(0.38 if engine.given.throw_type == "one_rod" else 0.25)


def usual_rod_length(engine: Engine) -> float:
    if not engine.given.is_modern:
        return 2 * engine.stroke
    heavy_duty = min(max(engine.bore / _HEAVY_DUTY_BORE, 1) ** 1.3, 1.3)
    return float(heavy_duty * (0.96 * engine.stroke + 0.66 * engine.bore))


def usual_sizes(engine: Engine) -> dict[str, float]:
    """A crank has to be stiffer for more pressure, and for more cylinders that twist it."""
    given, bore = engine.given, engine.bore
    if not given.is_modern:
        return {"main_bearing_length": 0.2 * bore}
    loading, count = given.max_pressure / _USUAL_PEAK, given.cylinder_count
    is_diesel = given.fuel == "diesel"
    scale = bore**0.7 * engine.stroke**0.3 * loading**0.15
    crankpin = {"split_pins": 0.6}.get(given.throw_type or "", 0.557) * min(count / 3, 1) ** 0.15
    journal = (0.705 if is_diesel else 0.657) * (min(count, 12) / 4) ** 0.14
    of_diesel = min(0.36 * (bore / _HEAVY_DUTY_BORE) ** 0.7, 0.38) if is_diesel else 0
    return {
        "pin_diameter": max(0.237 * min(loading, 1) ** 0.4, of_diesel) * bore,
        "crankpin_diameter": crankpin * scale,
        "crankpin_length": (0.27 if given.throw_type == "one_rod" else 0.235)
        * bore
        * loading**0.35,
        "journal_diameter": journal * bore**0.78 * engine.stroke**0.22,
        "main_bearing_length": 0.25 * bore,
    }


def longest_journal(engine: Engine) -> float | None:
    """What a span has beyond a journal of this length goes to the webs."""
    return 0.3 * engine.bore if engine.given.is_modern else None
