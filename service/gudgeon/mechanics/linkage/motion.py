"""Velocities and accelerations, from the derivatives of the loop equations."""

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, product
from gudgeon.mechanics.linkage.loops import Loops
from gudgeon.mechanics.linkage.model import REST, Place


class Motion:
    """A mechanism at some positions, at the driver's velocity and acceleration in each.

    A *rate* is per scaled unit of the driver's coordinate; times `speed`, it is a velocity.
    """

    def __init__(self, loops: Loops, coordinates: Reals) -> None:
        self.loops, self.mechanism = loops, loops.mechanism
        self.poses = poses = loops.at(coordinates)
        self.speed = float(self.mechanism.driver.velocity / self.mechanism.driver_unit)
        self.axes = poses.terms[: len(poses.angles)]
        self.point_rows = loops.locate(list(self.mechanism.points.values()))
        self.rates = poses.rates()
        self.angle_rates = loops.angles @ self.rates
        self.angular_velocities = self.angle_rates * self.speed
        self.term_rates = self._term_changes(self.rates)

        from_velocities = self._centripetal_and_coriolis()
        gaps = loops.gaps @ from_velocities
        driven = float(self.mechanism.driver.acceleration / self.mechanism.driver_unit)
        self.accelerations = self.rates * driven
        self.accelerations[:-1] -= product(poses.inverse, np.concatenate([gaps.real, gaps.imag]))
        self.angular_accelerations = loops.angles @ self.accelerations
        self.term_accelerations = from_velocities + self._term_changes(self.accelerations)

    def position(self, place: Place) -> Vectors:
        position: Vectors = self.loops.locate([place])[0] @ self.poses.terms
        return position

    def rate(self, place: Place) -> Vectors:
        rate: Vectors = self.loops.locate([place])[0] @ self.term_rates
        return rate

    def sliding(self) -> tuple[Reals, Reals, Reals]:
        """The position, velocity and acceleration of each slider along its line."""
        slides = self.loops.slides * self.mechanism.size
        velocities = slides @ self.rates * self.speed
        return slides @ self.poses.coordinates, velocities, slides @ self.accelerations

    def joint_rates(self) -> Reals:
        """Of each joint's coordinate, in scaled units. It is exactly 0 for a joint at rest."""
        rates = self.loops.joint_coordinates @ self.rates
        return np.where(np.abs(rates) > REST, rates, 0.0)

    def _term_changes(self, changes: Reals) -> Vectors:
        """What small changes in the coordinates do to the terms."""
        turns = 1j * (self.loops.angles @ changes)
        if not self.mechanism.sliders:
            return turns * self.axes
        guides = self.loops.topology.guides
        term_changes: Vectors = np.concatenate([turns, turns[guides]]) * self.poses.terms
        term_changes[len(turns) :] += self.loops.slides @ changes * self.axes[guides]
        return term_changes

    def _centripetal_and_coriolis(self) -> Vectors:
        spins = self.angular_velocities
        if not self.mechanism.sliders:
            return -(spins**2) * self.axes
        guides = self.loops.topology.guides
        sliding = self.loops.slides @ self.rates * self.speed * self.axes[guides]
        accelerations: Vectors = -(np.concatenate([spins, spins[guides]]) ** 2) * self.poses.terms
        accelerations[len(spins) :] += 2j * spins[guides] * sliding
        return accelerations
