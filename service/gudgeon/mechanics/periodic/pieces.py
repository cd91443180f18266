"""A repeating curve of straight or parabolic pieces, which may have steps between them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve

Indices = NDArray[np.intp]

# Angles closer than this share of a cycle are one knot. Otherwise two steps that are meant to
# coincide would leave a sliver between them, with a value that the curve never has.
SAME_ANGLE = 1e-10
# A value under this share of the curve's size is what rounding leaves of a zero.
NOISE = 1e-11


class Cells(NamedTuple):
    """Stretches of angle, in order."""

    starts: Curve
    ends: Curve

    @property
    def middles(self) -> Curve:
        return (self.starts + self.ends) / 2

    @property
    def widths(self) -> Curve:
        return self.ends - self.starts

    @classmethod
    def between(cls, knots: Curve, cycle: float) -> "Cells":
        ordered = np.sort(knots, kind="stable")
        distinct = ordered[np.diff(ordered, prepend=-np.inf) > SAME_ANGLE * cycle]
        return cls(distinct[:-1], distinct[1:])

    def where(self, wanted: NDArray[np.bool_]) -> "Cells":
        return Cells(self.starts[wanted], self.ends[wanted])

    def split(self, parts: int) -> "Cells":
        edges = np.linspace(self.starts, self.ends, parts + 1, axis=1)
        return Cells(edges[:, :-1].ravel(), edges[:, 1:].ravel())


@dataclass(frozen=True)
class Pieces:
    """At `x` past its edge, a piece is `value + slope·x + bend·x²/2`. The edges span a period."""

    edges: Curve
    values: Curve
    slopes: Curve
    bends: Curve

    @classmethod
    def through(cls, angles: Curve, values: Curve) -> "Pieces":
        """Straight lines through points. A repeated angle is a step."""
        period = angles[-1] - angles[0]
        is_line = np.diff(angles) > SAME_ANGLE * period
        edges = np.append(angles[0], angles[1:][is_line])
        edges[-1] = angles[-1]
        return cls._lines(edges, values[:-1][is_line], values[1:][is_line])

    @classmethod
    def _lines(cls, edges: Curve, first: Curve, last: Curve) -> "Pieces":
        return cls(edges, first, (last - first) / np.diff(edges), np.zeros_like(first))

    @property
    def period(self) -> float:
        return float(self.edges[-1] - self.edges[0])

    @cached_property
    def widths(self) -> Curve:
        return np.diff(self.edges)

    @cached_property
    def mean(self) -> float:
        return float(self._areas().sum()) / self.period

    @cached_property
    def peaks(self) -> Curve:
        """The highest value of each piece."""
        return self._highest(slice(None), 0.0, self.widths)

    def __neg__(self) -> "Pieces":
        return Pieces(self.edges, -self.values, -self.slopes, -self.bends)

    def stretched(self, period: float) -> "Pieces":
        """The same straight lines, over a period that differs only by rounding."""
        ratio = period / self.period
        return replace(self, edges=self.edges * ratio, slopes=self.slopes / ratio)

    def ripple_integral(self) -> "Pieces":
        """The integral of straight lines less their mean, which repeats as they do."""
        gains = self._areas() - self.mean * self.widths
        return Pieces(self.edges, gains.cumsum() - gains, self.values - self.mean, self.slopes)

    def superposed(self, delays: Sequence[float]) -> "Pieces":
        """The sum of these straight lines at each delay."""
        total = self._sum_at(delays)
        ends = total.values + total.slopes * total.widths
        if np.abs([total.values, ends]).max() > NOISE * np.abs(self.values).max():
            return total
        return Pieces.through(np.array([0, self.period]), np.zeros(2))

    def _sum_at(self, delays: Sequence[float]) -> "Pieces":
        if len(delays) == 1:
            origin = (self.edges[0] + delays[0]) % self.period
            return replace(self, edges=self.edges - self.edges[0] + origin)
        # Adding by halves visits each knot a few times, not once for every delay.
        half = len(delays) // 2
        parts = self._sum_at(delays[:half]), self._sum_at(delays[half:])
        knots = [part.edges % self.period for part in parts]
        cells = Cells.between(np.concatenate([[0, self.period], *knots]), self.period)
        first, last = np.add(*(part.at(np.array(cells), cells.middles) for part in parts))
        return self._lines(np.append(cells.starts, self.period), first, last)

    def at(self, angles: Curve, within: Curve) -> Curve:
        """The value at each angle, of the piece that `within` lies in."""
        return self._along(*self._place(angles, within))

    def slope_at(self, angles: Curve, within: Curve) -> Curve:
        piece, past_edge = self._place(angles, within)
        return self.slopes[piece] + self.bends[piece] * past_edge

    def bend_at(self, angles: Curve) -> Curve:
        return self.bends[self._locate(angles)[1]]

    def count_knots(self, cells: Cells) -> Indices:
        return self._number(cells.ends) - self._number(cells.starts)

    def knots_in(self, cells: Cells) -> Curve:
        counts = self.count_knots(cells)
        offsets = self._number(cells.starts) + 1 - (counts.cumsum() - counts)
        numbers = offsets.repeat(counts) + np.arange(counts.sum())
        turns, piece = np.divmod(numbers, len(self.values))
        knots: Curve = self.edges[piece] + turns * self.period
        return knots

    def ceiling(self, cells: Cells) -> Curve:
        """The highest value in each cell."""
        knots = self.count_knots(cells)
        first, start = self._place(cells.starts, cells.starts)
        last, end = self._place(cells.ends, cells.ends)
        in_first = self._highest(first, start, np.where(knots, self.widths[first], end))
        in_last = self._highest(last, np.where(knots, 0.0, start), end)
        between = np.where(knots > 1, self._highest_of_run(first + 1, knots - 1), -np.inf)
        return np.maximum(between, np.maximum(in_first, in_last))

    def _highest_of_run(self, first: Indices, count: Indices) -> Curve:
        """The highest value of `count` whole pieces, which may run on into the next period."""
        stop = first + count.clip(1, len(self.values))
        # reduceat also reduces from each stop to the next first: nothing, in falling order.
        order = np.argsort(-first)
        limits = np.column_stack([first, stop])[order].ravel()
        highest = np.empty(len(first))
        highest[order] = np.maximum.reduceat(np.tile(self.peaks, 3), limits)[::2]
        return highest

    def _highest(self, piece: Indices | slice, start: Curve | float, end: Curve) -> Curve:
        slopes, bends = self.slopes[piece], self.bends[piece]
        crest = np.divide(slopes, -bends, out=np.zeros_like(slopes), where=bends < 0)
        places = (start, crest.clip(start, end), end)
        highest: Curve = np.maximum.reduce([self._along(piece, x) for x in places])
        return highest

    def _areas(self) -> Curve:
        return (self.values + self.slopes * self.widths / 2) * self.widths

    def _along(self, piece: Indices | slice, x: Curve | float) -> Curve:
        return self.values[piece] + x * (self.slopes[piece] + x * self.bends[piece] / 2)

    def _locate(self, angles: Curve) -> tuple[Curve, Indices]:
        """The whole periods before each angle, and the piece that it lies in."""
        turns = np.floor((angles - self.edges[0]) / self.period)
        return turns, np.searchsorted(self.edges[1:-1], angles - turns * self.period, "right")

    def _number(self, angles: Curve) -> Indices:
        """The piece at each angle, counting on from one period to the next."""
        turns, piece = self._locate(angles)
        return turns.astype(np.intp) * len(self.values) + piece

    def _place(self, angles: Curve, within: Curve) -> tuple[Indices, Curve]:
        turns, piece = self._locate(within)
        past_edge = angles - (turns * self.period + self.edges[piece])
        return piece, past_edge.clip(0, self.widths[piece])
