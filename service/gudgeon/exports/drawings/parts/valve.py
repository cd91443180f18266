"""A poppet valve, with its face at x = 0, and its port and its lift in phantom."""

from cmath import rect
from math import pi

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.shapes import MM, above_and_below, arc, line, moved, taper, visible
from gudgeon.exports.geometry.valve import valve_of
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.procedures.valve_train.valve.results import ValveResults
from gudgeon.quantities.kinds import ANGLE


def draw(given: ValveRequest, sheet: ValveResults, show: Notation) -> Drawing:
    view = View()
    head, thickness, stem = sheet.head_diameter, sheet.head_thickness, sheet.stem_diameter
    outline = [(height * MM, 2 * radius * MM) for radius, height in valve_of(sheet).outline]
    disc, (_, back), length = taper(*outline[1:-3]), outline[-4], outline[-1][0] - thickness
    margin = max(x for x, diameter in outline if diameter == outline[1][1])
    fillet = min((sheet.port_diameter - stem) / 3, length / 2)
    neck = arc(complex(thickness + fillet, stem / 2 + fillet), fillet, pi, 1.5 * pi)
    shank = taper(*((point.real, 2 * point.imag) for point in neck), (thickness + length, stem))
    view.draw(disc)
    view.draw(shank)
    view.draw(line(complex(margin, -head / 2), complex(margin, head / 2)))
    view.draw(visible(moved(disc, -sheet.lift), disc), "phantom")
    view.axis(-sheet.lift, thickness + length)

    view.diameter("head_diameter", -sheet.lift, head, LEFT)
    view.diameter("stem_diameter", thickness + length, stem, RIGHT)
    view.measure("lift", complex(-sheet.lift, -head / 2), -0.5j * head, BELOW)
    view.measure("head_thickness", -0.5j * head, complex(thickness, -back / 2), BELOW)
    if given.stem_length:
        end = complex(thickness + length, stem / 2)
        view.measure("stem_length", complex(thickness, back / 2), end, ABOVE)
    add_seat(view, given, sheet, complex(margin, head / 2))
    notes = [
        f"The seat is {show(sheet.seat_width)} wide, radially, and is cut at "
        f"{show(sheet.seat_cut_angle, ANGLE)}. Material: {given.material}.",
        "The port, and the head at full lift, are in phantom.",
    ]
    return Drawing("Valve", [[view]], notes)


def add_seat(view: View, given: ValveRequest, sheet: ValveResults, rim: complex) -> None:
    port = sheet.port_diameter
    start = complex(sheet.head_thickness, port / 2)
    view.draw(above_and_below(line(start, start + port)), "phantom")
    view.across("port_diameter", start.real + 0.85 * port, 1j * port, "Ø{}")
    if given.seat_angle:
        face, cone = (rim + rect(0.3 * port, pi / 2 + turn) for turn in (0, given.seat_angle))
        view.draw(line(face, rim, cone), "thin")
        view.angle("seat_angle", rim, face, cone)
