"""The single values among a procedure's results, by dotted names such as `modes.0.frequency`."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from gudgeon.calculation import Refusal, Results, refusal
from gudgeon.calculation.results import ResultObject
from gudgeon.calculation.value_types.base import Json, ValueType
from gudgeon.calculation.value_types.collections import ListOf, MapOf, read_each
from gudgeon.calculation.value_types.curves import Samples
from gudgeon.calculation.value_types.labels import Choice, Flag, Text
from gudgeon.calculation.value_types.numbers import Count, Number, Size
from gudgeon.calculation.value_types.planar import PlanarVector
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import ANGLE, RATIO, Kind, UnitSystem
from gudgeon.quantities.names import suggest
from gudgeon.studies.input_paths import InputPath

# More of a list than this is plot data, which would bury a table unless it is asked for.
LONGEST_LIST = 12
_PLOT_DATA = ("curves", "sweep")
_NUMBERS = (Number, Count, Size)
_SINGLES = (*_NUMBERS, Flag, Choice, Text)
_VECTOR_PARTS = ("x", "y", "magnitude", "angle")


class Reading(NamedTuple):
    """A single value as a response shows it. It is None if the result does not apply."""

    value: float | str | bool | None
    unit: str = ""

    def write(self) -> Json:
        if self.unit and self.value is not None:
            return {"value": self.value, "unit": self.unit}
        return self.value


class ResultPath(NamedTuple):
    """A single value among the results."""

    name: str
    value_type: ValueType

    @property
    def is_number(self) -> bool:
        return isinstance(self.value_type, _NUMBERS)

    @property
    def kind(self) -> Kind:
        return self.value_type.kind if isinstance(self.value_type, _NUMBERS) else RATIO

    def read(self, results: Results, units: UnitSystem) -> Reading:
        return _reading(self.value_type, self._value_in(results), units)

    def number_in(self, results: Results) -> float | None:
        """In SI units. Of a size, the one adopted."""
        value = self._value_in(results)
        return None if value is None else float(value[0] if type(value) is tuple else value)

    def _value_in(self, results: Results) -> Any:
        value_type: ValueType = ResultObject(type(results))
        value: Any = results
        for key in self.name.split("."):
            if value is not None and (inner := _part_type(value_type, key)):
                value_type, value = inner, _part(value_type, value, key)
        return value


def find_result(model: type[Results], name: str) -> ResultPath:
    """The result of this name, or a refusal. An item of a list goes by its index or its name."""
    keys = name.strip().removeprefix("results.").split(".")
    value_type: ValueType = ResultObject(model)
    for key in keys:
        if (part := _part_type(value_type, key)) is None:
            known = value_type.model.declared() if isinstance(value_type, ResultObject) else ()
            detail = f"There is no result {quote(name)}.{suggest(key, known)}"
            raise refusal("", "unknown_name", detail)
        value_type = part
    if not isinstance(value_type, _SINGLES):
        detail = (
            f"{quote(name)} holds several values. Name one, such as {name}.{_a_key(value_type)}."
        )
        raise refusal("", "wrong_type", detail)
    return ResultPath(".".join(keys), value_type)


def find_number(model: type[Results], name: str) -> ResultPath:
    if not (result := find_result(model, name)).is_number:
        raise refusal("", "wrong_type", f"{quote(name)} is not a number.")
    return result


def find_goal(
    model: type[Results], name: str, varied: Sequence[InputPath]
) -> ResultPath | InputPath:
    """The number of this name among the results, or else among the varied fields."""
    try:
        return find_number(model, name)
    except Refusal:
        if field := next((each for each in varied if each.name == name and each.kinds), None):
            return field
        raise


class Selection(NamedTuple):
    """The results to list: those named, after every single value if `is_everything`."""

    paths: list[ResultPath]
    is_everything: bool

    @classmethod
    def of(cls, model: type[Results], names: Sequence[str]) -> "Selection":
        return cls(read_each(partial(find_result, model), enumerate(names)), not names)

    def read(self, results: Results, units: UnitSystem) -> dict[str, Reading]:
        named = {path.name: path.read(results, units) for path in self.paths}
        if self.is_everything:
            return dict(_every_reading(ResultObject(type(results)), results, "", units)) | named
        return named


def _reading(value_type: ValueType, value: Any, units: UnitSystem) -> Reading:
    unit = value_type.kind.unit(units).symbol if isinstance(value_type, _NUMBERS) else ""
    written = None if value is None else value_type.write(value, units)
    return Reading(written["value"] if isinstance(written, dict) else written, unit)


def _every_reading(
    value_type: ValueType, value: Any, prefix: str, units: UnitSystem
) -> Iterator[tuple[str, Reading]]:
    for key in _keys(value_type, value):
        part_type, part = _part_type(value_type, key), _part(value_type, value, key)
        if isinstance(part_type, _SINGLES):
            yield prefix + key, _reading(part_type, part, units)
        elif part_type and part is not None and key not in _PLOT_DATA:
            yield from _every_reading(part_type, part, f"{prefix}{key}.", units)


def _keys(value_type: ValueType, value: Any) -> list[str]:
    if isinstance(value_type, ResultObject):
        return list(value_type.model.declared())
    if isinstance(value_type, MapOf):
        return list(value)
    if isinstance(value_type, PlanarVector):
        return list(_VECTOR_PARTS)
    if isinstance(value_type, ListOf) or (
        isinstance(value_type, Samples) and len(value) <= LONGEST_LIST
    ):
        return [str(index) for index in range(min(len(value), LONGEST_LIST))]
    return []


def _a_key(value_type: ValueType) -> str:
    if isinstance(value_type, ResultObject):
        return next(iter(value_type.model.declared()))
    return "magnitude" if isinstance(value_type, PlanarVector) else "0"


def _part_type(value_type: ValueType, key: str) -> ValueType | None:
    if isinstance(value_type, ResultObject):
        field = value_type.model.declared().get(key)
        return field.value_type if field else None
    if isinstance(value_type, MapOf) or (
        isinstance(value_type, ListOf) and _can_address(value_type, key)
    ):
        item: ValueType = value_type.item
        return item
    if isinstance(value_type, Samples) and key.isdecimal():
        return Number(value_type.kind)
    if isinstance(value_type, PlanarVector) and key in _VECTOR_PARTS:
        return Number(ANGLE if key == "angle" else value_type.kind)
    if isinstance(value_type, Size) and key == "required":
        return Number(value_type.kind)
    return None


def _can_address(value_type: ListOf[Any], key: str) -> bool:
    item = value_type.item
    return key.isdecimal() or (isinstance(item, ResultObject) and "name" in item.model.declared())


def _part(value_type: ValueType, value: Any, key: str) -> Any:
    """The part in SI units, as its value type writes it. A size is the pair (adopted, required)."""
    if isinstance(value_type, ResultObject):
        part = value.__dict__.get(key)
        if part is not None and value_type.model.declared()[key].spec.pin_bounds:
            return part, None if value.follows(key) else value.required(key)
        return part
    if isinstance(value_type, MapOf):
        return value.get(key)
    if isinstance(value_type, PlanarVector):
        kind = ANGLE if key == "angle" else value_type.kind
        return kind.to_si(value_type.write(value, "si")[key])
    if isinstance(value_type, Size):
        return value[1]
    if key.isdecimal():
        return value[int(key)] if int(key) < len(value) else None
    return next((item for item in value if item.name == key), None)
