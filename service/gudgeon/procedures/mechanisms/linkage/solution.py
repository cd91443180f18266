"""From an assembled mechanism to its results, or to the reason why it has none."""

import numpy as np

from gudgeon.calculation import Refusal, refusal
from gudgeon.mechanics.linkage.analysis import Analysis, input_rate
from gudgeon.mechanics.linkage.arrays import Reals
from gudgeon.mechanics.linkage.loops import Loops
from gudgeon.mechanics.linkage.model import Mechanism
from gudgeon.mechanics.linkage.motion import Motion
from gudgeon.mechanics.linkage.tracking import TooNearToggle, Track, Tracker
from gudgeon.procedures.mechanisms.linkage.common import CrankSweep
from gudgeon.procedures.mechanisms.linkage.parts import LinearSweep
from gudgeon.procedures.mechanisms.linkage.position import report_position
from gudgeon.procedures.mechanisms.linkage.results import LinkageResults, LinkageSweep
from gudgeon.procedures.mechanisms.linkage.sweep import Stop, report_sweep
from gudgeon.quantities.kinds import ANGLE, LENGTH

_LEAST_EFFORT_RATE = 1e-6
_STOPS = {
    "toggle_position": "a limit of travel or a change point, past which the forces are undefined",
    "self_locking": "where friction locks the mechanism",
}


def driver_samples(mechanism: Mechanism, sweep: CrankSweep | LinearSweep | None) -> Reals:
    """The driver's coordinate at each position that is asked for, in scaled units."""
    driver = mechanism.driver
    steps, travel = (sweep.steps, driver.sense * sweep.travel) if sweep else (0, 0.0)
    step = float(travel) / max(steps, 1)
    return (float(driver.position) + step * np.arange(steps + 1)) / mechanism.driver_unit


def follow(tracker: Tracker, start: Reals, samples: Reals) -> Track:
    try:
        return tracker.follow(start, samples)
    except TooNearToggle:
        detail = (
            "The mechanism stays too near a toggle for too long to be followed. "
            "Shorten the travel, or change the links that lie almost in line."
        )
        raise refusal("sweep", "toggle_position", detail) from None


def at_a_toggle(mechanism: Mechanism, driver_field: str) -> Refusal:
    detail = (
        f"At {show(mechanism)} the mechanism is at a toggle: the driver does not fix its motion, "
        "and the forces have no bound. Move the driver a little, or drive another joint."
    )
    return refusal(driver_field, "toggle_position", detail)


def show(mechanism: Mechanism, position: float | None = None) -> str:
    """A position of the driver, by default the given one, for a message."""
    kind = ANGLE if mechanism.is_rotary else LENGTH
    return kind.show(mechanism.driver.position if position is None else position)


def analyse(loops: Loops, track: Track, driver_field: str, sheet: LinkageResults) -> Analysis:
    """Find the forces along a track, and report those at its start."""
    mechanism, motion = loops.mechanism, Motion(loops, track.coordinates)
    if mechanism.effort and abs(input_rate(motion)) <= _LEAST_EFFORT_RATE * mechanism.size:
        detail = (
            "The effort can do no work here: its point does not move along it. Turn or move it."
        )
        raise refusal("effort", "toggle_position", detail)
    analysis = Analysis(motion)
    if not analysis.count:
        detail = (
            f"At {show(mechanism)} friction locks the mechanism: no input moves it this way. "
            "Lessen the friction, or choose another position or direction."
        )
        raise refusal(driver_field, "self_locking", detail)
    report_position(analysis, sheet)
    return analysis


def sum_up(analysis: Analysis, track: Track, sweep: LinkageSweep, sheet: LinkageResults) -> None:
    """Fill in a sweep and put it on the sheet, with a warning if it stopped."""
    mechanism, reached = analysis.motion.mechanism, track.coordinates[-1]
    stop = None
    if analysis.count < len(reached):
        stop = Stop("self_locking", float(reached[analysis.count]) * mechanism.driver_unit)
    elif track.toggle is not None:
        stop = Stop("toggle_position", track.toggle * mechanism.driver_unit)
    report_sweep(analysis, stop, sweep)
    sheet.sweep = sweep
    if stop:
        message = f"The sweep stops at {show(mechanism, stop.at)}, {_STOPS[stop.reason]}."
        sheet.warn("sweep_stopped", "sweep", message)
