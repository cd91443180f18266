"""The base of every response model, and what lets one read a newer service's answers."""

from collections.abc import Mapping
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


def _by_kind(annotation: Any, handler: Any) -> CoreSchema:
    options = [each for each in get_args(annotation) if "kind" in getattr(each, "model_fields", ())]
    models = {get_args(each.model_fields["kind"].annotation)[0]: each for each in options}

    def read(raw: Any) -> Any:
        if not isinstance(raw, dict):
            return raw
        return models.get(raw.get("kind"), Model).model_validate(raw)

    return core_schema.no_info_plain_validator_function(read)


# On a `Literal`: a value that is not listed is let through.
OPEN_CHOICE = GetPydanticSchema(_any_choice)
# On a union: `kind` picks the model, and a kind that is not listed gives a plain `Model`.
BY_KIND = GetPydanticSchema(_by_kind)
