"""The base of every request model, and of the objects nested in one."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, create_model

from gudgeon.calculation.annotations import allows_none, first_paragraph
from gudgeon.calculation.bounds import Bounds
from gudgeon.calculation.faults import MAX_FAULTS, Fault, Refusal, fault
from gudgeon.calculation.fields import FieldSpec, InputField
from gudgeon.calculation.value_types.base import Components, Json, Schema, object_schema
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.calculation.value_types.numbers import Count, writer_of
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import UnitSystem, Writer
from gudgeon.quantities.names import suggest

Model = TypeVar("Model", bound="Inputs")


class Inputs(BaseModel):
    """An object of a request. Once read, its numbers are in SI units."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    # Whether the objects within this one are completed with it, or by the part that it goes to.
    completes_members: ClassVar[bool] = True

    def faults(self) -> Iterable[Fault]:
        """What is wrong between fields. Plain defaults are filled in by now; rules are not."""
        return ()

    def customary_range(self, field: InputField) -> Bounds | None:
        """The range outside which a value draws a warning, for models where it varies."""
        return field.spec.customary

    def gave(self, name: str) -> bool:
        """Whether the caller sent this field."""
        return name in self.__pydantic_fields_set__

    def at_most_one(self, *names: str) -> Iterator[Fault]:
        given = [name for name in names if self.gave(name)]
        for name in given[1:]:
            detail = f"{name} and {given[0]} exclude each other. Give only one of them."
            yield fault(name, "conflicting_fields", detail)

    def at_least_one(self, *names: str) -> Iterator[Fault]:
        if not any(map(self.gave, names)):
            yield fault(names[0], "missing", f"Give one of {', '.join(names)}.")

    def exactly_one(self, *names: str) -> Iterator[Fault]:
        yield from self.at_least_one(*names)
        yield from self.at_most_one(*names)

    def needs(self, name: str, *others: str) -> Iterator[Fault]:
        """If `name` is given, the others must be too."""
        for other in others:
            if self.gave(name) and not self.gave(other):
                yield fault(other, "missing", f"{other} is required with {name}.")

    @classmethod
    @cache
    def declared(cls) -> dict[str, InputField]:
        declared = {}
        for name, info in cls.model_fields.items():
            spec = next(item for item in info.metadata if isinstance(item, FieldSpec))
            value_type = spec.type_of(info.annotation)
            declared[name] = InputField(name, spec, value_type, allows_none(info.annotation))
        return declared

    @classmethod
    def read(cls, raw: Json) -> Self:
        """Validate each field by itself, or refuse with every fault. No default is filled in."""
        fields = cls.declared()
        sent = require_object(raw)
        if None in sent.values():
            sent = {key: item for key, item in sent.items() if not (item is None and key in fields)}
        if len(sent) > len(fields) + MAX_FAULTS:
            unknown = [key for key in sent if key not in fields][:MAX_FAULTS]
            raise Refusal(map(cls._unknown_field, unknown))
        try:
            return cls.model_validate(sent)
        except ValidationError as error:
            raise Refusal(cls._faults_in(error, sent)) from None

    @classmethod
    def _faults_in(cls, error: ValidationError, sent: dict[str, Json]) -> Iterator[Fault]:
        for problem in error.errors(include_url=False, include_input=False):
            if problem["type"] == "value_error":
                yield from problem["ctx"]["error"].under(*problem["loc"]).faults
            elif problem["type"] == "missing":
                name = str(problem["loc"][0])
                meaning = cls.declared()[name].spec.description
                yield fault(name, "missing", f"{name} is required. {meaning}")
        yield from (cls._unknown_field(key) for key in sent if key not in cls.declared())

    @classmethod
    def _unknown_field(cls, key: object) -> Fault:
        detail = f"There is no field {quote(key)}.{suggest(str(key), cls.declared())}"
        return Fault((str(key),), "unknown_field", detail)

    def echo(self, units: UnitSystem = "si") -> dict[str, Json]:
        """Every value with its unit. A default that does not apply is null."""
        values = self.__dict__
        echoed: dict[str, Json] = {}
        for name, field, writer in _echo_plan(type(self), units):
            if (value := values[name]) is None:
                if field.spec.default:
                    echoed[name] = None
            elif writer:
                number, unit = writer.usual(value), writer.unit
                echoed[name] = {"value": number, "unit": unit} if unit else number
            else:
                echoed[name] = field.value_type.write(value, units)
        return echoed

    def as_sent(self) -> dict[str, Json]:
        """Only what the caller sent, as bare numbers in default units."""
        values, senders = self.__dict__, _senders(type(self))
        return {name: senders[name](values[name]) for name in sorted(self.__pydantic_fields_set__)}

    def traced(self) -> Self:
        """A copy whose numbers carry their symbols. A count does only if it has one."""
        copy = self.model_copy()
        for name, field in self.declared().items():
            value, symbol = self.__dict__[name], field.spec.symbol
            if value is not None and (symbol or not isinstance(field.value_type, Count)):
                copy.__dict__[name] = field.value_type.traced(value, symbol or name)
        return copy

    @classmethod
    def schema_ref(cls, components: Components) -> Schema:
        def definition() -> Schema:
            fields = cls.declared()
            properties = {name: field.schema(components) for name, field in fields.items()}
            optional = (name for name, field in fields.items() if not field.spec.required)
            schema = object_schema(properties, first_paragraph(cls), *optional)
            return schema | {"additionalProperties": False}

        return components.ref(cls.__name__, definition, owner=cls)


@cache
def _echo_plan(
    model: type[Inputs], units: UnitSystem
) -> list[tuple[str, InputField, Writer | None]]:
    return [
        (name, each, writer_of(each.value_type, units)) for name, each in model.declared().items()
    ]


@cache
def _senders(model: type[Inputs]) -> dict[str, Callable[[Any], Json]]:
    return {
        name: writer.usual if writer else field.value_type.as_sent
        for name, field, writer in _echo_plan(model, "si")
    }


def extended(model: type[Model], fields: dict[str, Any], name: str | None = None) -> type[Model]:
    """A subclass with further fields, each a pair of annotation and `field(…)`."""
    return create_model(
        name or model.__name__,
        __base__=model,
        __doc__=model.__doc__,
        __module__=model.__module__,
        **fields,
    )
