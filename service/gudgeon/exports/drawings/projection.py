"""Views and sections of shapes."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import cycle, islice, product
from typing import Literal, NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold

from gudgeon import geometry
from gudgeon.exports.drawings import shapes
from gudgeon.exports.drawings.hidden_lines import GRID, visible_segments
from gudgeon.exports.drawings.model import Filling, View
from gudgeon.geometry.meshes import FINE, manifold_of, triangles_of
from gudgeon.geometry.placement import Array
from gudgeon.geometry.sampling import Detail

Direction = Literal["x", "-x", "y", "-y", "z", "-z"]

_FOR_AN_ASSEMBLY = Detail(32)
# Shares of the width and the height of a body, from its middle outward.
_TRIED_POINTS = list(product((0.51, 0.3, 0.7, 0.1, 0.9), repeat=2))
# In metres. Joining shapes leaves slivers far thinner than this, whose edges mean nothing.
_SLIVER = 2e-8
_FILLINGS: tuple[Filling, ...] = ("rising", "falling")


class Eye(NamedTuple):
    """Which directions of a shape run to the right and upward on the paper."""

    right: Direction
    up: Direction

    @property
    def axes(self) -> Array:
        """The rows are to the right, upward, and toward the reader."""
        right, up = (np.eye(3)["xyz".index(name[-1])] * (-1 if "-" in name else 1) for name in self)
        return np.array([right, up, np.cross(right, up)])

    def __call__(self, point: geometry.Vector) -> complex:
        return complex(*(self.axes[:2] @ point))


# In first-angle projection, the view from the left stands to the right of the front view, and
# the view from above stands below it.
FRONT, FROM_THE_LEFT, FROM_ABOVE = Eye("x", "z"), Eye("-y", "z"), Eye("x", "y")


def outside(eye: Eye, *parts: geometry.Shape, caption: str = "") -> View:
    view = View(caption)
    _draw(view, [_turned(eye, part, FINE) for part in parts])
    return view


def section(
    eye: Eye, *parts: geometry.Shape, at: float = 0, caption: str = "", beyond: bool = True
) -> View:
    """The parts cut by a plane `at` a position on the third axis, and what lies `beyond` it."""
    view, wholes = View(caption), [_turned(eye, part, FINE, at) for part in parts]
    faces = [_cut_face(whole) for whole in wholes]
    _hatch(view, faces)
    if beyond:
        _draw(view, map(_behind_the_cut, wholes))
    else:
        view.draw(shapes.union(faces))
    return view


def assembly_section(
    eye: Eye, solids: Sequence[geometry.Solid], at: float, uncut: Collection[str], caption: str
) -> tuple[View, dict[str, complex]]:
    """A section, and a point that is in sight on each solid that has one, by its label.

    Shafts and screws are by custom left `uncut`.
    """
    view, bodies, faces = View(caption), {}, {}
    for solid in solids:
        whole = _turned(eye, solid.shape, _FOR_AN_ASSEMBLY, at, solid.placement)
        if whole.bounding_box()[2] >= 0:
            continue
        if solid.label in uncut:
            bodies[solid.label] = whole
        else:
            bodies[solid.label], faces[solid.label] = _behind_the_cut(whole), _cut_face(whole)
    in_front = shapes.union(
        _area(body.trim_by_plane((0, 0, 1), 0).project())
        for label, body in bodies.items()
        if label in uncut
    )
    faces = {label: face - in_front for label, face in faces.items()}
    _hatch(view, faces.values())
    _draw(view, bodies.values())
    return view, dict(_points_in_sight(bodies, faces))


def silhouette(eye: Eye, *parts: geometry.Shape) -> shapes.Shape:
    """For what is hidden in a view, or is shown in phantom."""
    return shapes.union(_area(_turned(eye, part, FINE).project()) for part in parts)


def _turned(
    eye: Eye,
    shape: geometry.Shape,
    detail: Detail,
    at: float = 0,
    placement: geometry.Placement = geometry.ORIGIN,
) -> Manifold:
    """So that the reader looks down z, at a plane that is then z = 0."""
    matrix = eye.axes @ placement.matrix
    matrix[2, 3] -= at * eye.axes[2].sum()
    return manifold_of(shape, detail).transform(matrix)


def _cut_face(whole: Manifold) -> shapes.Shape:
    return _area(whole.slice(-_SLIVER))


def _behind_the_cut(whole: Manifold) -> Manifold:
    return whole.trim_by_plane((0, 0, -1), _SLIVER)


def _hatch(view: View, faces: Iterable[shapes.Shape]) -> None:
    """Each part against the one before it."""
    for face, filling in zip((each for each in faces if each.area), cycle(_FILLINGS)):
        view.fill(face, filling)


def _points_in_sight(
    bodies: dict[str, Manifold], faces: dict[str, shapes.Shape]
) -> Iterator[tuple[str, complex]]:
    """In the largest cut face, or else in the middle of what no other body covers."""
    boxes = np.array([body.bounding_box() for body in bodies.values()])
    far, labels = float(np.abs(boxes[np.isfinite(boxes)]).max()) + 1, list(bodies)

    def nearest(x: float, y: float) -> str | None:
        over = np.flatnonzero(
            (boxes[:, :2] < (x, y)).all(axis=1) & (boxes[:, 3:5] > (x, y)).all(axis=1)
        )
        hits = (
            (bodies[labels[index]].ray_cast((x, y, far), (x, y, -far)), labels[index])
            for index in over
        )
        return min(
            ((found[0].distance, label) for found, label in hits if found), default=(0, None)
        )[1]

    for label, (left, bottom, _, right, top, _) in zip(labels, boxes, strict=True):
        if label in faces and faces[label].area:
            piece = max(shapes.pieces(faces[label]), key=lambda each: each.area)
            yield label, complex(*piece.representative_point().coords[0])
        elif left < right:
            tried = (
                (left + u * (right - left), bottom + v * (top - bottom)) for u, v in _TRIED_POINTS
            )
            yield from islice(
                ((label, complex(*point)) for point in tried if nearest(*point) == label), 1
            )


def _draw(view: View, bodies: Iterable[Manifold]) -> None:
    meshes = [
        triangles_of(body.as_original().simplify(_SLIVER)) for body in bodies if not body.is_empty()
    ]
    if meshes:
        lines = shapely.MultiLineString(visible_segments(meshes).tolist())
        joined = shapely.line_merge(shapely.union_all(lines, grid_size=GRID))
        view.draw(shapely.simplify(joined, _SLIVER, preserve_topology=False))


def _area(cut: CrossSection) -> shapes.Shape:
    pieces = []
    for piece in cut.decompose():
        loops = map(shapely.Polygon, piece.to_polygons())
        outer, *holes = sorted(loops, key=lambda loop: -loop.area)
        whole = shapely.Polygon(outer.exterior, [hole.exterior for hole in holes])
        pieces.append(shapely.make_valid(whole, method="structure", keep_collapsed=False))
    return shapely.simplify(shapes.union(pieces), _SLIVER)
