"""A linkage in the driver's given position, with the paths of its points if it was swept."""

from cmath import rect
from collections.abc import Collection

import numpy as np

from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.drawings.mechanisms.diagram import Diagram
from gudgeon.exports.drawings.model import Drawing, Stroke
from gudgeon.exports.drawings.shapes import Points, line
from gudgeon.procedures.mechanisms.four_bar.request import FourBarForce, FourBarRequest
from gudgeon.procedures.mechanisms.four_bar.results import FourBarResults
from gudgeon.procedures.mechanisms.linkage.common import AppliedForce, AppliedTorque
from gudgeon.procedures.mechanisms.linkage.parts import LinkageForce, LinkageTorque
from gudgeon.procedures.mechanisms.linkage.request import GROUND, LinkageRequest
from gudgeon.procedures.mechanisms.linkage.results import BodyState, LinkageResults
from gudgeon.quantities.kinds import FORCE, TORQUE

_MAX_POINTS_ON_A_PATH = 361


def draw(given: LinkageRequest, sheet: LinkageResults, show: Notation) -> Drawing:
    diagram = skeleton(sheet, given.ground, show)
    points, bodies = positions(sheet), {body.name: body for body in sheet.bodies}
    for slider in sheet.sliders:
        at, along = (
            points[slider.point],
            rect(1, bodies[slider.on].angle if slider.on in bodies else 0),
        )
        diagram.slider(at, along, is_fixed=slider.by == GROUND)
        diagram.view.axis(at - slider.position * along, at)
        diagram.force(at, slider.force, f"{slider.name}, {slider.by} on {slider.on}")
    for load in given.loads:
        if isinstance(load, LinkageForce):
            add_force(diagram, load, points[load.point], bodies[load.body])
        elif isinstance(load, LinkageTorque):
            add_torque(diagram, load, bodies[load.body])
        else:
            ends = points[load.point], points[load.other_point]
            diagram.view.draw(line(*ends), "load")
            diagram.view.label(sum(ends) / 2, f"{load.name} (spring)", "load")
    if given.effort:
        add_effort(diagram, sheet, points[given.effort.point], given.effort.angle)
    return diagram.finish("Linkage")


def draw_four_bar(given: FourBarRequest, sheet: FourBarResults, show: Notation) -> Drawing:
    diagram = skeleton(sheet, ("A", "D"), show)
    points, bodies = positions(sheet), {body.name: body for body in sheet.bodies}

    def place(link: str, at: complex) -> complex:
        return points[bodies[link].points[0]] + at * rect(1, bodies[link].angle)

    for load in given.loads:
        if isinstance(load, FourBarForce):
            add_force(diagram, load, place(load.link, load.at), bodies[load.link])
        else:
            add_torque(diagram, load, bodies[load.link])
    if effort := given.effort:
        add_effort(diagram, sheet, place(effort.link, effort.at), effort.angle)
    lengths = ", ".join(f"{name} {show(length)}" for name, length in given.lengths.items())
    diagram.notes.insert(0, f"Lengths: {lengths}.")
    return diagram.finish("Four-bar linkage")


def positions(sheet: LinkageResults) -> dict[str, complex]:
    return {point.name: point.position for point in sheet.points}


def thinned(path: Points) -> Points:
    return path[np.linspace(0, len(path) - 1, min(len(path), _MAX_POINTS_ON_A_PATH), dtype=int)]


def skeleton(sheet: LinkageResults, fixed: Collection[str], show: Notation) -> Diagram:
    points = positions(sheet)
    swept = sheet.sweep.points if sheet.sweep and sheet.sweep.sample_count > 1 else []
    paths = [thinned(path.x + 1j * path.y) for path in swept if path.name not in fixed]
    diagram = Diagram([*points.values(), *(point for path in paths for point in path)], show)
    diagram.view.strokes += [Stroke(path, "thin") for path in paths]
    for body in sheet.bodies:
        diagram.link([points[name] for name in body.points])
    for name, at in points.items():
        diagram.pin(at, name)
        if name in fixed:
            diagram.ground(at)
    if sheet.input_torque is not None:
        diagram.notes.append(f"Input torque: {show(sheet.input_torque, TORQUE)}.")
    elif sheet.input_force is not None:
        diagram.notes.append(f"Input force: {show(sheet.input_force, FORCE)}.")
    for pin in sheet.pins:
        diagram.force(points[pin.point], pin.force, f"{pin.name}, {pin.by} on {pin.on}")
    return diagram


def add_force(diagram: Diagram, load: AppliedForce, at: complex, body: BodyState) -> None:
    force = rect(load.magnitude, load.angle + load.follows_body * body.angle)
    diagram.force(at, force, described(load, body), "load")


def add_torque(diagram: Diagram, load: AppliedTorque, body: BodyState) -> None:
    diagram.torque(body.centre, load.torque, described(load, body), "load")


def add_effort(diagram: Diagram, sheet: LinkageResults, at: complex, angle: float) -> None:
    diagram.force(at, rect(sheet.input_force or 0, angle), "Effort")


def described(load: AppliedForce | AppliedTorque, body: BodyState) -> str:
    return f"{load.name} on {body.name}" + ", only while it resists" * load.only_when_resisting
