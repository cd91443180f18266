"""The shortest rod that the dynamics of an engine are worked out for."""

from collections.abc import Iterator

from gudgeon.calculation import Fault, fault
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import LENGTH

_LEAST_CRANK_RADII = 1.1


def short_rod_faults(rod_length: float, stroke: float) -> Iterator[Fault]:
    shortest = _LEAST_CRANK_RADII * stroke / 2
    if exceeds(shortest, rod_length):
        detail = (
            f"The rod must be at least {_LEAST_CRANK_RADII} crank radii, {LENGTH.show(shortest)}."
        )
        yield fault("rod_length", "rod_too_short", detail)
