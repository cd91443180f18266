"""Points that fill a cube more evenly than random ones do."""

import scipy

from gudgeon.calculation import Curve


def evenly_spread(dimensions: int, count: int, seed: int) -> Curve:
    """The first points of a scrambled Sobol sequence, a row for each. None lies on a face."""
    sequence = scipy.stats.qmc.Sobol(dimensions, rng=seed)
    points: Curve = sequence.random_base2((count - 1).bit_length())[:count]
    points += 0.5 / 2**sequence.bits
    return points
