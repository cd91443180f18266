"""Reynolds' equation for one land of a full bearing, with a film that ruptures. All dimensionless.

Finite volumes cover half of the land, from its middle to its edge, and go round from the widest
gap. They crowd towards the narrowest gap as the eccentricity grows.
"""

from dataclasses import dataclass
from math import pi

import numpy as np
import scipy
from numpy.typing import NDArray

from gudgeon.calculation import Curve

Nodes = NDArray[np.bool_]

_AROUND, _ACROSS = 72, 8
# Nodes are the even entries, and the faces between them the odd ones.
_HALF_STEPS = np.linspace(0, pi, 2 * _AROUND + 1)
_SIMPSON = np.array([1, 4, 2, 4, 2, 4, 2, 4]) / 24
# The cells on the middle line are half as wide as the rest.
_CELL_WIDTHS = np.array([0.5] + [1] * (_ACROSS - 1))
_AXIAL_NEIGHBOURS = 2 * _CELL_WIDTHS
_CONVERGING_HALF = np.repeat(np.arange(1, _AROUND) < _AROUND // 2, _ACROSS)


@dataclass(frozen=True)
class Film:
    """The film at one eccentricity. Its pressures are over μω(R/c)²."""

    eccentricity: float
    angles: Curve
    middle_pressures: Curve
    radial_force: float
    tangential_force: float
    inflow: float
    side_flow: float
    unruptured: Nodes


def solve_film(eccentricity: float, length_ratio: float, near: Film | None = None) -> Film:
    """The film in a land `length_ratio` diameters long. It comes sooner from one `near` it."""
    crowding = ((1 + eccentricity) / (1 - eccentricity)) ** 0.25
    theta = 2 * np.arctan2(crowding * np.sin(_HALF_STEPS), np.cos(_HALF_STEPS))
    cosines = np.cos(theta)
    gaps = 1 + eccentricity * cosines
    nodes, faces, inner = slice(0, None, 2), slice(1, None, 2), slice(2, -1, 2)

    arcs = np.diff(theta[faces])
    around = gaps[faces] ** 3 / np.diff(theta[nodes])
    across = gaps[inner] ** 3 * arcs * (_ACROSS / length_ratio) ** 2
    wedge = -6 * eccentricity * np.diff(cosines[faces])

    pressures = _pressures(
        _conductances(around, across),
        np.outer(wedge, _CELL_WIDTHS).ravel(),
        near.unruptured if near else _CONVERGING_HALF,
        noise=1e-13 * eccentricity,
    ).reshape(-1, _ACROSS)

    means = pressures @ _SIMPSON
    edge_slopes = 4 * pressures[:, -1] - pressures[:, -2]
    return Film(
        eccentricity,
        angles=theta[nodes],
        middle_pressures=np.concatenate(([0], pressures[:, 0], [0])),
        radial_force=float(-(means * arcs) @ cosines[inner]),
        tangential_force=float((means * arcs) @ np.sin(theta[inner])),
        inflow=float(pi * (gaps[1] - around[0] * means[0] / 6)),
        side_flow=float(pi / (12 * _ACROSS) * (across @ edge_slopes)),
        unruptured=pressures.ravel() > 0,
    )


def _conductances(around: Curve, across: Curve) -> Curve:
    """The symmetric matrix of flow per pressure, as LAPACK holds its lower band."""
    band = np.zeros((_ACROSS + 1, _AROUND - 1, _ACROSS))
    band[0] = np.outer(around[:-1] + around[1:], _CELL_WIDTHS) + np.outer(across, _AXIAL_NEIGHBOURS)
    band[1, :, :-1] = -across[:, None]
    band[_ACROSS, :-1] = -np.outer(around[1:-1], _CELL_WIDTHS)
    return band.reshape(_ACROSS + 1, -1)


def _pressures(band: Curve, inflows: Curve, unruptured: Nodes, noise: float) -> Curve:
    """At each node either the flows balance, or the pressure is zero and the cell runs part empty.

    The matrix is an M-matrix, so after the first round the film only spreads, until it settles.
    """
    for _ in range(inflows.size):
        pressures = _balanced(band, inflows, unruptured)
        outflows = scipy.linalg.blas.dsbmv(_ACROSS, 1.0, band, pressures, lower=1) - inflows
        settled = np.where(unruptured, pressures > 0, outflows < -noise)
        if np.array_equal(settled, unruptured):
            return pressures
        unruptured = settled
    raise FloatingPointError("the film's boundary does not settle")


def _balanced(band: Curve, inflows: Curve, unruptured: Nodes) -> Curve:
    """The pressures that balance the flows in the unruptured film, with zero elsewhere."""
    cut = band.copy(order="F")
    for offset in (1, _ACROSS):
        cut[offset, :-offset] *= unruptured[:-offset] & unruptured[offset:]
    return scipy.linalg.solveh_banded(
        cut, inflows * unruptured, overwrite_ab=True, lower=True, check_finite=False
    )
