"""Each varied field as an axis from 0 to 1, along which the search moves."""

from dataclasses import dataclass
from math import log10

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import floor
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import read_each
from gudgeon.calculation.value_types.numbers import Count, Number
from gudgeon.quantities.kinds import UnitSystem, tidy
from gudgeon.studies.input_paths import InputPath
from gudgeon.studies.optimising.request import SearchRange
from gudgeon.studies.variations import Setting, Variation, difference_of, only_kind, setting_of

# A free value has this many digits more than the first of its range's width.
_DIGITS = 5
# Free values that are this share of their range apart are neighbours.
_NEARBY = 0.02


@dataclass(frozen=True)
class Span:
    """Numbers from `low` to `high` in the default unit: any, or in whole steps."""

    field: InputPath
    low: float
    high: float
    step: float | None

    @property
    def count(self) -> int | None:
        return floor((self.high - self.low) / self.step) + 1 if self.step else None

    def value_at(self, share: float) -> float:
        if self.step and (count := self.count):
            return tidy(round(self.low + self.step * min(int(share * count), count - 1), 14))
        if not 0 < share < 1:
            return self.low if share <= 0 else self.high
        width = self.high - self.low
        rounded = round(self.low + share * width, _DIGITS - floor(log10(width)))
        return min(max(rounded, self.low), self.high)

    def raw(self, value: float) -> Json:
        return int(value) if self.field.is_count else value

    def setting(self, value: float, units: UnitSystem) -> Setting:
        return setting_of(self.field, self.raw(value), units)

    def are_neighbours(self, one: float, other: float) -> bool:
        return abs(one - other) <= max(1.5 * (self.step or 0), _NEARBY * (self.high - self.low))

    def is_at_an_end(self, value: float) -> bool:
        noise = 1e-4 * (self.high - self.low)
        return value <= self.low + noise or value >= self.value_at(1) - noise


@dataclass(frozen=True)
class Choices:
    """Listed values, in no order. The axis's value is an index into them."""

    field: InputPath
    settings: list[Setting]

    @property
    def count(self) -> int:
        return len(self.settings)

    def value_at(self, share: float) -> float:
        return min(int(share * self.count), self.count - 1)

    def raw(self, value: float) -> Json:
        return self.settings[int(value)].raw

    def setting(self, value: float, units: UnitSystem) -> Setting:
        return self.settings[int(value)]

    def are_neighbours(self, one: float, other: float) -> bool:
        return abs(one - other) <= (1 if self.field.kinds else 0)

    def is_at_an_end(self, value: float) -> bool:
        return False


Axis = Span | Choices


def axis_of(field: InputPath, values: list[Json] | SearchRange, units: UnitSystem) -> Axis:
    if not isinstance(values, SearchRange):
        return Choices(field, Variation.of(field, values, units).settings)
    kind = only_kind(field)
    reader = Count() if field.is_count else Number(kind)
    low, high = map(
        kind.express, read_each(reader.read, [("min", values.min), ("max", values.max)])
    )
    if high <= low:
        detail = "max must be over min. To hold a field at one value, put it in inputs."
        raise refusal("max", "out_of_range", detail)
    if high - low == float("inf"):
        raise refusal("max", "out_of_range", "The range is too wide to search.")
    if values.step is None:
        return Span(field, low, high, 1 if field.is_count else None)
    kind = difference_of(kind)
    reader = Count() if field.is_count else Number(kind)
    (step,) = map(kind.express, read_each(reader.read, [("step", values.step)]))
    if not (high - low) * 1e-9 < step <= tidy(high - low):
        detail = "The step must be over a billionth of the range, and at most all of it."
        raise refusal("step", "out_of_range", detail)
    return Span(field, low, high, step)
