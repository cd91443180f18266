"""Linear algebra on many small matrices at once, one for each position along the last axis."""

from typing import overload

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Vectors = NDArray[np.complex128]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

_ADJUGATE_SIGNS: Reals = np.array([[1.0, -1.0], [-1.0, 1.0]])[..., None]


def dot(a: Vectors | complex, b: Vectors) -> Reals:
    return (a.conjugate() * b).real


@overload
def cross(a: complex, b: complex) -> float: ...
@overload
def cross(a: Vectors, b: Vectors) -> Reals: ...
def cross(a: Vectors | complex, b: Vectors | complex) -> Reals | float:
    return (a.conjugate() * b).imag


def directions(angles: Reals) -> Vectors:
    """Unit vectors. One tangent of the half angle is far quicker than a sine and a cosine."""
    tangents = np.tan(angles / 2)
    one_plus_cosines = 2 / (1 + tangents * tangents)
    vectors = np.empty(angles.shape, np.complex128)
    vectors.real, vectors.imag = one_plus_cosines - 1, one_plus_cosines * tangents
    return vectors


def greatest(rows: Reals) -> Reals:
    """The largest magnitude at each position."""
    largest: Reals = np.abs(rows).max(axis=0, initial=0.0)
    return largest


def leading(flags: Flags) -> int:
    """How many are true before the first that is not."""
    return len(flags) if flags.all() else int(flags.argmin())


def product(matrices: Reals, columns: Reals) -> Reals:
    products: Reals = np.einsum("ijn,jn->in", matrices, columns)
    return products


def determinants(matrices: Reals) -> Reals:
    if len(matrices) == 2:
        return np.asarray(matrices[0, 0] * matrices[1, 1] - matrices[0, 1] * matrices[1, 0])
    return np.asarray(np.linalg.det(matrices.transpose(2, 0, 1)))


def inverses(matrices: Reals) -> Reals:
    """The inverse of a singular matrix is not finite, and spoils no other."""
    if len(matrices) == 2:
        return _ADJUGATE_SIGNS / determinants(matrices) * matrices[::-1, ::-1].swapaxes(0, 1)
    return solutions(matrices, np.eye(len(matrices))[..., None])


def solutions(matrices: Reals, right_sides: Reals) -> Reals:
    """Solve for each column of `right_sides`. Where a matrix is singular, the answer is NaN."""
    stack, columns = matrices.transpose(2, 0, 1), right_sides.transpose(2, 0, 1)
    try:
        solved = np.linalg.solve(stack, columns)
    except np.linalg.LinAlgError:
        singular = ~(np.abs(determinants(matrices)) > 0)
        solved = np.linalg.solve(
            np.where(singular[:, None, None], np.eye(len(matrices)), stack), columns
        )
        solved[singular] = np.nan
    return np.asarray(solved, np.float64).transpose(1, 2, 0)
