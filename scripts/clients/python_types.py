"""Writes schemas as Python types: TypedDicts for what goes in, and models for what comes out."""

import keyword
import textwrap
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from pydantic import BaseModel

from scripts.clients.api import Api
from scripts.schemas import Schema, map_item, members, name_of

_SCALARS = {"number": "float", "integer": "int", "string": "str", "boolean": "bool", "null": "None"}
_TAKEN = {*keyword.kwlist, *dir(BaseModel), "keys", "to_dict", "self"}


def python_name(name: str) -> str:
    """The attribute or argument for a field: `from_` for `from`."""
    return f"{name}_" if name in _TAKEN else name


def wrapped(text: str, indent: int, hanging: int = 0) -> str:
    """Text for a docstring, with room for the quotes."""
    escaped = " ".join(text.split()).replace("\\", "\\\\").replace('"""', r"\"\"\"")
    return textwrap.fill(
        escaped, 93, initial_indent=" " * indent, subsequent_indent=" " * (indent + hanging)
    )


def docstring(text: str, indent: int) -> str:
    gap = " " * text.endswith('"')
    return f'{" " * indent}"""{wrapped(text, indent).lstrip()}{gap}"""' if text else ""


def union(types: Iterable[str]) -> str:
    return " | ".join(sorted(dict.fromkeys(types), key=lambda each: each == "None"))


@dataclass(frozen=True)
class Annotations:
    """Writes annotations for a class in which the `hidden` names, such as `float`, are fields."""

    api: Api
    hidden: Collection[str] = ()

    def _builtin(self, name: str) -> str:
        return f"builtins.{name}" if name in self.hidden else name

    def _scalar(self, schema: Schema) -> str:
        if "enum" in schema:
            return f"Literal{schema['enum']!r}"
        return self._builtin(_SCALARS[schema["type"]])

    def sent(self, schema: Schema) -> str:
        if name := name_of(schema):
            is_object = "properties" in self.api.schemas[name]
            results = self.api.results_that_fit(name) if is_object else []
            return union([input_name(name, self.api), *results])
        if members(schema):
            return union(map(self.sent, members(schema)))
        match schema.get("type"):
            case None:
                return self._builtin("object")
            case "array":
                return f"Sequence[{self.sent(schema['items'])}]"
            case "object":
                item = map_item(schema)
                mapping = f"Mapping[{self._builtin('str')}, {self.sent(item)}]"
                return mapping if item else f"{mapping} | Model"
        return self._scalar(schema)

    def received(self, schema: Schema) -> str:
        if name := name_of(schema):
            return name
        if members(schema):
            return self._received_union(schema)
        match schema.get("type"):
            case None:
                return "Any"
            case "array":
                return f"{self._builtin('list')}[{self.received(schema['items'])}]"
            case "object":
                item = self.received(map_item(schema))
                return f"{self._builtin('dict')}[{self._builtin('str')}, {item}]"
        scalar = self._scalar(schema)
        return f"Annotated[{scalar}, OPEN_CHOICE]" if "enum" in schema else scalar

    def _received_union(self, schema: Schema) -> str:
        """A union in which a tag tells the objects apart is marked. One of them may lack it."""
        options = _flattened(schema)
        text = union(map(self.received, options))
        objects = [
            self.api.schemas[name_of(each)]["properties"] for each in options if name_of(each)
        ]
        for tag in ("kind", "procedure"):
            values = [fields[tag].get("enum", ()) for fields in objects if tag in fields]
            if len(values) >= max(2, len(objects) - 1) and all(len(each) == 1 for each in values):
                return f"Annotated[{text}, BY_{tag.upper()}]"
        return text


def _flattened(schema: Schema) -> list[Schema]:
    return [option for member in members(schema) for option in _flattened(member)] or [schema]


def input_name(name: str, api: Api) -> str:
    """A type that responses have too, such as `Quantity`, leaves its name to the model."""
    return f"{name}Dict" if name in api.response_names else name


def model(name: str, api: Api) -> str:
    schema = api.schemas[name]
    annotations = Annotations(api, list(map(python_name, schema["properties"])))
    lines = [f"class {name}(Model):", docstring(schema.get("description") or name, 4), ""]
    for field, each in schema["properties"].items():
        annotation, settings = annotations.received(each), []
        if field not in schema["required"]:
            annotation = f"{annotation.removesuffix(' | None')} | None"
            settings.append("default=None")
        elif each.get("x-full-only"):
            settings.append("default=LEFT_OUT")
        if python_name(field) != field:
            settings.append(f"alias={field!r}")
        value = f" = Field({', '.join(settings)})" if settings else ""
        value = value.replace("Field(default=None)", "None")
        lines.append(f"    {python_name(field)}: {annotation}{value}")
        lines.append(docstring(each.get("description", ""), 4))
    return "\n".join(lines)


def typed_dict_or_alias(name: str, api: Api) -> str:
    schema, title = api.schemas[name], input_name(name, api)
    description = schema.get("description", "")
    if "properties" not in schema:
        return f"{title}: TypeAlias = {Annotations(api).sent(schema)}\n{docstring(description, 0)}"
    annotations = Annotations(api, schema["properties"])
    fields = {field: annotations.sent(each) for field, each in schema["properties"].items()}
    for field in fields.keys() - schema["required"]:
        fields[field] = f"NotRequired[{fields[field]}]"
    if any(map(keyword.iskeyword, fields)):
        entries = ", ".join(f"{field!r}: {annotation}" for field, annotation in fields.items())
        return f"{title} = TypedDict({title!r}, {{{entries}}})\n{docstring(description, 0)}"
    lines = [f"class {title}(TypedDict):", docstring(description or name, 4), ""]
    for field, annotation in fields.items():
        lines.append(f"    {field}: {annotation}")
        lines.append(docstring(schema["properties"][field].get("description", ""), 4))
    return "\n".join(lines)
