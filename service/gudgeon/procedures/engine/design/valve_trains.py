"""The inlet and exhaust valve trains, in the plainest head that has room and does not surge."""

from dataclasses import replace
from math import sqrt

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
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.procedures.engine.design.head import ValveRow, gaps_between
from gudgeon.procedures.engine.design.valve_requests import (
    Fitting,
    Head,
    TrainPart,
    heads_for,
    request_for,
)
from gudgeon.procedures.modelling import late_input

ValveTrains = Chosen[Head, tuple[ValveRow, ValveRow]]

_MAX_FITTINGS = 8
_PINS = ("spring_preload", "valve", "spring", "rocker_arm", "cam", "push_rod")
_NEED_LONGER_ARMS = ("rocker_arm_roller_room", "rocker_arm_tappet_room", "rocker_arm_end_room")


def design_valve_trains(engine: Engine) -> ValveTrains:
    return first_sound(
        heads_for(engine),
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
    # Studs that neighbours share may be thicker than the ones that are known so far.
    if (short := row.height_gap(0.05 * engine.bore).shortfall) and is_free("{}.valve.stem_length"):
        changes["stem_length"] = rounded(late_input(train.valve, "stem_length") + 1.2 * short)
    coil = ("spring_index", "mean_diameter", "outer_diameter")
    if (short := row.guide_gap().shortfall) and is_free(*(f"{{}}.spring.{name}" for name in coil)):
        changes["coil_diameter"] = rounded(train.spring.mean_diameter + 2.5 * short)
    if (short := row.rocker_gap().shortfall) and is_free("adopt.{}.rocker_arm.roller_diameter"):
        roller = train.rocker_arm.roller_diameter
        changes["roller_diameter"] = rounded(roller + max(6 * short, 0.05 * roller))
    rocker, contact = train.rocker_arm, train.cam.min_contact_width or 0
    if exceeds(contact, rocker.roller_pin_length) and is_free(
        "adopt.{}.rocker_arm.roller_pin_length"
    ):
        changes["roller_width"] = width = rounded(contact)
        changes["roller_pin"] = rounded(
            rocker.roller_pin_diameter * sqrt(width / rocker.roller_pin_length)
        )
    held = changes.get("roller_diameter", fitting.roller_diameter)
    if held and exceeds(rocker.required("roller_diameter"), held):
        changes["roller_diameter"] = rounded(rocker.required("roller_diameter"))
    is_cramped = any(exceeds(utilisation(train, check), 1) for check in _NEED_LONGER_ARMS)
    if (is_cramped or row.arm_gap().shortfall) and is_free("{}.rocker_arm.cam_arm_length"):
        changes["arms"] = 1.25 * fitting.arms
    return fitting._replace(**changes)
