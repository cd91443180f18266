"""Fields whose reading has to wait until the procedure is known."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from gudgeon.calculation.fields import FieldSpec
from gudgeon.calculation.shapes.base import Components, InputShape, Json, Schema
from gudgeon.calculation.shapes.collections import require_object
from gudgeon.calculation.shapes.labels import AnyJson


@dataclass(frozen=True)
class Deferred(AnyJson):
    """JSON of a published form, of which only as much is read at first as `screen` reads."""

    form: Callable[[Components], Schema]
    screen: Callable[[Json], Any] = lambda raw: raw

    def read(self, raw: Json) -> Any:
        return self.screen(raw)

    def schema(self, components: Components) -> Schema:
        return self.form(components)


@dataclass(frozen=True, eq=False, kw_only=True)
class _ShapedSpec(FieldSpec):
    shape: InputShape

    def shape_of(self, annotation: Any) -> InputShape:
        return self.shape


def shaped(description: str, shape: InputShape, *, required: bool = True) -> Any:
    """Declare an input whose shape does not follow from its annotation."""
    return _ShapedSpec(description, required=required, shape=shape).as_pydantic_field()


ANY_INPUTS = Deferred(lambda _: {"type": "object", "additionalProperties": True}, require_object)
