"""`POST /v1/optimise` and `POST /v1/scatter`."""

from collections.abc import Callable
from functools import partial

import orjson
from starlette.responses import Response

from gudgeon.api.calls import JSON, Call, UnitsQuery
from gudgeon.api.operations import Content, Operation
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.running.workloads import Workload
from gudgeon.studies.optimising.answer import optimise
from gudgeon.studies.optimising.request import OptimiseRequest
from gudgeon.studies.optimising.schema import optimise_ref
from gudgeon.studies.progress import OnProgress
from gudgeon.studies.scatter.answer import scatter
from gudgeon.studies.scatter.request import ScatterRequest
from gudgeon.studies.scatter.schema import scatter_ref

_Search = Callable[[Json, UnitSystem, OnProgress], Json]

_SPRING = {
    "procedure": "springs/compression",
    "inputs": {"min_load": "200 N", "max_load": "500 N", "travel": "15 mm"},
}
_OPTIMISE_EXAMPLE = _SPRING | {
    "vary": {"spring_index": {"min": 4, "max": 12, "step": 0.25}},
    "minimise": "mass",
    "limits": {"free_length": {"max": "70 mm"}},
    "select": ["wire_diameter", "outer_diameter"],
}
_SCATTER_EXAMPLE = _SPRING | {
    "tolerances": {"wire_diameter": {"plus_minus": "0.03 mm"}},
    "select": ["rate"],
    "samples": 64,
}


async def _handle(search: _Search, budget_field: str, call: Call) -> Response:
    query, body = call.query(UnitsQuery), await call.body()
    answer = await call.work(answer_search, search, budget_field, body, query.units)
    return Response(answer, media_type=JSON)


def answer_search(
    work: Workload, search: _Search, budget_field: str, body: bytes, units: UnitSystem
) -> bytes:
    def keep_budget(done: int, total: int) -> None:
        if done:
            work.finish()
        else:
            work.plan(total, cure=f"Ask for fewer, with {budget_field}.")

    answer = orjson.dumps(search(parse_json(body), units, keep_budget))
    work.add_bytes(len(answer))
    return answer


OPERATIONS = (
    Operation(
        id="optimise",
        method="POST",
        path="/v1/optimise",
        tag="studies",
        summary="Optimise a design",
        description=(
            "The best design of one procedure that passes every check and limit, or with two "
            "goals their front. If nothing passes, the nearest design and what blocks it."
        ),
        handle=partial(_handle, optimise, "max_calculations"),
        query=UnitsQuery,
        bodies=(Content(OptimiseRequest.schema_ref, lambda: _OPTIMISE_EXAMPLE),),
        answers=(Content(optimise_ref, lambda: optimise(_OPTIMISE_EXAMPLE, "si")),),
    ),
    Operation(
        id="scatter",
        method="POST",
        path="/v1/scatter",
        tag="studies",
        summary="Scatter a design within its tolerances",
        description=(
            "Pins a design's sizes and samples its tolerances. Gives each result's spread with "
            "each tolerance's share in it, and how often each check fails."
        ),
        handle=partial(_handle, scatter, "samples"),
        query=UnitsQuery,
        bodies=(Content(ScatterRequest.schema_ref, lambda: _SCATTER_EXAMPLE),),
        answers=(Content(scatter_ref, lambda: scatter(_SCATTER_EXAMPLE, "si")),),
    ),
)
