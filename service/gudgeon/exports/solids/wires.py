"""A round wire as a solid of spline patches. The kernel's own sweep makes far larger files."""

from itertools import pairwise

import build123d as cad
import numpy as np
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_Sewing,
)
from OCP.collections import Array1_double, Array1_int, Array2_double, Array2_gp_Pnt
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from scipy.interpolate import make_interp_spline

from gudgeon.geometry.placement import Array
from gudgeon.geometry.sampling import frames_along
from gudgeon.geometry.shapes import Wire

# The control points of half a circle as one rational cubic, and their weights.
_HALF_CIRCLE = np.array([(1, 0), (1, 2), (-1, 2), (-1, 0)])
_WEIGHTS = (1, 1 / 3, 1 / 3, 1)
# One long face would be slow to cut, and programs would misjudge its volume.
_STEPS_IN_A_PATCH = 6
# A program bounds a face by its whole patch, so where an end may be ground the patches are short.
_STEPS_NEAR_AN_END = 14
_SEWING_TOLERANCE = 1e-6


def tube(wire: Wire, scale: float) -> cad.Solid:
    path = scale * np.array(wire.path)
    across = np.stack(frames_along(path), axis=1) * scale * wire.diameter / 2
    last = len(path) - 1
    near_end = np.arange(0, min(_STEPS_NEAR_AN_END, last))
    joints = np.unique([*near_end, *range(0, last, _STEPS_IN_A_PATCH), *(last - near_end)]).astype(
        float
    )
    halves = [_surface(path[:, None] + side * _HALF_CIRCLE @ across) for side in (1, -1)]
    faces = [_patch(half, *span) for half in halves for span in pairwise(joints)]
    sewing = BRepBuilderAPI_Sewing(_SEWING_TOLERANCE)
    for face in (*faces, *(_end(halves, at) for at in (0, last))):
        sewing.Add(face.wrapped)
    sewing.Perform()
    return cad.Solid(cad.Shell(sewing.SewedShape()))


def _surface(rings: Array) -> Geom_BSplineSurface:
    """Through the control points of each ring, at the parameters 0, 1, 2 and so on."""
    spline = make_interp_spline(np.arange(len(rings)), rings, k=min(3, len(rings) - 1))
    poles, weights = Array2_gp_Pnt(1, len(rings), 1, 4), Array2_double(1, len(rings), 1, 4)
    for row, ring in enumerate(spline.c.tolist(), 1):
        for column, (pole, weight) in enumerate(zip(ring, _WEIGHTS, strict=True), 1):
            poles.SetValue(row, column, gp_Pnt(*pole))
            weights.SetValue(row, column, weight)
    (along, times), (around, repeats) = _knots(spline.t), _knots(np.repeat([0.0, 1.0], 4))
    return Geom_BSplineSurface(poles, weights, along, around, times, repeats, spline.k, 3)


def _knots(repeated: Array) -> tuple[Array1_double, Array1_int]:
    values, counts = np.unique(repeated, return_counts=True)
    knots, multiplicities = Array1_double(1, len(values)), Array1_int(1, len(values))
    for index, (value, count) in enumerate(zip(values, counts, strict=True), 1):
        knots.SetValue(index, float(value))
        multiplicities.SetValue(index, int(count))
    return knots, multiplicities


def _patch(surface: Geom_BSplineSurface, start: float, end: float) -> cad.Face:
    piece = surface.Copy()
    piece.Segment(start, end, 0, 1)
    return cad.Face(BRepBuilderAPI_MakeFace(piece, _SEWING_TOLERANCE).Face())


def _end(halves: list[Geom_BSplineSurface], at: float) -> cad.Face:
    return cad.Face(
        cad.Wire([cad.Edge(BRepBuilderAPI_MakeEdge(half.UIso(at)).Edge()) for half in halves])
    )
