"""A free body: the points at which it is loaded and held, and the forces there."""

from cmath import rect

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.mechanisms.diagram import Diagram
from gudgeon.exports.drawings.model import Drawing
from gudgeon.procedures.mechanisms.equilibrium.request import (
    EquilibriumRequest,
    KnownForce,
    LineSupport,
    PinSupport,
)
from gudgeon.procedures.mechanisms.equilibrium.results import EquilibriumResults
from gudgeon.quantities.kinds import LENGTH


def draw(given: EquilibriumRequest, sheet: EquilibriumResults, show: Notation) -> Drawing:
    def place(at: complex) -> str:
        return f"({show.figure(at.real)}, {show.figure(at.imag)} {show.unit(LENGTH)})"

    placed = KnownForce | PinSupport | LineSupport
    points = [each.at for each in (*given.supports, *given.loads) if isinstance(each, placed)]
    points = points or [0j]
    diagram = Diagram(points, show)
    diagram.link(points)
    diagram.view.cross(points[0], 3 * diagram.unit)
    for number, load in enumerate(given.loads, 1):
        if isinstance(load, KnownForce):
            force = rect(load.magnitude, load.angle)
            diagram.force(load.at, force, f"Load {number} {place(load.at)}", "load")
        else:
            diagram.torque(sum(points) / len(points), load.torque, f"Load {number}", "load")
    for support, reaction in zip(given.supports, sheet.reactions, strict=True):
        if isinstance(support, PinSupport | LineSupport):
            diagram.pin(support.at, reaction.name)
            diagram.force(support.at, reaction.force or 0j, f"{reaction.name} {place(support.at)}")
        else:
            diagram.torque(points[0], reaction.torque or 0, reaction.name)
    return diagram.finish("Free body")
