"""`POST /v1/<procedure>`, for each procedure in the registry."""

from functools import partial
from typing import Any

from starlette.responses import Response

import gudgeon
from gudgeon.api.calls import JSON, Call, ProcedureQuery
from gudgeon.api.operations import Content, Operation
from gudgeon.api.problems import require_version
from gudgeon.calculation import Procedure
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures import FAMILIES, REGISTRY
from gudgeon.running.runner import Request

_LONGEST_EXAMPLE_CURVE = 5


async def _calculate(procedure: Procedure[Any, Any], call: Call) -> Response:
    query = call.query(ProcedureQuery)
    require_version(procedure, query.method_version)
    request = Request(procedure.id, await call.body(), query.units, query.steps, query.detail)
    answer = await call.services.runner.calculate(request, call)
    headers = {"X-Cache": "hit" if answer.seconds is None else "miss"}
    return Response(answer.body, headers=headers, media_type=JSON)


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
        query=ProcedureQuery,
        bodies=(request,),
        answers=(response,),
        answer_headers={"X-Cache": "`hit` if the answer came from a cache, else `miss`."},
    )


OPERATIONS = tuple(map(_operation, REGISTRY.values()))
TAGS = FAMILIES
