"""The loop equations of a mechanism, at any number of positions at once.

Coordinates are in scaled units, with the driver's last; `topology` says what they are.
"""

from cmath import rect
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, directions, inverses, product
from gudgeon.mechanics.linkage.model import Mechanism, Pin, Place, Slider
from gudgeon.mechanics.linkage.topology import Ends, topology


class Poses(NamedTuple):
    """A mechanism at some positions. Each loop gives one equation in x, and further down in y."""

    coordinates: Reals
    angles: Reals
    terms: Vectors
    gaps: Reals
    jacobian: Reals
    inverse: Reals  # Of the Jacobian's columns for the free coordinates.

    def rates(self) -> Reals:
        """Of each coordinate, per unit of the driver's."""
        rates = np.empty(self.coordinates.shape)
        rates[:-1] = -product(self.inverse, self.jacobian[:, len(self.inverse)])
        rates[-1] = 1
        return rates

    def corrected(self, at_most: Reals | float = np.inf) -> Reals:
        """The coordinates after one step of Newton's method."""
        coordinates = self.coordinates.copy()
        step = product(self.inverse, self.gaps)
        coordinates[:-1] -= np.minimum(np.maximum(step, -at_most), at_most)
        return coordinates


class Loops:
    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.topology = shape = topology(
            len(mechanism.bodies),
            _ends(mechanism.pins),
            _ends(mechanism.sliders),
            mechanism.driver.joint,
        )
        offsets = _joint_offsets(mechanism)
        self._origins = shape.origins @ offsets
        self.gaps = shape.loops @ offsets
        self._equations = np.concatenate([self.gaps[None], self.gaps @ shape.derivatives])
        count = shape.free_count + 1
        self.angles, self.slides = shape.angles[:, :count], shape.slides[:, :count]
        self.joint_coordinates = shape.joint_coordinates[:, :count]
        line_angles = [slider.angle for slider in mechanism.sliders]
        self._held_angles = (shape.angles[:, count:] @ line_angles)[:, None]

    def coordinates(self, angles: Reals, slides: Reals, driver: Reals) -> Reals:
        """From the angle of every body and the slide of every slider."""
        shape = self.topology
        return np.concatenate([angles[shape.free_angles], slides[shape.free_slides], driver[None]])

    def locate(self, places: Sequence[Place]) -> Vectors:
        """A row for each place, which gives its position from the terms."""
        rows: Vectors = self._origins.take([place.body for place in places], axis=0)
        for index, (body, at) in enumerate(places):
            rows[index, body] += at
        return rows

    def at(self, coordinates: Reals) -> Poses:
        angles = self.angles @ coordinates + self._held_angles
        terms = directions(angles)
        if self.mechanism.sliders:
            slid = self.slides @ coordinates * terms[self.topology.guides]
            terms = np.concatenate([terms, slid])
        columns, loop_count, term_count = self._equations.shape
        values = self._equations.reshape(-1, term_count) @ terms
        values = values.reshape(columns, loop_count, terms.shape[1])
        rows = np.concatenate([values.real, values.imag], axis=1).swapaxes(0, 1)
        inverse = inverses(rows[:, 1 : 1 + len(rows)])
        return Poses(coordinates, angles, terms, rows[:, 0], rows[:, 1:], inverse)


def _ends(joints: Sequence[Pin | Slider]) -> tuple[Ends, ...]:
    return tuple((joint.by.body, joint.on.body) for joint in joints)


def _joint_offsets(mechanism: Mechanism) -> Vectors:
    """For each joint, the way from the origin of `on` to that of `by`, in multiples of terms."""
    body_count, pin_count = len(mechanism.bodies), len(mechanism.pins)
    offsets = np.zeros((len(mechanism.joints), body_count + len(mechanism.sliders)), np.complex128)
    for index, joint in enumerate(mechanism.joints):
        offsets[index, joint.on.body] = joint.on.at
        offsets[index, joint.by.body] = -joint.by.at
    for index, slider in enumerate(mechanism.sliders):
        offsets[pin_count + index, body_count + index] = -rect(mechanism.size, slider.angle)
    return offsets
