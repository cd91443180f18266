"""The lines that are seen of a mesh from above, with those behind other faces taken out."""

import numpy as np
import shapely
from numpy.typing import NDArray

from gudgeon.geometry.meshes import SHARP_EDGE, Mesh
from gudgeon.geometry.placement import Array

# In metres: what two depths or two points may differ by and still be the same.
_SAME_DEPTH = 1e-7
GRID = 1e-10
_EDGE_ON = 1e-6
# Bounds the memory that comparing points with triangles takes.
_POINTS_AT_A_TIME = 2000


def visible_segments(meshes: list[Mesh]) -> Array:
    """Each is two points (x, y)."""
    edges, faces = zip(*map(_edges_and_faces, meshes), strict=True)
    pieces = _split_at_crossings(np.concatenate(edges))
    return pieces[~_is_covered(pieces.mean(axis=1), np.concatenate(faces)), :, :2]


def _edges_and_faces(mesh: Mesh) -> tuple[Array, Array]:
    """The sharp edges and the silhouette, and the triangles that face up."""
    vertices, triangles = mesh
    corners = vertices[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    faces_up = normals[:, 2] > _EDGE_ON

    # In a closed mesh, each edge is of two triangles, and sorting brings those together.
    ends = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=-1).reshape(-1, 2))
    order = np.argsort(ends[:, 0] * len(vertices) + ends[:, 1], kind="stable")
    left, right = order[::2] // 3, order[1::2] // 3
    is_sharp = (normals[left] * normals[right]).sum(axis=1) < np.cos(SHARP_EDGE)
    is_drawn = (faces_up[left] != faces_up[right]) | (faces_up[left] & is_sharp)
    edges = vertices[ends[order[::2]][is_drawn]]
    has_length = np.abs(edges[:, 0, :2] - edges[:, 1, :2]).max(axis=1) > GRID
    return edges[has_length], corners[faces_up]


def _split_at_crossings(edges: Array) -> Array:
    """A line can pass out of sight only where it meets another."""
    low, high = edges.min(axis=1) - GRID, edges.max(axis=1) + GRID
    boxes = _boxes(low, high)
    mine, other = shapely.STRtree(boxes).query(boxes)
    start, run = edges[:, 0], edges[:, 1] - edges[:, 0]
    turn, apart = _cross(run[mine], run[other]), start[other] - start[mine]
    turn[np.abs(turn) < GRID**2] = np.inf
    shares, of_other = _cross(apart, run[other]) / turn, _cross(apart, run[mine]) / turn
    crosses = (np.abs(shares - 0.5) < 0.5) & (np.abs(of_other - 0.5) < 0.5 + 1e-6)
    mine, shares = mine[crosses], shares[crosses]

    every = np.arange(len(edges))
    owners = np.concatenate([every, every, mine])
    shares = np.concatenate([np.zeros(len(edges)), np.ones(len(edges)), shares])
    order = np.lexsort((shares, owners))
    owners, shares = owners[order], shares[order]
    points = start[owners] + shares[:, None] * run[owners]
    is_piece = (owners[1:] == owners[:-1]) & (np.diff(shares) > 1e-9)
    return np.stack([points[:-1][is_piece], points[1:][is_piece]], axis=1)


def _is_covered(points: Array, faces: Array) -> NDArray[np.bool_]:
    low, high = faces.min(axis=1), faces.max(axis=1)
    tree = shapely.STRtree(_boxes(low, high))
    covered = np.zeros(len(points), dtype=bool)
    for first in range(0, len(points), _POINTS_AT_A_TIME):
        point, face = tree.query(shapely.points(points[first : first + _POINTS_AT_A_TIME, :2]))
        point += first
        may_cover = high[face, 2] > points[point, 2] + _SAME_DEPTH
        point, face = point[may_cover], face[may_cover]
        around = faces[face] - points[point, None]
        weights = _cross(np.roll(around, -1, axis=1), np.roll(around, -2, axis=1))
        area = weights.sum(axis=1)
        is_within = weights.min(axis=1) >= -1e-9 * area
        covered[
            point[is_within & ((weights * around[..., 2]).sum(axis=1) > _SAME_DEPTH * area)]
        ] = True
    return covered


def _boxes(low: Array, high: Array) -> NDArray[np.object_]:
    """Each as its diagonal, which has the same bounds and is quicker to make."""
    return np.asarray(shapely.linestrings(np.stack([low[:, :2], high[:, :2]], axis=1)))


def _cross(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
