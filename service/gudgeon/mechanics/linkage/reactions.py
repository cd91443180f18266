"""The equilibrium of the bodies, which gives the force in every joint and the input.

Cut each loop at one joint. The forces in the other joints then follow from the bodies' force
balances alone, and their moment balances give the forces at the cuts.
"""

from typing import NamedTuple

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, cross, directions, dot
from gudgeon.mechanics.linkage.loads import Loading, Masses, actions_of
from gudgeon.mechanics.linkage.motion import Motion

EVERYWHERE = slice(None)


class Reactions(NamedTuple):
    """What holds the bodies against some loads. Each array may have a first axis of load cases."""

    forces: Vectors  # In each joint: all of it, with what acts along a slider.
    holding: Reals  # The input, then the couple in each slider.

    def part(self, at: slice) -> "Reactions":
        return Reactions(self.forces[..., at], self.holding[..., at])


class Equilibrium:
    def __init__(self, motion: Motion, masses: Masses) -> None:
        self.motion, self._masses = motion, masses
        self._topology = motion.loops.topology
        self._effort = None
        if effort := motion.mechanism.effort:
            self._effort = self.under(masses.loading(actions_of(effort, motion), with_own=False))

    def under(self, loading: Loading) -> Reactions:
        shape, motion = self._topology, self.motion
        body_count = len(motion.axes)
        carried = self._masses.centres.conj().T @ loading.forces
        moments = cross(motion.poses.terms, carried)
        unbalanced = shape.angles.T @ (moments[:body_count] + loading.couples)
        if motion.mechanism.sliders:
            unbalanced += shape.angles[shape.guides].T @ moments[body_count:]
            unbalanced += shape.slides.T @ dot(motion.axes[shape.guides], carried[body_count:])
        return self._balance(unbalanced, shape.origins.T @ loading.forces, EVERYWHERE)

    def under_unit_friction(self, joints: list[int], at: slice) -> Reactions:
        """A case for each joint: a unit torque in a pin, or that over the size along a slider."""
        return self._balance(self._topology.joint_coordinates[joints, :, None], 0j, at)

    def slider_lines(self) -> Vectors:
        angles = np.array([slider.angle for slider in self.motion.mechanism.sliders])
        return self.motion.axes[self._topology.guides] * directions(angles)[:, None]

    def _balance(self, unbalanced: Reals, passed_on: Vectors | complex, at: slice) -> Reactions:
        """From the loads' moment on each coordinate, and what they put in the uncut joints."""
        poses, loops = self.motion.poses, self._topology.loops
        free = self._topology.free_count
        cuts = -np.einsum("jin,...jn->...in", poses.inverse[..., at], unbalanced[..., :free, :])
        from_cuts = np.einsum("ijn,...in->...jn", poses.jacobian[:, free:, at], cuts)
        holding = -unbalanced[..., free:, :] - from_cuts
        cut_forces = cuts[..., : len(loops), :] + 1j * cuts[..., len(loops) :, :]
        forces = passed_on + loops.T @ cut_forces
        if self._effort is None:
            return Reactions(forces, holding)
        # The effort is as large as leaves the driver nothing to do, and takes its place.
        effort = -holding[..., :1, :] / self._effort.holding[0, at]
        holding += effort * self._effort.holding[:, at]
        holding[..., :1, :] = effort
        return Reactions(forces + effort * self._effort.forces[:, at], holding)
