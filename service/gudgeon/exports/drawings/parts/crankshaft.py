"""A centre or a side crankshaft, with its crank upright and its bearings in phantom."""

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, Drawing, View
from gudgeon.exports.drawings.shapes import MM, above_and_below, bar, block, box, disc, union
from gudgeon.exports.geometry.crankshaft import (
    Crankshaft,
    Span,
    centre_crankshaft_as_sized,
    side_crankshaft_of,
)
from gudgeon.procedures.engine.parts.crankshaft.request import (
    CentreCrankshaftRequest,
    CrankshaftInputs,
    SideCrankshaftRequest,
)
from gudgeon.procedures.engine.parts.crankshaft.results import (
    CentreCrankshaftResults,
    SideCrankshaftResults,
)

Results = CentreCrankshaftResults | SideCrankshaftResults

_NOTES = [
    "The main bearings, numbered, and the flywheel's hub are in phantom.",
    "Fillets and balance weights are not sized.",
]


def draw_centre(
    given: CentreCrankshaftRequest, sheet: CentreCrankshaftResults, show: Notation
) -> Drawing:
    crank = centre_crankshaft_as_sized(sheet)
    view = elevation(crank)
    spans = {"bearing_span": sheet.bearing_span, "flywheel_span": sheet.flywheel_span}
    add_bearings(view, given, sheet, spans)
    return Drawing("Centre crankshaft", [[view, end_view(crank, sheet)]], _NOTES)


def draw_side(
    given: SideCrankshaftRequest, sheet: SideCrankshaftResults, show: Notation
) -> Drawing:
    crank = side_crankshaft_of(sheet)
    view = elevation(crank)
    add_bearings(view, given, sheet, {"bearing_span": sheet.bearing_span})
    return Drawing("Side crankshaft", [[view, end_view(crank, sheet)]], _NOTES)


def in_metres(span: Span) -> Span:
    return Span(*(size * MM for size in span))


def elevation(crank: Crankshaft) -> View:
    view, radius, pin = View(), crank.crank_radius * MM, in_metres(crank.crankpin)
    webs, shafts = [*map(in_metres, crank.webs)], [*map(in_metres, crank.shafts)]
    cheeks = union(bar(start, end, radius + width, radius / 2) for start, end, width in webs)
    view.stack(cheeks, bar(*pin, radius), *(bar(*shaft) for shaft in shafts))
    left, last, seat = min(pin.start, webs[0].start), webs[-1], shafts[-2]
    view.axis(complex(left, radius), complex(last.end, radius))
    view.axis(min(webs[0].start, shafts[0].start), shafts[-1].end)

    middle = complex((pin.start + pin.end) / 2, radius)
    view.across("crankpin_diameter", middle, 1j * pin.across, "Ø{}")
    view.across("shaft_diameter", (seat.start + seat.end) / 2, 1j * seat.across, "Ø{}")
    view.span("crankpin_length", middle + 0.5j * pin.across, pin.end - pin.start, ABOVE)
    top = 1j * (radius + last.across / 2)
    view.measure("web_thickness", last.start + top, last.end + top, ABOVE)
    view.measure("crank_radius", webs[0].start, complex(left, radius), LEFT)
    return view


def add_bearings(
    view: View, given: CrankshaftInputs, sheet: Results, spans: dict[str, float]
) -> None:
    """The flywheel sits in the last span."""
    length, journal = sheet.main_bearing_length, sheet.journal_diameter / 2
    reach, centres = 1.3 * journal, [0.0]
    for name, span in spans.items():
        start = complex(centres[-1], -reach)
        view.measure(name, start, start + span, BELOW)
        centres.append(centres[-1] + span)
    for number, x in enumerate(centres, 1):
        view.draw(above_and_below(box(x - length / 2, x + length / 2, journal, reach)), "phantom")
        view.axis(complex(x, -reach), complex(x, reach))
        view.label(complex(x, reach), str(number))
    view.span("main_bearing_length", -1j * reach, length, BELOW)

    seat = centres[-2] + given.flywheel_position * (centres[-1] - centres[-2])
    hub = 1.6 * sheet.shaft_diameter
    view.draw(block(seat, given.flywheel_width, hub), "phantom")
    view.span("flywheel_width", complex(seat, hub / 2), given.flywheel_width, ABOVE)


def end_view(crank: Crankshaft, sheet: Results) -> View:
    view, pin, width = View("Web"), 1j * crank.crank_radius * MM, crank.webs[0].across * MM
    view.draw(disc(0, width) | disc(pin, width) | block(pin / 2, width, abs(pin)))
    view.cut(disc(0, sheet.journal_diameter))
    view.draw(disc(pin, sheet.crankpin_diameter), "hidden")
    view.axis(-0.5j * width, pin + 0.5j * width)
    for level in (0, pin):
        view.axis(level - width / 2, level + width / 2)
    view.span("web_width", pin, width, ABOVE)
    view.diameter("journal_diameter", 0, sheet.journal_diameter, BELOW)
    return view
