"""Retakes the README's picture of an engine, with its casings cut open."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image

from gudgeon import geometry as g
from gudgeon.calculation import run
from gudgeon.geometry.meshes import mesh_of
from gudgeon.geometry.placement import Array
from gudgeon.procedures.engine.design import ENGINE_DESIGN
from gudgeon.procedures.engine.design.assembly import assembly

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "engine.png"
WIDTH, OVERSAMPLING = 900, 2
_TOWARD_EYE, _TOWARD_LIGHT = np.array([-0.5, 0.8, 0.33]), np.array([0.3, 0.5, 0.81])
_STEEL = (176, 184, 194)
# By a word in the part's name.
_COLOURS = {
    "piston_ring": (70, 74, 80),
    "piston": (226, 229, 232),
    "connecting_rod": (206, 150, 70),
    "crankshaft": (104, 134, 178),
    "spring": (196, 84, 72),
    "bearing": (214, 170, 120),
    "cylinder": (132, 160, 142),
    "block": (132, 160, 142),
}


def facets(solids: tuple[g.Solid, ...]) -> Iterator[tuple[Array, Array]]:
    """Each triangle that faces the eye, in the eye's frame, with its shaded colour."""
    back = _TOWARD_EYE / np.linalg.norm(_TOWARD_EYE)
    right = np.cross((0, 0, 1), back) / np.hypot(back[0], back[1])
    view, near_half = (
        np.array([right, np.cross(back, right), back]),
        g.box((-9, 9), (0, 9), (-9, 9)),
    )
    for solid in solids:
        is_opened = solid.is_casing and not solid.label.startswith("cylinder_head")
        vertices, indexes = mesh_of(g.cut(solid.placed_shape, *[near_half] * is_opened))
        triangles = (vertices @ view.T)[indexes]
        normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        seen = normals[:, 2] > 1e-14
        light = normals[seen] @ _TOWARD_LIGHT / np.linalg.norm(normals[seen], axis=1)
        colour = next((rgb for word, rgb in _COLOURS.items() if word in solid.label), _STEEL)
        yield from zip(triangles[seen], np.outer(0.4 + 0.6 * light.clip(0), colour), strict=True)


def picture(solids: tuple[g.Solid, ...]) -> Image.Image:
    shaded = list(facets(solids))
    corners = np.concatenate([triangle for triangle, _ in shaded])
    low, extent = corners.min(axis=0), np.ptp(corners, axis=0)
    scale = (OVERSAMPLING * WIDTH - 2) / extent[0]
    depth = np.full((int(scale * extent[1]) + 3, OVERSAMPLING * WIDTH), -1e6)
    pixels = np.full((*depth.shape, 3), 255.0)
    for triangle, colour in shaded:
        points = scale * (triangle - low)
        (left, bottom, _), (right, top, _) = np.ceil(points.min(axis=0)), points.max(axis=0) + 1
        area = np.s_[int(bottom) : int(top), int(left) : int(right)]
        (y, x), (one, other) = np.mgrid[area] - points[0, 1::-1, None, None], points[1:] - points[0]
        along = np.array([x * other[1] - y * other[0], y * one[0] - x * one[1]])
        along /= one[0] * other[1] - one[1] * other[0]
        height = points[0, 2] + along[0] * one[2] + along[1] * other[2]
        shows = (along >= 0).all(axis=0) & (along.sum(axis=0) <= 1) & (height > depth[area])
        depth[area][shows], pixels[area][shows] = height[shows], colour
    pixels[np.hypot(*np.gradient(depth)) > 6] *= 0.45
    return Image.fromarray(pixels[::-1].astype(np.uint8)).reduce(OVERSAMPLING)


if __name__ == "__main__":
    engine = assembly(run(ENGINE_DESIGN, ENGINE_DESIGN.example).sheet)
    picture(engine.at(0.9)).quantize(128).save(PICTURE, optimize=True)
