"""The bounds that the fields of every mechanism share."""

from functools import partial

from gudgeon.calculation import above, field
from gudgeon.quantities.kinds import ANGLE, LENGTH

NAME_PATTERN = "[A-Za-z][A-Za-z0-9_]{0,31}"
_LARGEST = 1e12

size = partial(field, kind=LENGTH, valid=(0.001, 1e6))
coordinate = partial(field, kind=LENGTH, valid=(-1e6, 1e6))
angle = partial(field, kind=ANGLE, valid=(-3600, 3600))
signed = partial(field, valid=(-_LARGEST, _LARGEST))
non_negative = partial(field, valid=(0, _LARGEST))
positive = partial(field, valid=above(0, up_to=_LARGEST))
