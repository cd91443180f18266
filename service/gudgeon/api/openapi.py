"""Builds the OpenAPI 3.1 document from the declared operations."""

from collections.abc import Iterable, Sequence

import gudgeon
from gudgeon.api import problems
from gudgeon.api.operations import Content, Operation
from gudgeon.calculation import Inputs
from gudgeon.calculation.shapes.base import Components, Json

_DESCRIPTION = """\
Engine and machine design procedures that show their working.

Write a quantity as a number in its default unit (`100`), as text (`"4 in"`), or as an object
(`{"value": 4, "unit": "in"}`). A failed check is an answer: a 200 whose `status` is `fail`.
These are first-sizing methods: a finished design needs its own verification.
"""
_SECURITY_SCHEMES = {
    "apiKey": {"type": "apiKey", "in": "header", "name": "X-API-Key"},
    "bearer": {"type": "http", "scheme": "bearer"},
}


def openapi_document(operations: Sequence[Operation], tags: dict[str, str]) -> dict[str, Json]:
    components = Components()
    paths: dict[str, dict[str, Json]] = {}
    for operation in operations:
        path = paths.setdefault(operation.path, {})
        path[operation.method.lower()] = _operation(operation, components)
    statuses = sorted({status for each in operations for status in _problem_statuses(each)})
    responses = {_response_name(status): _problem(status, components) for status in statuses}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Gudgeon", "version": gudgeon.__version__, "description": _DESCRIPTION},
        "tags": [{"name": name, "description": text} for name, text in tags.items()],
        "paths": paths,
        "components": {
            "schemas": dict(sorted(components.schemas.items())),
            "responses": responses,
            "securitySchemes": _SECURITY_SCHEMES,
        },
    }


def _operation(operation: Operation, components: Components) -> dict[str, Json]:
    answer: dict[str, Json] = {
        "description": "The answer.",
        "content": _contents(operation.answers, components),
    }
    if operation.answer_headers:
        answer["headers"] = {name: _header(text) for name, text in operation.answer_headers.items()}
    described: dict[str, Json] = {
        "operationId": operation.id,
        "tags": [operation.tag],
        "summary": operation.summary,
        "description": operation.description,
        "parameters": [
            *_parameters(operation.path_parameters, "path", components),
            *_parameters(operation.query, "query", components),
        ],
    }
    if operation.bodies:
        content = _contents(operation.bodies, components)
        described["requestBody"] = {"required": True, "content": content}
    described["responses"] = {"200": answer} | {
        str(status): {"$ref": f"#/components/responses/{_response_name(status)}"}
        for status in _problem_statuses(operation)
    }
    if operation.is_guarded:
        # The empty requirement is a service that runs without keys.
        described["security"] = [{}, *({name: []} for name in _SECURITY_SCHEMES)]
    return described


def _contents(contents: Iterable[Content], components: Components) -> dict[str, Json]:
    return {
        content.media_type: {"schema": content.schema(components)}
        | ({"example": content.example()} if content.example else {})
        for content in contents
    }


def _parameters(model: type[Inputs] | None, place: str, components: Components) -> list[Json]:
    parameters = []
    for name, field in model.declared().items() if model else ():
        schema = field.schema(components)
        description = schema.pop("description")
        # A URL has neither nulls nor objects: a quantity in it is a number or text.
        if not field.spec.required:
            schema = schema.pop("anyOf")[0] | schema
        if schema.pop("$ref", None):
            schema["anyOf"] = [{"type": "number"}, {"type": "string"}]
        parameter = {"name": name, "in": place, "required": field.spec.required}
        parameters.append(parameter | {"description": description, "schema": schema})
    return parameters


def _problem_statuses(operation: Operation) -> list[int]:
    applies = {
        (400, 408, 413): operation.bodies,
        (401, 429, 503): operation.is_guarded,
        (404,): operation.path_parameters,
        (422,): operation.bodies or operation.query,
    }
    return sorted(status for statuses, does in applies.items() if does for status in statuses)


def _response_name(status: int) -> str:
    return problems.PROBLEMS[status][0].title().replace("_", "")


def _problem(status: int, components: Components) -> dict[str, Json]:
    content = Content(problems.problem_ref, media_type=problems.MEDIA_TYPE)
    response = {
        "description": problems.PROBLEMS[status][1],
        "content": _contents([content], components),
    }
    if status in (429, 503):
        response["headers"] = {"Retry-After": _header("Seconds to wait.")}
    return response


def _header(description: str) -> dict[str, Json]:
    return {"description": description, "schema": {"type": "string"}}
