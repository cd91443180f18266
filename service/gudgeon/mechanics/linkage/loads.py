"""What acts on each body besides its joints: the given loads, its weight and its inertia."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, cross, dot
from gudgeon.mechanics.linkage.model import REST, Force, Load, Place, Spring, Torque
from gudgeon.mechanics.linkage.motion import Motion

_SHORTEST_SPRING = 1e-9


class Push(NamedTuple):
    place: Place
    force: Vectors


class Twist(NamedTuple):
    body: int
    torque: Reals


Action = Push | Twist


class Loading(NamedTuple):
    """A force at the centre of mass of each body, and a couple on it."""

    forces: Vectors
    couples: Reals


class Masses:
    """The bodies' centres of mass, with the inertia and the weight that act there."""

    def __init__(self, motion: Motion) -> None:
        self._motion = motion
        bodies = motion.mechanism.bodies
        centres = [Place(index, body.centre) for index, body in enumerate(bodies)]
        self.centres = motion.loops.locate(centres)
        masses, inertias = np.array([(body.mass, body.inertia) for body in bodies]).T[..., None]
        self.accelerations = self.centres @ motion.term_accelerations
        self.inertia = Loading(
            -masses * self.accelerations, -inertias * motion.angular_accelerations
        )
        self.weights: Vectors = -1j * motion.mechanism.gravity * masses
        self.positions = self.centres @ motion.poses.terms

    @cached_property
    def shaking(self) -> tuple[Vectors, Reals]:
        """The inertia's force on the frame, and its moment about the world's origin."""
        forces, couples = self.inertia
        moments = cross(self.positions, forces) + couples
        return forces.sum(axis=0), moments.sum(axis=0)

    def loading(self, actions: Iterable[Action], *, with_own: bool) -> Loading:
        """The actions moved to the centres of mass, and perhaps weight and inertia with them."""
        forces, couples = self.inertia
        if with_own:
            forces, couples = forces + self.weights, couples.copy()
        else:
            forces, couples = np.zeros_like(forces), np.zeros_like(couples)
        for action in actions:
            if isinstance(action, Twist):
                couples[action.body] += action.torque
            else:
                body, at = action.place
                arm = (at - self._motion.mechanism.bodies[body].centre) * self._motion.axes[body]
                forces[body] += action.force
                couples[body] += cross(arm, action.force)
        return Loading(forces, couples)


def actions_of(load: Load, motion: Motion) -> list[Action]:
    if isinstance(load, Spring):
        return _spring_ends(load, motion)
    return [_push(load, motion) if isinstance(load, Force) else _twist(load, motion)]


def _push(load: Force, motion: Motion) -> Push:
    axis = motion.axes[load.place.body]
    force = load.vector * (axis if load.follows_body else np.ones_like(axis))
    if load.only_when_resisting:
        work_rate = motion.mechanism.driver.sense * dot(force, motion.rate(load.place))
        force *= work_rate < -REST * motion.mechanism.size * abs(load.vector)
    return Push(load.place, force)


def _twist(load: Torque, motion: Motion) -> Twist:
    rate = motion.angle_rates[load.body]
    torque = np.full_like(rate, load.torque)
    if load.only_when_resisting:
        torque *= motion.mechanism.driver.sense * np.sign(load.torque) * rate < -REST
    return Twist(load.body, torque)


def _spring_ends(spring: Spring, motion: Motion) -> list[Action]:
    line = motion.position(spring.other_place) - motion.position(spring.place)
    length = np.abs(line)
    has_direction = length >= _SHORTEST_SPRING * motion.mechanism.size
    tension = spring.rate * (length - spring.free_length)
    pull = np.where(has_direction, tension * line / length, 0)
    return [Push(spring.place, pull), Push(spring.other_place, -pull)]
