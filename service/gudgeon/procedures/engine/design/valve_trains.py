"""The inlet and exhaust valve trains, in the plainest head whose springs do not surge."""

from typing import Any, NamedTuple

from gudgeon.calculation import Assumed, Part
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in, utilisation
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.valve_train.assembly.parts import valve
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.quantities.kinds import ANGLE, PRESSURE, STRESS

TrainPart = Part[ValveTrainRequest, ValveTrainResults]


class Head(NamedTuple):
    """Each lessens the lift or works the spring harder, which raises its surge frequency."""

    valve_count: int
    flow_area_ratio: float
    seat_degrees: float
    spring_load_ratio: float


ValveTrains = Chosen[Head, tuple[ValveTrainResults, ValveTrainResults]]

_HEADS = (
    Head(1, 1, 45, 2.5),
    Head(2, 1, 45, 2.5),
    Head(2, 0.8, 45, 3.5),
    Head(2, 0.8, 30, 3.5),
    Head(2, 0.7, 30, 3.5),
    Head(2, 0.6, 30, 3.5),
    Head(3, 0.6, 30, 3.5),
)
_PLAINEST = "that of the plainest head whose valves fit and whose springs do not surge"
_MAX_WEIGHINGS = 5

_HARDENED = "automotive: hardened pins and needle rollers"
_AUTOMOTIVE_ROCKER = {
    "material": judged("alloy-steel", "automotive: a forged rocker"),
    "allowable_fulcrum_pressure": judged(PRESSURE.to_si(20), _HARDENED),
    "allowable_roller_pressure": judged(PRESSURE.to_si(20), _HARDENED),
    "allowable_pin_shear_stress": judged(STRESS.to_si(100), _HARDENED),
    "allowable_pin_bending_stress": judged(STRESS.to_si(200), _HARDENED),
    "allowable_tappet_stress": judged(STRESS.to_si(100), "automotive: a hardened screw"),
}


def design_valve_trains(engine: Engine) -> ValveTrains:
    has_four_valves = engine.given.design_basis == "automotive_petrol"
    return first_sound(
        _HEADS[1:] if has_four_valves else _HEADS,
        lambda head: (
            size_train(engine, parts.inlet_valve_train, head),
            size_train(engine, parts.exhaust_valve_train, head),
        ),
        lambda trains: flaws_in(*trains, warnings=("valve_crowds_bore",)),
    )


def size_train(engine: Engine, part: TrainPart, head: Head) -> ValveTrainResults:
    """The spring's pull thickens the valve's head, which then needs a stronger spring."""
    request = request_for(engine, part, head)
    train, mass = part.run(engine.sheet, **request), 0.0
    is_heavier = flaws_in(train, warnings=("valve_heavier_than_assumed",)).warnings
    if not is_heavier or exceeds(utilisation(train, "spring_surge"), 1):
        return train
    for _ in range(_MAX_WEIGHINGS):
        if (estimate := to_digits(1.5 * train.valve.mass)) <= mass:
            break
        mass = estimate
        with_retainer = Assumed(mass, "estimated: 1.5 × the sized valve, for retainer and spring")
        train = part.run(engine.sheet, **request, valve_mass=with_retainer)
    return train


def request_for(engine: Engine, part: TrainPart, head: Head) -> dict[str, Any]:
    has_rate = engine.stated(f"{part.name}/spring_rate")
    short_arms = {
        "valve_arm_length": judged(0.6 * engine.bore, "automotive: 0.6 × bore"),
        "cam_arm_length": judged(0.4 * engine.bore, "automotive: 0.4 × bore"),
    }
    return {
        **engine.gas,
        **engine.if_automotive({"rocker_arm": _AUTOMOTIVE_ROCKER | short_arms}),
        "speed": engine.given.speed,
        "strokes_per_cycle": engine.given.strokes_per_cycle,
        "valve_type": part.name.partition("_")[0],
        "spring_load_ratio": None if has_rate else judged(head.spring_load_ratio, _PLAINEST),
        "valve": {
            "valve_count": judged(head.valve_count, _PLAINEST),
            "flow_area_ratio": judged(head.flow_area_ratio, _PLAINEST),
            "seat_angle": judged(ANGLE.to_si(head.seat_degrees), _PLAINEST),
        },
    }


def valve_of(train: ValveTrainResults) -> ValveRequest:
    return valve.request(train.valve)


def valve_count(train: ValveTrainResults) -> int:
    return round(valve_of(train).valve_count)
