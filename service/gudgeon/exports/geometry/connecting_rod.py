"""A connecting rod along x, with the big end's centre at 0 and the cap on the negative side."""

from math import sqrt
from typing import Literal, NamedTuple

from gudgeon.exports.geometry.basics import Point, in_mm, request_of, shapeless
from gudgeon.procedures.engine.parts.connecting_rod.request import ConnectingRodRequest
from gudgeon.procedures.engine.parts.connecting_rod.results import ConnectingRodResults
from gudgeon.procedures.engine.parts.connecting_rod.sections import RoundShank

# The method sizes neither the small end's wall nor the bolts' seats. These are judgement.
_SMALL_END_OVER_BORE = 1.4
_LEAST_SMALL_END_OVER_SHANK = 1.1
_SEAT_OVER_BOLT = 1.6


class Eye(NamedTuple):
    centre: float
    outer_diameter: float
    bore: float
    width: float


class Shank(NamedTuple):
    """`edge` is (x, half the depth), from the big end's centre to the small end's."""

    kind: Literal["i_section", "h_section", "rectangle", "round"]
    size: float
    width: float
    inner_diameter: float
    edge: list[Point]


class Bolts(NamedTuple):
    """The bolts pass through a block that the joint halves, `grip` long and `across` wide."""

    diameter: float
    centre_distance: float
    on_each_side: int
    grip: float
    across: float


class ConnectingRod(NamedTuple):
    big_end: Eye
    small_end: Eye
    shank: Shank
    bolts: Bolts


def connecting_rod_of(sheet: ConnectingRodResults) -> ConnectingRod:
    rod = connecting_rod_as_sized(sheet)
    if rod.big_end.outer_diameter + rod.small_end.outer_diameter >= 2 * rod.small_end.centre:
        detail = "The two ends leave no room for a shank between them. Raise rod_length."
        raise shapeless("rod_length", detail)
    return rod


def connecting_rod_as_sized(sheet: ConnectingRodResults) -> ConnectingRod:
    given = request_of(sheet, ConnectingRodRequest)
    bore = in_mm(sheet.big_end_bore)
    big_end = Eye(0, bore + 2 * in_mm(sheet.cap_thickness), bore, in_mm(sheet.cap_width))
    small_end = _small_end(sheet, in_mm(given.rod_length))
    shank = _shank(given, sheet, big_end, small_end)
    return ConnectingRod(big_end, small_end, shank, _bolts(given, sheet, big_end))


def _small_end(sheet: ConnectingRodResults, centre: float) -> Eye:
    depth = sheet.shank_depth_small_end or sheet.shank_depth
    outer = max(_SMALL_END_OVER_BORE * sheet.small_end_bore, _LEAST_SMALL_END_OVER_SHANK * depth)
    return Eye(centre, in_mm(outer), in_mm(sheet.small_end_bore), in_mm(sheet.bush_length))


def _shank(
    given: ConnectingRodRequest, sheet: ConnectingRodResults, big_end: Eye, small_end: Eye
) -> Shank:
    """Each end's depth holds where the shank leaves that eye, and shank_depth at mid-length."""
    section, size, length = given.section, in_mm(sheet.shank_size), small_end.centre
    big = in_mm(sheet.shank_depth_big_end or sheet.shank_depth) / 2
    small = in_mm(sheet.shank_depth_small_end or sheet.shank_depth) / 2
    start, end = big_end.outer_diameter / 2, length - small_end.outer_diameter / 2
    middle = [(length / 2, in_mm(sheet.shank_depth) / 2)] if start < length / 2 < end else []
    edge = [(0.0, big), (start, big), *middle, (end, small), (length, small)]
    hollow = section.diameter_ratio * size if isinstance(section, RoundShank) else 0
    return Shank(section.kind, size, in_mm(sheet.shank_width), hollow, edge)


def _bolts(given: ConnectingRodRequest, sheet: ConnectingRodResults, big_end: Eye) -> Bolts:
    """The block is just long enough for the bolts' heads to clear the outside of the eye."""
    diameter, centres = in_mm(sheet.bolt_diameter), in_mm(sheet.bolt_centre_distance)
    seat = _SEAT_OVER_BOLT * diameter
    between_heads = min(max(centres - seat, 0), big_end.outer_diameter)
    grip = max(sqrt(big_end.outer_diameter**2 - between_heads**2), 2 * diameter)
    return Bolts(diameter, centres, given.bolt_count // 2, grip, centres + seat)
