"""Reads the results of a stored response back into SI units, by today's declarations."""

from collections.abc import Callable
from math import isfinite
from typing import Any

from gudgeon.calculation import Inputs, Refusal, Results, Sheet, refusal
from gudgeon.calculation.results import ResultObject
from gudgeon.calculation.sheet import Findings
from gudgeon.calculation.usage import Usage
from gudgeon.calculation.value_types.base import Json, ValueType
from gudgeon.calculation.value_types.collections import (
    ListOf,
    MapOf,
    read_each,
    require_list,
    require_object,
)
from gudgeon.calculation.value_types.curves import Samples, stated_unit
from gudgeon.calculation.value_types.labels import AnyJson, Flag
from gudgeon.calculation.value_types.numbers import Count, Number, Size
from gudgeon.calculation.value_types.planar import PlanarVector
from gudgeon.procedures import find_procedure
from gudgeon.procedures.requests import PartRequest
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import Kind
from gudgeon.records.recalculating import printable

_ANY_LENGTH = (0, 1_000_000)
# Small enough to stay finite in any unit.
_LARGEST_NUMBER = 1e250

# Gives the inputs of the part of this name, from those of the whole and the whole's results.
InputsOfPart = Callable[[str, Inputs, dict[str, Json]], Inputs]


def stored_results(
    model: type[Results], raw: Json, given: Inputs, inputs_of_part: InputsOfPart
) -> Any:
    """A result that was added after the record was made is None."""
    stored, declared = require_object(raw), model.declared()
    results = model()
    results.is_from_a_record = True
    if isinstance(results, Sheet):
        results.findings = Findings(given, Usage())

    def take(name: str) -> None:
        if name not in declared:
            raise refusal(
                "", "unknown_field", f"No version of the method has the result {quote(name)}."
            )
        value_type, item = declared[name].value_type, stored[name]
        if item is None:
            return
        is_part = isinstance(value_type, ResultObject) and issubclass(value_type.model, Sheet)
        owner = inputs_of_part(name, given, stored) if is_part else given
        vars(results)[name] = _value(value_type, item, owner, inputs_of_part)
        if (
            isinstance(results, Sheet)
            and isinstance(item, dict)
            and isinstance(value_type, Size)
            and "required" in item
        ):
            results.findings.required[name] = stored_number(item, value_type.kind, "required")

    read_each(take, zip(stored, stored, strict=True))
    if isinstance(results, PartRequest):
        results.inputs = request_of_part(stored)
    return results


def request_of_part(stored: Json) -> Inputs:
    procedure = find_procedure(stored_text(require_object(stored).get("procedure")))
    try:
        inputs: Inputs = procedure.read(stored.get("inputs"))
    except Refusal as error:
        raise error.under("inputs") from None
    return inputs


def _value(value_type: ValueType, raw: Json, given: Inputs, inputs_of_part: InputsOfPart) -> Any:
    def item(each: Json) -> Any:
        assert isinstance(value_type, ListOf | MapOf)
        return _value(value_type.item, each, given, inputs_of_part)

    match value_type:
        case ResultObject():
            return stored_results(value_type.model, raw, given, inputs_of_part)
        case ListOf():
            return read_each(item, enumerate(require_list(raw, _ANY_LENGTH)))
        case MapOf():
            members = require_object(raw)
            return dict(zip(map(printable, members), read_each(item, members.items()), strict=True))
    return _single_value(value_type, raw)


def _single_value(value_type: ValueType, raw: Json) -> Any:
    match value_type:
        case Count():
            return round(stored_number(raw, value_type.kind))
        case Number() | Size():
            return stored_number(raw, value_type.kind)
        case Samples():
            return _samples(raw, value_type.kind)
        case PlanarVector():
            return complex(
                *(stored_number(require_object(raw), value_type.kind, axis) for axis in "xy")
            )
        case Flag():
            return value_type.read(raw)
        case AnyJson():
            return raw
    return stored_text(raw)


def stored_number(raw: Json, kind: Kind, key: str = "value") -> float:
    """A plain number, or the one under `key` in an object that states its unit."""
    if not isinstance(raw, dict):
        return kind.to_si(_finite(raw))
    try:
        number = _finite(raw.get(key))
    except Refusal as error:
        raise error.under(key) from None
    return stated_unit(raw, kind).to_si(number)


def stored_text(raw: Json) -> str:
    if not isinstance(raw, str):
        raise refusal("", "wrong_type", f"Expected text, not {quote(raw)}.")
    return printable(raw)


def _samples(raw: Json, kind: Kind) -> list[float]:
    unit = stated_unit(raw, kind) if isinstance(raw, dict) else kind.default
    numbers = require_list(raw.get("values") if isinstance(raw, dict) else raw, _ANY_LENGTH)
    return [unit.to_si(_finite(number)) for number in numbers]


def _finite(raw: Json) -> float:
    if type(raw) not in (int, float) or not (abs(raw) < _LARGEST_NUMBER and isfinite(raw)):
        raise refusal("", "wrong_type", f"Expected a number, not {quote(raw)}.")
    return float(raw)
