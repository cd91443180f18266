"""A straight Euler-Bernoulli beam on rigid supports that take no moment.

The moment is integrated along the beam in closed form, and only the reactions are solved for.
That is exact at the nodes and, unlike a stiffness matrix, is not upset by very short elements.
Complex loads bend it in two planes at once.
"""

from typing import Any, NamedTuple

import numpy as np
import scipy
from numpy.typing import NDArray

Array = NDArray[Any]


class Bending(NamedTuple):
    """Values at each node, and the moment at the start and at the end of each element."""

    start_moment: Array
    end_moment: Array
    slope: Array
    deflection: Array
    reactions: Array


class Beam(NamedTuple):
    """The position of each node, E·I of each element, and the nodes that are supported."""

    nodes: Array
    stiffness: Array
    supports: list[int]

    def bend(self, forces: Array, couples: Array, spread: Array) -> Bending:
        """Under `forces` and `couples` at the nodes, and a load `spread` along each element."""
        cases = self._solve(forces[:, None], couples[:, None], spread[:, None])
        return Bending(*(values[:, 0] for values in cases))

    def natural_frequency(self, masses: Array) -> float:
        """The lowest one, in rad/s, with `masses` at the nodes."""
        count, roots = len(self.nodes), np.sqrt(masses)
        unloaded = np.zeros((count, count))
        flexibility = self._solve(np.diag(roots), unloaded, unloaded[1:]).deflection
        dynamic = roots[:, None] * flexibility
        last = (count - 1, count - 1)
        return float(scipy.linalg.eigh(dynamic, eigvals_only=True, subset_by_index=last)[0] ** -0.5)

    def _solve(self, forces: Array, couples: Array, spread: Array) -> Bending:
        """One case to a column."""
        supports, count = self.supports, len(self.supports)
        pushes = np.zeros((len(self.nodes), count))
        pushes[supports, range(count)] = 1
        by_support, support_rest = self._integrate(pushes, 0 * pushes, 0 * pushes[1:])
        loaded, rest = self._integrate(forces, couples, spread)

        # The unknowns are the reactions, and the deflection and the slope of the left end.
        system = np.zeros((count + 2, count + 2))
        system[:, :count] = np.vstack([by_support[3][supports], support_rest])
        system[:count, count], system[:count, count + 1] = 1, self.nodes[supports]
        known = np.vstack([loaded[3][supports], rest])
        scale = np.abs(system).max(axis=1, keepdims=True)
        try:
            solved = np.linalg.solve(system / scale, -known / scale)
        except np.linalg.LinAlgError:
            raise FloatingPointError("the supports do not hold the beam") from None
        reactions, lift, tilt = solved[:count], solved[count], solved[count + 1]
        start, end, slope, deflection = (
            own + unit @ reactions for own, unit in zip(loaded, by_support, strict=True)
        )
        deflection += lift + tilt * self.nodes[:, None]
        deflection[supports] = 0
        return Bending(start, end, slope + tilt, deflection, reactions)

    def _integrate(self, forces: Array, couples: Array, spread: Array) -> tuple[list[Array], Array]:
        """From a level left end: the curves, and the force and moment left over at the right."""
        step, stiffness = np.diff(self.nodes)[:, None], self.stiffness[:, None]
        weight = spread * step
        shear = forces.cumsum(axis=0) + _running_sum(weight)
        rise = shear[:-1] * step
        sag = weight * step
        moment = couples.cumsum(axis=0) + _running_sum(rise + sag / 2)
        start = moment[:-1]
        slope = _running_sum((start + rise / 2 + sag / 6) * step / stiffness)
        curving = (start / 2 + rise / 6 + sag / 24) * step**2 / stiffness
        deflection = _running_sum(slope[:-1] * step + curving)
        return [start, start + rise + sag / 2, slope, deflection], np.stack([shear[-1], moment[-1]])


def _running_sum(per_element: Array) -> Array:
    """At each node, the sum over the elements to its left."""
    return np.concatenate([np.zeros_like(per_element[:1]), per_element.cumsum(axis=0)])
