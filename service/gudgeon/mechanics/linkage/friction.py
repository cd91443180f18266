"""Coulomb friction in the joints, which depends on the very forces that it changes."""

from typing import NamedTuple

import numpy as np

from gudgeon.mechanics.linkage.arrays import Reals, Vectors, greatest, leading, solutions
from gudgeon.mechanics.linkage.model import Mechanism
from gudgeon.mechanics.linkage.reactions import Equilibrium, Reactions

_SETTLED = 1e-10
_MAX_ROUNDS = 50
# Equations that magnify the friction more than this are singular but for rounding.
_SINGULAR = 1e10
# This bounds the memory, and the work spent beyond a position that locks.
_MAX_AT_ONCE = 384


class Rubbing(NamedTuple):
    """The reactions with friction, up to the first position at which the mechanism locks.

    `friction` is the torque in each pin, and the force along each slider times the size.
    """

    reactions: Reactions
    friction: Reals


def with_friction(equilibrium: Equilibrium, frictionless: Reactions) -> Rubbing:
    if not any(_friction_arms(equilibrium.motion.mechanism)):
        return Rubbing(frictionless, np.zeros(frictionless.forces.shape))
    joints = _RoughJoints(equilibrium)
    parts = []
    for first in range(0, frictionless.forces.shape[1], _MAX_AT_ONCE):
        at = slice(first, first + _MAX_AT_ONCE)
        parts.append(joints.settle(frictionless.part(at), at))
        if parts[-1].friction.shape[1] < _MAX_AT_ONCE:
            break
    return Rubbing(
        Reactions(
            np.hstack([part.reactions.forces for part in parts]),
            np.hstack([part.reactions.holding for part in parts]),
        ),
        np.hstack([part.friction for part in parts]),
    )


def _friction_arms(mechanism: Mechanism) -> list[float]:
    """For each joint, its friction over the force that presses it together."""
    return [pin.friction_radius for pin in mechanism.pins] + [
        slider.friction_coefficient * mechanism.size for slider in mechanism.sliders
    ]


class _RoughJoints:
    """The joints that have friction."""

    def __init__(self, equilibrium: Equilibrium) -> None:
        self._equilibrium, motion = equilibrium, equilibrium.motion
        mechanism = motion.mechanism
        self._size, self._pin_count = mechanism.size, len(mechanism.pins)
        arms = np.array(_friction_arms(mechanism))
        self._rough: list[int] = np.flatnonzero(arms).tolist()
        slips = np.sign(mechanism.driver.sense * motion.joint_rates())
        self._drag = (-slips * arms[:, None])[self._rough]
        self._is_slider = np.array(self._rough)[:, None] >= self._pin_count
        self._lines = equilibrium.slider_lines()
        lengths = [slider.contact_length or np.inf for slider in mechanism.sliders]
        self._half_lengths = np.array(lengths)[:, None] / 2

    def settle(self, frictionless: Reactions, at: slice) -> Rubbing:
        unit = self._equilibrium.under_unit_friction(self._rough, at)
        pressed, per_unit = self._pressing(frictionless, at), self._pressing(unit, at)
        drag = self._drag[:, at]
        reactions, pressing = frictionless, pressed
        for _ in range(_MAX_ROUNDS):
            friction = self._friction(drag * self._senses(pressing), pressed, per_unit)
            last, reactions = reactions, _superposed(frictionless, unit, friction)
            moved = Reactions(reactions.forces - last.forces, reactions.holding - last.holding)
            is_settled = self._largest(moved) <= _SETTLED * self._largest(reactions)
            if is_settled.all():
                break
            pressing = self._pressing(reactions, at)
        count = leading(is_settled)
        in_every_joint = np.zeros((len(reactions.forces), count))
        in_every_joint[self._rough] = friction[:, :count]
        return Rubbing(reactions.part(slice(count)), in_every_joint)

    def _pressing(self, reactions: Reactions, at: slice) -> Vectors:
        """A pin's force; or a slider's normal force, with i times what its couple presses by."""
        pressing = reactions.forces.copy()
        sliders = pressing[..., self._pin_count :, :]
        normal_forces = (sliders * self._lines[:, at].conj()).imag
        sliders[:] = normal_forces + 1j * reactions.holding[..., 1:, :] / self._half_lengths
        return pressing[..., self._rough, :]

    def _senses(self, pressing: Vectors) -> Vectors:
        """The direction of each pin's force, and of the greater part of each slider's."""
        normal, tilting = pressing.real, pressing.imag
        governing = np.where(np.abs(normal) >= np.abs(tilting), normal, 1j * tilting)
        senses: Vectors = np.sign(np.where(self._is_slider, governing, pressing))
        return senses

    @staticmethod
    def _friction(drag: Vectors, pressed: Vectors, per_unit: Vectors) -> Reals:
        """Solve the equations, which are linear once the senses in `drag` are frozen."""
        first_estimate = (drag.conj() * pressed).real
        feedback = (drag.conj() * per_unit).real.swapaxes(0, 1)
        friction = solutions(np.eye(len(drag))[..., None] - feedback, first_estimate[:, None])[:, 0]
        is_regular = greatest(friction) <= _SINGULAR * greatest(first_estimate)
        return np.where(is_regular, friction, np.nan)

    def _largest(self, reactions: Reactions) -> Reals:
        forces, holding = reactions
        return np.maximum(greatest(np.abs(forces)), greatest(holding) / self._size)


def _superposed(frictionless: Reactions, unit: Reactions, friction: Reals) -> Reactions:
    return Reactions(
        frictionless.forces + np.einsum("kjn,kn->jn", unit.forces, friction),
        frictionless.holding + np.einsum("kjn,kn->jn", unit.holding, friction),
    )
