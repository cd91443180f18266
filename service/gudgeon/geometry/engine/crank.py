"""A crankshaft along x, with bearing 1 at x = 0. A throw at angle 0 points along z."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import acos, atan2, cos, hypot, pi, radians, sin
from typing import NamedTuple

from gudgeon import geometry as g

COUNTERWEIGHT_ANGLE = radians(140)

# A fillet stops short of a quarter circle, so that it meets its web at an edge.
_FILLET_SWEEP = radians(75)


class Throw(NamedTuple):
    """The sizes that every span between two main bearings has.

    `crankpin_length` is for one rod. With a `middle_web`, each of two rods has its own pin.
    `position` is the middle of the throw, as a fraction of the span.
    """

    radius: float
    span: float
    position: float
    rod_count: int
    crankpin_diameter: float
    crankpin_length: float
    journal_diameter: float
    journal_length: float
    web_thickness: float
    web_width: float
    middle_web: float
    shoulder: float
    crankpin_fillet: float
    journal_fillet: float
    oil_hole_diameter: float
    oil_way_diameter: float
    oil_hole_angle: float = radians(30)
    counterweight_radius: float = 0

    @property
    def inner_length(self) -> float:
        """Between the two outer webs."""
        return self.rod_count * self.crankpin_length + self.middle_web

    @property
    def faces(self) -> g.Point:
        """Where the outer webs meet the journals, from the span's first bearing."""
        middle, half = self.position * self.span, self.inner_length / 2 + self.web_thickness
        return middle - half, middle + half

    @property
    def rod_positions(self) -> list[float]:
        middle, half = self.position * self.span, (self.inner_length - self.crankpin_length) / 2
        return [middle] if self.rod_count == 1 else [middle - half, middle + half]

    @property
    def shell_length(self) -> float:
        """What the fillets leave of a journal's length."""
        return max(self.journal_length - 2 * self.journal_fillet, self.journal_length / 10)

    @property
    def crankpin_collar(self) -> float:
        """The radius of a web around the crankpin."""
        return self.crankpin_diameter / 2 + self.shoulder

    @property
    def heel_radius(self) -> float:
        """How far a web reaches from the axis, opposite the crankpin."""
        return max(self.counterweight_radius, self.journal_diameter / 2 + self.shoulder)

    @property
    def half_width(self) -> float:
        """A web is wider than its `web_width` where its shoulders need that."""
        least = max(self.crankpin_diameter, self.journal_diameter) / 2 + self.shoulder
        return max(self.web_width / 2, least)

    @property
    def swing_radius(self) -> float:
        """How far any part of a web reaches from the axis."""
        corner = hypot(self.half_width, self.radius / 2)
        return max(self.heel_radius, self.radius + self.crankpin_collar, corner)


class Step(NamedTuple):
    """A length of round shaft. Each of its `holes` is a diameter and a centre (y, z)."""

    diameter: float
    start: float
    end: float
    holes: tuple[tuple[float, g.Point], ...] = ()


class Keyway(NamedTuple):
    """On the side of +z. `floor` is its distance from the axis."""

    width: float
    floor: float
    start: float
    end: float


class Crank(NamedTuple):
    """`angles` has the direction of each rod's pin, span by span. `ends` are the plain lengths."""

    throw: Throw
    angles: tuple[tuple[float, ...], ...]
    ends: tuple[Step, ...]
    keyway: Keyway | None = None

    @property
    def last_bearing(self) -> float:
        return len(self.angles) * self.throw.span

    @property
    def cut_volume(self) -> float:
        """About what the oil holes and the keyway take from the blank."""
        throw, keyway, spans = self.throw, self.keyway, len(self.angles)
        across = throw.rod_count * throw.crankpin_diameter + throw.journal_diameter
        ways = throw.rod_count * hypot(throw.rod_positions[0], throw.radius)
        holes = (
            pi
            * spans
            * (across * throw.oil_hole_diameter**2 + ways * throw.oil_way_diameter**2)
            / 4
        )
        if keyway is None:
            return holes
        depth = self.ends[1].diameter / 2 - keyway.floor
        return holes + keyway.width * depth * (keyway.end - keyway.start)


def web_outline(throw: Throw) -> g.Outline:
    """As (y, z). It has its full width from the shaft's axis to halfway to the crankpin."""
    half, collar, pin = throw.half_width, throw.crankpin_collar, (0, throw.radius)
    apart = hypot(half, throw.radius / 2)
    leaves = acos(min(collar / apart, 1)) - atan2(throw.radius / 2, half)
    y, z = g.polar(collar, leaves, pin)
    heel_y, heel_z = g.polar(throw.heel_radius, (COUNTERWEIGHT_ANGLE - pi) / 2)
    return g.outline(
        [
            *((heel_y, heel_z), (half, 0), (half, throw.radius / 2)),
            *(g.Edge((y, z), pi - 2 * leaves), (-y, z), (-half, throw.radius / 2), (-half, 0)),
            g.Edge((-heel_y, heel_z), COUNTERWEIGHT_ANGLE),
        ]
    )


def web_shape(throw: Throw, start: float = 0) -> g.Shape:
    return g.extrude(web_outline(throw), start, start + throw.web_thickness, "x")


def filleted(diameter: float, start: float, end: float, first: float, last: float) -> g.Shape:
    """A round bar along x, with fillets of the `first` and the `last` radius at its ends."""
    radius, out, along = diameter / 2, 1 - cos(_FILLET_SWEEP), sin(_FILLET_SWEEP)
    first, last = (min(fillet, (end - start) / 2) for fillet in (first, last))
    section: list[g.Edge | g.Point] = [
        (0, start),
        g.Edge((radius + out * first, start), -_FILLET_SWEEP),
        (radius, start + along * first),
        g.Edge((radius, end - along * last), -_FILLET_SWEEP),
        (radius + out * last, end),
        (0, end),
    ]
    return g.revolve(g.outline(section), "x")


def throw_shape(throw: Throw, angles: Sequence[float]) -> g.Shape:
    """The webs and pins of one span, without its journals and oil holes."""
    (start, end), web, fillet = throw.faces, throw.web_thickness, throw.crankpin_fillet

    def pin(first: float, last: float, angle: float) -> g.Shape:
        bar = filleted(throw.crankpin_diameter, first, last, fillet, fillet)
        return bar.moved(z=throw.radius).turned("x", angle)

    outer_webs = (
        web_shape(throw, start).turned("x", angles[0]),
        web_shape(throw, end - web).turned("x", angles[-1]),
    )
    if not throw.middle_web:
        return g.stack(*outer_webs, pin(start + web, end - web, angles[0]))
    first, last = start + web + throw.crankpin_length, end - web - throw.crankpin_length
    collars = [(_towards(throw.radius, angle), 2 * throw.crankpin_collar) for angle in angles]
    between = g.extrude(g.hull(*collars), first, last, "x")
    pins = pin(start + web, first, angles[0]), pin(last, end - web, angles[-1])
    return g.stack(*outer_webs, between, *pins)


def journal_shapes(crank: Crank) -> list[g.Shape]:
    throw, fillet = crank.throw, crank.throw.journal_fillet
    faces = [n * throw.span + face for n in range(len(crank.angles)) for face in throw.faces]
    limits = [-throw.journal_length / 2, *faces, crank.last_bearing + throw.journal_length / 2]
    last = len(crank.angles)
    return [
        filleted(throw.journal_diameter, start, end, fillet * (index > 0), fillet * (index < last))
        for index, (start, end) in enumerate(list(pairwise(limits))[::2])
    ]


def step_shape(step: Step) -> g.Shape:
    holes = [g.circle(diameter, centre) for diameter, centre in step.holes]
    return g.extrude(g.circle(step.diameter), step.start, step.end, "x", holes)


def crank_blank(crank: Crank) -> g.Shape:
    """The crank before its oil holes and keyway are cut, which is how it is weighed."""
    throws = (
        throw_shape(crank.throw, angles).moved(x=index * crank.throw.span)
        for index, angles in enumerate(crank.angles)
    )
    return g.stack(*throws, *journal_shapes(crank), *map(step_shape, crank.ends))


def crank_shape(crank: Crank) -> g.Shape:
    tools = list(oil_holes(crank))
    if keyway := crank.keyway:
        sides = (-keyway.width / 2, keyway.width / 2)
        tools.append(g.box((keyway.start, keyway.end), sides, (keyway.floor, 2 * keyway.floor)))
    return g.cut(crank_blank(crank), *tools)


def oil_holes(crank: Crank) -> Iterator[g.Shape]:
    """A hole across each pin and journal, and a way from the middle of one to that of the other."""
    throw = crank.throw
    through_pin, through_journal = (
        g.cylinder(throw.oil_hole_diameter, -0.55 * diameter, 0.55 * diameter, "y")
        for diameter in (throw.crankpin_diameter, throw.journal_diameter)
    )
    through_pin = through_pin.turned("x", throw.oil_hole_angle).moved(z=throw.radius)
    fed: dict[int, float] = {}
    for index, angles in enumerate(crank.angles):
        for side, (position, angle) in enumerate(zip(throw.rod_positions, angles, strict=True)):
            at, source = index * throw.span + position, (index + side) * throw.span
            fed.setdefault(index + side, angle)
            way = g.cylinder(throw.oil_way_diameter, 0, hypot(at - source, throw.radius))
            yield way.turned("y", atan2(at - source, throw.radius)).moved(source).turned("x", angle)
            yield through_pin.moved(at).turned("x", angle)
    for bearing, angle in fed.items():
        yield through_journal.moved(bearing * throw.span).turned("x", angle)


def overhung_shape(throw: Throw, ends: Sequence[Step]) -> g.Shape:
    """A side crank, whose web and pin lie before bearing 1."""
    half, length = throw.journal_length / 2, throw.crankpin_length
    root = -half - throw.web_thickness
    pin = filleted(throw.crankpin_diameter, root - length, root, 0, throw.crankpin_fillet)
    return g.stack(
        pin.moved(z=throw.radius),
        web_shape(throw, root),
        filleted(throw.journal_diameter, -half, half, throw.journal_fillet, 0),
        *map(step_shape, ends),
    )


def _towards(distance: float, angle: float) -> g.Point:
    return -distance * sin(angle), distance * cos(angle)
