"""Closed plane outlines of lines, arcs and splines."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import acos, atan2, copysign, cos, dist, pi, sin, tan, tau

Point = tuple[float, float]

# Points nearer than this, in metres, are one point.
_SAME_POINT = 1e-9
_ARCS_IN_AN_ELLIPSE = 12


@dataclass(frozen=True, slots=True)
class Edge:
    """The way from `start` to the start of the next edge.

    It is an arc if `sweep`, the angle that it turns anticlockwise, is not 0. It is a smooth
    curve if it has points to pass `through`. Otherwise it is straight.
    """

    start: Point
    sweep: float = 0.0
    through: tuple[Point, ...] = ()

    @property
    def is_arc(self) -> bool:
        return abs(self.sweep) > 1e-9


@dataclass(frozen=True, slots=True)
class Outline:
    """A loop that does not cross itself. It may run either way round."""

    edges: tuple[Edge, ...]

    def __iter__(self) -> Iterator[tuple[Edge, Point]]:
        """Each edge, with its end."""
        ends = [edge.start for edge in (*self.edges[1:], *self.edges[:1])]
        return zip(self.edges, ends, strict=True)


def plain(point: Sequence[float]) -> Point:
    """Without the record of arithmetic that a traced number carries."""
    return float(point[0]), float(point[1])


def outline(edges: Iterable[Edge | Point]) -> Outline:
    """A point starts a straight edge. Edges of no length are left out."""
    listed = (each if isinstance(each, Edge) else Edge(each) for each in edges)
    whole = Outline(
        tuple(Edge(plain(e.start), float(e.sweep), tuple(map(plain, e.through))) for e in listed)
    )
    return Outline(tuple(e for e, end in whole if e.through or dist(e.start, end) > _SAME_POINT))


def rectangle(xs: Point, ys: Point, radius: float = 0) -> Outline:
    (left, right), (low, high) = xs, ys
    corners = [(left, low), (right, low), (right, high), (left, high)]
    return polygon((x, y, radius) for x, y in corners)


def circle(diameter: float, centre: Point = (0, 0)) -> Outline:
    x, y = centre
    return outline([Edge((x + diameter / 2, y), pi), Edge((x - diameter / 2, y), pi)])


def ellipse(width: float, height: float) -> Outline:
    """Of arcs, each through three of its points. The area is right to 0.03 %."""
    angles = (pi * index / _ARCS_IN_AN_ELLIPSE for index in range(2 * _ARCS_IN_AN_ELLIPSE + 1))
    points = [(width / 2 * cos(angle), height / 2 * sin(angle)) for angle in angles]
    arcs = zip(points[::2], points[1::2], points[2::2], strict=False)
    return outline(Edge(start, 2 * _turn(start, middle, end)) for start, middle, end in arcs)


def polygon(corners: Iterable[Sequence[float]]) -> Outline:
    """Corners are (x, y), or (x, y, radius) for a fillet. Fillets shrink until they fit."""
    listed = [(plain(each), float(each[2]) if len(each) > 2 else 0.0) for each in corners]
    kept = [c for i, c in enumerate(listed) if dist(c[0], listed[i - 1][0]) > _SAME_POINT]
    points, count = [point for point, _ in kept], len(kept)
    turns = [_turn(points[i - 1], points[i], points[(i + 1) % count]) for i in range(count)]
    reaches = [radius * tan(abs(turn) / 2) for (_, radius), turn in zip(kept, turns, strict=True)]
    edges: list[Edge | Point] = []
    for index, point in enumerate(points):
        if reaches[index] <= _SAME_POINT:
            edges.append(point)
            continue
        sides = (index - 1, (index + 1) % count)
        room = min(dist(point, points[side]) / (reaches[index] + reaches[side]) for side in sides)
        enters, leaves = (_toward(point, points[s], reaches[index] * min(room, 1)) for s in sides)
        edges += [Edge(enters, turns[index]), leaves]
    return outline(edges)


def hull(*circles: tuple[Point, float]) -> Outline:
    """A band stretched around circles, each a centre and a diameter. A diameter may be 0."""
    discs = [(plain(centre), float(diameter) / 2) for centre, diameter in circles]

    def outermost(angle: float) -> tuple[Point, float]:
        return max(discs, key=lambda d: d[0][0] * cos(angle) + d[0][1] * sin(angle) + d[1])

    # The outermost circle can change only in a direction in which two of them share a tangent.
    normals = sorted({n % tau for pair in combinations(discs, 2) for n in _tangent_normals(*pair)})
    spans = zip(normals, [*normals[1:], *(n + tau for n in normals[:1])], strict=True)
    runs = [(start, outermost((start + end) / 2)) for start, end in spans if end - start > 1e-9]
    changes = [run for index, run in enumerate(runs) if run[1] != runs[index - 1][1]]
    if not changes:
        centre, radius = outermost(0)
        return circle(2 * radius, centre)
    edges: list[Edge | Point] = []
    for (start, (centre, radius)), (end, _) in zip(changes, changes[1:] + changes[:1], strict=True):
        edges += [
            Edge(polar(radius, start, centre), (end - start) % tau),
            polar(radius, end, centre),
        ]
    return outline(edges)


def polar(radius: float, angle: float, centre: Point = (0, 0)) -> Point:
    return centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)


def arc_of(edge: Edge, end: Point) -> tuple[Point, float, float]:
    """An arc's centre, its radius, and the angle at which it starts."""
    (x0, y0), (x1, y1) = edge.start, end
    off = 0.5 / tan(edge.sweep / 2)
    centre = ((x0 + x1) / 2 - off * (y1 - y0), (y0 + y1) / 2 + off * (x1 - x0))
    return centre, dist(centre, end), atan2(y0 - centre[1], x0 - centre[0])


def _tangent_normals(first: tuple[Point, float], second: tuple[Point, float]) -> list[float]:
    ((x0, y0), r0), ((x1, y1), r1) = first, second
    apart = dist(first[0], second[0])
    if apart <= abs(r0 - r1):
        return []
    return [atan2(y1 - y0, x1 - x0) + copysign(acos((r0 - r1) / apart), s) for s in (-1, 1)]


def _turn(before: Point, at: Point, after: Point) -> float:
    ax, ay, bx, by = at[0] - before[0], at[1] - before[1], after[0] - at[0], after[1] - at[1]
    return atan2(ax * by - ay * bx, ax * bx + ay * by)


def _toward(start: Point, end: Point, length: float) -> Point:
    share = length / dist(start, end)
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
