"""The caller's own bounds on results, which count as further checks."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

from gudgeon.calculation import (
    Calculation,
    Criterion,
    Inputs,
    Refusal,
    Results,
    at_least_one,
    refusal,
)
from gudgeon.calculation.checks import Check
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import InputMap, read_each
from gudgeon.calculation.value_types.labels import Text
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.calculation.value_types.objects import InputObject
from gudgeon.studies.deferred import QUANTITY, typed_as
from gudgeon.studies.result_paths import ResultPath, find_number

_BOUNDS: dict[str, Literal["lower", "upper"]] = {"min": "lower", "max": "upper"}


class ResultLimit(Inputs):
    """Bounds on a result. A bare number is in the result's default unit."""

    min: Json = typed_as("The least value allowed.", QUANTITY, required=False)
    max: Json = typed_as("The greatest value allowed.", QUANTITY, required=False)

    relations = [at_least_one("min", "max")]


def limits_field() -> Any:
    return typed_as(
        "Bounds on results, by their dotted names. Each counts as a check.",
        InputMap(InputObject(ResultLimit), Text(), (0, 50)),
        required=False,
    )


class Limit(NamedTuple):
    """One bound on one result, in SI units."""

    result: ResultPath
    criterion: Criterion
    value: float

    def check(self, results: Results) -> Check | None:
        """There is nothing to check if the design has no such result."""
        value = self.result.number_in(results)
        if value is None:
            return None
        return Check(self.criterion.id, self.criterion, value, self.value)


def checks_with_limits(calculation: Calculation[Any, Any], limits: Sequence[Limit]) -> list[Check]:
    return [*calculation.checks, *filter(None, (each.check(calculation.sheet) for each in limits))]


def read_limits(model: type[Results], sent: Mapping[str, ResultLimit] | None) -> list[Limit]:
    def read(name: str) -> list[Limit]:
        return _limits_on(find_number(model, name), limits[name])

    limits = sent or {}
    return [limit for pair in read_each(read, zip(limits, limits, strict=True)) for limit in pair]


def _limits_on(result: ResultPath, sent: ResultLimit) -> list[Limit]:
    if faults := sent.all_faults():
        raise Refusal(faults)
    ends = {end: raw for end in _BOUNDS if (raw := getattr(sent, end)) is not None}
    values = read_each(Number(result.kind).read, ends.items())
    if values[0] > values[-1]:
        raise refusal("max", "conflicting_fields", "max must not be under min.")
    limits = []
    for end, value in zip(ends, values, strict=True):
        advice = f"Relax the limit on {result.name}, or change the design."
        criterion = Criterion(
            f"Limit on {result.name}", result.kind, _BOUNDS[end], advice, (), False
        )
        criterion.id = f"limits.{result.name}.{end}"
        limits.append(Limit(result, criterion, value))
    return limits
