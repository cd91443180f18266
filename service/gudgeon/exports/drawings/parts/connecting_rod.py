"""A connecting rod, with the big end at the origin."""

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.parts.sections import i_section, section_view
from gudgeon.exports.drawings.shapes import (
    MM,
    Shape,
    above_and_below,
    bar,
    block,
    disc,
    line,
    moved,
    ring,
    taper,
    visible,
)
from gudgeon.exports.geometry.connecting_rod import (
    Bolts,
    ConnectingRod,
    Eye,
    Shank,
    connecting_rod_as_sized,
)
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest as Request
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Results


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    rod = connecting_rod_as_sized(sheet)
    thread = sheet.bolt_thread or f"Ø{show(sheet.bolt_diameter)}"
    notes = [
        f"{given.bolt_count} bolts {thread}. The crankpin's bearing is "
        f"{show(sheet.crankpin_length)} long. Material: {given.material}."
    ]
    rows = [[face(rod, sheet), shank_section(rod.shank, sheet.shank_depth)], [edge(rod)]]
    return Drawing("Connecting rod", rows, notes)


def eyes_of(rod: ConnectingRod) -> tuple[Eye, Eye]:
    """The big end and the small, in metres."""
    big, small = (Eye(*(size * MM for size in eye)) for eye in (rod.big_end, rod.small_end))
    return big, small


def face(rod: ConnectingRod, sheet: Results) -> View:
    view, (big, small) = View(), eyes_of(rod)
    lugs = block(0, rod.bolts.grip * MM, rod.bolts.across * MM)
    ends = disc(0, big.outer_diameter) | lugs | disc(small.centre, small.outer_diameter)
    view.draw(ends)
    add_shank(view, rod.shank, ends)
    for name, centre, size, side in (
        ("big_end_bore", 0, big.bore, LEFT),
        ("crankpin_diameter", 0, sheet.crankpin_diameter, BELOW),
        ("small_end_bore", small.centre, small.bore, RIGHT),
        ("pin_diameter", small.centre, sheet.pin_diameter, BELOW),
    ):
        view.draw(disc(centre, size))
        view.diameter(name, centre, size, side)
    add_bolts(view, rod.bolts)

    top = 0.5j * max(rod.bolts.across * MM, big.outer_diameter)
    small_top = small.centre + 0.5j * small.outer_diameter
    view.draw(above_and_below(line(0.5j * sheet.crankpin_diameter, top)))
    view.axis(-big.outer_diameter / 2, small.centre + small.outer_diameter / 2)
    view.axis(-top, top)
    view.axis(small_top.conjugate(), small_top)
    view.measure("rod_length", top, small_top, ABOVE)
    view.measure("cap_thickness", -big.outer_diameter / 2, -big.bore / 2, ABOVE)
    return view


def add_shank(view: View, shank: Shank, ends: Shape) -> None:
    stations, size = [(x * MM, 2 * y * MM) for x, y in shank.edge], shank.size * MM
    view.draw(visible(taper(*stations), ends))
    if shank.kind == "i_section":
        view.draw(visible(taper(*((x, depth - 2 * size) for x, depth in stations)), ends))
    elif shank.kind == "h_section":
        view.draw(visible(bar(0, stations[-1][0], size), ends), "hidden")
    if shank.kind != "round":
        (start, big), (end, small) = stations[1], stations[-2]
        clear_of_eye = abs(end - start) / 6
        view.across("shank_depth_big_end", start, -1j * big, stand_off=clear_of_eye)
        view.across("shank_depth_small_end", end, 1j * small, stand_off=clear_of_eye)


def add_bolts(view: View, bolts: Bolts) -> None:
    head = complex(-bolts.grip, bolts.centre_distance) / 2 * MM
    holes = above_and_below(block(1j * head.imag, bolts.grip * MM, bolts.diameter * MM))
    view.draw(holes, "hidden")
    view.axis(head, -head.conjugate())
    view.axis(head.conjugate(), -head)
    view.measure("bolt_centre_distance", head, head.conjugate(), LEFT)


def edge(rod: ConnectingRod) -> View:
    view, (big, small) = View(), eyes_of(rod)
    ends = [block(eye.centre, eye.outer_diameter, eye.width) for eye in (big, small)]
    view.stack(
        block(0, rod.bolts.grip * MM, big.width), *ends, bar(0, small.centre, rod.shank.width * MM)
    )
    view.draw(line(-0.5j * big.width, 0.5j * big.width))
    for eye in (big, small):
        view.draw(block(eye.centre, eye.bore, eye.width), "hidden")
    left, right = -big.outer_diameter / 2, small.centre + small.outer_diameter / 2
    view.axis(left, right)
    view.span("cap_width", left, big.width, LEFT)
    view.span("bush_length", right, small.width, RIGHT)
    return view


def shank_section(shank: Shank, depth: float) -> View:
    width, size = shank.width * MM, shank.size * MM
    if shank.kind == "round":
        return round_section(size, shank.inner_diameter * MM)
    if shank.kind == "rectangle":
        return section_view("Midway", block(0, width, depth), "shank_width", "shank_depth")
    if shank.kind == "i_section":
        shape, web = i_section(width, depth, size), 0j
    else:
        shape, web = moved(i_section(depth, width, size), turn=1j), complex(width - size, depth) / 2
    view = section_view("Midway", shape, "shank_width", "shank_depth")
    view.span("shank_size", web, size, ABOVE)
    return view


def round_section(diameter: float, bore: float) -> View:
    view = View("Shank")
    view.cut(ring(0, diameter, bore))
    view.cross(0, diameter)
    view.diameter("shank_size", 0, diameter, BELOW)
    if bore:
        view.diameter("shank_bore", 0, bore, ABOVE)
    return view
