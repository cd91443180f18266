"""Helical springs with no load, lying along the x axis."""

from math import floor, pi

import numpy as np

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.projection import Eye, outside, section
from gudgeon.exports.drawings.shapes import above_and_below, line
from gudgeon.geometry import box, cut, join, wire
from gudgeon.procedures.springs.compression import shape as compression
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest
from gudgeon.procedures.springs.compression.results import CompressionSpringResults
from gudgeon.procedures.springs.conical import shape as conical
from gudgeon.procedures.springs.conical.request import ConicalSpringRequest
from gudgeon.procedures.springs.conical.results import ConicalSpringResults
from gudgeon.procedures.springs.extension import shape as extension
from gudgeon.procedures.springs.extension.request import ExtensionSpringRequest
from gudgeon.procedures.springs.extension.results import ExtensionSpringResults
from gudgeon.procedures.springs.helical.shape import Helix
from gudgeon.quantities.kinds import FORCE, STIFFNESS

_ALONG = Eye("z", "x")
# Of a spring with more coils than this, only those at the ends are drawn.
_MAX_COILS = 20
_COILS_AT_AN_END = 4
# In turns. An end that lies in the plane of the section is to be cut by it.
_PAST_THE_CUT = 0.01
MAKING = "Wind it right-handed, and relieve its stresses. Agree the tolerances with the maker."


def draw_compression(
    given: CompressionSpringRequest, sheet: CompressionSpringResults, show: Notation
) -> Drawing:
    helix = compression.helix_of(sheet)
    view = coil_view(helix, "free_length")
    measure_diameters(view, helix)
    notes = [
        f"{sheet.total_coils:g} coils, {sheet.active_coils:g} of them active. Ends "
        f"{given.ends.replace('_', ' and ')}. Solid length {show(sheet.solid_length)}.",
        duty(sheet, show),
        MAKING,
    ]
    return Drawing("Compression spring", [[view]], notes, given.material.name, is_machined=False)


def draw_extension(
    given: ExtensionSpringRequest, sheet: ExtensionSpringResults, show: Notation
) -> Drawing:
    helix = extension.helix_of(sheet)
    view = coil_view(helix, "body_length")
    measure_diameters(view, helix)
    ends = "Plugs at the ends, which are not designed."
    if given.ends == "loops":
        add_loops(view, sheet)
        ends = "Both loops are drawn flat. Where they point follows from the number of coils."
    notes = [
        f"{sheet.body_coils:g} coils in the body, with an initial tension of "
        f"{show(sheet.initial_tension, FORCE)}. {ends}",
        duty(sheet, show),
        MAKING,
    ]
    return Drawing("Extension spring", [[view]], notes, given.material.name, is_machined=False)


def draw_conical(
    given: ConicalSpringRequest, sheet: ConicalSpringResults, show: Notation
) -> Drawing:
    helix = conical.helix_of(sheet)
    view = coil_view(helix, "free_length")
    view.span("large_diameter", 0, given.large_diameter, LEFT, "Ø{} mean")
    view.span("small_diameter", helix.length, given.small_diameter, RIGHT, "Ø{} mean")
    notes = [
        f"{sheet.total_coils:g} coils, {sheet.active_coils:g} of them active. Ends squared and "
        f"ground. Solid length {show(sheet.solid_length)}.",
        f"Rate {show(sheet.rate, STIFFNESS)} up to {show(sheet.first_contact_load, FORCE)}.",
        MAKING,
    ]
    return Drawing("Conical spring", [[view]], notes, given.material.name, is_machined=False)


def duty(sheet: CompressionSpringResults | ExtensionSpringResults, show: Notation) -> str:
    return (
        f"{show(sheet.min_load, FORCE)} at a length of {show(sheet.length_at_min_load)}, and "
        f"{show(sheet.max_load, FORCE)} at {show(sheet.length_at_max_load)}. "
        f"Rate {show(sheet.rate, STIFFNESS)}."
    )


def coil_view(helix: Helix, length_name: str) -> View:
    total, length, size = helix.total_coils, helix.length, helix.wire_diameter
    spans = [(0, total)]
    if total > _MAX_COILS:
        spans = [(0, _COILS_AT_AN_END), (floor(total) - _COILS_AT_AN_END, total)]
    runs = (helix.shape(first - _PAST_THE_CUT, last + _PAST_THE_CUT) for first, last in spans)
    view = section(_ALONG, join(*runs), caption="Section")

    first, second = (diameter / 2 for diameter in helix.diameters)
    closed = helix.closed_coils * size
    path = [1j * first, closed + 1j * first, length - closed + 1j * second, length + 1j * second]
    view.axis(0, length)
    view.draw(above_and_below(line(*path)), "centre")
    for x, radius in ((0, first), (length, second)):
        view.draw(line(complex(x, radius + size / 2), complex(x, -radius - size / 2)), "thin")
    view.measure(length_name, -1j * first, length - 1j * second, BELOW)

    # The pitch is whole only from half a turn past a closed coil.
    start = 1.5 * helix.closed_coils
    one, next_one = (complex(z, x) for x, _, z in helix.centres(np.array([start, start + 1])))
    side = ABOVE if one.imag > 0 else BELOW
    if helix.open_coils >= 2:
        view.measure("pitch", one, next_one, side, "pitch {}")
    x, _, z = helix.centres(np.array([max(floor(total) - 1.0, 0)]))[0]
    view.diameter("wire_diameter", complex(z, x), size, ABOVE)
    return view


def measure_diameters(view: View, helix: Helix) -> None:
    mean, size = helix.diameters[0], helix.wire_diameter
    view.diameter("outer_diameter", 0, mean + size, LEFT)
    view.diameter("inner_diameter", helix.length, mean - size, RIGHT)
    view.span("mean_diameter", helix.length, mean, RIGHT, "Ø{} mean")


def add_loops(view: View, sheet: ExtensionSpringResults) -> None:
    size, length = sheet.wire_diameter, sheet.body_length
    inner = (sheet.free_length - length) / 2
    loop = wire(size, extension.loop_path(sheet)).moved(z=length - size / 2)
    around = (-sheet.outer_diameter, sheet.outer_diameter)
    beyond_body = cut(loop, box(around, around, (0, length))).turned("z", pi / 2)
    view.strokes += outside(
        _ALONG, beyond_body, beyond_body.turned("y", pi).moved(z=length)
    ).strokes
    view.axis(-inner, length + inner)
    view.measure("free_length", -inner, length + inner, BELOW)
