"""The smallest free spiral that does not bind, in the xy plane. It starts on the arbor, at +x."""

from collections.abc import Iterator
from math import ceil, tau

import numpy as np

from gudgeon.calculation.maths import exceeds
from gudgeon.geometry import Edge, Point, Solid, extrude, outline, polar
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.springs.helical.shape import refuse_many_coils
from gudgeon.procedures.springs.spiral import SpiralSpringRequest, SpiralSpringResults

_POINTS_IN_A_TURN, _POINTS_IN_A_STRETCH = 64, 32


def solids(sheet: SpiralSpringResults) -> tuple[Solid, ...]:
    given, thickness = request_of(sheet, SpiralSpringRequest), sheet.strip_thickness
    coils, first = sheet.free_coils or 0, sheet.arbor_diameter / 2
    last = (sheet.min_outer_diameter or 0) / 2 - thickness
    if not (coils and exceeds(last - first, coils * thickness)):
        detail = (
            "The free coils would touch. Adopt a smaller arbor_diameter or a larger strip_length."
        )
        raise shapeless("adopt.arbor_diameter", detail)
    refuse_many_coils(coils)
    shares = np.linspace(0, 1, ceil(coils * _POINTS_IN_A_TURN) + 1)
    inside, outside = (
        [polar(first + share * (last - first) + beyond, tau * coils * share) for share in shares]
        for beyond in (0, thickness)
    )
    edges = [edge for face in (inside, outside[::-1]) for edge in _in_stretches(face)]
    shape = extrude(outline(edges), 0, sheet.strip_width)
    return (Solid("spring", shape, given.density, given.material.name),)


def _in_stretches(points: list[Point]) -> Iterator[Edge]:
    """CAD programs misjudge the area of one curve of many turns."""
    for first in range(0, len(points) - 1, _POINTS_IN_A_STRETCH):
        start, *through, _ = points[first : first + _POINTS_IN_A_STRETCH + 1]
        yield Edge(start, through=tuple(through))
    yield Edge(points[-1])
