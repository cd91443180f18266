"""A connecting rod, with the big end at the origin, the small end at +z and the bores along x."""

from math import atan2, pi, sin, sqrt
from typing import NamedTuple

from gudgeon import geometry as g
from gudgeon.geometry.engine.bolts import SEAT_DIAMETER, bolt_shape


class Eye(NamedTuple):
    """An end of the rod. `neck` is the shank's depth where the two meet."""

    pin_diameter: float
    bore: float
    diameter: float
    width: float
    neck: float
    blend_radius: float

    @property
    def half_neck(self) -> float:
        return min(self.neck, 0.95 * self.diameter) / 2

    @property
    def reach(self) -> float:
        """From the eye's centre to where the shank begins, which is never inside the eye."""
        return max(self.blend_end, self.diameter / 2)

    @property
    def blend_end(self) -> float:
        """From the eye's centre to the end of its blend."""
        blend = self.blend_radius
        return sqrt((self.diameter / 2 + blend) ** 2 - (self.half_neck + blend) ** 2)

    @property
    def blend_angle(self) -> float:
        """Where the blend leaves the eye, from y toward the shank."""
        return atan2(self.blend_end, self.half_neck + self.blend_radius)

    @property
    def blend_start(self) -> float:
        """From the eye's centre, along the rod, to where the blend leaves it."""
        return self.diameter / 2 * sin(self.blend_angle)


class Shank(NamedTuple):
    """`wall` is the thickness of the web and flanges, or of a tube."""

    kind: str
    width: float
    wall: float


class Rod(NamedTuple):
    """`seat_depth` and `boss_height` are those of the cap and the rod at the bolts."""

    length: float
    small_end: Eye
    big_end: Eye
    shank: Shank
    cap_thickness: float
    overall_width: float
    seat_depth: float
    boss_height: float
    bolt_count: int
    bolt_diameter: float
    bolt_length: float
    bolt_centre_distance: float
    shell_length: float
    chamfer: float

    @property
    def bolt_centres(self) -> list[g.Point]:
        """Each is (x, y)."""
        count, across = self.bolt_count // 2, self.bolt_centre_distance / 2
        xs = [(index - (count - 1) / 2) * self.big_end.width / count for index in range(count)]
        return [(x, y) for y in (-across, across) for x in xs]

    @property
    def shank_ends(self) -> g.Point:
        return self.big_end.reach, self.length - self.small_end.reach

    @property
    def cap_radius(self) -> float:
        return self.big_end.bore / 2 + self.cap_thickness

    @property
    def seat_edge(self) -> float:
        """From the middle of the cap to where a bolt's seat begins."""
        inside_seats = self.bolt_centre_distance - SEAT_DIAMETER * self.bolt_diameter
        return max(inside_seats / 2, self.big_end.bore / 8)


def big_end_outline(rod: Rod) -> g.Outline:
    """The rod's half of the big end, as (y, z)."""
    eye, side = rod.big_end, rod.overall_width / 2
    radius, angle = eye.diameter / 2, eye.blend_angle
    y, z = g.polar(radius, angle)
    top = rod.boss_height
    shoulder = sqrt(radius**2 - top**2)
    sweep = angle - atan2(top, shoulder)
    return g.outline(
        [
            *((eye.bore / 2, 0), (side, 0), (side, top), g.Edge((shoulder, top), sweep)),
            *(g.Edge((y, z), -angle), (eye.half_neck, eye.blend_end)),
            *((eye.half_neck, eye.reach), (-eye.half_neck, eye.reach)),
            *(g.Edge((-eye.half_neck, eye.blend_end), -angle), g.Edge((-y, z), sweep)),
            *((-shoulder, top), (-side, top), (-side, 0), g.Edge((-eye.bore / 2, 0), -pi)),
        ]
    )


def cap_outline(rod: Rod) -> g.Outline:
    side, edge, depth = rod.overall_width / 2, rod.seat_edge, rod.seat_depth
    sweep = 4 * atan2(max(rod.cap_radius - depth, 0), edge)
    radius = rod.big_end.bore / 2
    return g.outline(
        [
            *((-radius, 0), (-side, 0), (-side, -depth), g.Edge((-edge, -depth), sweep)),
            *((edge, -depth), (side, -depth), (side, 0), g.Edge((radius, 0), -pi)),
        ]
    )


def small_end_outline(rod: Rod) -> g.Outline:
    eye, centre = rod.small_end, rod.length
    radius, angle = eye.diameter / 2, eye.blend_angle
    y, z = g.polar(radius, -angle, (0, centre))
    neck, blend, half_round = centre - eye.reach, centre - eye.blend_end, pi / 2 + angle
    return g.outline(
        [
            *(g.Edge((eye.half_neck, blend), -angle), g.Edge((y, z), half_round)),
            *(g.Edge((0, centre + radius), half_round), g.Edge((-y, z), -angle)),
            *((-eye.half_neck, blend), (-eye.half_neck, neck), (eye.half_neck, neck)),
        ]
    )


def _shank(rod: Rod) -> g.Shape:
    (low, high), (kind, width, wall) = rod.shank_ends, rod.shank
    high = max(high, low + 1e-6)
    if kind == "round":
        return g.cylinder(width, low, high, bore=width - 2 * wall)
    wide, narrow = rod.big_end.half_neck, rod.small_end.half_neck
    taper = g.polygon([(-wide, low), (wide, low), (narrow, high), (-narrow, high)])
    if kind == "h_section":
        inside = width / 2 - wall
        web = g.box((-inside, inside), (-wall / 2, wall / 2), (low, high))
        flanges = (g.extrude(taper, side * inside, side * width / 2, "x") for side in (-1, 1))
        return g.stack(web, *flanges)
    bar = g.extrude(taper, -width / 2, width / 2, "x")
    if kind == "rectangle" or (pocket := pocket_outline(rod)) is None:
        return bar
    return g.hollow(bar, *(g.extrude(pocket, s * wall / 2, s * width / 2, "x") for s in (-1, 1)))


def pocket_outline(rod: Rod) -> g.Outline | None:
    """The hollow on each side of an I-section's web, if the shank has room for one."""
    (low, high), wall = rod.shank_ends, rod.shank.wall
    wide, narrow = rod.big_end.half_neck - wall, rod.small_end.half_neck - wall
    low, high = low + wall / 2 + wide, high - wall / 2 - narrow
    if min(wide, narrow) <= 0 or high - low <= abs(wide - narrow):
        return None
    return g.hull(((0, low), 2 * wide), ((0, high), 2 * narrow))


def _across(outline: g.Outline, width: float, *holes: g.Outline) -> g.Shape:
    return g.extrude(outline, -width / 2, width / 2, "x", holes)


def _bolt_holes(rod: Rod, end: float) -> list[g.Shape]:
    hole = g.cylinder(rod.bolt_diameter, 0, end)
    return [hole.moved(x, y) for x, y in rod.bolt_centres]


def rod_blank(rod: Rod) -> g.Shape:
    """The rod before its big end is chamfered, which is how it is weighed."""
    big_end = _across(big_end_outline(rod), rod.big_end.width)
    bore = g.circle(rod.small_end.bore, (0, rod.length))
    return g.stack(
        g.hollow(big_end, *_bolt_holes(rod, rod.bolt_length - rod.seat_depth)),
        _shank(rod),
        _across(small_end_outline(rod), rod.small_end.width, bore),
    )


def cap_blank(rod: Rod) -> g.Shape:
    blank = _across(cap_outline(rod), rod.big_end.width)
    return g.hollow(blank, *_bolt_holes(rod, -rod.seat_depth))


def chamfered(rod: Rod, blank: g.Shape) -> g.Shape:
    """The big end's bore is chamfered on both sides, to clear the crankpin's fillets."""
    if not rod.chamfer:
        return blank
    radius, face, size = rod.big_end.bore / 2, rod.big_end.width / 2, rod.chamfer
    corners = [(radius - size, face - 2 * size), (radius + 2 * size, face + size)]
    cone = g.revolve(g.polygon([*corners, (radius - size, face + size)]), "x")
    return g.cut(blank, cone, cone.turned("z", pi))


def rod_bolt_shape(rod: Rod) -> g.Shape:
    """On the rod's axis, with its head under the cap."""
    return bolt_shape(rod.bolt_diameter, rod.bolt_length).turned("x", pi).moved(z=-rod.seat_depth)


def bush_shape(rod: Rod) -> g.Shape:
    eye = rod.small_end
    return g.cylinder(
        eye.bore, -eye.width / 2, eye.width / 2, "x", (0, rod.length), eye.pin_diameter
    )


def shell_shape(rod: Rod) -> g.Shape:
    half = rod.shell_length / 2
    return g.cylinder(rod.big_end.bore, -half, half, "x", bore=rod.big_end.pin_diameter)
