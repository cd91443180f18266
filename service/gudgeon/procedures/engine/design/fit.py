"""Checks that the parts have room for each other."""

from gudgeon.calculation import Criterion
from gudgeon.calculation.maths import found
from gudgeon.procedures.engine.design import masses, running_gear
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.results import EngineDesignChecks as Check
from gudgeon.procedures.engine.design.running_gear import RunningGear
from gudgeon.procedures.engine.design.valve_trains import ValveTrains, valve_count
from gudgeon.procedures.valve_train.valve.method import ROOM_IN_BORE


def check_fit(engine: Engine, gear: RunningGear, valves: ValveTrains) -> None:
    sheet, piston, rod = engine.sheet, gear.piston, gear.rod

    def check(criterion: Criterion, value: float, words: str, limit: float) -> None:
        sheet.check(criterion, found(float(value), words), limit)

    if sheet.cylinder_pitch and engine.given.arranged().has_several_rows:
        sheet.check(Check.cylinder_pitch_fit, sheet.cylinder_pitch, engine.least_pitch)
    counts = [valve_count(train) for train in valves.outcome]
    heads = sum(valve_count(train) * train.valve.head_diameter for train in valves.outcome)
    check(
        Check.cylinder_valves_fit,
        heads / sum(counts),
        "the mean head_diameter of a cylinder's valves",
        ROOM_IN_BORE[max(counts)] * engine.bore,
    )
    check(
        Check.piston_small_end_clearance,
        running_gear.above_pin(piston),
        "the piston's compression_height less its head_thickness",
        masses.small_end_diameter(rod) / 2,
    )
    check(
        Check.piston_skirt_clearance,
        sheet.rod_length - engine.stroke / 2 - running_gear.below_pin(piston),
        "rod_length less the crank radius and the piston's length below its pin",
        running_gear.swing_radius(engine, rod),
    )
    sheet.check(Check.connecting_rod_eyes_fit, sheet.rod_length, running_gear.length_of_eyes(rod))
    check(
        Check.connecting_rod_big_end_fit,
        rod.crankpin_length,
        "the crankpin_length of rod and crank",
        max(rod.shank_width, rod.cap_width),
    )
