"""Finds the least size that is enough."""

from collections.abc import Callable
from math import exp, log

import scipy

_PRECISION = 1e-13


def least_passing(utilisation: Callable[[float], float], low: float, high: float) -> float | None:
    """The least x from `low` to `high` at which a positive, falling utilisation is at most 1.

    The answer is on the passing side of the root, so a size left unrounded passes its check.
    It is None if even `high` fails.
    """
    low, high = float(low), float(high)
    if utilisation(low) <= 1:
        return low
    if utilisation(high) > 1:
        return None
    span = log(high / low)

    def size_at(fraction: float) -> float:
        return high if fraction == 1 else low * exp(fraction * span)

    def excess(fraction: float) -> float:
        # Stresses follow powers of a size, so on logarithmic axes this is nearly a straight line.
        return log(max(utilisation(size_at(fraction)), 1e-300))

    size = size_at(scipy.optimize.brentq(excess, 0, 1, xtol=_PRECISION / span))
    nudge = _PRECISION
    while size < high and utilisation(size) > 1:
        size, nudge = size * (1 + nudge), 2 * nudge
    return min(size, high)


def least_size(utilisation: Callable[[float], float], guess: float) -> float:
    """`least_passing` with no bounds, for a utilisation that falls at least as fast as 1/x.

    Every stress does so as its section grows. One trial at any `guess` then brackets the answer.
    """
    beyond = guess * utilisation(guess)
    size = least_passing(utilisation, min(guess, beyond / 2), max(guess, 2 * beyond))
    if size is None:
        raise ArithmeticError("The utilisation falls more slowly than 1/x")
    return size
