"""Finds values that were probably typed in another unit than the default one.

A value is judged by what its field declares as `plausible`. Without that it is judged by its
kind's range, by the field's default, and by the size of the machine that the request describes.
"""

from collections.abc import Iterator
from functools import cache, cached_property
from math import inf, log, sqrt
from typing import Any

from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.inputs import Inputs
from gudgeon.calculation.paths import value_at
from gudgeon.calculation.pins import Pins
from gudgeon.calculation.plausible import Plausible
from gudgeon.calculation.resolution import Resolution
from gudgeon.calculation.value_types.curves import InputSamples
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.quantities.kinds import LENGTH, MASS, MOMENT, TORQUE, Kind
from gudgeon.quantities.slips import SLIPS, Slips

Range = tuple[float, float]

# How many times more or less than its default a value may be.
_FROM_DEFAULT = 50
# A length may be this many times shorter than the longest.
_FROM_LONGEST = 400
# A request with no longer length than this, in mm, gives only a detail such as a notch.
_SMALLEST_MACHINE = 30
# The most that goes with the longest length, by its cube in mm: five cubes of steel, and the
# torque that stresses such a cube to 100 MPa.
_PER_CUBE: dict[Kind, float] = {MASS: 4e-5, TORQUE: 0.1, MOMENT: 0.1}
_NO_SLIPS = Slips()
_NUMBERS = (float, complex)


def implausible_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    request = _Request(resolution)
    for _, prefix, owner, plan in resolution.members:
        judged = _judged_fields(type(owner))
        for field in plan.sent:
            if field.name not in judged:
                continue
            if number := _magnitude(owner.__dict__[field.name]) / field.spec.kind.default.factor:
                low, high = _declared_range(field, owner, request) or _range(field, owner, request)
                if not low <= number <= high:
                    message = _doubt(field, number, (low, high))
                    yield DesignWarning("implausible_value", prefix + field.name, message)


@cache
def _judged_fields(model: type[Inputs]) -> set[str]:
    """A part judges its own fields, and a pin is judged by what is required."""
    if issubclass(model, Pins) or not model.completes_members:
        return set()
    return {
        name
        for name, field in model.declared().items()
        if isinstance(field.value_type, Number | InputSamples)
        and (field.spec.plausible or field.spec.kind in SLIPS)
    }


@cache
def _length_fields(model: type[Inputs]) -> list[str]:
    return [name for name, field in model.declared().items() if field.spec.kind is LENGTH]


class _Request:
    def __init__(self, resolution: Resolution[Any]) -> None:
        self.resolution = resolution

    @cached_property
    def longest(self) -> float:
        """The longest length in it, in millimetres, or 0."""
        lengths = [
            _magnitude(value)
            for _, _, owner, _ in self.resolution.members
            for name in _length_fields(type(owner))
            if (value := owner.__dict__[name])
        ]
        return max(lengths, default=0) / LENGTH.default.factor


def _magnitude(value: Any) -> float:
    """That of a number or a point, or the greatest in a list or a map of them."""
    if isinstance(value, _NUMBERS):
        return abs(value)
    if isinstance(value, list | dict):
        return max(map(_magnitude, value.values() if isinstance(value, dict) else value), default=0)
    return 0.0


def _declared_range(field: InputField, owner: Inputs, request: _Request) -> Range | None:
    common = None
    for declared in field.spec.plausible:
        if each := _range_of(declared, owner, request):
            common = (max(common[0], each[0]), min(common[1], each[1])) if common else each
    return common


def _range_of(declared: Plausible, owner: Inputs, request: _Request) -> Range | None:
    if declared.per is None:
        return declared.low, declared.high
    parents, _, name = declared.per.rpartition(".")
    for start in (owner, request.resolution.request):
        holder = value_at(start, parents)
        if reference := _magnitude(value_at(holder, (name,))):
            scale = (reference / holder.declared()[name].spec.kind.default.factor) ** declared.power
            return declared.low * scale, declared.high * scale
    return None


def _range(field: InputField, owner: Inputs, request: _Request) -> Range:
    """For a field that declares none."""
    kind = field.spec.kind
    low, high, _ = SLIPS.get(kind, _NO_SLIPS)
    default = field.supply and request.resolution.default_of(field, owner)
    if default and (usual := _magnitude(default) / kind.default.factor):
        low, high = min(low, usual / 3), max(high, 3 * usual)
        return max(low, usual / _FROM_DEFAULT), min(high, usual * _FROM_DEFAULT)
    if kind is LENGTH:
        return max(low, request.longest / _FROM_LONGEST), high
    if kind in _PER_CUBE and request.longest >= _SMALLEST_MACHINE:
        return low, min(high, _PER_CUBE[kind] * request.longest**3)
    return low, high


def _doubt(field: InputField, number: float, plausible: Range) -> str:
    kind, low = field.spec.kind, plausible[0]
    verb = "reaches" if isinstance(field.value_type, InputSamples) else "is"
    side = "small" if number < low else "large"
    stated = f"{field.name} {verb} {kind.show(kind.to_si(number))}, which is implausibly {side}."
    if unit := _probable_unit(kind, number, plausible):
        return f'{stated} If it is in {unit}, write the unit: "{number:.6g} {unit}".'
    return f"{stated} Check its unit, and the units of the other inputs."


def _probable_unit(kind: Kind, number: float, plausible: Range) -> str | None:
    """Of the units that move the value the right way, the first to bring it into the range."""
    low, high = plausible
    units = SLIPS.get(kind, _NO_SLIPS).units
    helping = {unit: number * size for unit, size in units.items() if (size > 1) == (number < low)}
    middle = sqrt(low * high) if 0 < low < high < inf else (low if number < low else high)

    def misfit(unit: str) -> float:
        if low <= helping[unit] <= high:
            return 0
        return abs(log(number) + log(units[unit]) - log(middle))

    return min(helping, key=misfit, default=None) if middle else None
