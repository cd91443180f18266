"""Shapes as data, and the functions that build them."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import pi

from gudgeon.geometry.outlines import Outline, Point, circle, rectangle
from gudgeon.geometry.placement import ORIGIN, Axis, Placement, Vector

_Z_ALONG: dict[Axis, Placement] = {
    "x": ORIGIN.turned("z", pi / 2).turned("y", pi / 2),
    "y": ORIGIN.turned("x", -pi / 2),
    "z": ORIGIN,
}


class _Movable:
    __slots__ = ()

    def placed(self: "Shape", placement: Placement) -> "Shape":  # type: ignore[misc]
        if isinstance(self, Placed):
            return Placed(self.shape, self.placement.then(placement))
        return self if placement == ORIGIN else Placed(self, placement)

    def moved(self: "Shape", x: float = 0, y: float = 0, z: float = 0) -> "Shape":  # type: ignore[misc]
        return self.placed(ORIGIN.moved(x, y, z))

    def turned(self: "Shape", axis: Axis, angle: float) -> "Shape":  # type: ignore[misc]
        return self.placed(ORIGIN.turned(axis, angle))


@dataclass(frozen=True, slots=True)
class Extrusion(_Movable):
    """An outline of (x, y), less the holes inside it, from one z to a larger one.

    On the way it turns evenly about z by `twist`, anticlockwise.
    """

    outline: Outline
    start: float
    end: float
    holes: tuple[Outline, ...] = ()
    twist: float = 0.0


@dataclass(frozen=True, slots=True)
class Revolution(_Movable):
    """An outline of (radius, z), turned once about z."""

    outline: Outline


@dataclass(frozen=True, slots=True)
class Wire(_Movable):
    """A round wire, along a smooth curve through the points of `path`."""

    diameter: float
    path: tuple[Vector, ...]


@dataclass(frozen=True, slots=True)
class Union(_Movable):
    shapes: tuple["Shape", ...]
    may_overlap: bool = True


@dataclass(frozen=True, slots=True)
class Difference(_Movable):
    shape: "Shape"
    tools: tuple["Shape", ...]
    may_overlap: bool = True


@dataclass(frozen=True, slots=True)
class Intersection(_Movable):
    shapes: tuple["Shape", ...]


@dataclass(frozen=True, slots=True)
class Placed(_Movable):
    shape: "Shape"
    placement: Placement


Shape = Extrusion | Revolution | Wire | Union | Difference | Intersection | Placed


def extrude(
    outline: Outline, start: float, end: float, along: Axis = "z", holes: Iterable[Outline] = ()
) -> Shape:
    """The outline's points are the other two coordinates, in order: (y, z), (x, z) or (x, y)."""
    low, high = sorted((float(start), float(end)))
    if along == "y":
        return Extrusion(outline, -high, -low, tuple(holes)).turned("x", pi / 2)
    return Extrusion(outline, low, high, tuple(holes)).placed(_Z_ALONG[along])


def twist(outline: Outline, length: float, angle: float) -> Shape:
    """An extrusion from z = 0 that turns by `angle`, as a helical gear does."""
    return Extrusion(outline, 0.0, float(length), twist=float(angle))


def revolve(outline: Outline, about: Axis = "z") -> Shape:
    """The outline's points are a radius, which is not negative, and a position along the axis."""
    return Revolution(outline).placed(_Z_ALONG[about])


def cylinder(
    diameter: float,
    start: float,
    end: float,
    along: Axis = "z",
    at: Point = (0, 0),
    bore: float = 0,
) -> Shape:
    """A bar, or a tube if it has a bore. `at` is its centre, as a point of `extrude`."""
    return extrude(circle(diameter, at), start, end, along, [circle(bore, at)] if bore > 0 else [])


def box(xs: Point, ys: Point, zs: Point) -> Shape:
    return extrude(rectangle(xs, ys), *zs)


def wire(diameter: float, path: Iterable[Iterable[float]]) -> Shape:
    """The path needs a point for about every 15° that it turns, evenly spaced."""
    return Wire(float(diameter), tuple((float(x), float(y), float(z)) for x, y, z in path))


def join(*shapes: Shape) -> Shape:
    return shapes[0] if len(shapes) == 1 else Union(shapes)


def stack(*shapes: Shape) -> Shape:
    """Joins shapes that touch but do not overlap, so that they are weighed without a mesh."""
    return shapes[0] if len(shapes) == 1 else Union(shapes, may_overlap=False)


def cut(shape: Shape, *tools: Shape) -> Shape:
    return Difference(shape, tools) if tools else shape


def hollow(shape: Shape, *holes: Shape) -> Shape:
    """Cuts holes that lie wholly in the shape and do not overlap, weighed without a mesh."""
    return Difference(shape, holes, may_overlap=False) if holes else shape


def common(*shapes: Shape) -> Shape:
    return Intersection(shapes)
