"""Reads the JSON schemas of the OpenAPI document."""

from collections.abc import Iterator
from typing import Any

Json = Any
Schema = dict[str, Any]
Schemas = dict[str, Schema]

JSON = "application/json"


def name_of(schema: Schema) -> str:
    """The name of the schema that this one refers to; empty if it refers to none."""
    return str(schema.get("$ref", "")).rpartition("/")[2]


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def members(schema: Schema) -> list[Schema]:
    """The members of a union; none if the schema is no union."""
    return list(schema.get("anyOf") or schema.get("oneOf") or ())


def resolved(schema: Schema, schemas: Schemas) -> Schema:
    """The schema referred to, with the keywords that stand beside the reference."""
    if not (name := name_of(schema)):
        return schema
    return resolved(schemas[name], schemas) | without(schema, "$ref")


def forms(schema: Schema, schemas: Schemas) -> Iterator[Schema]:
    """Each form that a value can take, through any references and nested unions."""
    schema = resolved(schema, schemas)
    if not members(schema):
        yield schema
    for member in members(schema):
        yield from forms(without(schema, "anyOf", "oneOf") | member, schemas)


def without(schema: Schema, *keywords: str) -> Schema:
    return {keyword: value for keyword, value in schema.items() if keyword not in keywords}


def is_closed(schema: Schema) -> bool:
    """Whether an object refuses unknown fields, as those of a request do."""
    return schema.get("additionalProperties") is False


def map_item(schema: Schema) -> Schema:
    """The schema of a map's values."""
    item = schema.get("additionalProperties")
    return item if isinstance(item, dict) else {}


def reachable(roots: list[Schema], schemas: Schemas) -> list[str]:
    """The names of the schemas that the roots lead to, each after those that it refers to."""
    found: dict[str, None] = {}

    def visit(schema: Schema) -> None:
        if (name := name_of(schema)) and name not in found:
            visit(schemas[name])
            found[name] = None
        fields = schema.get("properties", {}).values()
        for child in (*members(schema), *fields, schema.get("items"), map_item(schema)):
            if child:
                visit(child)

    for root in roots:
        visit(root)
    return list(found)


def operations(document: Json) -> Iterator[tuple[str, str, Json]]:
    """The method, path and description of each operation."""
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            yield method.upper(), path, operation


def bodies(operation: Json) -> dict[str, Json]:
    """The request bodies of an operation, by media type."""
    return dict(operation.get("requestBody", {}).get("content", {}))


def answers(operation: Json) -> dict[str, Json]:
    """The successful responses of an operation, by media type."""
    return dict(operation["responses"]["200"]["content"])
