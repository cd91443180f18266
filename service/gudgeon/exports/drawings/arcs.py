"""Finds the arcs in a run of points, so that a circle is written as one and not as its chords."""

from cmath import phase
from math import pi, tan
from typing import NamedTuple

import numpy as np

from gudgeon.exports.drawings.shapes import Points

_SAME = 1e-5
_SHARPEST_TURN = 0.1
_GENTLEST_TURN = 1e-4


class Vertex(NamedTuple):
    """A corner, and the angle through which the path turns on its way to the next."""

    at: complex
    sweep: float = 0

    @property
    def bulge(self) -> float:
        return tan(self.sweep / 4)


def is_closed(points: Points) -> bool:
    return len(points) > 3 and bool(points[0] == points[-1])


def with_arcs(points: Points) -> list[Vertex]:
    """Three or more equal chords that turn alike are an arc. None is over a half circle."""
    points = points[np.append(True, np.diff(points) != 0)]
    corners: list[complex] = points.tolist()
    chords = np.diff(points)
    turns: list[complex] = (chords[1:] / chords[:-1]).tolist()
    vertices, start = [], 0
    while start < len(corners):
        count = _chords_in_arc(turns, start)
        vertices.append(Vertex(corners[start], count * phase(turns[start]) if count > 1 else 0))
        start += count
    return vertices


def as_circle(points: Points) -> tuple[complex, float] | None:
    """The centre and radius, if the points go once round a circle in even steps."""
    if not is_closed(points) or len(points) < 2 * pi / _SHARPEST_TURN:
        return None
    centre = complex(points[:-1].mean())
    radii = np.abs(points - centre)
    return (centre, float(radii.mean())) if np.ptp(radii) < _SAME * radii[0] else None


def _chords_in_arc(turns: list[complex], start: int) -> int:
    if start >= len(turns) or abs(abs(turns[start]) - 1) > _SAME:
        return 1
    step = abs(phase(turns[start]))
    if not _GENTLEST_TURN < step < _SHARPEST_TURN:
        return 1
    end, last = start + 1, min(len(turns), start + int(pi / step + _SAME) - 1)
    while end < last and abs(turns[end] - turns[start]) < _SAME:
        end += 1
    return end - start + 1 if end - start > 1 else 1
