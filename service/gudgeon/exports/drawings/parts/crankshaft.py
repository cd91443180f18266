"""A centre or a side crankshaft, with its crank upright and its bearings in phantom."""

from collections.abc import Sequence

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, Drawing, View
from gudgeon.exports.drawings.shapes import Shape, above_and_below, bar, block, box, disc, union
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

_NOTES = ["The main bearings, numbered, are in phantom. Fillets and balance weights are not sized."]


def draw_centre(
    given: CentreCrankshaftRequest, sheet: CentreCrankshaftResults, show: Notation
) -> Drawing:
    view, span, web = View(), sheet.bearing_span, sheet.web_thickness
    pin_start = given.crank_position * span - sheet.crankpin_length / 2
    pin_end = pin_start + sheet.crankpin_length
    bearings = [0, span, span + sheet.flywheel_span]
    half = sheet.main_bearing_length / 2
    journals = [(-half, pin_start - web), (pin_end + web, bearings[-1] + half)]
    add_throw(view, given, sheet, pin_start, [pin_start - web, pin_end])
    add_shaft(view, given, sheet, journals, bearings)
    second, third = (complex(x, -bearing_reach(sheet)) for x in bearings[1:])
    view.measure("flywheel_span", second, third, BELOW)
    return Drawing("Centre crankshaft", [[view, end_view(given, sheet)]], _NOTES)


def draw_side(
    given: SideCrankshaftRequest, sheet: SideCrankshaftResults, show: Notation
) -> Drawing:
    view, half = View(), sheet.main_bearing_length / 2
    web = -half - sheet.web_thickness
    add_throw(view, given, sheet, web - sheet.crankpin_length, [web])
    add_shaft(view, given, sheet, [(-half, sheet.bearing_span + half)], [0, sheet.bearing_span])
    return Drawing("Side crankshaft", [[view, end_view(given, sheet)]], _NOTES)


def web_between(left: float, right: float, given: CrankshaftInputs, sheet: Results) -> Shape:
    journal, pin, radius = (
        0.6 * sheet.journal_diameter,
        0.6 * sheet.crankpin_diameter,
        given.stroke / 2,
    )
    return box(left, right, min(-journal, radius - pin), max(journal, radius + pin))


def bearing_reach(sheet: Results) -> float:
    return 0.66 * sheet.journal_diameter


def add_throw(
    view: View, given: CrankshaftInputs, sheet: Results, pin_start: float, webs: Sequence[float]
) -> None:
    radius, pin, thickness = given.stroke / 2, sheet.crankpin_diameter, sheet.web_thickness
    pin_end = pin_start + sheet.crankpin_length
    cheeks = [web_between(left, left + thickness, given, sheet) for left in webs]
    view.stack(union(cheeks), bar(pin_start, pin_end, pin, radius))
    left, top = min(pin_start, webs[0]), cheeks[0].bounds[3]
    view.axis(complex(left, radius), complex(webs[-1] + thickness, radius))

    middle = complex((pin_start + pin_end) / 2, radius)
    view.across("crankpin_diameter", middle, -1j * pin, "Ø{}")
    view.span("crankpin_length", middle + 0.5j * pin, sheet.crankpin_length, ABOVE)
    view.span("web_thickness", complex(webs[-1] + thickness / 2, top), thickness, ABOVE)
    view.measure("crank_radius", webs[0], complex(left, radius), LEFT)
    view.axis(webs[0], webs[0] + thickness)


def add_shaft(
    view: View,
    given: CrankshaftInputs,
    sheet: Results,
    journals: Sequence[tuple[float, float]],
    bearings: Sequence[float],
) -> None:
    """The flywheel's seat lies between the last two bearings."""
    journal, length, reach = sheet.journal_diameter, sheet.main_bearing_length, bearing_reach(sheet)
    seat = bearings[-2] + given.flywheel_position * (bearings[-1] - bearings[-2])
    shafts = union(bar(left, right, journal) for left, right in journals)
    view.stack(block(seat, given.flywheel_width, sheet.shaft_diameter), shafts)
    view.axis(journals[0][0], journals[-1][1])
    for number, x in enumerate(bearings, 1):
        shell = box(x - length / 2, x + length / 2, journal / 2, reach)
        view.draw(above_and_below(shell), "phantom")
        view.axis(complex(x, -reach), complex(x, reach))
        view.label(complex(x, reach), str(number))

    view.across("shaft_diameter", seat, 1j * sheet.shaft_diameter, "Ø{}")
    view.span(
        "flywheel_width", complex(seat, sheet.shaft_diameter / 2), given.flywheel_width, ABOVE
    )
    view.span("main_bearing_length", -1j * reach, length, BELOW)
    view.measure("bearing_span", -1j * reach, complex(bearings[1], -reach), BELOW)


def end_view(given: CrankshaftInputs, sheet: Results) -> View:
    view, radius = View("Web"), given.stroke / 2
    web = web_between(-sheet.web_width / 2, sheet.web_width / 2, given, sheet)
    _, bottom, _, top = web.bounds
    view.draw(web)
    view.cut(disc(0, sheet.journal_diameter))
    view.draw(disc(1j * radius, sheet.crankpin_diameter), "hidden")
    view.axis(1j * bottom, 1j * top)
    for level in (0, 1j * radius):
        view.axis(level - sheet.web_width / 2, level + sheet.web_width / 2)
    view.span("web_width", 1j * top, sheet.web_width, ABOVE)
    view.diameter("journal_diameter", 0, sheet.journal_diameter, BELOW)
    return view
