"""Finds procedures and describes them, in a fraction of the length of their schemas."""

import json
import re
from collections.abc import Iterator
from typing import Any

from gudgeon.api.mcp.summaries import fitted
from gudgeon.calculation import Procedure, refusal
from gudgeon.calculation.value_types.base import Components, Schema
from gudgeon.exports.formats import formats_of
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest

_MAX_MATCHES = 8
# Enough of a word for "springs" to find "spring", and "balancing" to find "balance".
_STEM_LENGTH = 5
_FILLERS = frozenset({"and", "for", "how", "the", "what", "with"})
# The forms that every number may take. The tools' own description explains them once.
_NUMBERS = frozenset({"CountValue", "Curve", "QuantityValue", "RatioValue"})


def find_procedures(query: str) -> str:
    """The best matches, or every procedure if nothing matches."""
    wanted = _stems(query)
    scores = {each: _score(each, wanted) for each in REGISTRY.values()}
    best = sorted(filter(scores.get, scores), key=lambda each: -scores[each])[:_MAX_MATCHES]
    if best:
        return "\n".join(f"{each.id}: {each.title}. {each.summary}" for each in best)
    heading = "Nothing matches. These are all the procedures:" if wanted else "All procedures:"
    return "\n".join([heading, *(f"{each.id}: {each.title}" for each in scores)])


def _score(procedure: Procedure[Any, Any], wanted: set[str]) -> int:
    named = _stems(" ".join([procedure.id, procedure.title, *procedure.keywords]))
    told = _stems(" ".join([procedure.summary, *procedure.request_model.declared()]))
    return 3 * len(wanted & named) + len(wanted & told)


def _stems(text: str) -> set[str]:
    words = set(re.findall(r"[a-z]{3,}", text.lower())) - _FILLERS
    return {word.removesuffix("s")[:_STEM_LENGTH] for word in words}


def describe(procedure: Procedure[Any, Any], field: str | None) -> str:
    """The inputs of a procedure, or those within one of its fields."""
    components = Components()
    objects = _objects(procedure.request_model.schema_ref(components), components)
    for name in field.split(".") if field else ():
        fields = {key: each for owner in objects for key, each in owner["properties"].items()}
        if name not in fields:
            detail = f"There is no field {quote(name)}.{suggest(name, fields)}"
            raise refusal("field", "unknown_field", detail)
        if not (objects := _objects(fields[name], components)):
            return _field_line(name, fields[name], False, components, within="")
    lines = [] if field else list(_overview(procedure))
    for owner in objects:
        lines += ["", f"Fields of {field or 'inputs'}. {owner.get('description', '')}"]
        within = f"{field}." if field else ""
        lines += (
            _field_line(name, each, name in owner["required"], components, within)
            for name, each in owner["properties"].items()
        )
    return fitted(lines, "Ask for one of them with `field`.").strip()


def _overview(procedure: Procedure[Any, Any]) -> Iterator[str]:
    yield f"{procedure.id}: {procedure.title}. {procedure.summary}"
    yield f"Example inputs: {json.dumps(procedure.example, ensure_ascii=False)}"
    yield f"Export formats: {', '.join(formats_of(procedure))}"


def _field_line(
    name: str, schema: Schema, is_required: bool, components: Components, within: str
) -> str:
    forms = list(_forms(schema, components))
    notes = ["required"] * is_required
    if any(form.get("type") == "array" for form in _options(schema, components)):
        notes.append("a list")
    if choices := [str(choice) for form in forms for choice in form.get("enum", ())]:
        notes.append(" | ".join(choices))
    if any("properties" in form for form in forms):
        notes.append(f'object: describe with field="{within}{name}"')
    noted = f" ({'; '.join(notes)})" if notes else ""
    return f"- {name}{noted}: {schema.get('description', '')}"


def _objects(schema: Schema, components: Components) -> list[Schema]:
    return [form for form in _forms(schema, components) if "properties" in form]


def _forms(schema: Schema, components: Components) -> Iterator[Schema]:
    """The forms that a value can take, or that the items of a list or a map can."""
    for option in _options(schema, components):
        item = option.get("items") or option.get("additionalProperties")
        yield from _forms(item, components) if isinstance(item, dict) else [option]


def _options(schema: Schema, components: Components) -> Iterator[Schema]:
    if reference := schema.get("$ref"):
        if (name := reference.rpartition("/")[2]) not in _NUMBERS:
            yield from _options(components.schemas[name], components)
    elif "type" not in schema and (members := schema.get("anyOf") or schema.get("oneOf")):
        for member in members:
            yield from _options(member, components)
    else:
        yield schema
