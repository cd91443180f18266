"""Which inputs and results are parameters. It follows from declarations, never from values."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, get_type_hints

from gudgeon.calculation import Inputs, Procedure, Results
from gudgeon.calculation.fields import InputField
from gudgeon.calculation.results import ResultField, ResultObject
from gudgeon.calculation.value_types.numbers import Count, Number, Size
from gudgeon.calculation.value_types.objects import InputObject, Union
from gudgeon.exports.parameters.names import LONGEST_NAME, name_of
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import ANGLE, LENGTH, RATIO, Kind

Path = tuple[str, ...]

# Plain numbers that give a part its shape, though they are not whole.
_SHAPING_NUMBER = re.compile(r"(.*_)?(coils|turns|position)|diameter_ratio")
# Inputs that bound or drive the sizing, and are no dimension of the part.
_NO_DIMENSION = re.compile(
    r"(allowable|min|max)_.*|adopt|curve_points|diagram|load|safety_valve|strokes_per_cycle"
)
_ROOM_FOR_A_NUMBER = len("_00")


class Source(NamedTuple):
    """Where a parameter comes from: a field of the results, or of the request, of some `part`."""

    part: Path
    field: Path
    is_input: bool
    kind: Kind
    description: str
    is_list: bool = False

    @property
    def path(self) -> Path:
        return (*self.part, *self.field)


def has_sizes(procedure: Procedure[Any, Any]) -> bool:
    return "adopt" in procedure.request_model.declared()


@cache
def named_sources(procedure: Procedure[Any, Any]) -> dict[str, Source]:
    """Every parameter that the procedure can have. Results are named first, so none gives way."""
    sources = list(_sources(procedure.results, ()))
    names: dict[Path, str] = {}
    for source in sorted(sources, key=lambda each: each.is_input):
        room = LONGEST_NAME - (_ROOM_FOR_A_NUMBER if source.is_list else 0)
        if source.path not in names:
            names[source.path] = name_of(source.path, names.values(), room)
    return {names[source.path]: source for source in sources}


def _sources(model: type[Results], part: Path) -> Iterator[Source]:
    """An input is left to the result, or the nested part, that has its name."""
    fields = model.declared()
    for procedure in REGISTRY.values():
        if procedure.results is model and has_sizes(procedure):
            inputs = _inputs(procedure.request, part, ())
            yield from (each for each in inputs if each.field[0] not in fields)
    for name, field in fields.items():
        is_list = field.spec.kind is LENGTH and get_type_hints(model)[name] == list[float]
        if isinstance(field.value_type, ResultObject):
            yield from _sources(field.value_type.model, (*part, name))
        elif is_list or _is_dimension(field):
            yield Source(part, (name,), False, field.spec.kind, field.spec.description, is_list)


def _inputs(model: type[Inputs], part: Path, parents: Path) -> Iterator[Source]:
    for name, field in model.declared().items():
        if _NO_DIMENSION.fullmatch(name):
            continue
        if _is_dimension(field):
            yield Source(part, (*parents, name), True, field.spec.kind, field.spec.description)
        options = (
            field.value_type.options.values()
            if isinstance(field.value_type, Union)
            else [field.value_type]
        )
        for option in options:
            if isinstance(option, InputObject):
                yield from _inputs(option.model, part, (*parents, name))


def _is_dimension(field: InputField | ResultField) -> bool:
    value_type = field.value_type
    if not isinstance(value_type, Number | Count | Size):
        return False
    if value_type.kind is RATIO:
        return not isinstance(value_type, Number) or bool(_SHAPING_NUMBER.fullmatch(field.name))
    return value_type.kind in (LENGTH, ANGLE)
