"""`POST /v1/<procedure>`, for each procedure in the registry."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Any

from starlette.responses import Response

import gudgeon
from gudgeon.api.calculations import Calculation, CalculationQuery
from gudgeon.api.calls import JSON, Call
from gudgeon.api.operations import Content, Operation
from gudgeon.calculation import Procedure
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures import FAMILIES, REGISTRY

_LONGEST_EXAMPLE_CURVE = 5


async def _calculate(procedure: Procedure[Any, Any], call: Call) -> Response:
    query = call.query(CalculationQuery)

    calculation = await call.json(lambda raw: Calculation(procedure, raw, query))
    key, answer = calculation.key, calculation.answer
    cache = call.services.cache
    if cached := await cache.fetch([key], f"/v1/{procedure.id}"):
        return Response(cached[key], headers={"X-Cache": "hit"}, media_type=JSON)
    if procedure.heavy or query.steps:
        body = await call.services.jobs.run(answer)
    else:
        # A hop to a thread costs more than a quick calculation does.
        body = answer() if call.services.redis else await _in_turn(answer)
    await cache.store({key: body})
    return Response(body, headers={"X-Cache": "miss"}, media_type=JSON)


async def _in_turn(answer: Callable[[], bytes]) -> bytes:
    """Lets the requests in hand be read together, calculated together and sent together.

    That keeps the code of each stage in the processor's caches. Waiting for Redis does the same.
    """
    await asyncio.sleep(0)
    body = answer()
    await asyncio.sleep(0)
    return body


def _abridged(node: Json) -> Json:
    """An example response with its curves cut short, which would otherwise bury the document."""
    if isinstance(node, list):
        return [_abridged(item) for item in node]
    if not isinstance(node, dict):
        return node
    if isinstance(node.get("values"), list):
        return node | {"values": node["values"][:_LONGEST_EXAMPLE_CURVE]}
    return {key: _abridged(item) for key, item in node.items()}


def _operation(procedure: Procedure[Any, Any]) -> Operation:
    request = Content(
        lambda components: procedure.request_model.schema_ref(components), lambda: procedure.example
    )
    response = Content(
        partial(response_ref, procedure),
        lambda: _abridged(gudgeon.calculate(procedure.id, procedure.example)),
    )
    return Operation(
        id=procedure.id.replace("/", "_").replace("-", "_"),
        method="POST",
        path=f"/v1/{procedure.id}",
        tag=procedure.family,
        summary=procedure.title,
        description=procedure.summary,
        handle=partial(_calculate, procedure),
        query=CalculationQuery,
        bodies=(request,),
        answers=(response,),
        answer_headers={"X-Cache": "`hit` if the answer came from a cache, else `miss`."},
    )


OPERATIONS = tuple(map(_operation, REGISTRY.values()))
TAGS = FAMILIES
