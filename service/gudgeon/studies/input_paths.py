"""Fields of a request by their dotted names, such as `adopt.wire_diameter` or `gears.0.teeth`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from gudgeon.calculation import Inputs, Procedure, Refusal, refusal
from gudgeon.calculation.faults import Fault
from gudgeon.calculation.paths import Blocked, Path, dotted, value_at, with_value
from gudgeon.calculation.value_types.base import InputType, Json
from gudgeon.calculation.value_types.collections import InputList, InputMap
from gudgeon.calculation.value_types.curves import InputSamples
from gudgeon.calculation.value_types.numbers import Count, Number
from gudgeon.calculation.value_types.objects import InputObject, Union
from gudgeon.calculation.value_types.planar import PlanarPoint
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import Kind
from gudgeon.quantities.names import fold_name, suggest

_AXES = {"x": 0, "y": 1, "0": 0, "1": 1}
_LONGEST_INDEX = 5
_KEY = re.compile(r"[\w-]+")


@dataclass(frozen=True)
class InputPath:
    """A place in a request. In a union it has a value type for each option that has the place."""

    path: Path
    value_types: tuple[InputType, ...]

    @cached_property
    def name(self) -> str:
        return dotted(self.path)

    @cached_property
    def kinds(self) -> list[Kind]:
        """What it can measure. Empty unless it is a single number."""
        numbers = (
            value_type for value_type in self.value_types if isinstance(value_type, Number | Count)
        )
        return list(dict.fromkeys(number.kind for number in numbers))

    @cached_property
    def is_count(self) -> bool:
        return all(isinstance(value_type, Count) for value_type in self.value_types)

    def value_in(self, given: Inputs) -> Any:
        """What a request that has been read holds here, in SI units."""
        if isinstance(point := value_at(given, self.path[:-1]), complex):
            return point.imag if self.path[-1] else point.real
        return value_at(given, self.path)

    def overlaps(self, path: Path) -> bool:
        """Whether the two are the same place, or one lies within the other."""
        return all(mine == theirs for mine, theirs in zip(self.path, path, strict=False))

    def put(self, request: dict[str, Json], value: Json) -> dict[str, Json]:
        """A request with this field set. The one given is left as it is."""
        try:
            changed: dict[str, Json] = with_value(request, self.path, value)
        except Blocked as blocked:
            wanted = "a list" if isinstance(self.path[len(blocked.path)], int) else "an object"
            detail = f"{self.name} is given too, so {dotted(blocked.path)} has to be {wanted}."
            raise Refusal([Fault(blocked.path, "conflicting_fields", detail)]) from None
        return changed


def find_input(model: type[Inputs], name: str) -> InputPath | None:
    """The field of this name, in any letter case and with any separators between its words."""
    path: Path = ()
    value_types: tuple[InputType, ...] = (InputObject(model),)
    for word in name.split("."):
        parts = [part for value_type in value_types for part in _parts(value_type, word.strip())]
        if not parts:
            return None
        path, value_types = (*path, parts[0][0]), tuple(value_type for _, value_type in parts)
    return InputPath(path, value_types)


def find_varied(model: type[Inputs], name: str, others: Sequence[InputPath]) -> InputPath:
    """A field to vary besides the `others`, or a refusal."""
    if not (field := find_input(model, name)):
        hint = suggest(name, input_names(model))
        if pin := find_input(model, f"adopt.{name}"):
            hint = f' To vary that size, write "{pin.name}".'
        raise refusal("", "unknown_field", f"There is no field {quote(name)}.{hint}")
    for other in others:
        if other.overlaps(field.path):
            detail = f"{other.name} is varied already. Give only one of the two."
            raise refusal("", "conflicting_fields", detail)
    return field


def with_settings(
    request: dict[str, Json], settings: Iterable[tuple[InputPath, Json]]
) -> dict[str, Json]:
    for field, value in settings:
        request = field.put(request, value)
    return request


def screen_inputs(
    procedure: Procedure[Any, Any], request: Json, varied: Sequence[InputPath]
) -> None:
    """Refuse the faults that no varied field has a part in."""
    try:
        procedure.read(request)
    except Refusal as error:
        changing = {field.path[:1] for field in varied}
        if faults := [fault for fault in error.faults if fault.path[:1] not in changing]:
            raise Refusal(faults) from None


def input_names(model: type[Inputs]) -> list[str]:
    """The dotted name of each field, with the first item standing for a list."""
    return list(dict.fromkeys(_names(InputObject(model), "")))


def _names(value_type: InputType, prefix: str) -> Iterator[str]:
    if isinstance(value_type, InputObject):
        for name, field in value_type.model.declared().items():
            yield prefix + name
            yield from _names(field.value_type, f"{prefix}{name}.")
    elif isinstance(value_type, Union):
        for option in value_type.options.values():
            yield from _names(option, prefix)
    elif isinstance(value_type, InputList):
        yield from _names(value_type.item, f"{prefix}0.")


def _parts(value_type: InputType, word: str) -> Iterator[tuple[str | int, InputType]]:
    if isinstance(value_type, InputObject):
        if name := _field_names(value_type).get(_letters(word)):
            yield name, value_type.model.declared()[name].value_type
    elif isinstance(value_type, Union):
        for option in value_type.options.values():
            yield from _parts(option, word)
    elif isinstance(value_type, InputList | InputSamples):
        if word.isdecimal() and len(word) <= _LONGEST_INDEX and int(word) < value_type.lengths[1]:
            yield (
                int(word),
                value_type.item if isinstance(value_type, InputList) else value_type.number,
            )
    elif isinstance(value_type, InputMap) and _KEY.fullmatch(word):
        yield word, value_type.item
    elif isinstance(value_type, PlanarPoint) and word.lower() in _AXES:
        yield _AXES[word.lower()], value_type.coordinate


@cache
def _field_names(value_type: InputObject[Inputs]) -> dict[str, str]:
    return {_letters(name): name for name in value_type.model.declared()}


def _letters(name: str) -> str:
    return fold_name(name).replace("_", "")
