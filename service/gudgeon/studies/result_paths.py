"""The single values among a procedure's results, by dotted names such as `modes.0.frequency`."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from gudgeon.calculation import Results, refusal
from gudgeon.calculation.results import ResultObject
from gudgeon.calculation.shapes.base import Json, Shape
from gudgeon.calculation.shapes.collections import ListOf, MapOf, read_each
from gudgeon.calculation.shapes.curves import Samples
from gudgeon.calculation.shapes.labels import Choice, Flag, Text
from gudgeon.calculation.shapes.numbers import Count, Number, Size
from gudgeon.calculation.shapes.planar import PlanarVector
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import ANGLE, UnitSystem
from gudgeon.quantities.names import suggest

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
    shape: Shape

    @property
    def is_number(self) -> bool:
        return isinstance(self.shape, _NUMBERS)

    def read(self, results: Results, units: UnitSystem) -> Reading:
        shape: Shape = ResultObject(type(results))
        value: Any = results
        for key in self.name.split("."):
            if value is not None and (inner := _part_shape(shape, key)):
                shape, value = inner, _part(shape, value, key)
        return _reading(self.shape, value, units)


def find_result(model: type[Results], name: str) -> ResultPath:
    """The result of this name, or a refusal. An item of a list goes by its index or its name."""
    keys = name.strip().removeprefix("results.").split(".")
    shape: Shape = ResultObject(model)
    for key in keys:
        if (part := _part_shape(shape, key)) is None:
            known = shape.model.declared() if isinstance(shape, ResultObject) else ()
            detail = f"There is no result {quote(name)}.{suggest(key, known)}"
            raise refusal("", "unknown_name", detail)
        shape = part
    if not isinstance(shape, _SINGLES):
        detail = f"{quote(name)} holds several values. Name one, such as {name}.{_a_key(shape)}."
        raise refusal("", "wrong_type", detail)
    return ResultPath(".".join(keys), shape)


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


def _reading(shape: Shape, value: Any, units: UnitSystem) -> Reading:
    unit = shape.kind.unit(units).symbol if isinstance(shape, _NUMBERS) else ""
    written = None if value is None else shape.write(value, units)
    return Reading(written["value"] if isinstance(written, dict) else written, unit)


def _every_reading(
    shape: Shape, value: Any, prefix: str, units: UnitSystem
) -> Iterator[tuple[str, Reading]]:
    for key in _keys(shape, value):
        part_shape, part = _part_shape(shape, key), _part(shape, value, key)
        if isinstance(part_shape, _SINGLES):
            yield prefix + key, _reading(part_shape, part, units)
        elif part_shape and part is not None and key not in _PLOT_DATA:
            yield from _every_reading(part_shape, part, f"{prefix}{key}.", units)


def _keys(shape: Shape, value: Any) -> list[str]:
    if isinstance(shape, ResultObject):
        return list(shape.model.declared())
    if isinstance(shape, MapOf):
        return list(value)
    if isinstance(shape, PlanarVector):
        return list(_VECTOR_PARTS)
    if isinstance(shape, ListOf) or (isinstance(shape, Samples) and len(value) <= LONGEST_LIST):
        return [str(index) for index in range(min(len(value), LONGEST_LIST))]
    return []


def _a_key(shape: Shape) -> str:
    if isinstance(shape, ResultObject):
        return next(iter(shape.model.declared()))
    return "magnitude" if isinstance(shape, PlanarVector) else "0"


def _part_shape(shape: Shape, key: str) -> Shape | None:
    if isinstance(shape, ResultObject):
        field = shape.model.declared().get(key)
        return field.shape if field else None
    if isinstance(shape, MapOf) or (isinstance(shape, ListOf) and _can_address(shape, key)):
        item: Shape = shape.item
        return item
    if isinstance(shape, Samples) and key.isdecimal():
        return Number(shape.kind)
    if isinstance(shape, PlanarVector) and key in _VECTOR_PARTS:
        return Number(ANGLE if key == "angle" else shape.kind)
    if isinstance(shape, Size) and key == "required":
        return Number(shape.kind)
    return None


def _can_address(shape: ListOf[Any], key: str) -> bool:
    item = shape.item
    return key.isdecimal() or (isinstance(item, ResultObject) and "name" in item.model.declared())


def _part(shape: Shape, value: Any, key: str) -> Any:
    """The part in SI units, as its shape writes it. A size is the pair (adopted, required)."""
    if isinstance(shape, ResultObject):
        part = value.__dict__.get(key)
        if part is not None and shape.model.declared()[key].spec.pin_bounds:
            return part, None if value.follows(key) else value.required(key)
        return part
    if isinstance(shape, MapOf):
        return value.get(key)
    if isinstance(shape, PlanarVector):
        kind = ANGLE if key == "angle" else shape.kind
        return kind.to_si(shape.write(value, "si")[key])
    if isinstance(shape, Size):
        return value[1]
    if key.isdecimal():
        return value[int(key)] if int(key) < len(value) else None
    return next((item for item in value if item.name == key), None)
