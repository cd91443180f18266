"""Gives the `inputs` of a response types of their own.

The document describes `inputs` by the request's schema, in which a quantity is a number, text or
an object. A response always has the object, and a client that says so spares its user the casts.
"""

from scripts.schemas import Schema, Schemas, is_closed, members, name_of, ref, without

ECHO = "Echo"


class Echoes:
    """Rewrites response schemas, adding an echo to `schemas` for each request object in them."""

    def __init__(self, schemas: Schemas) -> None:
        self._published = schemas
        self._done: set[str] = set()
        self.schemas = dict(schemas)

    def response(self, schema: Schema) -> Schema:
        if name := name_of(schema):
            return self._named(name) | without(schema, "$ref")
        if options := members(schema):
            rest = without(schema, "anyOf", "oneOf", "discriminator")
            marked = [each for each in options if each.get("x-echoed")]
            chosen = [self.response(each) for each in marked or options]
            return rest | (chosen[0] if len(chosen) == 1 else {"anyOf": chosen})
        rewritten = dict(schema)
        for keyword in ("items", "additionalProperties"):
            if isinstance(schema.get(keyword), dict):
                rewritten[keyword] = self.response(schema[keyword])
        if fields := schema.get("properties"):
            rewritten["properties"] = {name: self.response(each) for name, each in fields.items()}
            # Only a caller who asks for a summary lacks these, so no other has to test for them.
            full_only = [name for name, each in fields.items() if each.get("x-full-only")]
            rewritten["required"] = [*schema.get("required", ()), *full_only]
        return rewritten

    def _named(self, name: str) -> Schema:
        schema = self._published[name]
        if "properties" not in schema:
            return self.response(without(schema, "description"))
        if is_closed(schema):
            name, schema = name + ECHO, _filled_in(schema)
            if name in self._published:
                raise ValueError(f"{name} is taken, so its request has no name for an echo")
        if name not in self._done:
            self._done.add(name)
            self.schemas[name] = self.response(schema)
        return ref(name)


def _filled_in(request: Schema) -> Schema:
    """A request object in which each field with a plain default is sure to have a value."""
    fields, required = dict(request["properties"]), list(request["required"])
    for name, schema in request["properties"].items():
        if "default" in schema or "x-default" in schema:
            fields[name] = members(schema)[0] | without(schema, "anyOf", "default", "x-default")
            required.append(name)
    return without(request, "additionalProperties") | {"properties": fields, "required": required}
