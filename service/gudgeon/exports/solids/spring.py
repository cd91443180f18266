"""A spring's wire, swept along its centre line."""

from itertools import pairwise
from math import ceil, tau

import numpy as np
from build123d import Edge, Plane, Solid, Vector, Wire
from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipeShell

from gudgeon.exports.geometry.spring import Spring
from gudgeon.exports.solids.primitives import Body, box, without

# The wire is swept in stretches, as one long face would be slow to cut and to measure. A program
# bounds a face by its whole patch, so where the ends are ground the patches are short.
_TURNS_IN_A_STRETCH = 0.5
_GROUND_STRETCHES = 8
_PAST_HALF = 0.55
_POINTS_ON_A_STRETCH = 13
_NUDGE = 1e-6


def coil(spring: Spring) -> Body:
    path = Wire([_stretch(spring, start, end) for start, end in pairwise(_joints(spring))])
    sweep = BRepOffsetAPI_MakePipeShell(path.wrapped)
    sweep.SetMode(Vector(0, 0, 1).to_dir())
    sweep.Add(_section(spring).wrapped)
    sweep.Build()
    sweep.MakeSolid()
    wire = Solid(sweep.Shape())
    if not spring.is_ground:
        return wire
    reach, top = spring.mean_diameter + spring.wire_diameter, spring.free_length
    around = (-reach, reach)
    return without(wire, box(around, around, (-reach, 0)), box(around, around, (top, top + reach)))


def _joints(spring: Spring) -> list[float]:
    """Where each stretch ends, in turns. Grinding reaches half a wire's rise from each tip."""
    total, wire = spring.total_coils, spring.wire_diameter
    end_pitch = wire if spring.closed_coils else spring.pitch
    ground = min(_PAST_HALF * wire / end_pitch, total / 3) if spring.is_ground else 0
    at_tip = np.linspace(0, ground, _GROUND_STRETCHES if ground else 0, endpoint=False)
    between = ceil((total - 2 * ground) / _TURNS_IN_A_STRETCH)
    return [*at_tip, *np.linspace(ground, total - ground, between + 1), *(total - at_tip[::-1])]


def _section(spring: Spring) -> Wire:
    """An inner and an outer half, which meet at the top and the bottom of the wire."""
    across = Plane(origin=_centre(spring, 0), x_dir=(1, 0, 0), z_dir=_direction(spring, 0))
    radius = spring.wire_diameter / 2
    return Wire([Edge.make_circle(radius, across, start, start + 180) for start in (-90, 90)])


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
