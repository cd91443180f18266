"""Fields whose reading has to wait until the procedure is known."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from gudgeon.calculation.fields import FieldSpec
from gudgeon.calculation.value_types.base import Components, InputType, Json, Schema
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.calculation.value_types.labels import AnyJson
from gudgeon.calculation.value_types.numbers import quantity_ref


@dataclass(frozen=True)
class Deferred(AnyJson):
    """JSON of a published form, of which only as much is read at first as `screen` reads."""

    form: Callable[[Components], Schema]
    screen: Callable[[Json], Any] = lambda raw: raw

    def read(self, raw: Json) -> Any:
        return self.screen(raw)

    def schema(self, components: Components) -> Schema:
        return self.form(components)


def typed_as(description: str, value_type: InputType, *, required: bool = True) -> Any:
    """Declare an input whose value type does not follow from its annotation."""
    return FieldSpec(description, required=required, value_type=value_type).as_pydantic_field()


ANY_INPUTS = Deferred(lambda _: {"type": "object", "additionalProperties": True}, require_object)
QUANTITY = Deferred(
    lambda components: {"anyOf": [{"type": "number"}, {"type": "string"}, quantity_ref(components)]}
)
