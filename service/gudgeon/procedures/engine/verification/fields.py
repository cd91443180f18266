"""Fields and faults that the checks of a crank share."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.quantities.kinds import LENGTH

length = partial(field, kind=LENGTH, valid=(0.1, 20_000))


def bore_faults(name: str, inner_diameter: float, outer_diameter: float) -> Iterator[Fault]:
    if not exceeds(outer_diameter, inner_diameter):
        detail = f"The bore must be under the outer diameter, {LENGTH.show(outer_diameter)}."
        yield fault(name, "impossible_geometry", detail)
