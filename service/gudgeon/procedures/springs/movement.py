"""Whether a spring moves as it was asked to."""

from gudgeon.calculation.maths import exceeds

TOLERANCE = 0.1


def misses(reached: float, wanted: float) -> bool:
    return exceeds(abs(reached - wanted), TOLERANCE * wanted)
