"""A connecting rod and its cap, which meet at x = 0."""

from build123d import Pos

from gudgeon.exports.geometry.basics import Point
from gudgeon.exports.geometry.connecting_rod import ConnectingRod, Eye, Shank
from gudgeon.exports.solids.primitives import Body, bar, box, common, joined, plate, ring, without


def rod_and_cap(rod: ConnectingRod) -> dict[str, Body]:
    eyes, bolts = (rod.big_end, rod.small_end), rod.bolts
    block = box(_about_0(bolts.grip), _about_0(bolts.across), _about_0(rod.big_end.width))
    bosses = [_cylinder(eye, eye.outer_diameter, eye.width) for eye in eyes]
    reach = 2 * (rod.small_end.centre + rod.shank.width + rod.big_end.width + rod.small_end.width)
    holes = [*(_cylinder(eye, eye.bore, reach) for eye in eyes), *_bolt_holes(rod)]
    if hollow := rod.shank.inner_diameter:
        holes.append(bar(hollow, 0, rod.small_end.centre))

    whole = without(joined(block, *bosses, _shank(rod.shank)), *holes)
    cap_side = box((-reach, 0), (-reach, reach), (-reach, reach))
    return {"rod": without(whole, cap_side), "cap": common(whole, cap_side)}


def _about_0(length: float) -> Point:
    return -length / 2, length / 2


def _cylinder(eye: Eye, diameter: float, width: float) -> Body:
    return ring(diameter, 0, width).moved(Pos(eye.centre, 0, 0))


def _bolt_holes(rod: ConnectingRod) -> list[Body]:
    bolts, width = rod.bolts, rod.big_end.width
    heights = [
        width * ((row + 0.5) / bolts.on_each_side - 0.5) for row in range(bolts.on_each_side)
    ]
    return [
        bar(bolts.diameter, *_about_0(bolts.grip), y, z)
        for y in _about_0(bolts.centre_distance)
        for z in heights
    ]


def _shank(shank: Shank) -> Body:
    size, side = shank.size, shank.width / 2
    if shank.kind == "round":
        return bar(size, 0, shank.edge[-1][0])
    blank = plate(_mirrored(shank.edge), -side, side)
    if shank.kind == "i_section":
        pocket = _mirrored([(x, y - size) for x, y in shank.edge])
        return without(blank, plate(pocket, size / 2, side), plate(pocket, -side, -size / 2))
    if shank.kind == "h_section":
        length, deepest = (0, shank.edge[-1][0]), 2 * max(y for _, y in shank.edge)
        between = (size - side, side - size)
        slots = [box(length, ys, between) for ys in ((size / 2, deepest), (-deepest, -size / 2))]
        return without(blank, *slots)
    return blank


def _mirrored(edge: list[Point]) -> list[Point]:
    return [*((x, -y) for x, y in edge), *reversed(edge)]
