"""Lays the bodies out roughly, from what is known of where they lie. This picks the branch."""

from cmath import phase, rect
from collections.abc import Mapping
from typing import NamedTuple

from gudgeon.mechanics.linkage.model import GROUND, Body, Mechanism


class Placement(NamedTuple):
    """Where a body's own axes lie."""

    origin: complex
    angle: float

    def locate(self, at: complex) -> complex:
        return self.origin + at * rect(1, self.angle)


def first_guess(
    mechanism: Mechanism, rough_points: Mapping[str, complex], rough_angles: Mapping[int, float]
) -> dict[int, Placement]:
    """The placement of each body that can be placed."""
    points = {**rough_points, **mechanism.bodies[GROUND].points}
    angles = {**rough_angles, GROUND: 0.0}
    placed = {GROUND: Placement(0j, 0.0)}
    ties = _angle_ties(mechanism)
    for _ in mechanism.bodies:
        for index, body in enumerate(mechanism.bodies):
            if index in placed:
                continue
            _pass_angles(ties, angles)
            if placement := _placement(body, points, angles.get(index)):
                placed[index], angles[index] = placement, placement.angle
                points = {name: placement.locate(at) for name, at in body.points.items()} | points
    return placed


def _angle_ties(mechanism: Mechanism) -> list[tuple[int, int, float]]:
    """Pairs of bodies, either way round, with the angle from the first to the second."""
    ties = [(slider.by.body, slider.on.body, slider.angle) for slider in mechanism.sliders]
    if mechanism.is_rotary:
        pin = mechanism.pins[mechanism.driver.joint]
        ties.append((pin.by.body, pin.on.body, mechanism.driver.position))
    return ties + [(second, first, -angle) for first, second, angle in ties]


def _pass_angles(ties: list[tuple[int, int, float]], angles: dict[int, float]) -> None:
    while passed := {
        second: angles[first] + angle
        for first, second, angle in ties
        if first in angles and second not in angles
    }:
        angles |= passed


def _placement(body: Body, points: Mapping[str, complex], angle: float | None) -> Placement | None:
    known = [(at, points[name]) for name, at in body.points.items() if name in points]
    if not known:
        return None
    at, position = known[0]
    if angle is None:
        turns = ((other - position) * (other_at - at).conjugate() for other_at, other in known)
        if not (turn := max(turns, key=abs)):
            return None
        angle = phase(turn)
    return Placement(position - at * rect(1, angle), angle)
