"""The joints' equations in the x, y and angle of every body, in scaled units.

These hold even for bodies that are not yet together, so they assemble a rough guess. They also
define a toggle. A body's x and y are those of its first point, so that nothing depends on how far
from its own origin it was drawn. Nor does a long slide on a guide that cannot turn make a toggle.
"""

from collections.abc import Mapping
from math import pi, tau

import numpy as np

from gudgeon.mechanics.linkage.arrays import Flags, Reals, Vectors, directions
from gudgeon.mechanics.linkage.guess import Placement
from gudgeon.mechanics.linkage.model import GROUND, REST, Mechanism

CLOSED = 1e-12
TOGGLE_CONDITION = 1e5
_LONGEST_STEP = 0.3
_MAX_STEPS = 200


class Assembly:
    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        joints, size = mechanism.joints, mechanism.size
        self.datums = [next(iter(body.points.values())) for body in mechanism.bodies]
        self._by = np.array([joint.by.body for joint in joints])
        self._on = np.array([joint.on.body for joint in joints])
        arms = [[at - self.datums[body] for body, at in (joint.by, joint.on)] for joint in joints]
        self._by_arms, self._on_arms = np.array(arms).T[..., None] / size
        self._line_angles = np.array([slider.angle for slider in mechanism.sliders])[:, None]
        each_body = np.eye(len(mechanism.bodies))[:, 1:, None]
        self._is_by, self._is_on = each_body[self._by], each_body[self._on]
        self._can_turn = each_body[sorted(_free_to_turn(mechanism))].sum(axis=0)

    def close(self, guess: Mapping[int, Placement]) -> tuple[Vectors, Reals] | None:
        """The bodies' positions and angles in the assembly nearest the guess, if there is one."""
        located = [[guess[body].locate(datum)] for body, datum in enumerate(self.datums)]
        positions = (np.array(located) - self.datums[0]) / self.mechanism.size
        angles = np.array([[float(guess[body].angle)] for body in range(len(guess))])
        for _ in range(_MAX_STEPS):
            errors, jacobian = self._equations(positions, angles)
            step = np.linalg.lstsq(jacobian[..., 0], -errors)[0].reshape(3, -1, 1)
            # While nothing turns, the equations are linear and a step of any length is safe.
            if np.abs(step[2]).max() > REST:
                step *= min(1.0, _LONGEST_STEP / np.abs(step).max())
            positions[1:] += step[0] + 1j * step[1]
            angles[1:] += step[2]
            if np.abs(errors).max() < CLOSED * max(1.0, np.abs(positions).max()):
                return positions, angles
        return None

    def slides(self, positions: Vectors, angles: Reals) -> Reals:
        """How far along its line each slider is."""
        gaps, _, _ = self._gaps(positions, angles)
        return (gaps[len(self.mechanism.pins) :] / self._lines(angles)).real

    def is_toggle(self, positions: Vectors, angles: Reals) -> Flags:
        _, jacobians = self._equations(positions, angles)
        singular_values = np.linalg.svd(jacobians.transpose(2, 0, 1), compute_uv=False)
        return singular_values[:, -1] * TOGGLE_CONDITION < singular_values[:, 0]

    def _gaps(self, positions: Vectors, angles: Reals) -> tuple[Vectors, Vectors, Vectors]:
        """The gap across each joint, and the arm to it on either body."""
        axes = directions(angles)
        by_arms, on_arms = self._by_arms * axes[self._by], self._on_arms * axes[self._on]
        return positions[self._on] + on_arms - positions[self._by] - by_arms, by_arms, on_arms

    def _lines(self, angles: Reals) -> Vectors:
        return directions(angles[self._by[len(self.mechanism.pins) :]] + self._line_angles)

    def _equations(self, positions: Vectors, angles: Reals) -> tuple[Reals, Reals]:
        """The error in each equation, and its derivatives by all x, all y and all angles."""
        mechanism, driver = self.mechanism, self.mechanism.driver
        pins, sliders = slice(len(mechanism.pins)), slice(len(mechanism.pins), None)
        gaps, by_arms, on_arms = self._gaps(positions, angles)
        # A slider's gap is measured in the axes of its line, which turn with the guide.
        by_arms[sliders] += gaps[sliders]
        swing = 1j * (self._is_on * on_arms[:, None] - self._is_by * by_arms[:, None])
        swing *= self._can_turn
        shift = (self._is_on - self._is_by).repeat(swing.shape[-1], axis=-1)
        gap_rows = np.concatenate([gaps[:, None], shift, 1j * shift, swing], axis=1)
        turns = angles[self._on] - angles[self._by]
        if mechanism.sliders:
            gap_rows[sliders] /= self._lines(angles)[:, None]
            turns[sliders] -= self._line_angles
        if mechanism.is_rotary:
            turns[driver.joint] -= driver.position
        else:
            gap_rows[driver.joint, 0] -= driver.position / mechanism.size
        turns = (turns + pi) % tau - pi
        turn_rows = np.concatenate([turns[:, None], 0 * shift, 0 * shift, shift], axis=1)

        driven = (turn_rows if mechanism.is_rotary else gap_rows.real)[driver.joint, None]
        rows = np.concatenate([gap_rows[pins].real, gap_rows.imag, turn_rows[sliders], driven])
        return rows[:, 0], rows[:, 1:]


def _free_to_turn(mechanism: Mechanism) -> set[int]:
    """The bodies that no chain of sliders holds square to the ground."""
    held = {GROUND}
    ends = [{slider.by.body, slider.on.body} for slider in mechanism.sliders]
    for _ in ends:
        held = held.union(*(pair for pair in ends if pair & held))
    return set(range(len(mechanism.bodies))) - held
