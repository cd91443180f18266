"""Declares which values of a field can be believed, where its kind's range does not say enough."""

from math import inf
from typing import NamedTuple


class Plausible(NamedTuple):
    """A range for a value's magnitude, in default units. Zero can always be believed.

    With `per`, the range is for the value over that field to the `power`. The field is looked
    for in the same object and then in the whole request, and the range holds only if it is known.
    """

    low: float = 0
    high: float = inf
    per: str | None = None
    power: float = 1


# A length that sets the size of the whole part, which is never a few millimetres.
MAIN_LENGTH = Plausible(5, 30_000)
CYLINDER_PRESSURE = Plausible(0.02, 25)
