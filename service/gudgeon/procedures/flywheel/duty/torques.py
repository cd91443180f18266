"""Turns a diagram into the torque of all its cylinders."""

import numpy as np

from gudgeon.calculation import Sheet
from gudgeon.calculation.maths import deg, pi
from gudgeon.mechanics.firing import closes_with_a_step
from gudgeon.mechanics.periodic.curve import Periodic
from gudgeon.mechanics.periodic.waves import Waves
from gudgeon.procedures.flywheel.duty.diagrams import (
    CurveDiagram,
    FourStrokeDiagram,
    HarmonicDiagram,
    PointsDiagram,
    is_whole,
)
from gudgeon.quantities.kinds import ANGLE, ENERGY

_FOUR_STROKES = 4 * pi


def torque_of(diagram: CurveDiagram, name: str, speed: float, sheet: Sheet) -> Periodic:
    """`name` is the field that holds the diagram."""
    match diagram:
        case HarmonicDiagram():
            waves = Waves.of((term.order, term.sin, term.cos) for term in diagram.terms)
            cylinder = Periodic(float(diagram.cycle_angle), float(diagram.mean), waves)
        case PointsDiagram():
            warn_of_unusual_cycle(diagram.cycle_angle, name, sheet)
            cylinder = join_points(diagram)
        case FourStrokeDiagram():
            cylinder = draw_strokes(stroke_works(diagram, speed, sheet))
    count = int(diagram.cylinders())
    return cylinder.superposed(diagram.phases or [i * cylinder.cycle / count for i in range(count)])


def join_points(diagram: PointsDiagram) -> Periodic:
    angles, torques, cycle = diagram.angles, diagram.torques, float(diagram.cycle_angle)
    if not closes_with_a_step(angles, cycle):
        angles, torques = [*angles, angles[0] + cycle], [*torques, torques[0]]
    return Periodic.through(np.array(angles), np.array(torques), cycle)


def warn_of_unusual_cycle(cycle: float, name: str, sheet: Sheet) -> None:
    if not (is_whole(deg(720) / cycle) or is_whole(cycle / deg(360))):
        sheet.warn(
            "unusual_cycle_angle",
            f"{name}.cycle_angle",
            f"The curve is taken to repeat every {ANGLE.show(cycle)}. If the points stop short of "
            "the cycle, give cycle_angle: samples from 0 to 719 deg need 720 deg.",
        )


def stroke_works(diagram: FourStrokeDiagram, speed: float, sheet: Sheet) -> list[float]:
    """The work that one cylinder does in suction, compression, expansion and exhaust."""
    expansion, compression = diagram.expansion_work or 0, diagram.compression_work or 0
    if diagram.power:
        net = _FOUR_STROKES * diagram.power / (speed * diagram.cylinders())
        net = sheet.let("Net work of one cylinder", "W_n", ENERGY, net)
        if ratio := diagram.expansion_to_compression:
            expansion = net * ratio / (ratio - 1)
        elif ratio := diagram.expansion_to_cycle:
            expansion = ratio * net
        expansion = sheet.let("Work of expansion", "W_e", ENERGY, expansion)
        compression = sheet.let("Work of compression", "W_c", ENERGY, expansion - net)
    return [-(diagram.suction_work or 0), -compression, expansion, -(diagram.exhaust_work or 0)]


def draw_strokes(works: list[float]) -> Periodic:
    """An isosceles triangle over each stroke, with the area of its work."""
    torques = np.zeros(9)
    torques[1::2] = 2 * np.array(works) / pi
    return Periodic.through(np.linspace(0, _FOUR_STROKES, 9), torques, _FOUR_STROKES)
