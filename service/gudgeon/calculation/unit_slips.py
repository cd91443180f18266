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
from gudgeon.calculation.resolution import Member, Resolution, default_of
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


def implausible_values(resolution: Resolution[Any]) -> Iterator[DesignWarning]:
    request = _Request(resolution)
    for member in resolution.members:
        owner = member.inputs
        judged = _judged_fields(type(owner))
        for name in sorted(judged.keys() & owner.__pydantic_fields_set__):
            field = judged[name]
            if number := _magnitude(owner.__dict__[name]) / field.spec.kind.default.factor:
                low, high = _plausible_range(field, member, request)
                if not low <= number <= high:
                    message = _doubt(field, number, (low, high))
                    yield DesignWarning("implausible_value", member.prefix + name, message)


@cache
def _judged_fields(model: type[Inputs]) -> dict[str, InputField]:
    """A part judges its own fields, and a pin is judged by what is required."""
    if issubclass(model, Pins) or not model.completes_members:
        return {}
    return {
        name: field
        for name, field in model.declared().items()
        if isinstance(field.value_type, Number | InputSamples)
        and (field.spec.plausible or field.spec.kind in SLIPS)
    }


@cache
def _length_fields(model: type[Inputs]) -> list[str]:
    return [name for name, field in model.declared().items() if field.spec.kind is LENGTH]


class _Request:
    def __init__(self, resolution: Resolution[Any]) -> None:
        self.whole: Inputs = resolution.request
        self._members = resolution.members

    @cached_property
    def longest(self) -> float:
        """The longest length in it, in millimetres, or 0."""
        lengths = [
            _magnitude(value)
            for _, _, owner in self._members
            for name in _length_fields(type(owner))
            if (value := owner.__dict__[name])
        ]
        return max(lengths, default=0) / LENGTH.default.factor


def _magnitude(value: Any) -> float:
    """That of a number or a point, or the greatest in a list or a map of them."""
    if isinstance(value, list | dict):
        return max(map(_magnitude, value.values() if isinstance(value, dict) else value), default=0)
    return abs(value) if isinstance(value, float | complex) else 0.0


def _plausible_range(field: InputField, member: Member, request: _Request) -> Range:
    ranges = [
        each for declared in field.spec.plausible if (each := _range_of(declared, member, request))
    ]
    if not ranges:
        ranges = list(_undeclared_ranges(field, member, request))
    return max(low for low, _ in ranges), min(high for _, high in ranges)


def _range_of(declared: Plausible, member: Member, request: _Request) -> Range | None:
    if declared.per is None:
        return declared.low, declared.high
    parents, _, name = declared.per.rpartition(".")
    for start in (member.inputs, request.whole):
        holder = value_at(start, parents)
        if reference := _magnitude(value_at(holder, name)):
            scale = (reference / holder.declared()[name].spec.kind.default.factor) ** declared.power
            return declared.low * scale, declared.high * scale
    return None


def _undeclared_ranges(field: InputField, member: Member, request: _Request) -> Iterator[Range]:
    kind = field.spec.kind
    low, high, _ = SLIPS.get(kind, Slips())
    default = field.supply and default_of(field, member.inputs, request.whole)
    if usual := _magnitude(default) / kind.default.factor:
        yield usual / _FROM_DEFAULT, usual * _FROM_DEFAULT
        yield min(low, usual / 3), max(high, 3 * usual)
        return
    yield low, high
    if kind is LENGTH:
        yield request.longest / _FROM_LONGEST, inf
    elif kind in _PER_CUBE and request.longest >= _SMALLEST_MACHINE:
        yield 0, _PER_CUBE[kind] * request.longest**3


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
    units = SLIPS.get(kind, Slips()).units
    helping = {unit: number * size for unit, size in units.items() if (size > 1) == (number < low)}
    middle = sqrt(low * high) if 0 < low < high < inf else (low if number < low else high)

    def misfit(unit: str) -> float:
        return 0 if low <= helping[unit] <= high else abs(log(helping[unit] / middle))

    return min(helping, key=misfit, default=None) if middle else None
