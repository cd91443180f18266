"""Turns a measured lift table into a smooth motion, by Cleveland's local regression."""

from dataclasses import dataclass
from itertools import pairwise
from math import ceil, tau

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.procedures.valve_train.motion import Measure, Motion, Segment

_DEGREE = 5
_STEPS_IN_A_TURN = 3600
_STEPS_IN_A_STRETCH = 450
# Rows that are denser than this are averaged first, which bounds the work of each fit.
_MAX_ROWS_IN_A_FIT = 128


class SmoothLobe:
    """The lift at any cam angle, from a polynomial fitted to the rows within `width` of it."""

    def __init__(self, angles: Curve, lifts: Curve, step: float, width: float) -> None:
        """`angles` run from 0 to under a turn. A gap over `step` is taken as base circle."""
        angles, lifts = _with_base_circle(angles, lifts, step)
        reach = np.searchsorted(angles, angles + 2 * width) - np.arange(len(angles))
        if reach.max() > _MAX_ROWS_IN_A_FIT:
            angles, lifts = _averaged(angles, lifts, 2 * width / _MAX_ROWS_IN_A_FIT)
        self._angles = np.concatenate([angles - tau, angles, angles + tau])
        self._lifts = np.tile(lifts, 3)
        self._width = width

        turn = np.linspace(0, tau, _STEPS_IN_A_TURN + 1)
        motion = self.at(turn)
        # Not at either end, so that there is both a rise and a return.
        top = 1 + int(motion.lift[1:-1].argmax())
        self.lift = float(motion.lift[top])
        self.rise = self._stretches(turn, motion, 0, top)
        self.fall = self._stretches(turn, motion, top, _STEPS_IN_A_TURN)

    def _stretches(self, turn: Curve, motion: Motion, first: int, last: int) -> list[Segment]:
        """Pieces that are short enough for a few points each to draw the profile."""
        ends = [*range(first, last, _STEPS_IN_A_STRETCH), last]
        return [
            Stretch(self, turn[a], turn[b] - turn[a], Motion(*(each[a : b + 1] for each in motion)))
            for a, b in pairwise(ends)
        ]

    def at(self, angles: Curve) -> Motion:
        width = self._width
        first = np.searchsorted(self._angles, angles - width)
        count = (np.searchsorted(self._angles, angles + width) - first).max(initial=0)
        rows = np.minimum(first[:, None] + np.arange(count), len(self._angles) - 1)
        offsets = (self._angles[rows] - angles[:, None]) / width
        lifts = self._lifts[rows]

        weighted = np.maximum(1 - np.abs(offsets) ** 3, 0) ** 3
        moments = np.empty((len(angles), 2 * _DEGREE + 1))
        sums = np.empty((len(angles), _DEGREE + 1, 1))
        for power in range(2 * _DEGREE + 1):
            moments[:, power] = weighted.sum(axis=1)
            if power <= _DEGREE:
                sums[:, power, 0] = (weighted * lifts).sum(axis=1)
            weighted *= offsets
        powers = np.arange(_DEGREE + 1)
        terms = np.linalg.solve(moments[:, powers[:, None] + powers], sums)[:, :, 0]
        return Motion(*(terms[:, :3] * (1, 1 / width, 2 / width**2)).T)


@dataclass(frozen=True)
class Stretch:
    """A piece of a measured lobe, with its motion at every 0.1°."""

    lobe: SmoothLobe
    start: float
    span: float
    sampled: Motion

    def after(self, turned: Curve) -> Motion:
        return self.lobe.at(self.start + turned)

    def greatest(self, measure: Measure) -> float:
        return float(measure(self.sampled).max())


def _with_base_circle(angles: Curve, lifts: Curve, step: float) -> tuple[Curve, Curve]:
    gaps = np.diff(angles, append=tau)
    in_steps = gaps / step - 1e-6
    filling = [
        angles[row] + np.linspace(0, gaps[row], ceil(in_steps[row]) + 1)[1:-1]
        for row in np.flatnonzero(in_steps > 1)
    ]
    filled = np.concatenate([angles, *filling])
    order = filled.argsort()
    return filled[order], np.pad(lifts, (0, len(filled) - len(lifts)))[order]


def _averaged(angles: Curve, lifts: Curve, step: float) -> tuple[Curve, Curve]:
    _, groups, counts = np.unique(angles // step, return_inverse=True, return_counts=True)
    return np.bincount(groups, angles) / counts, np.bincount(groups, lifts) / counts
