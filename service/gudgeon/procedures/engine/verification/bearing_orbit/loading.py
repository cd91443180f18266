"""The load on a bearing through one period, from a table or from an engine's cycle."""

from cmath import rect
from collections.abc import Sequence
from math import pi, radians

import numpy as np

from gudgeon.calculation import Curve, Refusal, Sheet, refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.sheet import Findings
from gudgeon.calculation.tracing import tracing
from gudgeon.mechanics.firing import phase_in_cycle
from gudgeon.mechanics.journal_orbit import Loading
from gudgeon.mechanics.slider_crank import pose_at
from gudgeon.procedures.engine.dynamics.crank import RadialLayout
from gudgeon.procedures.engine.dynamics.cycle.loads import WorkingCylinder
from gudgeon.procedures.engine.dynamics.cycle.method import run_cylinder
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.engine.verification.bearing_orbit.request import (
    BigEndLoad,
    LoadTable,
    MainBearingLoad,
)
from gudgeon.quantities.kinds import ANGLE

_WIDEST_TABLE_STEP = radians(30)
# A grid takes in this many corners of a load. With more, it has this many even steps instead.
_MAX_CORNERS = 7201


def table_loading(table: LoadTable, sheet: Sheet) -> Loading:
    period, count = table.whole_period, table.row_count
    rows = np.array(table.angles[:count])
    forces = np.array(table.loads[:count]) * np.exp(1j * np.array(table.directions[:count]))
    if count > 1:
        warn_of_coarse_table(sheet, float(np.diff(rows, append=rows[0] + period).max()))
    angles = grid(period, rows)
    return Loading(
        angles,
        np.interp(angles, rows, forces, period=period),
        np.full_like(angles, float(table.journal_speed / table.speed)),
        float(table.bearing_speed / table.speed),
    )


def warn_of_coarse_table(sheet: Sheet, widest_step: float) -> None:
    if exceeds(widest_step, _WIDEST_TABLE_STEP):
        message = (
            f"Two neighbouring rows, or the last and the first, are {ANGLE.show(widest_step)} "
            "apart. Straight lines between them may miss the peak and cut across a turning load. "
            f"Check period, and give a row at least every {ANGLE.show(_WIDEST_TABLE_STEP)}."
        )
        sheet.warn("coarse_load_table", "load.angles", message)


def grid(period: float, corners: Curve) -> Curve:
    """Every degree of a period, with the corners put in."""
    if corners.size > _MAX_CORNERS:
        return np.linspace(0, period, _MAX_CORNERS)
    degrees = np.arange(round(180 * period / pi) + 1)
    inside = np.degrees(phase_in_cycle(corners, period)).round(10).clip(0, None)
    return np.radians(np.union1d(degrees, inside))


def engine_loading(load: BigEndLoad | MainBearingLoad, sheet: Sheet) -> Loading:
    """The cycle's warnings and refusals are passed on, at their place in this request."""
    cycle = CycleResults.blank(Findings(load.cycle, sheet.findings.usage))
    with tracing(False):
        try:
            cylinder = run_cylinder(load.cycle, cycle)
        except Refusal as error:
            raise error.under("load", "cycle") from None
        for code, field, message in cycle.findings.warnings:
            sheet.warn(code, f"load.cycle.{field}" if field else "load.cycle", message)
        if isinstance(load, BigEndLoad):
            return big_end_loading(cylinder)
        return main_bearing_loading(load, cylinder, cycle.firing_angles or [])


def big_end_loading(cylinder: WorkingCylinder) -> Loading:
    """In the rod's frame, where the pin turns faster or slower by the rod's swing."""
    given = cylinder.given
    angles = grid(given.cycle_angle, cylinder.pressure.corners)
    pose = pose_at(angles, given.stroke / 2, given.rod_length)
    on_pin = cylinder.crankpin_force_at(angles, cylinder.rotating_mass)
    return Loading(angles, -on_pin * np.exp(1j * pose.rod_angle), 1 + pose.rod_rate)


def main_bearing_loading(
    load: MainBearingLoad, cylinder: WorkingCylinder, delays: Sequence[float]
) -> Loading:
    given = load.cycle
    shares = bearing_shares(load)
    bank_angles = [each.bank_angle for each in given.arranged().cylinders]
    corners = np.add.outer([delays[index] for index in shares], cylinder.pressure.corners)
    angles = grid(given.cycle_angle, corners.ravel())

    unbalanced_mass = cylinder.rotating_mass - given.counterweight_mass
    forces = np.full(angles.shape, rect(load.steady_load, load.steady_load_direction))
    for index, share in shares.items():
        on_throw = cylinder.crankpin_force_at(angles - delays[index], unbalanced_mass)
        forces += rect(share, bank_angles[index]) * on_throw
    return Loading(angles, forces, np.ones_like(angles))


def bearing_shares(load: MainBearingLoad) -> dict[int, float]:
    """By the index of each cylinder in a span beside the bearing, the share that it puts on it."""
    places = cylinder_places(load)
    count = int(max(places)) + 2
    if load.bearing_number > count:
        detail = f"This crank has {count} main bearings, so none is number {load.bearing_number}."
        raise refusal("load.bearing_number", "out_of_range", detail)
    distances = (abs(place - (load.bearing_number - 1)) for place in places)
    return {index: 1 - distance for index, distance in enumerate(distances) if distance < 1}


def cylinder_places(load: MainBearingLoad) -> list[float]:
    """Where each cylinder acts on the crank, in spans from the first bearing."""
    given = load.cycle
    cylinders = given.arranged().cylinders
    if given.has_two_banks:
        offset = load.rod_offset_ratio or 0
        return [each.row + 0.5 + (offset if each.on_second_bank else -offset) for each in cylinders]
    if isinstance(given.layout, RadialLayout):
        return [load.crank_position] * len(cylinders)
    return [index + load.crank_position for index in range(len(cylinders))]
