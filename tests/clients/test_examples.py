"""Sends each example of the published document through the clients."""

import asyncio
import json
from functools import reduce

import httpx
import pytest

import gudgeon
from gudgeon_client import AsyncClient, File, models
from scripts.clients.api import Api
from scripts.clients.python_types import python_name
from scripts.clients.typescript import camel_case
from scripts.openapi_document import DOCUMENT, read
from scripts.schemas import name_of
from tests.support.clients import check_python_types
from tests.support.examples import example_of
from tests.support.requests import answered_requests

pytestmark = pytest.mark.tools

PUBLISHED = read(DOCUMENT)
METHODS = Api.of(PUBLISHED).methods
PROCEDURES = [method for method in METHODS if method.family]


def names_of(method):
    return [name for name in (method.family, method.name) if name]


def dotted(method):
    return ".".join(names_of(method))


def example_for(method):
    return example_of(
        PUBLISHED, PUBLISHED["paths"][method.path][method.verb.lower()]["operationId"]
    )


def bound(client, method):
    return reduce(getattr, map(python_name, names_of(method)), client)


def python_arguments(method):
    example = example_for(method)
    positional, keywords = list(example.path_parameters.values()), dict(example.query)
    if example.is_file:
        positional.append(example.body.encode())
        keywords["content_type"] = example.media_type
    elif example.body is not None:
        keywords |= example.body
    return positional, {python_name(name): value for name, value in keywords.items()}


def plain_answer(service, method):
    example = example_for(method)
    body = {"content": example.body} if example.is_file else {"json": example.body}
    headers = {"Accept": method.accept or "*/*", "Content-Type": example.media_type or "text/plain"}
    path = example.path.format_map(example.path_parameters)
    return service.http.request(example.verb, path, params=example.query, headers=headers, **body)


def assert_is(answer, plain: httpx.Response):
    if isinstance(answer, File):
        assert answer.content
        assert plain.headers["content-type"].startswith(answer.media_type)
    elif isinstance(answer, str):
        assert answer.splitlines()[0] == plain.text.splitlines()[0]
    else:
        assert answer.to_dict() == plain.json()
        assert not answer.model_extra


@pytest.mark.parametrize("method", METHODS, ids=dotted)
def test_both_python_clients_give_what_plain_http_does(service, client, method):
    positional, keywords = python_arguments(method)

    async def call_asynchronously():
        async with AsyncClient(service.url) as asynchronous:
            return await bound(asynchronous, method)(*positional, **keywords)

    plain = plain_answer(service, method)
    assert_is(bound(client, method)(*positional, **keywords), plain)
    assert_is(asyncio.run(call_asynchronously()), plain)


@pytest.mark.parametrize("method", PROCEDURES, ids=dotted)
def test_the_inputs_of_a_response_give_it_again(client, method):
    call = bound(client, method)
    first = call(**python_arguments(method)[1], steps=True)
    assert first.steps
    assert call(**first.inputs).calculation_id == first.calculation_id


@pytest.mark.parametrize("method", PROCEDURES, ids=dotted)
def test_the_models_hold_other_answers_too(method):
    procedure, model = method.path.removeprefix("/v1/"), getattr(models, name_of(method.answer))
    for request in answered_requests(procedure)[::10]:
        answer = gudgeon.calculate(procedure, request, units="us")
        assert model.model_validate(answer).to_dict() == answer


def test_each_example_and_each_echoed_input_passes_mypy(tmp_path):
    lines = ["from gudgeon_client import Client", "client = Client('')"]
    for index, method in enumerate(METHODS):
        positional, keywords = python_arguments(method)
        arguments = [*map(repr, positional), *(f"{k}={v!r}" for k, v in keywords.items())]
        call = f"client.{'.'.join(map(python_name, names_of(method)))}"
        lines.append(f"answer_{index} = {call}({', '.join(arguments)})")
        if method.family:
            request = PUBLISHED["components"]["schemas"][name_of(method.body)]
            fields = map(python_name, request["properties"])
            echoed = ", ".join(f"{name}=answer_{index}.inputs.{name}" for name in fields)
            lines += [f"{call}({echoed})", f"{call}(**answer_{index}.inputs)"]
    program = tmp_path / "examples.py"
    program.write_text("\n".join(lines), "utf-8")
    check_python_types(program)


def typescript_lines(method):
    example = example_for(method)
    options = example.query | ({"contentType": example.media_type} if example.is_file else {})
    body = [] if example.body is None else [example.body]
    arguments = ", ".join(map(json.dumps, [*example.path_parameters.values(), *body, options]))
    call = f"await client.{'.'.join(map(camel_case, names_of(method)))}"
    yield f"{{ const answer = {call}({arguments}); assert.ok(answer);"
    if method.family:
        yield f"assert.equal(({call}(answer.inputs)).calculation_id, answer.calculation_id);"
    yield f"console.log({json.dumps(dotted(method))}); }}"


def test_each_example_compiles_and_runs_in_typescript(service, node_project):
    lines = [
        'import assert from "node:assert/strict";',
        'import { Client } from "gudgeon-client";',
        f'const client = new Client("{service.url}");',
        *(line for method in METHODS for line in typescript_lines(method)),
    ]
    assert node_project.run("\n".join(lines)).split() == list(map(dotted, METHODS))
