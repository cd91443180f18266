"""A spring's wire, swept along its centre line."""

from itertools import pairwise
from math import ceil, tau

import numpy as np
from build123d import Edge, Face, Plane, Solid, Vector, Wire

from gudgeon.exports.geometry.spring import Spring
from gudgeon.exports.solids.primitives import Body, box, without

# One long face would be slow to cut and to measure, so each stretch of wire has its own.
_TURNS_IN_A_STRETCH = 0.5
_POINTS_ON_A_STRETCH = 13
_NUDGE = 1e-6


def coil(spring: Spring) -> Body:
    stretches = ceil(spring.total_coils / _TURNS_IN_A_STRETCH)
    joints = np.linspace(0, spring.total_coils, stretches + 1)
    path = Wire([_stretch(spring, start, end) for start, end in pairwise(joints)])
    across = Plane(origin=_centre(spring, 0), z_dir=_direction(spring, 0))
    wire = Solid.sweep(Face(Wire.make_circle(spring.wire_diameter / 2, across)), path)
    if not spring.is_ground:
        return wire
    reach, top = spring.mean_diameter + spring.wire_diameter, spring.free_length
    around = (-reach, reach)
    return without(wire, box(around, around, (-reach, 0)), box(around, around, (top, top + reach)))


def _stretch(spring: Spring, start: float, end: float) -> Edge:
    turns = np.linspace(start, end, _POINTS_ON_A_STRETCH)
    return Edge.make_spline(
        [_centre(spring, turn) for turn in turns],
        tangents=[_direction(spring, start), _direction(spring, end)],
        parameters=list(turns),
        scale=False,
    )


def _centre(spring: Spring, turn: float) -> Vector:
    radius, angle = spring.mean_diameter / 2, tau * turn
    return Vector(radius * np.cos(angle), radius * np.sin(angle), *spring.height(np.array([turn])))


def _direction(spring: Spring, turn: float) -> Vector:
    return (_centre(spring, turn + _NUDGE) - _centre(spring, turn - _NUDGE)) / (2 * _NUDGE)
