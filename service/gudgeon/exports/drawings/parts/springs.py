"""Helical springs with no load, in section along the x axis."""

from math import floor, pi
from typing import NamedTuple

import numpy as np

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import ABOVE, BELOW, LEFT, RIGHT, Drawing, View
from gudgeon.exports.drawings.shapes import (
    Shape,
    above_and_below,
    arc,
    bar,
    disc,
    line,
    moved,
    polygon,
    union,
    visible,
)
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest
from gudgeon.procedures.springs.compression.results import CompressionSpringResults
from gudgeon.procedures.springs.conical.request import ConicalSpringRequest
from gudgeon.procedures.springs.conical.results import ConicalSpringResults
from gudgeon.procedures.springs.extension.request import ExtensionSpringRequest
from gudgeon.procedures.springs.extension.results import ExtensionSpringResults
from gudgeon.quantities.kinds import FORCE, STIFFNESS

# Of a spring with more coils than this, only those at the ends are drawn.
_MAX_COILS = 40
_COILS_AT_AN_END = 5


class Helix(NamedTuple):
    """A wire's path. Each end has `closed` coils, and the wire's centre stops `inset` short."""

    wire: float
    pitch: float
    open_coils: float
    diameters: tuple[float, float]
    closed: int = 0
    inset: float = 0

    @property
    def coils(self) -> float:
        return self.open_coils + 2 * self.closed

    @property
    def length(self) -> float:
        return self.open_coils * self.pitch + 2 * (self.closed * self.wire + self.inset)

    def centre(self, half_turns: int) -> complex:
        """Where the wire passes through the plane of the section: above the axis, then below."""
        turns = half_turns / 2
        opened = min(max(turns - self.closed, 0), self.open_coils)
        x = self.inset + opened * self.pitch + (turns - opened) * self.wire
        diameter = float(np.interp(opened, (0, self.open_coils), self.diameters))
        return complex(x, diameter / 2 * (-1) ** half_turns)


def draw_compression(
    given: CompressionSpringRequest, sheet: CompressionSpringResults, show: Notation
) -> Drawing:
    wire, closed = sheet.wire_diameter, int(given.ends.startswith("squared"))
    inset = 0 if given.ends.endswith("ground") else wire / 2
    diameters = (sheet.mean_diameter, sheet.mean_diameter)
    helix = Helix(wire, sheet.pitch, sheet.total_coils - 2 * closed, diameters, closed, inset)
    view = coil_view(helix, "free_length")
    measure_diameters(view, helix)
    notes = [
        f"{sheet.total_coils:g} coils, {sheet.active_coils:g} of them active. Ends "
        f"{given.ends.replace('_', ' and ')}. Solid length {show(sheet.solid_length)}.",
        *duty(sheet, given.material.name, show),
    ]
    return Drawing("Compression spring", [[view]], notes)


def draw_extension(
    given: ExtensionSpringRequest, sheet: ExtensionSpringResults, show: Notation
) -> Drawing:
    wire, mean = sheet.wire_diameter, sheet.mean_diameter
    helix = Helix(wire, sheet.pitch, sheet.body_coils, (mean, mean), inset=wire / 2)
    view = coil_view(helix, "body_length")
    measure_diameters(view, helix)
    if given.ends == "loops":
        add_loops(view, helix)
    notes = [
        f"{sheet.body_coils:g} coils in the body. Ends: {given.ends}. Initial tension "
        f"{show(sheet.initial_tension, FORCE)}.",
        *duty(sheet, given.material.name, show),
    ]
    return Drawing("Extension spring", [[view]], notes)


def draw_conical(
    given: ConicalSpringRequest, sheet: ConicalSpringResults, show: Notation
) -> Drawing:
    diameters = (given.large_diameter, given.small_diameter)
    helix = Helix(sheet.wire_diameter, sheet.pitch, sheet.active_coils, diameters, closed=1)
    view = coil_view(helix, "free_length")
    view.span("large_diameter", 0, given.large_diameter, LEFT, "Ø{} mean")
    view.span("small_diameter", helix.length, given.small_diameter, RIGHT, "Ø{} mean")
    notes = [
        f"{sheet.total_coils:g} coils, {sheet.active_coils:g} of them active. Solid length "
        f"{show(sheet.solid_length)}.",
        f"Rate {show(sheet.rate, STIFFNESS)} up to {show(sheet.first_contact_load, FORCE)}. "
        f"Material: {given.material}.",
    ]
    return Drawing("Conical spring", [[view]], notes)


def duty(
    sheet: CompressionSpringResults | ExtensionSpringResults, material: str, show: Notation
) -> list[str]:
    return [
        f"{show(sheet.min_load, FORCE)} at a length of {show(sheet.length_at_min_load)}, and "
        f"{show(sheet.max_load, FORCE)} at {show(sheet.length_at_max_load)}.",
        f"Rate {show(sheet.rate, STIFFNESS)}. Material: {material}.",
    ]


def coil_view(helix: Helix, length_name: str) -> View:
    """The cut wire, and behind it the far half of each coil."""
    view, wire, last = View(), helix.wire, floor(2 * helix.coils + 1e-9)
    runs = [range(last + 1)]
    if helix.coils > _MAX_COILS:
        runs = [range(2 * _COILS_AT_AN_END + 1), range(last - 2 * _COILS_AT_AN_END, last + 1)]
    between_ends = bar(0, helix.length, 2 * max(helix.diameters) + 2 * wire)
    cuts = [disc(helix.centre(index), wire) for run in runs for index in run]
    for cut in cuts:
        view.cut(cut & between_ends)
    halves = [
        far_half(helix.centre(index), helix.centre(index + 1), wire)
        for run in runs
        for index in run[:-1]
        if index % 2
    ]
    cover = union(cuts)
    for half in halves:
        view.draw(visible(half & between_ends, cover))

    first, second = (diameter / 2 for diameter in helix.diameters)
    view.axis(0, helix.length)
    closed = helix.closed * wire + helix.inset
    path = [1j * first, closed + 1j * first, helix.length - closed + 1j * second]
    view.draw(above_and_below(line(*path, helix.length + 1j * second)), "centre")
    for x, radius in ((0, first), (helix.length, second)):
        ends = complex(x, radius + wire / 2), complex(x, -radius - wire / 2)
        view.draw(line(*ends), "thin" if helix.inset else "outline")
    view.measure(length_name, -1j * first, helix.length - 1j * second, BELOW)
    measure_wire(view, helix, last)
    return view


def far_half(start: complex, end: complex, wire: float) -> Shape:
    side = 0.5j * wire * (end - start) / abs(end - start)
    return polygon(start + side, end + side, end - side, start - side)


def measure_wire(view: View, helix: Helix, last: int) -> None:
    first = 2 * helix.closed
    if helix.open_coils >= 1:
        view.measure("pitch", helix.centre(first), helix.centre(first + 2), ABOVE, "pitch {}")
    view.diameter("wire_diameter", helix.centre(max(last - last % 2 - 2, 0)), helix.wire, ABOVE)


def measure_diameters(view: View, helix: Helix) -> None:
    mean = helix.diameters[0]
    view.diameter("outer_diameter", 0, mean + helix.wire, LEFT)
    view.diameter("inner_diameter", helix.length, mean - helix.wire, RIGHT)
    view.span("mean_diameter", helix.length, mean, RIGHT, "Ø{} mean")


def add_loops(view: View, helix: Helix) -> None:
    mean, length = helix.diameters[0], helix.length
    inner, outer = mean - helix.wire, mean + helix.wire
    start, end = 0.08 * pi, 1.8 * pi
    loop = polygon(*arc(0, outer / 2, start, end), *arc(0, inner / 2, end, start))
    for centre, turn in ((-inner / 2, 1), (length + inner / 2, -1)):
        view.draw(visible(moved(loop, centre, turn), bar(0, length, outer)))
        view.cross(centre, outer)
    view.measure("free_length", -inner, length + inner, BELOW)
