"""A torsion spring with no load: its body in section, and its legs from one end."""

from cmath import rect
from math import tau

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, Drawing, View
from gudgeon.exports.drawings.parts.helical_springs import MAKING, coil_view, measure_diameters
from gudgeon.exports.drawings.shapes import disc, line, ring
from gudgeon.procedures.springs.torsion.request import TorsionSpringRequest as Request
from gudgeon.procedures.springs.torsion.results import TorsionSpringResults as Results
from gudgeon.procedures.springs.torsion.shape import helix_of
from gudgeon.quantities.kinds import ANGLE, TORQUE


def draw(given: Request, sheet: Results, show: Notation) -> Drawing:
    helix = helix_of(sheet)
    body = coil_view(helix, "body_length")
    measure_diameters(body, helix)
    notes = [
        f"{sheet.body_coils:g} coils, so the legs leave the body "
        f"{show(tau * (sheet.body_coils % 1), ANGLE)} apart. The load must wind it tighter.",
        f"{show(given.min_torque, TORQUE)} at {show(sheet.min_deflection, ANGLE)} from free, and "
        f"{show(given.max_torque, TORQUE)} at {show(sheet.max_deflection, ANGLE)}. Largest arbor "
        f"{show(sheet.max_arbor_diameter)}.",
        MAKING,
    ]
    rows = [[body, end_view(given, sheet)]]
    return Drawing("Torsion spring", rows, notes, given.material.name, is_machined=False)


def end_view(given: Request, sheet: Results) -> View:
    """From the left, where the wire starts at the top and runs clockwise."""
    view, size, leg = View(), sheet.wire_diameter, given.leg_length
    start = 0.5j * sheet.mean_diameter
    end = start * rect(1, -tau * sheet.body_coils)
    body = ring(0, sheet.outer_diameter, sheet.inner_diameter)
    if leg:
        near, far = (
            line(at, at + sense * 1j * leg * at / abs(at)).buffer(size / 2, cap_style="flat")
            for at, sense in ((start, 1), (end, -1))
        )
        view.stack(near | body, far)
        view.measure("leg_length", start - leg, start, ABOVE)
    else:
        view.draw(body)
    view.cross(0, sheet.outer_diameter)
    if given.arbor_diameter:
        view.draw(disc(0, given.arbor_diameter), "phantom")
    return view
