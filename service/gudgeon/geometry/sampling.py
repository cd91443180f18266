"""Outlines as polygons, and the directions across a path."""

from math import ceil, cos, sin, sqrt, tau
from typing import NamedTuple

import numpy as np

from gudgeon.geometry.outlines import Edge, Outline, Point, arc_of
from gudgeon.geometry.placement import Array

_STEEP = 0.9


class Detail(NamedTuple):
    """A circle has so many `sides`. Corners lie on the arc, or outside it to `keep_area`."""

    sides: int
    keep_area: bool = False

    def swelling(self) -> float:
        """The radius of a whole circle's polygon, over that of the circle."""
        step = tau / self.sides
        return sqrt(step / sin(step)) if self.keep_area else 1


def points_of(outline: Outline, detail: Detail) -> Array:
    """The corners, anticlockwise."""
    points = _corners(outline, detail)
    return points if _signed_area(points) >= 0 else points[::-1].copy()


def is_anticlockwise(outline: Outline) -> bool:
    return _signed_area(_corners(outline, Detail(24, keep_area=True))) >= 0


def frames_along(path: Array) -> tuple[Array, Array]:
    """Two unit vectors across the path at each of its points.

    The first points up a coil, so that the seams of its faces lie where its ends are ground. On
    a path that rises steeply, they follow it without twisting.
    """
    ahead = np.gradient(path, axis=0, edge_order=2 if len(path) > 2 else 1)
    ahead /= np.linalg.norm(ahead, axis=1, keepdims=True)
    if np.abs(ahead[:, 2]).max() < _STEEP:
        normals = (0, 0, 1) - ahead[:, 2:] * ahead
        normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    else:
        normals, normal = np.empty_like(ahead), np.eye(3)[np.argmin(np.abs(ahead[0]))]
        for index, direction in enumerate(ahead):
            normal = normal - (normal @ direction) * direction
            normals[index] = normal = normal / np.sqrt(normal @ normal)
    return normals, np.cross(ahead, normals)


def _corners(outline: Outline, detail: Detail) -> Array:
    listed = [point for edge, end in outline for point in _along(edge, end, detail)]
    return np.array(listed, dtype=float).reshape(-1, 2)


def _signed_area(points: Array) -> float:
    following = np.concatenate([points[1:], points[:1]])
    return float(points[:, 0] @ following[:, 1] - following[:, 0] @ points[:, 1]) / 2


def _along(edge: Edge, end: Point, detail: Detail) -> list[Point]:
    if not edge.is_arc:
        return [edge.start, *edge.through]
    (x, y), radius, first = arc_of(edge, end)
    count = max(ceil(abs(edge.sweep) / tau * detail.sides - 1e-6), 2)
    step = edge.sweep / count
    if detail.keep_area:
        # The ends stay, so the corners between them move out until the sector has its area.
        inner, wanted = count - 2, edge.sweep / sin(step)
        radius *= (sqrt(1 + inner * wanted) - 1) / inner if inner else wanted / 2
    angles = (first + index * step for index in range(1, count))
    return [edge.start, *((x + radius * cos(a), y + radius * sin(a)) for a in angles)]
