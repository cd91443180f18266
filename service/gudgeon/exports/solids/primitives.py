"""The few simple solids that the parts are put together from."""

from collections.abc import Iterable

from build123d import Axis, Compound, Face, Plane, Solid, Vector, Wire

from gudgeon.exports.geometry.basics import Point

Body = Solid | Compound


def revolved(outline: Iterable[Point]) -> Solid:
    """An outline of (radius, height), turned about z."""
    wire = Wire.make_polygon([(radius, 0, height) for radius, height in outline])
    return Solid.revolve(Face(wire), 360, Axis.Z)


def ring(outer_diameter: float, inner_diameter: float, width: float) -> Solid:
    """About z, and centred on the origin."""
    outer, inner, half = outer_diameter / 2, inner_diameter / 2, width / 2
    return revolved([(inner, -half), (outer, -half), (outer, half), (inner, half)])


def bar(diameter: float, start: float, end: float, y: float = 0, z: float = 0) -> Solid:
    """A cylinder along x."""
    base = Plane(origin=(start, y, z), x_dir=(0, 0, 1), z_dir=(1, 0, 0))
    return Solid.make_cylinder(diameter / 2, end - start, base)


def plate(outline: Iterable[Point], bottom: float, top: float) -> Solid:
    """An outline of (x, y), between two heights."""
    wire = Wire.make_polygon([(x, y, bottom) for x, y in outline])
    return Solid.extrude(Face(wire), Vector(0, 0, top - bottom))


def box(xs: Point, ys: Point, zs: Point) -> Solid:
    (left, right), (near, far) = xs, ys
    return plate([(left, near), (right, near), (right, far), (left, far)], *zs)


def joined(first: Body, *others: Body) -> Body:
    return Compound((first + list(others)).solids()) if others else first


def without(body: Body, *holes: Body) -> Body:
    return Compound((body - list(holes)).solids()) if holes else body


def common(first: Body, second: Body) -> Body:
    return Compound(Compound(first.intersect(second) or ()).solids())
