"""The base of every request model, and of the objects nested in one."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, create_model

from gudgeon.calculation.annotations import allows_none, first_paragraph
from gudgeon.calculation.bounds import Bounds
from gudgeon.calculation.defaults import Rule
from gudgeon.calculation.faults import MAX_FAULTS, Fault, Refusal, fault
from gudgeon.calculation.fields import FieldSpec, InputField
from gudgeon.calculation.relations import Relation, relation_keywords
from gudgeon.calculation.value_types.base import (
    CatalogueEntry,
    Components,
    Json,
    Schema,
    nullable,
    object_schema,
)
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.calculation.value_types.labels import LONGEST_TEXT
from gudgeon.calculation.value_types.numbers import Count, Number, writer_of
from gudgeon.calculation.value_types.objects import InputObject
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import UnitSystem, Writer
from gudgeon.quantities.names import fold_name, suggest

Model = TypeVar("Model", bound="Inputs")


class Inputs(BaseModel):
    """An object of a request. Once read, its numbers are in SI units."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    # Whether the objects within this one are completed with it, or by the part that it goes to.
    completes_members: ClassVar[bool] = True
    # Which fields exclude or need each other. Those of a base class hold as well.
    relations: ClassVar[Sequence[Relation]] = ()
    # For a name that callers send but that is no field, what to tell them.
    hints: ClassVar[Mapping[str, str]] = {}

    def faults(self) -> Iterable[Fault]:
        """What is wrong between values. Plain defaults are filled in by now; rules are not."""
        return ()

    def customary_range(self, field: InputField) -> Bounds | None:
        """The range outside which a value draws a warning, for models where it varies."""
        return field.spec.customary

    def takes_long(self) -> bool:
        """Whether this request is one of the few that make a quick procedure search."""
        return False

    def proportions(self) -> Mapping[str, str]:
        """For each ratio that settles a dimension, that dimension: an input and a result too."""
        return {}

    def gave(self, name: str) -> bool:
        """Whether the caller sent this field."""
        return name in self.__pydantic_fields_set__

    def all_faults(self) -> list[Fault]:
        """Those against the relations, then those of `faults`. A field has one of each code."""
        sent = frozenset(self.__pydantic_fields_set__)
        faults = [*_relation_faults(type(self), sent), *self.faults()]
        if len(faults) < 2:
            return faults
        first: dict[object, Fault] = {}
        return [each for each in faults if first.setdefault(_identity(each), each) is each]

    @classmethod
    @cache
    def declared(cls) -> dict[str, InputField]:
        declared, group = {}, "General"
        for name, info in cls.model_fields.items():
            spec = next(item for item in info.metadata if isinstance(item, FieldSpec))
            annotation, group = info.annotation, spec.group or group
            value_type = spec.type_of(annotation)
            declared[name] = InputField(name, spec, value_type, allows_none(annotation), group)
        return declared

    @classmethod
    @cache
    def declared_relations(cls) -> list[Relation]:
        """Those of its bases, then its own."""
        return [each for base in cls.__mro__[::-1] for each in vars(base).get("relations", ())]

    @classmethod
    @cache
    def derived_with_a_customary_range(cls) -> frozenset[str]:
        """The fields whose default follows from others, and so can be unusual when they are."""
        return frozenset(
            name
            for name, field in cls.declared().items()
            if field.spec.customary and isinstance(field.spec.default, Rule)
        )

    @classmethod
    @cache
    def catalogue_fields(cls) -> dict[str, tuple[str, CatalogueEntry]]:
        """For each `<field>_data`, the field that it describes."""
        return {
            f"{name}_data": (name, field.value_type)
            for name, field in cls.declared().items()
            if isinstance(field.value_type, CatalogueEntry)
        }

    @classmethod
    def read(cls, raw: Json) -> Self:
        """Validate each field by itself, or refuse with every fault. No default is filled in."""
        fields = cls.declared()
        sent = require_object(raw)
        if blanks := [key for key, item in sent.items() if _is_blank(item, fields.get(key))]:
            sent = {key: item for key, item in sent.items() if key not in blanks}
        for key, (name, entry) in cls.catalogue_fields().items():
            if key in sent:
                sent = dict(sent)
                if (data := sent.pop(key)) is not None:
                    sent[name] = entry.read_data(data, sent.get(name), name)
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
        detail = f"There is no field {quote(key)}.{cls._hint(str(key))}"
        return Fault((str(key),), "unknown_field", detail)

    @classmethod
    def _hint(cls, key: str) -> str:
        name = fold_name(key[:LONGEST_TEXT])
        for base in cls.__mro__:
            if hint := vars(base).get("hints", {}).get(name):
                return f" {hint}"
        pins = cls.declared()["adopt"].value_type if "adopt" in cls.declared() else None
        if isinstance(pins, InputObject) and name in pins.model.declared():
            return ' It is a size that the procedure chooses. To pin it, put it in "adopt".'
        return suggest(key, cls.declared())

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
        for key, (name, entry) in self.catalogue_fields().items():
            if values[name] is not None and (data := entry.data(values[name], units)):
                echoed[key] = data
        return echoed

    def as_sent(self) -> dict[str, Json]:
        """Only what the caller sent, as bare numbers in default units."""
        values, fields = self.__dict__, self.declared()
        sent = sorted(self.__pydantic_fields_set__)
        return {name: fields[name].value_type.as_sent(values[name]) for name in sent}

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
            for key, (name, entry) in cls.catalogue_fields().items():
                properties[key] = nullable(entry.data_schema(components)) | {
                    "title": f"{fields[name].title} data",
                    "description": f"The properties of a {name} that is not built in.",
                    "x-group": fields[name].group,
                    "x-data-of": name,
                }
            optional = [name for name, field in fields.items() if not field.spec.required]
            optional += cls.catalogue_fields()
            schema = object_schema(properties, first_paragraph(cls), *optional)
            return (
                schema
                | {"additionalProperties": False}
                | relation_keywords(cls.declared_relations())
            )

        return components.ref(cls.__name__, definition, owner=cls)


def _is_blank(item: Json, field: InputField | None) -> bool:
    """Null, or the empty box of a form where a number belongs."""
    if type(item) is str and not item.strip():
        return field is not None and isinstance(field.value_type, Number | Count)
    return item is None and field is not None


@lru_cache(maxsize=512)
def _relation_faults(model: type[Inputs], sent: frozenset[str]) -> tuple[Fault, ...]:
    return tuple(each for relation in model.declared_relations() for each in relation.faults(sent))


def _identity(fault: Fault) -> object:
    return (fault.path, fault.code) if fault.code in ("missing", "conflicting_fields") else fault


@cache
def _echo_plan(
    model: type[Inputs], units: UnitSystem
) -> list[tuple[str, InputField, Writer | None]]:
    return [
        (name, each, writer_of(each.value_type, units)) for name, each in model.declared().items()
    ]


def extended(model: type[Model], fields: dict[str, Any], name: str | None = None) -> type[Model]:
    """A subclass with further fields, each a pair of annotation and `field(…)`."""
    return create_model(
        name or model.__name__,
        __base__=model,
        __doc__=model.__doc__,
        __module__=model.__module__,
        **fields,
    )
