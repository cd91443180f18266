"""The inlet and exhaust valve trains, in the plainest head that has room and does not surge."""

from dataclasses import replace
from typing import Any, NamedTuple

from gudgeon.calculation import Assumed, Part
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.rounding import round_up
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import (
    Chosen,
    Flaws,
    first_sound,
    flaws_in,
    utilisation,
)
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.estimates import judged, to_digits
from gudgeon.procedures.engine.design.head import ValveRow, gaps_between
from gudgeon.procedures.modelling import late_input
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest
from gudgeon.procedures.valve_train.assembly.results import ValveTrainResults
from gudgeon.quantities.kinds import ANGLE, PRESSURE, STRESS

TrainPart = Part[ValveTrainRequest, ValveTrainResults]


class Head(NamedTuple):
    """Each lessens the lift or works the spring harder, which raises its surge frequency."""

    valve_count: int
    flow_area_ratio: float
    seat_degrees: float
    spring_load_ratio: float


class Fitting(NamedTuple):
    """What a train is given so that it has room. None leaves a size to the part."""

    arms: float = 1
    valve_mass: float | None = None
    stem_length: float | None = None
    coil_diameter: float | None = None
    roller_diameter: float | None = None


ValveTrains = Chosen[Head, tuple[ValveRow, ValveRow]]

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
_MAX_FITTINGS = 8
_PINS = ("spring_preload", "valve", "spring", "rocker_arm", "cam", "push_rod")
_NEED_LONGER_ARMS = ("rocker_arm_roller_room", "rocker_arm_tappet_room", "rocker_arm_end_room")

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
            size_row(engine, parts.inlet_valve_train, head),
            size_row(engine, parts.exhaust_valve_train, head),
        ),
        flaws_of_head,
    )


def flaws_of_head(rows: tuple[ValveRow, ValveRow]) -> Flaws:
    flaws = flaws_in(*(row.train for row in rows))
    crowded = sum(bool(gap.shortfall) for gap in gaps_between(*rows))
    return flaws._replace(failed_checks=flaws.failed_checks + crowded)


def size_row(engine: Engine, part: TrainPart, head: Head) -> ValveRow:
    """It is fitted without the caller's pins first, so that a pinned design keeps its fitting."""
    fitting = Fitting()
    if part.pins(engine.sheet):
        _, fitting = fit_row(engine, replace(part, ignored_pins=_PINS), head, fitting)
    return fit_row(engine, part, head, fitting)[0]


def fit_row(
    engine: Engine, part: TrainPart, head: Head, fitting: Fitting
) -> tuple[ValveRow, Fitting]:
    """A train whose spring surges is not worth fitting."""
    for attempt in range(_MAX_FITTINGS):
        train = part.run(engine.sheet, **request_for(engine, part, head, fitting))
        row = ValveRow(train, engine.cylinder)
        if attempt == _MAX_FITTINGS - 1 or exceeds(utilisation(train, "spring_surge"), 1):
            break
        if (better := refitted(engine, row, fitting)) == fitting:
            break
        fitting = better
    return row, fitting


def refitted(engine: Engine, row: ValveRow, fitting: Fitting) -> Fitting:
    """Each size is changed only if it is the design's to choose."""
    train, changes = row.train, {}

    def is_free(*places: str) -> bool:
        return all(
            engine.stated(place.format(f"{row.name}_valve_train")) is None for place in places
        )

    def rounded(size: float) -> float:
        return to_digits(round_up(size, engine.sheet.rounding), 6)

    if train.valve.mass > train.valve_mass / 1.2 and is_free("{}.valve_mass"):
        changes["valve_mass"] = to_digits(1.5 * train.valve.mass)
    if (short := row.height_gap().shortfall) and is_free("{}.valve.stem_length"):
        changes["stem_length"] = rounded(late_input(train.valve, "stem_length") + 1.2 * short)
    coil = ("spring_index", "mean_diameter", "outer_diameter")
    if (short := row.guide_gap().shortfall) and is_free(*(f"{{}}.spring.{name}" for name in coil)):
        changes["coil_diameter"] = rounded(train.spring.mean_diameter + 2.5 * short)
    if (short := row.rocker_gap().shortfall) and is_free("adopt.{}.rocker_arm.roller_diameter"):
        changes["roller_diameter"] = rounded(train.rocker_arm.roller_diameter + 4 * short)
    is_cramped = any(exceeds(utilisation(train, check), 1) for check in _NEED_LONGER_ARMS)
    if (is_cramped or row.arm_gap().shortfall) and is_free("{}.rocker_arm.cam_arm_length"):
        changes["arms"] = 1.25 * fitting.arms
    return fitting._replace(**changes)


def request_for(engine: Engine, part: TrainPart, head: Head, fitting: Fitting) -> dict[str, Any]:
    def needed(size: float | None, reason: str) -> Assumed | None:
        return None if size is None else Assumed(size, reason)

    has_rate = engine.stated(f"{part.name}.spring_rate")
    return {
        **engine.gas,
        "speed": engine.given.speed,
        "strokes_per_cycle": engine.given.strokes_per_cycle,
        "valve_type": part.name.partition("_")[0],
        "spring_load_ratio": None if has_rate else judged(head.spring_load_ratio, _PLAINEST),
        "valve_mass": needed(fitting.valve_mass, "1.5 × the sized valve, for retainer and spring"),
        "valve": {
            "valve_count": judged(head.valve_count, _PLAINEST),
            "flow_area_ratio": judged(head.flow_area_ratio, _PLAINEST),
            "seat_angle": judged(ANGLE.to_si(head.seat_degrees), _PLAINEST),
            "stem_length": needed(fitting.stem_length, "long enough for port, guide and spring"),
        },
        "spring": {"mean_diameter": needed(fitting.coil_diameter, "wide enough for the guide")},
        "rocker_arm": engine.if_automotive(_AUTOMOTIVE_ROCKER) | arms_for(engine, fitting.arms),
        "adopt": {"rocker_arm": {"roller_diameter": fitting.roller_diameter}},
    }


def arms_for(engine: Engine, stretch: float) -> dict[str, Assumed]:
    if stretch == 1 and not engine.given.is_automotive:
        return {}
    shares = (0.6, 0.4) if engine.given.is_automotive else (1, 1)
    return {
        name: judged(stretch * share * engine.bore, f"{share:g} × bore, or more to make room")
        for name, share in zip(("valve_arm_length", "cam_arm_length"), shares, strict=True)
    }
