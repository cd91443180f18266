"""Volume, mass, centre and inertia.

Extrusions and revolutions are integrated around their outlines, and so is whatever `stack` and
`hollow` make of them. Anything else needs a mesh, which costs milliseconds.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import pi

import numpy as np

from gudgeon.geometry.meshes import manifold_of, mesh_of
from gudgeon.geometry.outlines import Outline, arc_of
from gudgeon.geometry.placement import Array, Axis, Placement, Vector
from gudgeon.geometry.sampling import Detail
from gudgeon.geometry.shapes import Difference, Extrusion, Placed, Revolution, Shape, Union

_WEIGHING = Detail(24, keep_area=True)


def _gauss(count: int) -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


_NODES, _WEIGHTS = _gauss(16)


@dataclass(frozen=True, slots=True, eq=False)
class MassProperties:
    """`moments` is the integral of p pᵀ over the mass, where p is (x, y, z, 1)."""

    moments: Array

    @property
    def mass(self) -> float:
        return float(self.moments[3, 3])

    @property
    def first_moment(self) -> Vector:
        """The mass times its centre, which is the unbalance about an axis through the origin."""
        x, y, z = self.moments[3, :3].tolist()
        return x, y, z

    @property
    def centre(self) -> Vector:
        x, y, z = (moment / self.mass for moment in self.first_moment)
        return x, y, z

    def inertia(self, axis: Axis, through: Vector = (0, 0, 0)) -> float:
        """About a line along `axis`."""
        moved = self.placed(Placement().moved(*(-each for each in through))).moments
        return float(sum(moved[i, i] for i, name in enumerate("xyz") if name != axis))

    def placed(self, placement: Placement) -> "MassProperties":
        return MassProperties(_placed(self.moments, placement))

    def __add__(self, other: "MassProperties") -> "MassProperties":
        return MassProperties(self.moments + other.moments)


def weigh(shape: Shape, density: float) -> MassProperties:
    return MassProperties(_moments(shape) * float(density))


def total(parts: Iterable[MassProperties]) -> MassProperties:
    return sum(parts, MassProperties(np.zeros((4, 4))))


def volume_of(shape: Shape) -> float:
    return float(_moments(shape)[3, 3])


def meshed_volume(shape: Shape) -> float:
    """It does not rely on what `stack` and `hollow` promise."""
    return float(manifold_of(shape, _WEIGHING).volume())


def area_of(outline: Outline) -> float:
    return float(_plane_moments(outline)[0, 0])


@lru_cache(maxsize=256)
def _moments(shape: Shape) -> Array:
    match shape:
        case Extrusion(twist=0):
            return _of_extrusion(shape)
        case Revolution(outline):
            m = 2 * pi * _plane_moments(outline)
            across, first = m[3, 0] / 2, m[1, 1]
            rows = [[0, 0, m[1, 2], first], [0, 0, first, m[1, 0]]]
            return np.array([[across, 0, 0, 0], [0, across, 0, 0], *rows])
        case Placed(inner, placement):
            return _placed(_moments(inner), placement)
        case Union(shapes, may_overlap=False):
            return sum(map(_moments, shapes), np.zeros((4, 4)))
        case Difference(whole, holes, may_overlap=False):
            return _moments(whole) - sum(map(_moments, holes))
    return _of_mesh(shape)


def _placed(moments: Array, placement: Placement) -> Array:
    matrix = np.eye(4)
    matrix[:3, :3], matrix[:3, 3] = placement.rotation, placement.shift
    return matrix @ moments @ matrix.T


def _of_extrusion(shape: Extrusion) -> Array:
    m = _plane_moments(shape.outline) - sum(map(_plane_moments, shape.holes))
    z0, z1, z2 = ((shape.end**power - shape.start**power) / power for power in (1, 2, 3))
    area, x, y, xy = m[0, 0], m[1, 0], m[0, 1], m[1, 1]
    return np.array(
        [
            [m[2, 0] * z0, xy * z0, x * z1, x * z0],
            [xy * z0, m[0, 2] * z0, y * z1, y * z0],
            [x * z1, y * z1, area * z2, area * z1],
            [x * z0, y * z0, area * z1, area * z0],
        ]
    )


def _plane_moments(outline: Outline) -> Array:
    """[i, j] is the integral of xⁱ yʲ over the area, by Green's theorem."""
    lines, arcs = [], []
    for edge, end in outline:
        if edge.is_arc:
            centre, radius, first = arc_of(edge, end)
            arcs.append((*centre, radius, first, edge.sweep))
        else:
            points = (edge.start, *edge.through, end)
            lines += [(*points[index], *points[index + 1]) for index in range(len(points) - 1)]
    x0, y0, x1, y1 = np.array(lines).reshape(-1, 4).T[..., None]
    xc, yc, radii, starts, sweeps = np.array(arcs).reshape(-1, 5).T[..., None]
    angles = starts + sweeps * _NODES
    out = radii * np.cos(angles)
    x = np.concatenate([x0 + (x1 - x0) * _NODES, xc + out]).ravel()
    y = np.concatenate([y0 + (y1 - y0) * _NODES, yc + radii * np.sin(angles)]).ravel()
    dy = np.concatenate([(y1 - y0) * _WEIGHTS, out * sweeps * _WEIGHTS]).ravel()
    of_x = np.vander(x, 5, increasing=True)[:, 1:] / (1, 2, 3, 4)
    moments: Array = (of_x.T * dy) @ np.vander(y, 3, increasing=True)
    return moments if moments[0, 0] >= 0 else -moments


def _of_mesh(shape: Shape) -> Array:
    """The sum over the tetrahedra that the triangles make with the origin."""
    vertices, triangles = mesh_of(shape, _WEIGHING)
    corners = np.column_stack([vertices, np.ones(len(vertices))])[triangles]
    volumes = np.linalg.det(corners[..., :3]) / 6
    apex = np.array([0.0, 0, 0, 1])
    sums, weighted = corners.sum(axis=1) + apex, corners * volumes[:, None, None]
    squares = weighted.reshape(-1, 4).T @ corners.reshape(-1, 4)
    moments: Array = squares + volumes.sum() * np.outer(apex, apex) + (sums.T * volumes) @ sums
    return moments / 20
