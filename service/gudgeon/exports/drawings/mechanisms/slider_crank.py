"""A slider-crank, with its line of stroke along x whichever way it stands."""

from cmath import rect
from math import cos, tau

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.mechanisms.diagram import Diagram
from gudgeon.exports.drawings.model import BELOW, RIGHT, Drawing
from gudgeon.exports.drawings.shapes import disc
from gudgeon.procedures.mechanisms.slider_crank.request import SliderCrankRequest
from gudgeon.procedures.mechanisms.slider_crank.results import SliderCrankResults


def draw(given: SliderCrankRequest, sheet: SliderCrankResults, show: Notation) -> Drawing:
    radius, offset = given.radius, given.offset
    crankpin = rect(radius, sheet.crank_angle)
    piston = complex(crankpin.real + given.length * cos(sheet.rod_angle), offset)
    diagram = Diagram([-radius, piston, 1j * radius, -1j * radius], show)
    diagram.link([0, crankpin])
    diagram.link([crankpin, piston])
    diagram.ground(0)
    diagram.slider(piston, 1, is_fixed=True)
    for point in (0, crankpin, piston):
        diagram.pin(point)

    view = diagram.view
    view.draw(disc(0, 2 * radius), "phantom")
    view.axis(complex(-radius, offset), piston)
    view.measure("crank_radius", 0, -radius, BELOW)
    if offset:
        view.axis(0, radius)
        view.measure("offset", radius, piston, RIGHT)
    if 1e-4 < sheet.crank_angle % tau < tau - 1e-4:
        view.angle("crank_angle", 0, 0.6 * radius, crankpin)

    upright = " The cylinder stands above the crank." if given.orientation == "vertical" else ""
    diagram.notes.append(f"Rod {show(given.length)} between centres.{upright}")
    crown, gas = piston + 2 * diagram.unit, sheet.gas_force
    diagram.force(crown, complex(-gas), "Gas on the piston", "load", arrives=gas > 0)
    diagram.force(piston, sheet.piston_pin_force, "Piston on the rod")
    diagram.force(piston, -1j * sheet.side_thrust, "Piston on its wall")
    diagram.force(crankpin, sheet.crankpin_force, "Rod on the crankpin")
    diagram.torque(0, sheet.torque, "Turning moment")
    return diagram.finish("Slider-crank")
