"""Nested objects of a request, alone or as the options of a union."""

from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from gudgeon.calculation.faults import Refusal, refusal
from gudgeon.calculation.value_types.base import Components, InputType, Json, Replace, Schema
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.calculation.value_types.labels import Choice
from gudgeon.quantities.kinds import UnitSystem


class _Readable(Protocol):
    """What is needed here of an `Inputs` class, which is itself made of value types."""

    @classmethod
    def read(cls, raw: Json) -> Any: ...

    @classmethod
    def schema_ref(cls, components: Components) -> Schema: ...


Model = TypeVar("Model", bound=_Readable)


@dataclass(frozen=True)
class InputObject(InputType, Generic[Model]):
    """An object of one `Inputs` model."""

    model: type[Model]

    def read(self, raw: Json) -> Any:
        return self.model.read(raw)

    def write(self, value: Any, units: UnitSystem) -> Json:
        return value.echo(units)

    def as_sent(self, value: Any) -> Json:
        return value.as_sent()

    def traced(self, value: Any, symbol: str) -> Any:
        return value.traced()

    def with_members(self, value: Any, replace: Replace) -> Any:
        return replace((), value)

    def schema(self, components: Components) -> Schema:
        return self.model.schema_ref(components)

    def describe(self) -> str:
        return f"`{self.model.__name__}`"


@dataclass(frozen=True)
class Union(InputType):
    """Objects told apart by their `kind`, or one object; perhaps also the names of presets."""

    name: str
    options: dict[str, InputObject[Any]]
    presets: Choice | None = None

    @property
    def _is_tagged(self) -> bool:
        return "" not in self.options

    def read(self, raw: Json) -> Any:
        if self.presets and not isinstance(raw, dict):
            return self.presets.read(raw)
        if not self._is_tagged:
            return self.options[""].read(raw)
        if require_object(raw).get("kind") is None:
            raise refusal("kind", "missing", f"Give a kind: {', '.join(self.options)}.")
        try:
            kind = Choice(self.options).read(raw["kind"])
        except Refusal as error:
            raise error.under("kind") from None
        return self.options[kind].read(raw)

    def write(self, value: Any, units: UnitSystem) -> Json:
        return value if isinstance(value, str) else value.echo(units)

    def as_sent(self, value: Any) -> Json:
        return value if isinstance(value, str) else value.as_sent()

    def traced(self, value: Any, symbol: str) -> Any:
        return value if isinstance(value, str) else value.traced()

    def with_members(self, value: Any, replace: Replace) -> Any:
        return value if isinstance(value, str) else replace((), value)

    def schema(self, components: Components) -> Schema:
        owner = tuple(option.model for option in self.options.values())
        return components.ref(self.name, lambda: self._definition(components), owner)

    def _definition(self, components: Components) -> Schema:
        refs = {kind: option.schema(components) for kind, option in self.options.items()}
        if self.presets:
            return {"anyOf": [self.presets.schema(components), *refs.values()]}
        if not self._is_tagged:
            return refs[""]
        if not all(each.model.declared()["kind"].spec.required for each in self.options.values()):
            # The object around it supplies the kind, so more than one option may fit.
            return {"anyOf": list(refs.values())}
        mapping = {kind: ref["$ref"] for kind, ref in refs.items()}
        return {
            "oneOf": list(refs.values()),
            "discriminator": {"propertyName": "kind", "mapping": mapping},
        }

    def describe(self) -> str:
        objects = " or ".join(option.describe() for option in self.options.values())
        return f"{self.presets.describe()}; or {objects}" if self.presets else objects
