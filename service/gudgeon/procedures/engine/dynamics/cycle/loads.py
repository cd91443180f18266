"""The forces and torques of one cylinder, and the engine's sum of them, as arrays."""

from collections.abc import Iterator, Sequence
from math import ceil, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gudgeon.calculation import Curve
from gudgeon.mechanics.firing import phase_in_cycle
from gudgeon.mechanics.slider_crank import Pose, crankpin_force, pose_at, side_force
from gudgeon.procedures.engine.dynamics.cycle.pressure import PressureCurve
from gudgeon.procedures.engine.dynamics.cycle.request import CycleRequest

# Both keep integrals and extremes within 0.01 %: the second where firings come close together.
_STEPS_PER_STROKE = 1800
_STEPS_PER_FIRING = 1000
_HIGHEST_ORDER = 12


class Loads(NamedTuple):
    """What one cylinder does at each of some crank angles."""

    pressure: Curve
    gas_torque: Curve
    inertia_torque: Curve
    rod_thrust: Curve
    side_thrust: Curve
    piston_pin_load: Curve
    crankpin_load: Curve
    main_bearing_load: Curve

    @property
    def torque(self) -> Curve:
        return self.gas_torque + self.inertia_torque


class _Forces(NamedTuple):
    """What acts on the piston and the rod. `effort` and `side` are what the rod passes on."""

    pose: Pose
    pressure: Curve
    gas_force: Curve
    acceleration: Curve
    couple: Curve
    effort: Curve
    side: Curve


class WorkingCylinder(NamedTuple):
    """A cylinder whose rod is two end masses and a correction to their inertia, which is exact."""

    given: CycleRequest
    pressure: PressureCurve
    area: float
    reciprocating_mass: float
    rotating_mass: float
    correction_inertia: float

    def forces_at(self, psi: Curve) -> _Forces:
        given = self.given
        rod, speed = given.rod_length, given.speed
        pose, pressure = pose_at(psi, given.stroke / 2, rod), self.pressure.at(psi)

        gas_force = (pressure - given.crankcase_pressure) * self.area
        acceleration = speed**2 * pose.piston_curvature
        couple = self.correction_inertia * speed**2 * pose.rod_curvature
        effort = gas_force - self.reciprocating_mass * acceleration
        side = side_force(effort, couple, pose.rod_angle, rod)
        return _Forces(pose, pressure, gas_force, acceleration, couple, effort, side)

    def centrifugal_force(self, turning_mass: float) -> float:
        return turning_mass * (self.given.stroke / 2) * self.given.speed**2

    def crankpin_force_at(self, psi: Curve, turning_mass: float) -> NDArray[np.complex128]:
        """The rod's force with that of a mass at the pin, as a vector: x is up the cylinder."""
        forces, centrifugal = self.forces_at(psi), self.centrifugal_force(turning_mass)
        along, across = crankpin_force(psi, forces.effort, forces.side, centrifugal)
        return along + 1j * across

    def loads_at(self, psi: Curve) -> Loads:
        given = self.given
        pose, pressure, gas_force, acceleration, couple, effort, side = self.forces_at(psi)
        inertia_force = self.reciprocating_mass * acceleration

        def load_with(turning_mass: float) -> Curve:
            centrifugal = self.centrifugal_force(turning_mass)
            return np.hypot(*crankpin_force(psi, effort, side, centrifugal))

        return Loads(
            pressure=pressure,
            gas_torque=gas_force * pose.lever_arm,
            inertia_torque=couple * pose.rod_rate - inertia_force * pose.lever_arm,
            rod_thrust=effort * np.cos(pose.rod_angle) + side * np.sin(pose.rod_angle),
            side_thrust=side,
            piston_pin_load=np.hypot(gas_force - given.piston_mass * acceleration, side),
            crankpin_load=load_with(self.rotating_mass),
            main_bearing_load=load_with(self.rotating_mass - given.counterweight_mass),
        )


def fine_angles(given: CycleRequest, corners: Curve, cylinder_count: int) -> Curve:
    """One cycle in small steps that even firings fall on, with the corners put in."""
    per_firing = ceil(_STEPS_PER_STROKE * int(given.strokes_per_cycle) / cylinder_count)
    steps = cylinder_count * max(per_firing, _STEPS_PER_FIRING)
    return np.union1d(
        np.linspace(0, given.cycle_angle, steps + 1), phase_in_cycle(corners, given.cycle_angle)
    )


def engine_torque(at: Curve, angles: Curve, torque: Curve, delays: Sequence[float]) -> Curve:
    """The sum of one cylinder's torque, known at `angles` over a cycle, after each delay."""
    two_cycles = np.concatenate([angles[:-1] - angles[-1], angles])
    twice = np.concatenate([torque[:-1], torque])
    total = np.zeros_like(at)
    for delay in delays:
        total += np.interp(at, two_cycles + delay, twice)
    return total


def running_integral(values: Curve, angles: Curve) -> Curve:
    return np.append(0.0, np.cumsum(np.diff(angles) * (values[1:] + values[:-1]) / 2))


def harmonics(values: Curve, angles: Curve, cycle: float) -> Iterator[tuple[float, complex]]:
    """Each order, with cos − i·sin of its term in the Fourier series."""
    turns = round(cycle / (2 * pi))
    widths = np.diff(angles)
    weights = (np.append(widths, 0) + np.append(0, widths)) / cycle
    fundamental = np.exp(-1j * angles / turns)
    # Each order's terms are the last one's turned once more, which spares the exponentials.
    terms = (values * weights).astype(complex)
    for multiple in range(1, _HIGHEST_ORDER * turns + 1):
        terms *= fundamental
        yield multiple / turns, complex(terms.sum())
