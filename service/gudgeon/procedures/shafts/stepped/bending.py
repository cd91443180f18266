"""The shaft as a beam: its moments, torques, deflections and critical speed."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from math import ceil, pi

import numpy as np

from gudgeon.calculation.maths import GRAVITY
from gudgeon.mechanics.beams import Array, Beam
from gudgeon.procedures.shafts.stepped.request import SAME_POINT, Keyway, SteppedShaftRequest
from gudgeon.procedures.shafts.stepped.results import ShaftCurves

# Elements to a span or an overhang: enough to find a peak, or the frequency, within 0.1 %.
_FOR_PEAKS = 96
_FOR_FREQUENCY = 16
_ELEMENTS_TO_A_SAMPLE = 4


class Mesh:
    """Nodes at each station where something changes, and in equal steps between those."""

    def __init__(self, given: SteppedShaftRequest, per_span: int, multiple: int) -> None:
        ends = given.ends
        bearings = [float(bearing.position) for bearing in given.bearings]
        self._stations = stations = _stations(given)
        spans = [stations[0], *bearings, stations[-1]]
        nodes: list[float] = []
        self.station_nodes = [0]
        for left, right in pairwise(stations):
            span = min(bisect_right(spans, (left + right) / 2), len(spans) - 1)
            share = min((right - left) / (spans[span] - spans[span - 1]), 1)
            count = multiple * ceil(share * per_span / multiple)
            nodes += [left + (right - left) * step / count for step in range(count)]
            self.station_nodes.append(len(nodes))
        self.nodes = np.array([*nodes, stations[-1]])
        self.steps = np.diff(self.nodes)

        segment = np.searchsorted(ends[1:-1], self.nodes[:-1] + self.steps / 2)
        outer, inner = np.array([(s.diameter, s.inner_diameter) for s in given.segments])[segment].T
        self.mass_per_length = float(given.density) * pi / 4 * (outer**2 - inner**2)
        self.second_moment = pi / 64 * (outer**4 - inner**4)
        stiffness = float(given.elastic_modulus) * self.second_moment
        self.beam = Beam(self.nodes, stiffness, list(map(self.node_at, bearings)))
        self.load_nodes = [self.node_at(load.position) for load in given.loads]

    def node_at(self, position: float) -> int:
        station = bisect_left(self._stations, position - SAME_POINT)
        return self.station_nodes[min(station, len(self._stations) - 1)]

    def at_loads(self, values: Sequence[complex], kind: type = float) -> Array:
        """One value for each load, summed at the nodes."""
        summed: Array = np.zeros(len(self.nodes), kind)
        for node, value in zip(self.load_nodes, values, strict=True):
            summed[node] += value
        return summed


def _stations(given: SteppedShaftRequest) -> list[float]:
    ends = given.ends
    points = [*ends, *(each.position for each in (*given.bearings, *given.loads, *given.notches))]
    for notch in given.notches:
        if isinstance(notch, Keyway):
            points += [notch.position - notch.length / 2, notch.position + notch.length / 2]
    stations = [0.0]
    for point in sorted(min(float(each), ends[-1]) for each in points):
        if point - stations[-1] > SAME_POINT:
            stations.append(point)
    return stations


class LoadedShaft:
    """The shaft under its loads. A complex value is y + iz. Torque and thrust are per element."""

    def __init__(self, given: SteppedShaftRequest) -> None:
        self.mesh = mesh = Mesh(given, _FOR_PEAKS, 2 * _ELEMENTS_TO_A_SAMPLE)
        loads, gravity = given.loads, GRAVITY if given.include_weight else 0
        forces = [complex(load.force_y - gravity * load.mass, load.force_z) for load in loads]
        couples = [
            float(load.axial_force) * complex(load.offset_y, load.offset_z) for load in loads
        ]
        self.bending = mesh.beam.bend(
            mesh.at_loads(forces, complex),
            mesh.at_loads(couples, complex),
            -gravity * mesh.mass_per_length,
        )
        self.torque = mesh.at_loads(_balanced_torques(given)).cumsum()[:-1]
        pushes = mesh.at_loads([float(load.axial_force) for load in loads])
        self.thrust = float(pushes.sum())
        pushes[mesh.beam.supports[int(given.locating_bearing)]] -= self.thrust
        start, end = abs(self.bending.start_moment), abs(self.bending.end_moment)
        carried = [abs(self.torque), abs(pushes.cumsum()[:-1])]
        self._at_start, self._at_end = np.array([start, *carried]), np.array([end, *carried])

    def greatest_loads(self, left: float, right: float) -> list[float]:
        """The moment, torque and axial force between two positions, or on either side of one."""
        first, last = self.mesh.node_at(left), self.mesh.node_at(right)
        if first == last:
            sides = self._at_start[:, first : first + 1], self._at_end[:, max(first - 1, 0) : first]
        else:
            sides = self._at_start[:, first:last], self._at_end[:, first:last]
        return list(map(float, np.hstack(sides).max(axis=1)))

    def twist(self, shear_modulus: float) -> float:
        turns = self.torque * self.mesh.steps / (2 * float(shear_modulus) * self.mesh.second_moment)
        return float(np.ptp([0, *turns.cumsum()]))

    def curves(self) -> ShaftCurves:
        bending, stations = self.bending, np.array(self.mesh.station_nodes[1:])
        starts = np.arange(0, stations[-1], _ELEMENTS_TO_A_SAMPLE)
        nodes = np.concatenate([stations, starts])
        order = np.argsort(nodes, kind="stable")

        def sampled(at_end: Array, at_start: Array) -> Array:
            return np.concatenate([at_end[stations - 1], at_start[starts]])[order]

        moment = sampled(bending.end_moment, bending.start_moment)
        deflection = bending.deflection[nodes[order]]
        return ShaftCurves(
            position=self.mesh.nodes[nodes[order]],
            bending_moment_y=moment.real,
            bending_moment_z=moment.imag,
            bending_moment=abs(moment),
            torque=sampled(self.torque, self.torque),
            deflection_y=deflection.real,
            deflection_z=deflection.imag,
            deflection=abs(deflection),
        )


def _balanced_torques(given: SteppedShaftRequest) -> list[float]:
    """What they fail to sum to is taken off the largest."""
    torques = [float(load.torque) for load in given.loads]
    if torques:
        torques[torques.index(max(torques, key=abs))] -= sum(torques)
    return torques


def critical_speed(given: SteppedShaftRequest) -> float:
    """The shaft's own mass is shared among the nodes by Simpson's rule."""
    mesh = Mesh(given, _FOR_FREQUENCY, 2)
    masses = mesh.at_loads([float(load.mass) for load in given.loads])
    third = (mesh.mass_per_length * mesh.steps)[::2] / 3
    masses[:-1:2] += third
    masses[1::2] += 4 * third
    masses[2::2] += third
    return mesh.beam.natural_frequency(masses)
