"""Gears, shafts, bolts and tolerance stacks."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import cos, sin, sqrt

import numpy as np
from numpy.typing import NDArray

from gudgeon.exports.drawings.plots.model import Panel, Plot, Series, panel
from gudgeon.procedures.gears.pair.profile import tooth_of
from gudgeon.procedures.gears.pair.results import GearPairResults
from gudgeon.procedures.gears.pair.shape import wheel_turn
from gudgeon.procedures.joints.bolted.request import BoltedJointRequest
from gudgeon.procedures.joints.bolted.results import BoltedJointResults
from gudgeon.procedures.modelling import request_of
from gudgeon.procedures.shafts.stepped.request import SteppedShaftRequest
from gudgeon.procedures.shafts.stepped.results import SteppedShaftResults
from gudgeon.procedures.strength.tolerance_stack.results import StackResults
from gudgeon.quantities.kinds import FORCE, LENGTH, MOMENT, RATIO

_TEETH_ON_EACH_SIDE = 2
_MAX_LINKS_SHOWN = 10


def meshing_teeth(sheet: GearPairResults) -> Iterator[Plot]:
    """About the pitch point, with the pinion below."""
    pitch_point, count = sheet.pinion_working_diameter / 2, _TEETH_ON_EACH_SIDE

    def series(name: str, points: Sequence[complex] | NDArray[np.complex128]) -> Series:
        turned = 1j * (np.array(points) - pitch_point)
        return Series(name, turned.real, turned.imag)

    pinion = tooth_of(sheet, "pinion").points(range(-count, count + 1))
    wheel = np.array(tooth_of(sheet, "wheel").points(range(-count - 1, count + 1)))
    angle = sheet.working_pressure_angle
    reaches = [
        sqrt(tip**2 - base**2) / 2 - working * sin(angle) / 2
        for tip, base, working in (
            (sheet.pinion_tip_diameter, sheet.pinion_base_diameter, sheet.pinion_working_diameter),
            (sheet.wheel_tip_diameter, sheet.wheel_base_diameter, sheet.wheel_working_diameter),
        )
    ]
    contact = pitch_point + complex(sin(angle), cos(angle)) * np.array([reaches[0], -reaches[1]])
    curves = [
        series("Pinion", pinion),
        series("Wheel", sheet.centre_distance + np.exp(1j * wheel_turn(sheet)) * wheel),
        series("Path of contact", contact)._replace(style="joined"),
    ]
    panels = [Panel("Towards the wheel", LENGTH, curves)]
    yield Plot("Meshing teeth", "From the pitch point", LENGTH, panels, is_to_scale=True)


def shaft(sheet: SteppedShaftResults) -> Iterator[Plot]:
    given, curves = request_of(sheet, SteppedShaftRequest), sheet.curves
    along = curves.position
    moments = [
        Series("Bending moment", along, curves.bending_moment),
        Series("Torque", along, curves.torque, "dashed"),
    ]
    panels = [
        _shaft_outline(given, sheet),
        _shaft_forces(given, sheet),
        Panel("Moment", MOMENT, moments),
        panel("Deflection", curves, along, "deflection", "deflection_y", "deflection_z"),
    ]
    yield Plot("Shaft diagrams", "Position", LENGTH, panels)


def _shaft_outline(given: SteppedShaftRequest, sheet: SteppedShaftResults) -> Panel:
    along = [end for ends in pairwise(given.ends) for end in ends]
    radii = [segment.diameter / 2 for segment in given.segments for _ in range(2)]
    seats = [bearing.position for bearing in given.bearings]
    critical = next(each for each in sheet.sections if each.name == sheet.critical_section)
    series = [
        Series("Outline", [*along, *along[::-1], 0], [*radii, *-np.array(radii[::-1]), radii[0]]),
        Series("Bearings", seats, [0] * len(seats), "points"),
        Series("Critical section", [critical.position], [critical.diameter / 2], "points"),
    ]
    return Panel("Radius", LENGTH, series)


def _shaft_forces(given: SteppedShaftRequest, sheet: SteppedShaftResults) -> Panel:
    """The loads and the reactions, each as a spike. Weights are left out."""
    places = [load.position for load in given.loads] + [seat.position for seat in given.bearings]

    def spikes(name: str) -> tuple[list[float], list[float]]:
        forces = sorted(
            zip(
                places,
                (getattr(each, name) for each in (*given.loads, *sheet.bearings)),
                strict=True,
            )
        )
        return (
            [0, *(place for place, _ in forces for _ in range(3)), sheet.length],
            [0, *(height for _, force in forces for height in (0, force, 0)), 0],
        )

    series = [
        Series("Force y", *spikes("force_y")),
        Series("Force z", *spikes("force_z"), "dashed"),
    ]
    return Panel("Force", FORCE, series)


def joint_diagram(sheet: BoltedJointResults) -> Iterator[Plot]:
    """At the least preload, after embedding, which is where the joint opens first."""
    load = request_of(sheet, BoltedJointRequest).max_axial_load
    preload = max(sheet.min_preload - sheet.embedding_loss, 0)
    # The parts between the places where the load enters are all that it relieves.
    whole = sheet.bolt_resilience + sheet.part_resilience
    of_bolt = (1 - sheet.load_factor) * whole
    in_bolt = max(preload + sheet.load_factor * load, load)
    highest = max(sheet.max_preload + sheet.load_factor * load, in_bolt)
    series = [
        Series("Bolt", [0, of_bolt * highest], [0, highest]),
        Series("Clamped parts", [of_bolt * preload, whole * preload], [preload, 0]),
        Series("Greatest preload", [of_bolt * sheet.max_preload], [sheet.max_preload], "points"),
    ]
    if load:
        series.append(
            Series("Working load", [of_bolt * in_bolt] * 2, [in_bolt - load, in_bolt], "joined")
        )
    if needed := sheet.clamp_load_needed:
        series.append(Series("Clamp load needed", [0, of_bolt * highest], [needed] * 2, "dashed"))
    panels = [Panel("Force", FORCE, series)]
    yield Plot("Joint diagram at the least preload", "Stretch of the bolt", LENGTH, panels)


def stack_shares(sheet: StackResults) -> Iterator[Plot]:
    links = sorted(sheet.links, key=lambda link: -link.worst_case_share)[:_MAX_LINKS_SHOWN]
    places = range(len(links))
    series = [
        Series("Of the worst case", places, [link.worst_case_share for link in links], "bars"),
        Series("Of the variance", places, [link.variance_share for link in links], "bars"),
    ]
    names = [link.name for link in links]
    yield Plot("Largest shares", "Link", RATIO, [Panel("Share", RATIO, series)], categories=names)
