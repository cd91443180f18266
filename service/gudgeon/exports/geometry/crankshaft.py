"""A crankshaft along x, from the centre of bearing 1, with its throw toward +y."""

from typing import NamedTuple

from gudgeon.calculation.maths import exceeds
from gudgeon.exports.geometry.basics import in_mm, request_of, shapeless
from gudgeon.procedures.engine.parts.crankshaft.request import (
    CentreCrankshaftRequest,
    SideCrankshaftRequest,
)
from gudgeon.procedures.engine.parts.crankshaft.results import (
    CentreCrankshaftResults,
    SideCrankshaftResults,
)


class Span(NamedTuple):
    """A length of the shaft. `across` is a round part's diameter, or a web's width."""

    start: float
    end: float
    across: float


class Crankshaft(NamedTuple):
    """`shafts` are the round parts on the axis. Each end of a web is a half circle."""

    crank_radius: float
    crankpin: Span
    webs: list[Span]
    shafts: list[Span]


def centre_crankshaft_of(sheet: CentreCrankshaftResults) -> Crankshaft:
    if not exceeds(sheet.flywheel_span, sheet.main_bearing_length):
        detail = "Bearings 2 and 3 leave no shaft between them. Adopt a larger flywheel_span."
        raise shapeless("adopt/flywheel_span", detail)
    return centre_crankshaft_as_sized(sheet)


def centre_crankshaft_as_sized(sheet: CentreCrankshaftResults) -> Crankshaft:
    given = request_of(sheet, CentreCrankshaftRequest)
    second, third = in_mm(sheet.bearing_span), in_mm(sheet.bearing_span + sheet.flywheel_span)
    centre, half_pin = given.crank_position * second, in_mm(sheet.crankpin_length) / 2
    crankpin = Span(centre - half_pin, centre + half_pin, in_mm(sheet.crankpin_diameter))
    thickness, width = in_mm(sheet.web_thickness), in_mm(sheet.web_width)
    webs = [
        Span(crankpin.start - thickness, crankpin.start, width),
        Span(crankpin.end, crankpin.end + thickness, width),
    ]
    first = Span(
        -in_mm(sheet.main_bearing_length) / 2, webs[0].start, in_mm(sheet.journal_diameter)
    )
    shafts = [first, *_under_flywheel(sheet, webs[1].end, second, third)]
    return Crankshaft(in_mm(given.stroke) / 2, crankpin, webs, shafts)


def side_crankshaft_of(sheet: SideCrankshaftResults) -> Crankshaft:
    given, face = request_of(sheet, SideCrankshaftRequest), -in_mm(sheet.main_bearing_length) / 2
    web = Span(face - in_mm(sheet.web_thickness), face, in_mm(sheet.web_width))
    tip = web.start - in_mm(sheet.crankpin_length)
    crankpin = Span(tip, web.start, in_mm(sheet.crankpin_diameter))
    shafts = _under_flywheel(sheet, face, 0, in_mm(sheet.bearing_span))
    return Crankshaft(in_mm(given.stroke) / 2, crankpin, [web], shafts)


def _under_flywheel(
    sheet: CentreCrankshaftResults | SideCrankshaftResults, web: float, near: float, far: float
) -> list[Span]:
    """From the face of a web: two journals, centred at `near` and `far`, and the shaft between."""
    half, journal = in_mm(sheet.main_bearing_length) / 2, in_mm(sheet.journal_diameter)
    return [
        Span(web, near + half, journal),
        Span(near + half, far - half, in_mm(sheet.shaft_diameter)),
        Span(far - half, far + half, journal),
    ]
