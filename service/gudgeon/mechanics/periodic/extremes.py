"""The highest and lowest points of a repeating curve.

A short cycle against a long one can have tens of millions of knots. So the search divides the
cycle, drops each stretch that provably cannot hold the highest point, and divides again. Only
what is left is cut at its knots and solved.
"""

from typing import NamedTuple

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.calculation.maths import TOLERANCE
from gudgeon.mechanics.periodic.curve import Periodic
from gudgeon.mechanics.periodic.pieces import NOISE, Cells

# These bound the time and the memory of a search.
_MAX_KNOTS = 100_000_000
_MAX_KNOTS_SOLVED = 1_000_000
_MAX_CELLS = 2**17
_MAX_NARROWINGS = 4

_FEW_KNOTS = 10_000
# Over this phase a wave's slope is so straight that one secant step finds where it is level.
_FINEST_PHASE = 1e-4
_END_OF_CYCLE = np.radians(1e-6)


class TooDetailed(Exception):
    """The curve has more knots that could be its extreme than a search may visit."""


class Extreme(NamedTuple):
    """A value, and the first angle of the cycle at which it is reached."""

    value: float
    angle: float


class Extremes(NamedTuple):
    lowest: Extreme
    highest: Extreme

    @property
    def range(self) -> float:
        return self.highest.value - self.lowest.value

    @property
    def magnitude(self) -> float:
        return max(self.highest.value, -self.lowest.value)


def extremes_of(curve: Periodic) -> Extremes:
    """Both sides of a step count. Raises `TooDetailed` if the search would be unbounded."""
    curve = curve.shortened()
    (crests, crest_angles), (troughs, trough_angles) = _summits(curve), _summits(-curve)
    margin = max(TOLERANCE * (crests.max() + troughs.max()), 0.0)

    def first(heights: Curve, angles: Curve, sign: int) -> Extreme:
        tied = angles[heights >= heights.max() - margin]
        angle = 0.0 if curve.cycle - tied.max() <= _END_OF_CYCLE else float(tied.min())
        return Extreme(curve.without_noise(sign * heights.max()), angle)

    return Extremes(first(troughs, trough_angles, -1), first(crests, crest_angles, 1))


def _summits(curve: Periodic) -> tuple[Curve, Curve]:
    """The heights and angles of local maxima, the highest among them."""
    cells = _narrow_among_waves(curve, _cut_at_knots(curve, _narrow_among_knots(curve)))
    heights, angles = _highest_in_each(curve, cells)
    starts, middles = cells.starts[1:], cells.middles[1:]
    no_step_down = curve.at(starts, middles) >= heights[:-1] - NOISE * curve.size
    rises = curve.slope_at(starts, middles) > _level_slope(curve)
    still_climbing = (angles[:-1] == starts) & no_step_down & rises
    is_summit = np.append(~still_climbing, True)
    # A plateau is found by its start, but one that lasts to the end of the cycle also reaches 0.
    end = cells.ends[-1:]
    at_end = curve.at(end, cells.middles[-1:])
    return np.append(heights[is_summit], at_end), np.append(angles[is_summit], end)


def _level_slope(curve: Periodic) -> float:
    """The steepest slope that still counts as level."""
    return TOLERANCE * curve.size / curve.cycle


def _count_knots(curve: Periodic, cells: Cells) -> int:
    return sum(int(part.count_knots(cells).sum()) for part in curve.pieces)


def _narrow_among_knots(curve: Periodic) -> Cells:
    if sum(len(part.values) * curve.cycle / part.period for part in curve.pieces) > _MAX_KNOTS:
        raise TooDetailed
    cells = Cells(np.zeros(1), np.array([curve.cycle]))
    for _ in range(_MAX_NARROWINGS):
        parts = min(128, _MAX_CELLS // len(cells.starts))
        if parts < 2 or _count_knots(curve, cells) <= _FEW_KNOTS:
            break
        cells = cells.split(parts)
        bulge = curve.waves.bound(2) * cells.widths**2 / 8
        waves = np.minimum(curve.waves.at(np.array(cells)).max(axis=0) + bulge, curve.waves.bound())
        ceilings = sum((part.ceiling(cells) for part in curve.pieces), curve.constant + waves)
        cells = _contenders(curve, cells, curve.at(cells.starts), ceilings)
    return cells


def _cut_at_knots(curve: Periodic, stretches: Cells) -> Cells:
    if _count_knots(curve, stretches) > _MAX_KNOTS_SOLVED:
        raise TooDetailed
    knots = [part.knots_in(stretches) for part in curve.pieces]
    cells = Cells.between(np.concatenate([*stretches, *knots]), curve.cycle)
    holder = np.searchsorted(stretches.starts, cells.middles) - 1
    return cells.where(cells.middles < stretches.ends[holder])


def _narrow_among_waves(curve: Periodic, cells: Cells) -> Cells:
    """Divide cells that have no knots until the waves are all but straight across each."""
    order = max(curve.waves.orders_present, default=0)
    while order:
        reached = curve.at(np.array(cells), cells.middles).max(axis=0)
        bend = sum(np.abs(part.bend_at(cells.middles)) for part in curve.pieces)
        bulge = (curve.waves.bound(2) + bend) * cells.widths**2 / 8
        cells = _contenders(curve, cells, reached, reached + bulge)
        parts = min(16, _MAX_CELLS // len(cells.starts))
        if parts < 2 or order * cells.widths.max() <= _FINEST_PHASE:
            break
        cells = cells.split(parts)
    return cells


def _contenders(curve: Periodic, cells: Cells, reached: Curve, ceilings: Curve) -> Cells:
    """The cells that could beat the best value reached so far, or equal it at an earlier angle."""
    best, noise = reached.max(), NOISE * curve.size
    could_equal = ceilings >= best - 2 * TOLERANCE * curve.size
    first_best = int(np.argmax(reached >= best - noise))
    # The last cell stays, since the end of the cycle counts as its start.
    could_equal[first_best + 2 : -1] = False
    could_equal[first_best] = True
    return cells.where(could_equal | (ceilings > best + noise))


def _highest_in_each(curve: Periodic, cells: Cells) -> tuple[Curve, Curve]:
    """The height and angle of the highest point of each cell, across which the slope is linear."""
    edges, middles = np.array(cells), cells.middles
    entry, leaving = curve.slope_at(edges, middles)
    at_start, at_end = curve.at(edges, middles)
    level = _level_slope(curve)

    rises = entry > level
    crests = rises & (leaving < 0)
    recovers = (leaving > level) & (at_end > at_start)
    angles = np.where(rises | recovers, cells.ends, cells.starts)
    share = entry[crests] / (entry - leaving)[crests]
    angles[crests] = cells.starts[crests] + share * cells.widths[crests]
    return curve.at(angles, middles), angles
