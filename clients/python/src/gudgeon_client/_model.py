"""The base of every response model, and what lets one read a newer service's answers."""

from collections.abc import Mapping
from functools import partial
from typing import Any, get_args

from pydantic import BaseModel, ConfigDict, GetPydanticSchema, TypeAdapter
from pydantic_core import CoreSchema, core_schema


class Model(BaseModel):
    """An object of a response. It unpacks into another call: `**response.inputs`.

    Fields that this client does not know are kept, and are sent on with the rest.
    """

    model_config = ConfigDict(
        extra="allow", defer_build=True, populate_by_name=True, protected_namespaces=()
    )

    def keys(self) -> list[str]:
        """The names of the fields that the service sent."""
        return [name for name, _ in self if name in self.model_fields_set]

    def __getitem__(self, name: str) -> Any:
        return dict(iter(self))[name]

    def __or__(self, changes: Mapping[str, object]) -> dict[str, Any]:
        """The fields with some of them replaced: `**response.inputs | {"bore": 90}`."""
        return {**self, **changes}

    def to_dict(self) -> dict[str, Any]:
        """The JSON that the service sent."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True)


def _any_choice(annotation: Any, handler: Any) -> CoreSchema:
    return TypeAdapter(type(get_args(annotation)[0])).core_schema


def _tagged_union(tag: str, annotation: Any, handler: Any) -> CoreSchema:
    models: dict[object, type[Model]] = {}
    for option in get_args(annotation):
        if fields := getattr(option, "model_fields", None):
            models[get_args(fields[tag].annotation)[0] if tag in fields else None] = option

    def read(raw: Any) -> Any:
        return models.get(raw.get(tag), Model).model_validate(raw) if isinstance(raw, dict) else raw

    return core_schema.no_info_plain_validator_function(read)


# On a `Literal`: a value that is not listed is let through.
OPEN_CHOICE = GetPydanticSchema(_any_choice)
# On a union: this field picks the model, and a value that is not listed gives a plain `Model`.
BY_KIND = GetPydanticSchema(partial(_tagged_union, "kind"))
BY_PROCEDURE = GetPydanticSchema(partial(_tagged_union, "procedure"))
# Stands for the curves in a summary. It has any type, so that a full answer needs no test for it.
LEFT_OUT: Any = None
