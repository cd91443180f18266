"""One run each of the piston, the rod and the crank, on the sizes and masses that are held."""

from math import pi
from typing import Any, NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds, floor
from gudgeon.procedures.engine.design import parts, practice
from gudgeon.procedures.engine.design.cylinders import output_of
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.moving_masses import MovingMasses
from gudgeon.procedures.engine.design.sizes import Sizes
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Rod
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.piston.method import FASTEST_FOR_CAST_IRON
from gudgeon.procedures.engine.parts.piston.results import PistonResults as Piston
from gudgeon.quantities.kinds import HEATING_VALUE, LENGTH, PRESSURE, STRESS

_PETROL_HEAT = Assumed(HEATING_VALUE.to_si(47_000), "petrol")
_TOO_FAST = "as in a car, since a classical rod cannot carry its own inertia above 9 m/s"
_FAST_CRANKPIN = {"allowable_crankpin_pressure": judged(PRESSURE.to_si(60), _TOO_FAST)}
_FAST_PIN = {"allowable_pin_pressure": judged(PRESSURE.to_si(69), _TOO_FAST)}
_FAST_ROD = _FAST_CRANKPIN | {
    "material": judged("chrome-molybdenum-steel", _TOO_FAST),
    "safety_factor": judged(3, _TOO_FAST),
    "crankpin_length_ratio": judged(0.45, _TOO_FAST),
    "allowable_bolt_stress": judged(STRESS.to_si(430), _TOO_FAST),
    "allowable_cap_stress": judged(STRESS.to_si(700), _TOO_FAST),
}
_CLASSICAL_PIN_PRESSURE = PRESSURE.to_si(25)
# The bush's length times the largest pin's diameter, over the bore squared.
_LARGEST_PIN_AREA = 0.45 * 0.42
_THICKEST_BUSH = LENGTH.to_si(3)
_FROM_SHAPE = "from the shape of the"
_CRANK_SIZES = (
    *("crankpin_diameter", "crankpin_length", "web_thickness", "bearing_span"),
    *("journal_diameter", "shaft_diameter", "flywheel_span", "middle_web_thickness"),
    *("crankpin_fillet_radius", "journal_fillet_radius", "oil_hole_diameter"),
)


class FlywheelLoad(NamedTuple):
    weight: float
    width: float
    torque: float


def size_piston(
    engine: Engine, sizes: Sizes, moving: MovingMasses | None, pin_depth: float = 0
) -> Piston:
    given, bush, bowl = engine.given, sizes.held.get("bush_length"), engine.chamber.bowl_volume
    is_fast = exceeds(engine.piston_speed, FASTEST_FOR_CAST_IRON)
    light_alloy = Assumed("aluminium-alloy", "usual above a mean piston speed of 6 m/s")
    has_heat = given.piston.gave("heat_flow")
    return parts.piston.run(
        engine.sheet,
        **engine.gas,
        **output_of(given),
        **(practice.piston_allowables(engine) if given.is_modern else classical_pin(engine)),
        design_basis=given.design_basis,
        mean_effective_pressure=None if has_heat else given.mean_effective_pressure,
        heating_value=_PETROL_HEAT if given.fuel == "petrol" else None,
        material=light_alloy if is_fast and not given.is_modern else None,
        rod_length=sizes["rod_length"],
        max_speed=moving and given.max_speed,
        piston_mass=moving and Assumed(moving.piston, f"{_FROM_SHAPE} piston, pin and rings"),
        bush_length=bush and Assumed(bush, "the basis's share of the bore, rounded; the rod's too"),
        bowl_volume=Assumed(bowl, "what the compression ratio leaves for it") if bowl else None,
        min_compression_height=Assumed(pin_depth, "what the rod's small end needs"),
        adopt=sizes.pins("pin_diameter"),
    )


def classical_pin(engine: Engine) -> dict[str, Assumed]:
    """The usual pressure would give a pin whose small end does not fit in the piston."""
    pressure = to_digits(pi / 4 * engine.given.max_pressure / _LARGEST_PIN_AREA)
    if engine.outruns_basis or not exceeds(pressure, _CLASSICAL_PIN_PRESSURE):
        return _FAST_PIN if engine.outruns_basis else {}
    return {"allowable_pin_pressure": judged(pressure, "a bush fed with oil, for a pin that fits")}


def side_clearance(engine: Engine) -> float:
    stated: float | None = engine.stated("connecting_rod.side_clearance")
    return to_digits(0.003 * engine.bore, 1) if stated is None else stated


def size_rod(
    engine: Engine, sizes: Sizes, moving: MovingMasses, piston: Piston, crank: Crank | None
) -> Rod:
    given, of_piston = engine.given, parts.piston.request(piston)
    bush, pin = of_piston.bush_length, piston.pin_diameter
    return parts.connecting_rod.run(
        engine.sheet,
        **engine.gas,
        **(modern_rod(engine, sizes) if given.is_modern else classical_rod(engine)),
        speed=given.max_speed,
        design_basis=given.design_basis,
        rod_length=Assumed(
            sizes["rod_length"], "the usual length for the basis, or more for clearance"
        ),
        reciprocating_mass=Assumed(moving.reciprocating, f"{_FROM_SHAPE} piston and the rod"),
        rotating_mass=Assumed(moving.big_end, f"{_FROM_SHAPE} rod"),
        bush_length_ratio=Assumed(min(max(bush / pin, 0.2), 4), "that of the piston's bush"),
        allowable_pin_pressure=Assumed(
            of_piston.allowable_pin_pressure, "the piston's: it is the same bush"
        ),
        min_bolt_diameter=judged(to_digits(0.08 * engine.bore), "0.08 × bore, to clamp the shells"),
        min_cap_thickness=judged(to_digits(0.07 * engine.bore), "0.07 × bore, to stay round"),
        side_clearance=judged(side_clearance(engine), "0.003 × bore, rounded up"),
        crankpin_fillet_radius=crank and crank.crankpin_fillet_radius,
        ring_count=piston.ring_count,
        ring_pressure=of_piston.ring_pressure,
        ring_axial_thickness=piston.ring_axial_thickness,
        adopt={
            **sizes.pins("crankpin_diameter", "crankpin_length"),
            "pin_diameter": pin,
            "bush_length": bush,
        },
    )


def modern_rod(engine: Engine, sizes: Sizes) -> dict[str, Any]:
    """The crankpin keeps the proportions that it has, so that its length follows its load."""
    ratio = floor(1000 * sizes["crankpin_length"] / sizes["crankpin_diameter"]) / 1000
    return practice.rod_allowables(engine) | {
        "crankpin_length_ratio": Assumed(min(max(ratio, 0.2), 4), "that of the crankpin"),
    }


def classical_rod(engine: Engine) -> dict[str, Any]:
    square = judged(1, "a crankpin that is sized for bending needs no more length than this")
    bush = min(to_digits(0.02 * engine.bore, 2), _THICKEST_BUSH)
    return {
        "crankpin_length_ratio": square if engine.given.has_crank else None,
        "bush_thickness": judged(bush, "0.02 × bore, up to 3 mm, to fit in the piston"),
    } | (_FAST_ROD if engine.outruns_basis else {})


def size_crank(engine: Engine, sizes: Sizes, flywheel: FlywheelLoad | None) -> Crank:
    given = engine.given
    return parts.crankshaft.run(
        engine.sheet,
        **engine.gas,
        **(modern_crank(engine, sizes) if given.is_modern else {}),
        **(_FAST_CRANKPIN if engine.outruns_basis else {}),
        design_basis=given.design_basis,
        rod_length=sizes["rod_length"],
        throw_type=given.throw_type,
        flywheel_weight=flywheel and Assumed(flywheel.weight, "that of the sized flywheel"),
        flywheel_width=flywheel and Assumed(flywheel.width, "the length of the flywheel's hub"),
        flange_torque=flywheel and judged(flywheel.torque, "twice the flywheel's, for vibration"),
        adopt=sizes.pins(*_CRANK_SIZES),
    )


def modern_crank(engine: Engine, sizes: Sizes) -> dict[str, Any]:
    span = min(max(sizes.held.get("bearing_span", 0) / engine.bore, 1), 5)
    return {
        "orientation": Assumed("vertical", "modern practice: upright"),
        "flywheel_mount": Assumed("flange", "modern practice: no bearing beyond the flywheel"),
        "min_span_ratio": Assumed(span, "what the cylinders and the throw need"),
        "web_thickness_ratio": practice.web_thickness_ratio(engine),
        "allowable_crankpin_pressure": practice.crankpin_pressure(engine),
    } | practice.CRANK
