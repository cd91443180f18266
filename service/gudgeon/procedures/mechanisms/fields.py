"""The fields that the mechanisms share, with their bounds, and the faults of their names."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from gudgeon.calculation import Fault, above, fault, field
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import ANGLE, LENGTH

NAME_PATTERN = "[A-Za-z][A-Za-z0-9_]{0,31}"
_LARGEST = 1e12

name = partial(field, pattern=NAME_PATTERN)
size = partial(field, kind=LENGTH, valid=(0.001, 1e6))
distance = partial(field, kind=LENGTH, valid=(0, 1e6))
coordinate = partial(field, kind=LENGTH, valid=(-1e6, 1e6))
angle = partial(field, kind=ANGLE, valid=(-3600, 3600))
friction_coefficient = partial(field, valid=(0, 2))
signed = partial(field, valid=(-_LARGEST, _LARGEST))
non_negative = partial(field, valid=(0, _LARGEST))
positive = partial(field, valid=above(0, up_to=_LARGEST))


def duplicate_names(
    list_name: str, names: Iterable[str], reserved: Sequence[str] = ()
) -> Iterator[Fault]:
    taken = set(reserved)
    for index, each in enumerate(names):
        if each in taken:
            cause = "is reserved" if each in reserved else f"is already a name in {list_name}"
            detail = f"{quote(each)} {cause}. Choose another name."
            yield fault((list_name, index, "name"), "duplicate_name", detail)
        taken.add(each)
