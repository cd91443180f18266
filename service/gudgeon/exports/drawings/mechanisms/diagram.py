"""The symbols of a mechanism's diagram, in proportion to its size."""

from cmath import phase, rect
from collections.abc import Iterable, Sequence
from math import pi, tau
from typing import NamedTuple

import numpy as np
import shapely

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.model import Drawing, Pen, View
from gudgeon.exports.drawings.paper import Arrowhead
from gudgeon.exports.drawings.shapes import (
    Shape,
    arc,
    block,
    disc,
    line,
    moved,
    pairs,
    polygon,
    union,
    visible,
)
from gudgeon.quantities.kinds import ANGLE, FORCE, TORQUE

# In symbol units, of which there are 40 across the mechanism.
_UNITS_ACROSS = 40
_LONGEST_ARROW = 10
_SHORTEST_ARROW = 2
_ARROWHEAD = 1.2


class _Arrow(NamedTuple):
    at: complex
    force: complex
    pen: Pen
    arrives: bool


class Diagram:
    """Collects links, joints and forces. `finish` draws those that depend on all the others."""

    def __init__(self, points: Iterable[complex], show: Notation) -> None:
        corners = np.array(list(points))
        size = float(max(np.ptp(corners.real), np.ptp(corners.imag)))
        # A body that is one point has no size of its own to draw by.
        self.unit = max(size or 0.1, 1e-6 * float(np.abs(corners).max())) / _UNITS_ACROSS
        self.view, self.show = View(), show
        self.notes: list[str] = []
        self._bodies: list[Shape] = []
        self._pins: list[Shape] = []
        self._forces: list[_Arrow] = []

    def link(self, points: Sequence[complex]) -> None:
        self._bodies.append(shapely.MultiPoint(pairs(points)).convex_hull)

    def pin(self, at: complex, name: str = "") -> None:
        self._pins.append(disc(at, self.unit))
        if name:
            self.view.label(at, name)

    def ground(self, at: complex, toward: complex = -1j) -> None:
        """A pedestal on hatched ground, which lies `toward` from the point."""
        turn = toward * self.unit
        self._bodies.append(moved(polygon(0, 1.8 + 1.1j, 1.8 - 1.1j), at, turn))
        self.view.draw(moved(line(1.8 + 1.8j, 1.8 - 1.8j), at, turn))
        self.view.fill(moved(block(2.2, 0.8, 3.6), at, turn), "rising")

    def slider(self, at: complex, along: complex, *, is_fixed: bool) -> None:
        turn = along * self.unit
        self._bodies.append(moved(block(0, 4, 2.4), at, turn))
        self.view.draw(moved(line(-4 - 1.2j, 4 - 1.2j), at, turn))
        if is_fixed:
            self.view.fill(moved(block(-1.6j, 8, 0.8), at, turn), "rising")

    def force(
        self, at: complex, force: complex, words: str, pen: Pen = "force", *, arrives: bool = False
    ) -> None:
        """An arrow that leaves the point, or `arrives` at it, and a note of what it is."""
        size = self.show(abs(force), FORCE)
        direction = f" at {self.show(phase(force) % tau, ANGLE)}" if force else ""
        self.notes.append(f"{words}: {size}{direction}.")
        if force:
            self._forces.append(_Arrow(at, force, pen, arrives))

    def torque(self, at: complex, torque: float, words: str, pen: Pen = "force") -> None:
        size = self.show(abs(torque), TORQUE)
        sense = " counter-clockwise" if torque > 0 else " clockwise" if torque else ""
        self.notes.append(f"{words}: {size}{sense}.")
        if torque:
            ends = (0.55 * pi, 1.15 * pi)[:: 1 if torque > 0 else -1]
            curve = arc(at, 3.4 * self.unit, *ends)
            self.view.draw(line(*curve), pen)
            self._arrowhead(curve[-1], rect(1, phase(curve[-1] - curve[-7])), pen)
            self.view.label(curve[len(curve) // 2], size, pen)

    def finish(self, title: str) -> Drawing:
        pins = union(self._pins)
        self.view.draw(pins)
        for body in self._bodies:
            self.view.draw(visible(body, pins))
        greatest = max((abs(arrow.force) for arrow in self._forces), default=0)
        for at, force, pen, arrives in self._forces:
            length = max(_LONGEST_ARROW * abs(force) / greatest, _SHORTEST_ARROW) * self.unit
            way = rect(1, phase(force))
            tail, tip = (at - length * way, at) if arrives else (at, at + length * way)
            self.view.draw(line(tail, tip - self.unit * way), pen)
            self._arrowhead(tip, way, pen)
            self.view.label(tail if arrives else tip, self.show(abs(force), FORCE), pen)
        key = "Applied loads are blue, and what they cause is red. Angles run from +x."
        return Drawing(title, [[self.view]], [*self.notes, key], least_size=90)

    def _arrowhead(self, tip: complex, way: complex, pen: Pen) -> None:
        head = polygon(*Arrowhead(tip, way).corners(_ARROWHEAD * self.unit))
        self.view.draw(head, pen)
        self.view.fill(head, "solid", pen)
