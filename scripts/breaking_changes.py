"""Finds what in a new OpenAPI document would break a program written against an old one.

Whatever was accepted must still be, and whatever was promised must still be given. New fields,
routes and enum values of a response break nothing: callers are told to expect them.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from scripts.schemas import (
    Json,
    Schema,
    Schemas,
    answers,
    bodies,
    forms,
    map_item,
    operations,
)

_LOWER_LIMITS = ("minimum", "exclusiveMinimum", "minItems", "minProperties", "minLength")
_UPPER_LIMITS = ("maximum", "exclusiveMaximum", "maxItems", "maxProperties", "maxLength")


def breaking_changes(old: Json, new: Json) -> list[str]:
    schemas = old["components"]["schemas"], new["components"]["schemas"]
    requests, responses = _Comparison(*schemas, is_request=True), _Comparison(*schemas)
    offered = {(method, path): operation for method, path, operation in operations(new)}
    changes = []
    for method, path, before in operations(old):
        name, after = before["operationId"], offered.get((method, path))
        if after is None or after["operationId"] != name:
            changes.append(f"{name}: removed or renamed")
            continue
        changes += requests.of(_parameters(before), _parameters(after), f"{name} parameters")
        changes += requests.of_contents(bodies(before), bodies(after), f"{name} request")
        changes += responses.of_contents(answers(before), answers(after), f"{name} response")
    problem = {"$ref": "#/components/schemas/Problem"}
    return [*changes, *responses.of(problem, problem, "problem")]


def _parameters(operation: Json) -> Schema:
    parameters = operation["parameters"]
    return {
        "type": "object",
        "properties": {each["name"]: each["schema"] for each in parameters},
        "required": [each["name"] for each in parameters if each["required"]],
    }


@dataclass(frozen=True)
class _Comparison:
    old_schemas: Schemas
    new_schemas: Schemas
    is_request: bool = False

    def of_contents(self, old: Json, new: Json, place: str) -> Iterator[str]:
        for media_type, content in old.items():
            if media_type in new:
                yield from self.of(content["schema"], new[media_type]["schema"], place)
            else:
                yield f"{place}: {media_type} removed"

    def of(self, old: Schema, new: Schema, place: str) -> Iterator[str]:
        """Each form that can be sent needs a counterpart among those that can be received."""
        olds, news = list(forms(old, self.old_schemas)), list(forms(new, self.new_schemas))
        if not self.is_request and any(each.get("x-echoed") for each in news):
            news = [each for each in news if each.get("x-echoed") or each.get("type") == "null"]
        if not self.is_request and any(known := {_kind(each) for each in olds}):
            # Callers are told to expect new options of a union, such as a new procedure's answer.
            news = [each for each in news if _kind(each) in known | {None}]
        for sent in olds if self.is_request else news:
            pairs = [(sent, each) for each in news]
            if not self.is_request:
                pairs = [(each, sent) for each in olds]
            outcomes = [list(self._of_forms(*pair, place)) for pair in pairs if self._match(*pair)]
            what = _kind(sent) or sent.get("type", "any value")
            if outcomes:
                yield from min(outcomes, key=len)
            elif self.is_request:
                yield f"{place}: no longer takes {what}"
            elif not _kind(sent):
                yield f"{place}: may now be {what}"

    def _match(self, old: Schema, new: Schema) -> bool:
        sent, received = (old, new) if self.is_request else (new, old)
        types = sent.get("type"), received.get("type")
        same_type = types[1] in (None, types[0]) or types == ("integer", "number")
        return same_type and _kind(received) in (None, _kind(sent))

    def _of_forms(self, old: Schema, new: Schema, place: str) -> Iterator[str]:
        if "x-unit" in old and old["x-unit"] != new.get("x-unit"):
            yield f"{place}: default unit changed"
        if self.is_request:
            yield from (f"{place}: {change}" for change in _narrowings(old, new))
        if "items" in old and "items" in new:
            yield from self.of(old["items"], new["items"], f"{place}[]")
        if map_item(old) or map_item(new):
            yield from self.of(map_item(old), map_item(new), f"{place}.*")
        if "type" in new:
            yield from self._of_fields(old, new, place)

    def _of_fields(self, old: Schema, new: Schema, place: str) -> Iterator[str]:
        kept = new.get("properties", {})
        for name, schema in old.get("properties", {}).items():
            if name in kept:
                yield from self.of(schema, kept[name], f"{place}.{name}")
            else:
                yield f"{place}.{name}: removed"
        before, after = set(old.get("required", ())), set(new.get("required", ()))
        if self.is_request:
            yield from (f"{place}.{name}: now required" for name in sorted(after - before))
        else:
            # Only a caller who asks for a summary does without those that are for a full answer.
            optional = {
                name
                for name in before - after
                if name in kept and not kept[name].get("x-full-only")
            }
            yield from (f"{place}.{name}: now optional" for name in sorted(optional))


def _kind(form: Schema) -> str | None:
    """The tag of an object in a union."""
    fields = form.get("properties", {})
    tags = fields.get("kind", fields.get("procedure", {})).get("enum", ())
    return str(tags[0]) if len(tags) == 1 else None


def _narrowings(old: Schema, new: Schema) -> Iterator[str]:
    if "enum" in new and not ("enum" in old and set(old["enum"]) <= set(new["enum"])):
        yield "takes fewer values"
    if new.get("pattern") not in (None, old.get("pattern")):
        yield "pattern changed"
    if old.get("type") == "string" and "enum" in old:
        old = old | {"maxLength": max(map(len, old["enum"]))}
    for keywords, sign in ((_LOWER_LIMITS, 1), (_UPPER_LIMITS, -1)):
        if _tightest(new, keywords, sign) > _tightest(old, keywords, sign):
            yield "takes a narrower range"


def _tightest(schema: Schema, keywords: tuple[str, ...], sign: int) -> tuple[float, bool]:
    limits = ((sign * schema[key], "exclusive" in key) for key in keywords if key in schema)
    return max(limits, default=(-inf, False))
