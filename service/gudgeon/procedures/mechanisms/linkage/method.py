"""Assembles a linkage near its rough start, follows it, and finds its forces."""

import numpy as np

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.mechanics.linkage.assembly import Assembly
from gudgeon.mechanics.linkage.guess import Placement, first_guess
from gudgeon.mechanics.linkage.loops import Loops
from gudgeon.mechanics.linkage.model import Mechanism
from gudgeon.mechanics.linkage.tracking import Tracker
from gudgeon.procedures.mechanisms.linkage import solution
from gudgeon.procedures.mechanisms.linkage.mechanism import mechanism_of
from gudgeon.procedures.mechanisms.linkage.request import LinkageRequest
from gudgeon.procedures.mechanisms.linkage.results import LinkageResults, LinkageSweep
from gudgeon.quantities.kinds import LENGTH


# Trial positions may be singular. They are found by their NaN, and never reach the results.
@np.errstate(all="ignore")
def solve(given: LinkageRequest, sheet: LinkageResults) -> None:
    mechanism = mechanism_of(given)
    driver_field = "driver.angle" if mechanism.is_rotary else "driver.position"
    assembly = Assembly(mechanism)
    assembled = assembly.close(_guess(given, mechanism))
    if assembled is None:
        detail = (
            f"The mechanism does not fit together at {solution.show(mechanism)}. "
            "Check that the links reach, and that start is near where the points really lie."
        )
        raise refusal(driver_field, "no_assembly", detail)
    positions, angles = assembled
    if assembly.is_toggle(positions, angles).any():
        raise solution.at_a_toggle(mechanism, driver_field)

    loops = Loops(mechanism)
    samples = solution.driver_samples(mechanism, given.sweep)
    start = loops.coordinates(angles, assembly.slides(positions, angles), samples[:1])
    track = solution.follow(Tracker(loops, assembly), start, samples)
    analysis = solution.analyse(loops, track, driver_field, sheet)
    _warn_of_far_points(given, mechanism, sheet)
    if given.sweep:
        solution.sum_up(analysis, track, LinkageSweep(), sheet)


def _guess(given: LinkageRequest, mechanism: Mechanism) -> dict[int, Placement]:
    rough_angles = {
        index: float(body.start_angle)
        for index, body in enumerate(given.bodies, 1)
        if body.start_angle is not None
    }
    placed = first_guess(mechanism, given.start, rough_angles)
    if len(placed) == len(mechanism.bodies):
        return placed
    known = set(given.start).union(*(mechanism.bodies[index].points for index in placed))
    wanted = (
        f"{body.name} ({', '.join(sorted(set(body.points) - known)) or 'its start_angle'})"
        for index, body in enumerate(mechanism.bodies)
        if index not in placed
    )
    detail = (
        "A body needs two known points, or one and its angle. Add to start the rough positions "
        f"that would place these: {'; '.join(wanted)}. A start_angle gives a body's angle."
    )
    raise refusal("start", "start_incomplete", detail)


def _warn_of_far_points(given: LinkageRequest, mechanism: Mechanism, sheet: LinkageResults) -> None:
    misses = {
        point.name: abs(point.position - given.start[point.name])
        for point in sheet.points
        if point.name in given.start
    }
    if misses and exceeds(max(misses.values()), mechanism.size / 4):
        name = max(misses, key=misses.__getitem__)
        message = (
            f"{name} lies {LENGTH.show(misses[name])} from where start puts it. "
            "Check that this is the branch that you meant."
        )
        sheet.warn("start_far", f"start.{name}", message)
