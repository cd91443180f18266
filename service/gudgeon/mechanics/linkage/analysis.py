"""The forces in a mechanism at some positions, and their check by virtual work."""

from itertools import chain

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, dot
from gudgeon.mechanics.linkage.friction import with_friction
from gudgeon.mechanics.linkage.loads import Action, Masses, Twist, actions_of
from gudgeon.mechanics.linkage.motion import Motion
from gudgeon.mechanics.linkage.reactions import Equilibrium

OWN_SHARES = ("gravity", "inertia", "friction")


def input_rate(motion: Motion) -> float:
    """How far the input moves at the first position, per scaled unit of the driver."""
    if effort := motion.mechanism.effort:
        return float(dot(effort.vector, motion.rate(effort.place))[0])
    return motion.mechanism.driver_unit


class Analysis:
    """The forces cover the first `count` positions: those before any at which friction locks."""

    def __init__(self, motion: Motion) -> None:
        self.motion, self.masses = motion, Masses(motion)
        mechanism = motion.mechanism
        self._actions = {name: actions_of(load, motion) for name, load in mechanism.loads.items()}
        equilibrium = Equilibrium(motion, self.masses)
        loading = self.masses.loading(chain(*self._actions.values()), with_own=True)
        (forces, holding), self._friction = with_friction(equilibrium, equilibrium.under(loading))

        self.count = forces.shape[1]
        self.input: Reals = holding[0] / (1 if mechanism.effort else mechanism.driver_unit)
        pin_count = len(mechanism.pins)
        self.pin_forces, self.friction_torques = forces[:pin_count], self._friction[:pin_count]
        self.slider_couples = holding[1:]
        self.slider_forces: Vectors = forces[pin_count:]
        self.friction_forces = self.normal_forces = self._friction[pin_count:]
        if mechanism.sliders:
            lines = equilibrium.slider_lines()[:, : self.count]
            self.friction_forces = self._friction[pin_count:] / mechanism.size
            self.normal_forces = (self.slider_forces / lines).imag
            # A linear driver's force is left out: it is the input.
            self.slider_forces = (self.friction_forces + 1j * self.normal_forces) * lines

    def shares(self) -> dict[str, float]:
        """The input that each load needs at the first position, from the work that it does."""
        motion, masses = self.motion, self.masses
        centre_rates = masses.centres @ motion.term_rates[:, 0]
        forces, couples = masses.inertia
        own_work = (
            np.vdot(masses.weights, centre_rates).real,
            np.vdot(forces[:, 0], centre_rates).real + couples[:, 0] @ motion.angle_rates[:, 0],
            self._friction[:, 0] @ (motion.loops.joint_coordinates @ motion.rates[:, 0]),
        )
        work = {name: sum(map(self._work, actions)) for name, actions in self._actions.items()}
        work.update(zip(OWN_SHARES, map(float, own_work), strict=True))
        rate = input_rate(motion)
        return {name: -done / rate for name, done in work.items()}

    def _work(self, action: Action) -> float:
        if isinstance(action, Twist):
            return float(action.torque[0] * self.motion.angle_rates[action.body, 0])
        return float(dot(action.force, self.motion.rate(action.place))[0])
