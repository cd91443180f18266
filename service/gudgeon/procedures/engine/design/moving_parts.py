"""One run each of the piston, the rod and the crank, on the sizes and masses that are held."""

from typing import Any, NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.cylinders import output_of
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.engine.design.moving_masses import MovingMasses
from gudgeon.procedures.engine.design.sizes import Sizes
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Rod
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.piston.method import FASTEST_FOR_CAST_IRON
from gudgeon.procedures.engine.parts.piston.results import PistonResults as Piston
from gudgeon.quantities.kinds import HEATING_VALUE, LENGTH, PRESSURE, STRESS

_PETROL_HEAT = Assumed(HEATING_VALUE.to_si(47_000), "petrol")
_TOO_FAST = "as in a car, since a classical rod cannot carry its own inertia above 9 m/s"
_FAST_CRANKPIN = {"allowable_crankpin_pressure": judged(PRESSURE.to_si(40), _TOO_FAST)}
_FAST_PIN = {"allowable_pin_pressure": judged(PRESSURE.to_si(69), _TOO_FAST)}
_FAST_ROD = _FAST_CRANKPIN | {
    "material": judged("chrome-molybdenum-steel", _TOO_FAST),
    "crankpin_length_ratio": judged(0.45, _TOO_FAST),
    "allowable_bolt_stress": judged(STRESS.to_si(240), _TOO_FAST),
    "allowable_cap_stress": judged(STRESS.to_si(300), _TOO_FAST),
}
_THICKEST_BUSH = LENGTH.to_si(3)
_FROM_SHAPE = "from the shape of the"
_CRANK_SIZES = (
    *("crankpin_diameter", "crankpin_length", "web_thickness", "bearing_span"),
    *("journal_diameter", "shaft_diameter", "flywheel_span", "middle_web_thickness"),
    *("crankpin_fillet_radius", "journal_fillet_radius", "oil_hole_diameter"),
)
_THIN_WEBS = "automotive, with two rods on a throw: thin webs, whose fatigue is checked"
_VEE_WEBS = {
    "web_thickness_ratio": judged(0.28, _THIN_WEBS),
    "allowable_web_stress": judged(STRESS.to_si(220), _THIN_WEBS),
}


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
        **(_FAST_PIN if engine.outruns_basis else {}),
        design_basis=given.design_basis,
        mean_effective_pressure=None if has_heat else given.mean_effective_pressure,
        heating_value=_PETROL_HEAT if given.fuel == "petrol" else None,
        material=light_alloy if is_fast and not given.is_automotive else None,
        rod_length=sizes["rod_length"],
        piston_mass=moving and Assumed(moving.piston, f"{_FROM_SHAPE} piston, pin and rings"),
        bush_length=bush and Assumed(bush, "the basis's share of the bore, rounded; the rod's too"),
        bowl_volume=Assumed(bowl, "what the compression ratio leaves for it") if bowl else None,
        min_compression_height=Assumed(pin_depth, "what the rod's small end needs"),
        adopt=sizes.pins("pin_diameter"),
    )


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
        **({} if given.is_automotive else classical_rod(engine, piston)),
        speed=given.speed,
        design_basis=given.design_basis,
        rod_length=judged(
            sizes["rod_length"], "2 strokes, or 1.65 if automotive, or more for clearance"
        ),
        reciprocating_mass=Assumed(moving.reciprocating, f"{_FROM_SHAPE} piston and the rod"),
        rotating_mass=Assumed(moving.big_end, f"{_FROM_SHAPE} rod"),
        bush_length_ratio=Assumed(min(max(bush / pin, 0.2), 4), "that of the piston's bush"),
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


def classical_rod(engine: Engine, piston: Piston) -> dict[str, Any]:
    pressure = parts.piston.request(piston).allowable_pin_pressure
    square = judged(1, "a crankpin that is sized for bending needs no more length than this")
    bush = min(to_digits(0.02 * engine.bore, 2), _THICKEST_BUSH)
    return {
        "allowable_pin_pressure": Assumed(pressure, "the piston's, since it is the same bush"),
        "crankpin_length_ratio": square if engine.given.has_crank else None,
        "bush_thickness": judged(bush, "0.02 × bore, up to 3 mm, to fit in the piston"),
    } | (_FAST_ROD if engine.outruns_basis else {})


def size_crank(engine: Engine, sizes: Sizes, flywheel: FlywheelLoad | None) -> Crank:
    given = engine.given
    return parts.crankshaft.run(
        engine.sheet,
        **engine.gas,
        **engine.if_automotive(automotive_crank(engine, sizes)),
        **(_FAST_CRANKPIN if engine.outruns_basis else {}),
        design_basis=given.design_basis,
        rod_length=sizes["rod_length"],
        throw_type=given.throw_type,
        flywheel_weight=flywheel and Assumed(flywheel.weight, "that of the sized flywheel"),
        flywheel_width=flywheel and Assumed(flywheel.width, "the length of the flywheel's hub"),
        flange_torque=flywheel and judged(flywheel.torque, "twice the flywheel's, for vibration"),
        adopt=sizes.pins(*_CRANK_SIZES),
    )


def automotive_crank(engine: Engine, sizes: Sizes) -> dict[str, Any]:
    span = min(max(sizes.held.get("bearing_span", 0) / engine.bore, 1), 5)
    return {
        "orientation": Assumed("vertical", "automotive: upright"),
        "flywheel_mount": Assumed("flange", "automotive: no bearing beyond the flywheel"),
        "min_span_ratio": Assumed(span, "what the cylinders and the throw need"),
    } | ({} if engine.given.throw_type == "one_rod" else _VEE_WEBS)
