"""Probes and metrics."""

from typing import Literal

from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

import gudgeon
from gudgeon.api.calls import Call, json_response
from gudgeon.api.operations import Content, Operation
from gudgeon.calculation import Results, result


class Health(Results):
    """The worker is alive."""

    status: Literal["ok"] = result("Always `ok`.")
    version: str = result("The release that is running.")


class Readiness(Results):
    """The worker takes requests. It does so with or without Redis."""

    status: Literal["ready"] = result("Always `ready`.")
    redis: Literal["up", "down", "off"] = result(
        "Whether Redis runs a script that writes; `off` if no Redis is set."
    )


async def _health(call: Call) -> Response:
    return json_response(Health(status="ok", version=gudgeon.__version__).write())


async def _readiness(call: Call) -> Response:
    readiness = Readiness(status="ready", redis="off")
    if redis := call.services.redis:
        readiness.redis = "up" if await redis.works() else "down"
    return json_response(readiness.write())


async def _metrics(call: Call) -> Response:
    exposition = await run_in_threadpool(call.services.metrics.exposition)
    return Response(exposition, media_type=CONTENT_TYPE_PLAIN_0_0_4)


OPERATIONS = (
    Operation(
        id="health",
        method="GET",
        path="/healthz",
        tag="service",
        summary="Liveness probe",
        description="Answers as long as the worker's event loop runs.",
        handle=_health,
        answers=(Content(Health.schema_ref),),
    ),
    Operation(
        id="readiness",
        method="GET",
        path="/readyz",
        tag="service",
        summary="Readiness probe",
        description="Reports on Redis, but is ready without it: Redis only saves work.",
        handle=_readiness,
        answers=(Content(Readiness.schema_ref),),
    ),
    Operation(
        id="metrics",
        method="GET",
        path="/metrics",
        tag="service",
        summary="Prometheus metrics",
        description="Requests, latency and cache outcomes by route, summed over the workers.",
        handle=_metrics,
        answers=(Content(lambda components: {"type": "string"}, media_type="text/plain"),),
    ),
)
