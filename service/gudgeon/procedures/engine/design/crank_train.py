"""The running gear with its cycle, counterweights and flywheel, whose weight it has to carry."""

from typing import Any, NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import GRAVITY
from gudgeon.procedures.engine.design import gas, masses, parts
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.engine.design.flywheel import Flywheel, size_flywheel
from gudgeon.procedures.engine.design.running_gear import (
    MAX_PASSES,
    FlywheelLoad,
    RunningGear,
    fit_running_gear,
    runaway,
)
from gudgeon.procedures.engine.design.sizes import Sizes
from gudgeon.procedures.engine.dynamics.balance.results import BalanceResults as Balance
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults as Cycle

_FITTED = (
    "a dual cycle with this peak and mean; the intake pressure is raised, as by a supercharger, "
    "where the two call for it (engineering judgement)"
)


class CrankTrain(NamedTuple):
    """`throw_inertia` is that of one cylinder's share of the crank, with its rod and piston."""

    gear: RunningGear
    cycle: Cycle
    balance: Balance
    throw_inertia: float
    flywheel: Flywheel


def settle(engine: Engine, sizes: Sizes, last: CrankTrain | None = None) -> CrankTrain:
    """Size the whole train, from these sizes up, until nothing changes."""
    for _ in range(MAX_PASSES):
        load = last and load_of(last.flywheel)
        gear = fit_running_gear(engine, sizes, last and last.gear.masses, load)
        last = complete(engine, gear, last)
        sizes = gear.sizes
        if gear.crank is None:
            return last
        sizes = sizes.at_least(shaft_diameter=last.flywheel.outcome.required("shaft_diameter"))
        if (sizes, load_of(last.flywheel)) == (gear.sizes, load):
            return last
    raise runaway()


def load_of(flywheel: Flywheel) -> FlywheelLoad:
    wheel = flywheel.outcome
    return FlywheelLoad(to_digits(GRAVITY * (wheel.mass or 0)), wheel.hub_length or 0)


def complete(engine: Engine, gear: RunningGear, last: CrankTrain | None) -> CrankTrain:
    cycle = last.cycle if last and moves_alike(gear, last.gear) else run_cycle(engine, gear)
    balance = find_balance(engine, gear, cycle)
    inertia = throw_inertia(engine, gear, balance)
    shaft = gear.crank.shaft_diameter if gear.crank else None
    flywheel = size_flywheel(engine, cycle, engine.given.cylinder_count * inertia, shaft)
    return CrankTrain(gear, cycle, balance, inertia, flywheel)


def moves_alike(gear: RunningGear, other: RunningGear) -> bool:
    return (gear.masses, gear.sizes["rod_length"]) == (other.masses, other.sizes["rod_length"])


def motion_of(engine: Engine, gear: RunningGear) -> dict[str, Any]:
    given = engine.given
    return {
        "stroke": engine.stroke,
        "rod_length": gear.sizes["rod_length"],
        "speed": given.speed,
        "strokes_per_cycle": given.strokes_per_cycle,
        "layout": given.layout,
        "cylinder_numbering": given.cylinder_numbering,
        "firing_order": given.firing_order,
        "firing_angles": given.firing_angles,
    }


def run_cycle(engine: Engine, gear: RunningGear, **further: float) -> Cycle:
    given, rod = engine.given, gear.masses.rod
    centre = gear.sizes["rod_length"] * rod.small_end / (sum(rod) or 1)
    return parts.cycle.run(
        engine.sheet,
        **motion_of(engine, gear),
        **further,
        bore=engine.bore,
        pressure=None if given.cycle.gave("pressure") else ideal_cycle(engine),
        piston_mass=Assumed(gear.masses.piston, "that of the piston"),
        rod_mass=Assumed(sum(rod), "estimated from the sized shank, eyes and bolts"),
        rod_centre_from_big_end=Assumed(centre, "estimated from the masses of the rod's ends"),
        mechanical_efficiency=given.mechanical_efficiency,
        speed_fluctuation=given.speed_fluctuation,
    )


def ideal_cycle(engine: Engine) -> Assumed:
    given = engine.given
    peak, mean = given.max_pressure, given.mean_effective_pressure
    return Assumed(gas.fitted_cycle(given.fuel, peak, mean, given.compression_ratio), _FITTED)


def final_cycle(engine: Engine, train: CrankTrain) -> Cycle:
    """The cycle once more, with what it could not know before the crank and flywheel were."""
    given = parts.balance.request(train.balance)
    at_crank_radius = counterweight(train.balance) * given.counterweight_radius / (given.stroke / 2)
    own_unbalance = given.rotating_mass - train.cycle.rotating_mass
    return run_cycle(
        engine,
        train.gear,
        counterweight_mass=at_crank_radius - own_unbalance,
        other_inertia=parts.flywheel.request(train.flywheel.outcome).other_inertia,
    )


def counterweight(balance: Balance) -> float:
    return balance.cylinders[0].counterweight_mass


def cylinder_pitch(engine: Engine, gear: RunningGear) -> float | None:
    layout = engine.given.arranged()
    if not (layout.has_several_rows or layout.usual_bank_offset):
        return None
    beside_webs = 2 * gear.rod.crankpin_length + 0.6 * engine.bore
    needed = 0 if gear.crank else max(engine.least_pitch, beside_webs)
    return gear.sizes.at_least(bearing_span=needed)["bearing_span"]


def find_balance(engine: Engine, gear: RunningGear, cycle: Cycle) -> Balance:
    given, pitch = engine.given, cylinder_pitch(engine, gear)
    rotating = Assumed(cycle.rotating_mass, "the big end alone, since the crank is not sized")
    if gear.crank:
        unbalance = to_digits(masses.weigh_throw(gear.crank, engine.stroke / 2).unbalance)
        rotating = Assumed(
            cycle.rotating_mass + unbalance, "estimated from the big end, crankpin and webs"
        )
    cancels = given.is_inline and given.cylinder_count > 3
    shares_throws = given.arranged().usual_bank_offset == 0
    side_by_side = Assumed(gear.rod.crankpin_length, "two rods side by side on a crankpin")
    return parts.balance.run(
        engine.sheet,
        **motion_of(engine, gear),
        reciprocating_mass=cycle.reciprocating_mass,
        rotating_mass=rotating,
        cylinder_pitch=pitch and Assumed(pitch, "the engine's cylinder_pitch"),
        bank_offset=side_by_side if shares_throws else None,
        balance_factor=judged(0, "four or more pistons in line cancel") if cancels else None,
    )


def throw_inertia(engine: Engine, gear: RunningGear, balance: Balance) -> float:
    """The reciprocating mass counts by half. A counterweight spreads about its centre of mass."""
    radius, given = engine.stroke / 2, parts.balance.request(balance)
    inertia = (gear.masses.rod.big_end + gear.masses.reciprocating / 2) * radius**2
    inertia += 1.3 * counterweight(balance) * given.counterweight_radius**2
    if gear.crank:
        inertia += masses.weigh_throw(gear.crank, radius).inertia
    return to_digits(inertia)
