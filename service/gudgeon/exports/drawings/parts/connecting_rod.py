"""A connecting rod, with the big end at the origin."""

from typing import NamedTuple

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.parts.sections import i_section, section_view
from gudgeon.exports.drawings.shapes import (
    Shape,
    above_and_below,
    bar,
    block,
    disc,
    line,
    moved,
    taper,
    visible,
)
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest as Request
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults as Results


class Ends(NamedTuple):
    """Outer diameters of the two eyes, and the half length and overall width of the bolts' lugs."""

    big: float
    small: float
    lug_length: float
    over_lugs: float


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    ends = Ends(
        big=sheet.big_end_bore + 2 * sheet.cap_thickness,
        small=1.35 * sheet.small_end_bore,
        lug_length=0.36 * sheet.big_end_bore,
        over_lugs=sheet.bolt_centre_distance + 1.8 * sheet.bolt_diameter,
    )
    thread = sheet.bolt_thread or f"Ø{show(sheet.bolt_diameter)}"
    notes = [
        f"{given.bolt_count} bolts {thread}. The crankpin's bearing is "
        f"{show(sheet.crankpin_length)} long. Material: {given.material}."
    ]
    rows = [[face(given, sheet, ends), shank_section(given, sheet)], [edge(given, sheet, ends)]]
    return Drawing("Connecting rod", rows, notes)


def face(given: Request, sheet: Results, ends: Ends) -> View:
    view, length = View(), given.rod_length
    big_end = disc(0, ends.big) | bar(-ends.lug_length, ends.lug_length, ends.over_lugs)
    eyes = big_end | disc(length, ends.small)
    view.draw(eyes)
    add_shank(view, given, sheet, ends, eyes)
    for centre, name in ((0, "big_end_bore"), (length, "small_end_bore")):
        view.draw(disc(centre, getattr(sheet, name)))
        view.diameter(name, centre, getattr(sheet, name), RIGHT if centre else LEFT)
    for centre, name in ((0, "crankpin_diameter"), (length, "pin_diameter")):
        view.draw(disc(centre, getattr(sheet, name)))
        view.diameter(name, centre, getattr(sheet, name), BELOW)
    add_cap(view, sheet, ends)

    reach = max(ends.over_lugs, ends.big) / 2
    view.axis(-ends.big / 2, length + ends.small / 2)
    view.axis(-1j * reach, 1j * reach)
    view.axis(length - 0.5j * ends.small, length + 0.5j * ends.small)
    view.measure("rod_length", 1j * reach, length + 0.5j * ends.small, ABOVE)
    return view


def add_shank(view: View, given: Request, sheet: Results, ends: Ends, eyes: Shape) -> None:
    """Parallel beside each eye, and at its nominal depth midway between them."""
    length, depth = given.rod_length, sheet.shank_depth
    start, end = ends.big / 2, length - ends.small / 2
    first, last = start + 0.12 * (end - start), end - 0.12 * (end - start)
    big, small = sheet.shank_depth_big_end or depth, sheet.shank_depth_small_end or depth
    stations = [(0, big), (first, big), ((first + last) / 2, depth), (last, small), (length, small)]
    view.draw(visible(taper(*stations), eyes))

    if given.section.kind in ("i_section", "h_section"):
        is_recessed = given.section.kind == "i_section"
        flanges = 2 * sheet.shank_size
        inner = [(x, size - flanges if is_recessed else sheet.shank_size) for x, size in stations]
        view.draw(visible(taper(*inner), eyes), "outline" if is_recessed else "hidden")
    if sheet.shank_depth_big_end:
        view.across("shank_depth_big_end", first, 1j * big)
        view.across("shank_depth_small_end", last, 1j * small)


def add_cap(view: View, sheet: Results, ends: Ends) -> None:
    level, bolt = sheet.bolt_centre_distance / 2, sheet.bolt_diameter
    joint = line(0.5j * sheet.crankpin_diameter, 0.5j * max(ends.over_lugs, ends.big))
    view.draw(above_and_below(joint))
    view.draw(above_and_below(bar(-ends.lug_length, ends.lug_length, bolt, level)), "hidden")
    for y in (-level, level):
        view.axis(complex(-ends.lug_length, y), complex(ends.lug_length, y))
    view.span("bolt_centre_distance", -ends.lug_length, 2 * level, LEFT)
    view.measure("cap_thickness", -ends.big / 2, -sheet.big_end_bore / 2, ABOVE)


def edge(given: Request, sheet: Results, ends: Ends) -> View:
    view, length = View(), given.rod_length
    big_end = block(0, ends.big, sheet.cap_width)
    small_end = block(length, ends.small, sheet.bush_length)
    view.stack(big_end, small_end, bar(0, length, sheet.shank_width))
    view.draw(line(-0.5j * sheet.cap_width, 0.5j * sheet.cap_width))
    view.draw(block(0, sheet.big_end_bore, sheet.cap_width), "hidden")
    view.draw(block(length, sheet.small_end_bore, sheet.bush_length), "hidden")
    view.axis(-ends.big / 2, length + ends.small / 2)
    view.span("cap_width", -ends.big / 2, sheet.cap_width, LEFT)
    view.span("bush_length", length + ends.small / 2, sheet.bush_length, RIGHT)
    return view


def shank_section(given: Request, sheet: Results) -> View:
    width, depth, size = sheet.shank_width, sheet.shank_depth, sheet.shank_size
    if given.section.kind == "round":
        view, hole = View("Shank"), given.section.diameter_ratio * size
        view.cut(disc(0, size) - disc(0, hole) if hole else disc(0, size))
        view.cross(0, size)
        view.diameter("shank_size", 0, size, BELOW)
        if hole:
            view.diameter("shank_bore", 0, hole, ABOVE)
        return view
    if given.section.kind == "rectangle":
        return section_view("Shank", block(0, width, depth), "shank_width", "shank_depth")
    if given.section.kind == "i_section":
        shape, web = i_section(width, depth, size), 0j
    else:
        shape, web = moved(i_section(depth, width, size), turn=1j), complex(width - size, depth) / 2
    view = section_view("Shank", shape, "shank_width", "shank_depth")
    view.span("shank_size", web, size, ABOVE)
    return view
