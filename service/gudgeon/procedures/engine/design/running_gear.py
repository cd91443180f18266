"""The piston, rod and crank, sized in turn until their joints and their masses agree."""

from typing import Any, NamedTuple

from gudgeon.calculation import Assumed, Refusal, refusal
from gudgeon.calculation.maths import exceeds, sqrt
from gudgeon.mechanics.slider_crank import small_end_share
from gudgeon.procedures.engine.design import masses, parts
from gudgeon.procedures.engine.design.choices import utilisation
from gudgeon.procedures.engine.design.engine import Engine, output_of
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.engine.design.masses import RodMasses
from gudgeon.procedures.engine.design.sizes import Sizes, agreed
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Rod
from gudgeon.procedures.engine.parts.crankshaft.centre import shorter_side
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.piston.method import FASTEST_FOR_CAST_IRON
from gudgeon.procedures.engine.parts.piston.results import PistonResults as Piston
from gudgeon.quantities.kinds import HEATING_VALUE, PRESSURE, STRESS

MAX_PASSES = 60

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
_FROM_SIZES = "estimated from the sized"
_CRANK_SIZES = (
    *("crankpin_diameter", "crankpin_length", "web_thickness", "bearing_span"),
    *("journal_diameter", "shaft_diameter"),
)


class MovingMasses(NamedTuple):
    """Of one cylinder. The piston's has its pin and rings in it."""

    piston: float
    rod: RodMasses

    @property
    def reciprocating(self) -> float:
        return self.piston + self.rod.small_end


class FlywheelLoad(NamedTuple):
    weight: float
    width: float


class RunningGear(NamedTuple):
    sizes: Sizes
    masses: MovingMasses
    piston: Piston
    rod: Rod
    crank: Crank | None


def usual_rod_length(engine: Engine) -> float:
    return (1.65 if engine.given.is_automotive else 2) * engine.stroke


def fit_running_gear(
    engine: Engine, sizes: Sizes, moving: MovingMasses | None, flywheel: FlywheelLoad | None
) -> RunningGear:
    sizes = sizes.at_least(rod_length=usual_rod_length(engine))
    moving = moving or first_masses(engine, sizes)
    for _ in range(MAX_PASSES):
        piston = size_piston(engine, sizes, moving)
        rod = size_rod(engine, sizes, moving, piston)
        crank = size_crank(engine, sizes, flywheel) if engine.given.is_inline else None
        gear = RunningGear(sizes, moving, piston, rod, crank)
        sizes, moving = sizes_needed(engine, gear), weigh(engine, piston, rod)
        if (sizes, moving) == (gear.sizes, gear.masses):
            return gear
        if is_absurd(engine, moving):
            break
    raise runaway()


def is_absurd(engine: Engine, moving: MovingMasses) -> bool:
    """Whether the big end outweighs a steel bar of three times the bore and the stroke."""
    heaviest = masses.bar_mass(masses.STEEL, 3 * engine.bore, 3 * engine.stroke)
    return moving.rod.big_end > heaviest


def runaway() -> Refusal:
    detail = (
        "The parts never settle: each size that inertia asks for adds more inertia. Lower speed "
        "or stroke or any mass that was given, or choose an automotive design_basis."
    )
    return refusal("speed", "no_solution", detail)


def first_masses(engine: Engine, sizes: Sizes) -> MovingMasses:
    """Those of a piston that is sized for the gas alone, and of no rod."""
    piston = size_piston(engine, sizes, None)
    return MovingMasses(to_digits(masses.weigh_piston(piston).total), RodMasses(0, 0))


def size_piston(engine: Engine, sizes: Sizes, moving: MovingMasses | None) -> Piston:
    given, bush = engine.given, sizes.held.get("bush_length")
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
        piston_mass=moving and Assumed(moving.piston, f"{_FROM_SIZES} piston, pin and rings"),
        bush_length=bush and Assumed(bush, "the basis's share of the bore, rounded; the rod's too"),
        adopt=sizes.pins("pin_diameter", "skirt_length"),
    )


def size_rod(engine: Engine, sizes: Sizes, moving: MovingMasses, piston: Piston) -> Rod:
    given, of_piston = engine.given, parts.piston.request(piston)
    bush, pin = of_piston.bush_length, piston.pin_diameter
    return parts.connecting_rod.run(
        engine.sheet,
        **engine.gas,
        **({} if given.is_automotive else classical_rod(engine, piston)),
        speed=given.speed,
        design_basis=given.design_basis,
        rod_length=judged(
            sizes["rod_length"], "2 strokes, or 1.65 if automotive, or more to clear the crank"
        ),
        reciprocating_mass=Assumed(moving.reciprocating, f"{_FROM_SIZES} piston and small end"),
        rotating_mass=Assumed(moving.rod.big_end, f"{_FROM_SIZES} big end and half of the shank"),
        bush_length_ratio=Assumed(min(max(bush / pin, 0.2), 4), "that of the piston's bush"),
        ring_count=piston.ring_count,
        ring_pressure=of_piston.ring_pressure,
        ring_axial_thickness=piston.ring_axial_thickness,
        adopt={
            **sizes.pins("crankpin_diameter", "crankpin_length"),
            "cap_width": sizes.held.get("crankpin_length"),
            "pin_diameter": pin,
            "bush_length": bush,
        },
    )


def classical_rod(engine: Engine, piston: Piston) -> dict[str, Any]:
    pressure = parts.piston.request(piston).allowable_pin_pressure
    square = judged(1, "a crankpin that is sized for bending needs no more length than this")
    return {
        "allowable_pin_pressure": Assumed(pressure, "the piston's, since it is the same bush"),
        "crankpin_length_ratio": square if engine.given.is_inline else None,
    } | (_FAST_ROD if engine.outruns_basis else {})


def size_crank(engine: Engine, sizes: Sizes, flywheel: FlywheelLoad | None) -> Crank:
    return parts.crankshaft.run(
        engine.sheet,
        **engine.gas,
        **engine.if_automotive({"orientation": Assumed("vertical", "automotive: upright")}),
        **(_FAST_CRANKPIN if engine.outruns_basis else {}),
        design_basis=engine.given.design_basis,
        rod_length=sizes["rod_length"],
        flywheel_weight=flywheel and Assumed(flywheel.weight, f"{_FROM_SIZES} flywheel"),
        flywheel_width=flywheel and Assumed(flywheel.width, "the length of the flywheel's hub"),
        adopt=sizes.pins(*_CRANK_SIZES),
    )


def weigh(engine: Engine, piston: Piston, rod: Rod) -> MovingMasses:
    """The estimates, bent to whichever masses the caller gave, so that all parts share them."""
    of_rod = weigh_rod_as_given(engine, rod)
    of_piston = agreed(engine.given, "piston/piston_mass", "cycle/piston_mass")
    if of_piston is None and (both := engine.stated("connecting_rod/reciprocating_mass")):
        of_rod = of_rod._replace(small_end=min(of_rod.small_end, both / 2))
        of_piston = both - of_rod.small_end
    if of_piston is None:
        of_piston = to_digits(masses.weigh_piston(piston).total)
    return MovingMasses(of_piston, of_rod)


def weigh_rod_as_given(engine: Engine, rod: Rod) -> RodMasses:
    small_end, big_end = map(to_digits, masses.weigh_rod(rod))
    mass, centre = map(engine.stated, ("cycle/rod_mass", "cycle/rod_centre_from_big_end"))
    if mass is not None or centre is not None:
        length = parts.connecting_rod.request(rod).rod_length
        centre = length * small_end / (small_end + big_end) if centre is None else centre
        mass = small_end + big_end if mass is None else mass
        small_end = min(small_end_share(mass, centre, length), mass)
        big_end = mass - small_end
    rotating = engine.stated("connecting_rod/rotating_mass")
    return RodMasses(small_end, big_end if rotating is None else rotating)


def swing_radius(engine: Engine, rod: Rod) -> float:
    """How far the webs and their counterweights reach from the shaft's axis."""
    return engine.stroke / 2 + 0.6 * rod.crankpin_diameter


def below_pin(piston: Piston) -> float:
    return piston.piston_length - piston.compression_height


def above_pin(piston: Piston) -> float:
    """From the pin's centre to the underside of the crown."""
    return piston.compression_height - piston.head_thickness


def skirt_needed(piston: Piston, rod: Rod) -> float:
    """The pin sinks by half of what the skirt gains. 0 if the small end has room as it is."""
    shortfall = masses.small_end_diameter(rod) / 2 - above_pin(piston)
    return piston.skirt_length + 2 * shortfall if shortfall > 0 else 0


def length_of_eyes(rod: Rod) -> float:
    return (masses.big_end_diameter(rod) + masses.small_end_diameter(rod)) / 2


def rod_length_needed(engine: Engine, piston: Piston, rod: Rod) -> float:
    to_clear_webs = engine.stroke / 2 + below_pin(piston) + swing_radius(engine, rod)
    return max(usual_rod_length(engine), to_clear_webs, length_of_eyes(rod))


def sizes_needed(engine: Engine, gear: RunningGear) -> Sizes:
    """Each size, large enough for all of its users."""
    sizes, _, piston, rod, crank = gear
    users = (rod, crank) if crank else (rod,)
    sizes = sizes.at_least(
        pin_diameter=max(
            piston.required("pin_diameter"), rod.pin_diameter * utilisation(rod, "pin_bearing")
        ),
        bush_length=bush_needed(engine, piston, rod),
        skirt_length=skirt_needed(piston, rod),
        rod_length=rod_length_needed(engine, piston, rod),
        crankpin_diameter=max(user.required("crankpin_diameter") for user in users),
    )
    if sizes.pins("crankpin_diameter") == gear.sizes.pins("crankpin_diameter"):
        lengths = (user.required("crankpin_length") for user in users)
        sizes = sizes.at_least(crankpin_length=max(*lengths, rod.shank_width, rod.cap_width))
    if crank is None:
        return sizes
    sizes = throw_needed(engine, sizes, crank)
    if sizes == gear.sizes:
        sizes = with_room_for_bearings(
            sizes.at_least(web_thickness=web_needed(sizes, crank)), crank
        )
    if sizes != gear.sizes:
        # Until the span has caught up with the throw, the journals seem shorter than they will be.
        return sizes
    return sizes.at_least(
        journal_diameter=crank.required("journal_diameter"),
        shaft_diameter=crank.required("shaft_diameter"),
    )


def bush_needed(engine: Engine, piston: Piston, rod: Rod) -> float:
    """The piston's. A ratio given for the rod can lengthen it, up to the bosses' share."""
    of_piston = parts.piston.request(piston)
    if not engine.given.connecting_rod.gave("bush_length_ratio"):
        return of_piston.bush_length
    return max(of_piston.bush_length, min(rod.required("bush_length"), 0.6 * of_piston.pin_length))


def throw_needed(engine: Engine, sizes: Sizes, crank: Crank) -> Sizes:
    pitch = engine.least_pitch if engine.given.cylinder_count > 1 else 0
    sizes = sizes.at_least(
        web_thickness=crank.required("web_thickness"),
        main_bearing_length=0.2 * engine.bore,
        bearing_span=max(crank.required("bearing_span"), pitch),
    )
    return with_room_for_bearings(sizes, crank)


def web_needed(sizes: Sizes, crank: Crank) -> float:
    """A web that would be over twice as wide as the crankpin is made thicker instead."""
    excess = crank.web_width_strength / (2 * crank.crankpin_diameter)
    if not exceeds(excess, 1) or "bearing_span" in sizes.fixed:
        return 0
    return min(max(sqrt(excess), 1.02) * crank.web_thickness, 0.75 * crank.crankpin_diameter)


def with_room_for_bearings(sizes: Sizes, crank: Crank) -> Sizes:
    crankpin = sizes.held.get("crankpin_length", crank.crankpin_length)
    throw = crankpin + 2 * sizes["web_thickness"] + sizes["main_bearing_length"]
    return sizes.at_least(bearing_span=throw / (2 * shorter_side(parts.crankshaft.request(crank))))
