"""The loads on the main bearings. The crank is taken as cut at each, so a span is a simple beam."""

from collections.abc import Sequence

import numpy as np

from gudgeon.mechanics.slider_crank import rod_angle
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.crankcase import Crankcase
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.crankshaft.shape import throw_of


def mean_main_load(
    engine: Engine, crankcase: Crankcase, crank: Crank, point: Point, firing_angles: Sequence[float]
) -> float:
    """Of the most loaded bearing. A force is a complex number, real along an inline cylinder."""
    given, throw, curves = engine.given, throw_of(crank), point.cycle.curves
    angles, cylinders = curves.angle[:-1], given.arranged().cylinders
    slant = rod_angle(angles, throw.radius, crankcase.rod.length)
    turning = (
        (point.cycle.rotating_mass - crankcase.net_counterweight) * throw.radius * point.speed**2
    )
    force = turning * np.exp(1j * angles) - curves.rod_thrust[:-1] * np.exp(-1j * slant)

    loads = np.zeros((len(given.spans) + 1, len(angles)), dtype=complex)
    for number, span in enumerate(given.spans):
        for index, position in zip(span, throw.rod_positions, strict=True):
            own = np.interp(angles - firing_angles[index], angles, force, period=given.cycle_angle)
            share = position / throw.span
            loads[number : number + 2] += np.outer(
                (1 - share, share), own * np.exp(1j * cylinders[index].bank_angle)
            )
    means = np.abs(loads).mean(axis=1)
    means[-1] += flywheel_load(crank)
    return float(means.max())


def flywheel_load(crank: Crank) -> float:
    """On the bearing beside it, as if weight and belt pulled the way that the rods do."""
    given = parts.crankshaft.request(crank)
    overhung = 1 + crank.flywheel_span / crank.bearing_span
    share = overhung if crank.flange_diameter else 1 - given.flywheel_position
    return share * (given.flywheel_weight + given.belt_pull)
