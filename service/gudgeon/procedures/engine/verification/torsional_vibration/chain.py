"""A chain of inertias joined by massless shafts, free at both ends: its modes and its response."""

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
    """What joins an inertia to the next. `damping` acts on their relative speed."""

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


def undamped_modes(moments: list[float], stiffnesses: list[float]) -> tuple[Curve, Curve]:
    """The angular frequencies, rising, and a row of amplitudes for each. None is the rigid mode.

    They are the singular values of √k·twist/√J. The eigenvalues of its square would lose twice
    as many digits where a soft coupling follows a stiff crank.
    """
    root_moments = np.sqrt(moments)
    twists = np.diff(np.eye(len(moments)), axis=0)
    strains = np.sqrt(stiffnesses)[:, None] * twists / root_moments
    _, frequencies, vectors = np.linalg.svd(strains, full_matrices=False)
    return frequencies[::-1], vectors[::-1] / root_moments


def steady_response(
    inertias: list[Inertia], joints: list[Joint], frequencies: Curve, forcing: list[Phasors]
) -> tuple[list[Phasors], list[Phasors]]:
    """The angle of each inertia and the torque in each joint, at an array of frequencies.

    Each inertia in turn takes over the dynamic stiffness and the forcing of all before it. No
    stiffness is ever subtracted from another, so a stiff shaft's torque keeps its digits.
    """
    own = [frequencies * (1j * each.damping - frequencies * each.moment) for each in inertias]
    stiffnesses = [joint.complex_stiffness(frequencies) for joint in joints]
    resisting, driving, passed_on = [own[0]], [forcing[0]], []
    for index, stiffness in enumerate(stiffnesses):
        share = stiffness / (stiffness + resisting[index])
        passed_on.append(share)
        resisting.append(own[index + 1] + share * resisting[index])
        driving.append(forcing[index + 1] + share * driving[index])

    angles, torques = [driving[-1] / resisting[-1]], []
    for index in reversed(range(len(joints))):
        torques.append(passed_on[index] * (driving[index] - resisting[index] * angles[-1]))
        angles.append(angles[-1] + torques[-1] / stiffnesses[index])
    return angles[::-1], torques[::-1]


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
