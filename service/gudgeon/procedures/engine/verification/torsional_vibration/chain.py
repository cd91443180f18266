"""Inertias joined by massless shafts, with every end free: their modes and their response.

Joint i joins inertia i + 1 to an earlier one, `starts[i]`. In a plain chain that is inertia i.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve

Phasors = NDArray[np.complex128]


class Inertia(NamedTuple):
    """`damping` is to the frame."""

    moment: float
    damping: float = 0


class Joint(NamedTuple):
    """What joins two inertias. `damping` acts on their relative speed."""

    stiffness: float
    loss_factor: float
    damping: float = 0

    def complex_stiffness(self, frequencies: Curve) -> Phasors:
        losses = self.stiffness * self.loss_factor + frequencies * self.damping
        return self.stiffness + 1j * losses

    def heat(self, frequencies: Curve, torques: Phasors) -> Curve:
        """The mean power that it dissipates while it carries these torques."""
        stiffness = self.complex_stiffness(frequencies)
        twists: Curve = np.abs(torques / stiffness)
        return frequencies / 2 * stiffness.imag * twists**2


def undamped_modes(
    moments: list[float], stiffnesses: list[float], starts: list[int]
) -> tuple[Curve, Curve]:
    """The angular frequencies, rising, and a row of amplitudes for each. None is the rigid mode.

    They are the singular values of √k·twist/√J. The eigenvalues of its square would lose twice
    as many digits where a soft coupling follows a stiff crank.
    """
    root_moments = np.sqrt(moments)
    angles = np.eye(len(moments))
    twists = angles[1:] - angles[starts]
    strains = np.sqrt(stiffnesses)[:, None] * twists / root_moments
    _, frequencies, vectors = np.linalg.svd(strains, full_matrices=False)
    return frequencies[::-1], vectors[::-1] / root_moments


def steady_response(
    inertias: list[Inertia],
    joints: list[Joint],
    starts: list[int],
    frequencies: Curve,
    forcing: list[Phasors],
) -> tuple[list[Phasors], list[Phasors]]:
    """The angle of each inertia and the torque in each joint, at an array of frequencies.

    From the last inertia back, each hands its dynamic stiffness and its forcing on to the one that
    it hangs from. No stiffness is ever subtracted from another, so a stiff shaft's torque keeps
    its digits.
    """
    resisting = [frequencies * (1j * each.damping - frequencies * each.moment) for each in inertias]
    stiffnesses = [joint.complex_stiffness(frequencies) for joint in joints]
    driving, shares = list(forcing), {}
    for index, start in reversed(list(enumerate(starts))):
        share = shares[index] = stiffnesses[index] / (stiffnesses[index] + resisting[index + 1])
        resisting[start] = resisting[start] + share * resisting[index + 1]
        driving[start] = driving[start] + share * driving[index + 1]

    angles, torques = [driving[0] / resisting[0]], []
    for index, start in enumerate(starts):
        torques.append(shares[index] * (driving[index + 1] - resisting[index + 1] * angles[start]))
        angles.append(angles[start] + torques[-1] / stiffnesses[index])
    return angles, torques


def after_a_ring(starts: list[int]) -> list[int]:
    """The same joints, once a damper's ring has been put before the first inertia."""
    return [0, *(start + 1 for start in starts)]


class Synthesis:
    """Adds harmonics up, at every degree of a cycle."""

    def __init__(self, orders: Curve, cycle: float) -> None:
        angles = np.radians(np.arange(round(np.degrees(cycle))))
        phases = np.outer(orders, angles)
        # Rows alternate as a phasor's real and imaginary parts do in memory.
        self._waves = np.stack([np.cos(phases), -np.sin(phases)], axis=1).reshape(-1, angles.size)

    def swing(self, phasors: Phasors) -> Curve:
        """Half the range of each row's sum. A row has one phasor for each order."""
        waveforms = np.ascontiguousarray(phasors).view(np.float64) @ self._waves
        ranges: Curve = np.ptp(waveforms, axis=1)
        return ranges / 2
