"""Makes one whole cycle of a trace that has many, or that has only the closed part of one."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gudgeon.calculation import refusal

# Radians that were written to four decimals make a cycle this much longer.
SLACK = 0.01
# What `engine/cycle` closes by itself, from the last angle back to the first.
MAX_GAP = 30
# A stacked cycle starts again about a turn or two before the last one ended.
_MIN_RESTART = 180
# The closed part has to reach this far to each side of top dead centre.
_MIN_CLOSED = 90
_FILL_STEP = 2.0


class Cycle(NamedTuple):
    """Angles in degrees, and pressures in MPa. `start` is the place of its first sample."""

    angles: list[float]
    pressures: list[float]
    start: int = 0

    @property
    def span(self) -> float:
        return self.angles[-1] - self.angles[0]


def stacked_cycles(angles: list[float], pressures: list[float], length: float) -> list[Cycle]:
    """The angle may start again with each cycle, or run on through them all."""
    starts = [0]
    for at in range(1, len(angles)):
        has_restarted = angles[at] < angles[at - 1] - _MIN_RESTART
        if has_restarted or angles[at] - angles[starts[-1]] >= length - SLACK:
            starts.append(at)
    cycles = []
    for start, end in pairwise([*starts, len(angles)]):
        shift = length * round((angles[start] - angles[0]) / length)
        cycles.append(
            Cycle([angle - shift for angle in angles[start:end]], pressures[start:end], start)
        )
    longest = max(cycle.span for cycle in cycles)
    # A recording seldom stops where a cycle does.
    return [cycle for cycle in cycles if cycle.span >= longest - MAX_GAP]


def chosen_cycle(cycles: list[Cycle], choice: str) -> Cycle:
    if choice.lower() == "mean":
        angles = cycles[0].angles
        mean = np.mean([np.interp(angles, each.angles, each.pressures) for each in cycles], axis=0)
        return cycles[0]._replace(pressures=mean.tolist())
    if not (choice.isdecimal() and len(choice) < 9 and 1 <= int(choice) <= len(cycles)):
        detail = (
            f"Give mean, or a number from 1 to {len(cycles)}: the file has so many whole cycles."
        )
        raise refusal("cycle", "out_of_range", detail)
    return cycles[int(choice) - 1]


def is_whole(cycle: Cycle) -> bool:
    return any(length - MAX_GAP - SLACK <= cycle.span <= length + SLACK for length in (360, 720))


def missing_span(cycle: Cycle) -> str:
    first, last = cycle.angles[0], cycle.angles[-1]
    return (
        f"The trace covers {first:g} to {last:g} deg, so a four-stroke cycle lacks the "
        f"{720 - cycle.span:g} deg from {last:g} to {first + 720:g} deg."
    )


def with_gas_exchange(cycle: Cycle, top: float, intake: float, exhaust: float) -> Cycle:
    """Fill a four-stroke cycle around its closed part, whose firing top dead centre is `top`.

    Each open stroke has a constant pressure, and a straight line joins it to the nearest sample.
    """
    first, last = cycle.angles[0], cycle.angles[-1]
    if not (top - 360 <= first <= top - _MIN_CLOSED and top + _MIN_CLOSED <= last <= top + 360):
        detail = (
            f"The trace covers {first:g} to {last:g} deg. To be filled, it has to reach from "
            f"{_MIN_CLOSED} to 360 deg to each side of firing top dead centre, {top:g} deg."
        )
        raise refusal("firing_tdc_angle", "out_of_range", detail)
    before = np.arange(top - 360, first - _FILL_STEP / 2, _FILL_STEP)
    after = np.arange(last + _FILL_STEP, top + 360 - SLACK, _FILL_STEP)
    closing, opening = min(top - 180, first - _FILL_STEP), max(top + 180, last + _FILL_STEP)
    pressures = (
        np.interp(before, [closing, first], [intake, cycle.pressures[0]]),
        cycle.pressures,
        np.interp(after, [last, opening], [cycle.pressures[-1], exhaust]),
    )
    return Cycle(
        np.concatenate([before, cycle.angles, after]).tolist(), np.concatenate(pressures).tolist()
    )
