"""The steady response of a line to its cylinders, through a range of crank speeds."""

from typing import NamedTuple

import numpy as np

from gudgeon.calculation import Curve
from gudgeon.mechanics.slider_crank import lever_arm, rod_angle
from gudgeon.procedures.engine.verification.torsional_vibration.chain import (
    Inertia,
    Joint,
    Phasors,
    Synthesis,
    after_a_ring,
    steady_response,
)
from gudgeon.procedures.engine.verification.torsional_vibration.line import (
    ExcitingHarmonic,
    InertiaTorque,
    TunedDamper,
    ViscousDamper,
)
from gudgeon.procedures.engine.verification.torsional_vibration.request import (
    TorsionalVibrationRequest,
)

# Few enough for their waveforms to stay in the processor's cache, which also bounds the memory.
_SPEEDS_AT_ONCE = 64


class Response(NamedTuple):
    """Each has a row for each speed. A swing is half the range of all the orders together."""

    speeds: Curve
    free_end_swings: Curve
    torque_swings_by_shaft: Curve
    free_end_by_order: Curve
    worst_torque_by_order: Curve
    first_joint_heat: Curve


class ForcedLine:
    """A request's line with its damping and its excitation. A damper's ring comes first."""

    def __init__(
        self,
        given: TorsionalVibrationRequest,
        harmonics: list[ExcitingHarmonic],
        stiffnesses: list[float],
        firing_angles: list[float],
    ) -> None:
        self.orders = np.array([harmonic.order for harmonic in harmonics])
        self._synthesis = Synthesis(self.orders, given.cycle)
        self._reference_torques = np.array([complex(each.cos, -each.sin) for each in harmonics])
        self._reference_speed, self._torque_growth = 0.0, np.zeros_like(self.orders)
        if parts := given.inertia_torque:
            self._reference_speed = parts.reference_speed
            self._torque_growth = inertia_sines(parts, self.orders)

        self._inertias = [Inertia(mass.moment_of_inertia, mass.damping) for mass in given.masses]
        self._joints = list(map(Joint, stiffnesses, (shaft.loss_factor for shaft in given.shafts)))
        self._phasing = list(cylinder_phasing(given, firing_angles, self.orders))
        self._starts = given.shaft_starts
        self._free_end = 1 if given.damper else 0
        if given.damper:
            self._inertias.insert(0, Inertia(given.damper.moment_of_inertia))
            self._starts = after_a_ring(self._starts)
            self._joints.insert(0, ring_joint(given.damper))
            self._phasing.insert(0, np.zeros_like(self._reference_torques))

    def sweep(self, speeds: Curve) -> Response:
        starts = range(0, speeds.size, _SPEEDS_AT_ONCE)
        batches = [self._respond(speeds[start : start + _SPEEDS_AT_ONCE]) for start in starts]
        return Response(*map(np.concatenate, zip(*batches, strict=True)))

    def _respond(self, speeds: Curve) -> Response:
        frequencies = np.outer(speeds, self.orders)
        extra_sines = np.outer(speeds**2 - self._reference_speed**2, self._torque_growth)
        cylinder_torques = self._reference_torques - 1j * extra_sines
        forcing = [cylinder_torques * phasing for phasing in self._phasing]
        angles, torques = steady_response(
            self._inertias, self._joints, self._starts, frequencies, forcing
        )

        free_end, in_shafts = angles[self._free_end], torques[self._free_end :]
        return Response(
            speeds,
            self._synthesis.swing(free_end),
            np.column_stack([self._synthesis.swing(torque) for torque in in_shafts]),
            np.abs(free_end),
            np.abs(in_shafts).max(axis=0),
            self._joints[0].heat(frequencies, torques[0]).sum(axis=1),
        )


def cylinder_phasing(
    given: TorsionalVibrationRequest, firing_angles: list[float], orders: Curve
) -> Phasors:
    """For each mass (a row) and order (a column), Σ e^(−i·order·δ) over its cylinders."""
    lags = np.exp(-1j * np.outer(firing_angles, orders))
    return np.array(
        [lags[[number - 1 for number in mass.cylinders]].sum(axis=0) for mass in given.masses]
    )


def inertia_sines(parts: InertiaTorque, orders: Curve) -> Curve:
    """The sine coefficients of the inertia torque −m·s′·s″·ω², per ω². Half orders have none."""
    angles, radius = np.radians(np.arange(360.0)), parts.stroke / 2
    piston_rates = lever_arm(angles, rod_angle(angles, radius, parts.rod_length), radius)
    means = np.cos(np.outer(orders, angles)) @ piston_rates**2 / angles.size
    return np.where(orders % 1 == 0, orders * parts.reciprocating_mass * means, 0)


def ring_joint(damper: ViscousDamper | TunedDamper) -> Joint:
    if isinstance(damper, ViscousDamper):
        return Joint(0, 0, damper.damping)
    return Joint(damper.torsional_stiffness, damper.loss_factor, damper.damping)
