"""Puts the service together."""

import asyncio
import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib import import_module

import orjson
from fastapi import FastAPI
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send
from threadpoolctl import threadpool_limits
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from gudgeon.api.cache import release
from gudgeon.api.calls import JSON
from gudgeon.api.logs import RequestLog, configure_logs
from gudgeon.api.observation import Observed
from gudgeon.api.openapi import openapi_document
from gudgeon.api.operations import Endpoint
from gudgeon.api.problems import Problem
from gudgeon.api.routes import OPERATIONS, TAGS
from gudgeon.api.services import Services
from gudgeon.api.settings import Settings, load_settings
from gudgeon.api.workbench import workbench_routes
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest
from gudgeon.quantities.units import load_unit_definitions

# Compressing a smaller response takes longer than calculating it.
GZIP_FROM_BYTES = 16 * 1024

_OWN_HEADERS = ["Content-Disposition", "Retry-After", "X-Cache", "X-Request-ID"]


def create_app(settings: Settings | None = None) -> ASGIApp:
    """The ASGI application, set up from the environment unless settings are given."""
    settings = settings or load_settings()
    configure_logs(settings.log_level)
    services = Services(settings)

    app = _with_short_cuts(_compressed(_routes(services)), services)
    if settings.cors_origins:
        app = CORSMiddleware(
            app,
            settings.cors_origins,
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization", "X-API-Key", "X-Request-ID"],
            expose_headers=_OWN_HEADERS,
        )
    app = Observed(app, services.metrics, RequestLog(settings.log_level))
    if settings.root_path:
        app = _under_prefix(app, settings.root_path)
    if settings.trusted_proxies:
        app = ProxyHeadersMiddleware(app, settings.trusted_proxies)  # type: ignore[arg-type, assignment]
    return app


def _compressed(app: ASGIApp) -> ASGIApp:
    return GZipMiddleware(app, GZIP_FROM_BYTES, compresslevel=4)


def _with_short_cuts(router: ASGIApp, services: Services) -> ASGIApp:
    """Look a fixed path up at once. The router would try the pattern of each route in turn."""
    endpoints = {
        (each.method, services.settings.root_path + each.path): Endpoint(each, services)
        for each in OPERATIONS
        if not each.path_parameters
    }

    async def route(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and (
            endpoint := endpoints.get((scope["method"], scope["path"]))
        ):
            response = await endpoint.respond(scope, receive)
            is_small = len(response.body) < GZIP_FROM_BYTES
            await (response if is_small else _compressed(response))(scope, receive, send)
        else:
            await router(scope, receive, send)

    return route


def _routes(services: Services) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        release()
        warming = asyncio.create_task(asyncio.to_thread(_load_slow_libraries))
        yield
        await warming
        await services.close()

    @cache
    def document() -> bytes:
        servers = [{"url": services.settings.root_path or "/"}]
        return orjson.dumps(openapi_document(OPERATIONS, TAGS) | {"servers": servers})

    app = FastAPIOffline(
        title="Gudgeon",
        redoc_url=None,
        lifespan=lifespan,
        redirect_slashes=False,
        exception_handlers={HTTPException: _routing_problem},
        # Swagger UI would otherwise ask a public validator about the document.
        swagger_ui_parameters={"validatorUrl": None, "docExpansion": "none", "filter": True},
    )
    # FastAPI's own document knows nothing of these routes, so this one comes before it. Being
    # a plain function, it is built off the event loop.
    app.router.routes[:0] = [
        *(Route(each.path, Endpoint(each, services), methods=[each.method]) for each in OPERATIONS),
        Route("/openapi.json", lambda request: Response(document(), media_type=JSON)),
        *workbench_routes(services.settings.root_path),
    ]
    return app


def _load_slow_libraries() -> None:
    """Done beside the first requests: a quick procedure would do it on the event loop."""
    load_unit_definitions()
    import_module("scipy.optimize")
    # The matrices are small: more threads gain nothing, and spin on the other workers' cores.
    threadpool_limits(1, "blas")
    # What is loaded stays, so the collector can pass it over. Requests leave it little to find.
    gc.freeze()
    gc.set_threshold(20_000)


async def _routing_problem(request: Request, error: HTTPException) -> Response:
    path = request.scope["path"].removeprefix(request.scope.get("root_path", ""))
    if error.status_code == 405:
        allowed = (error.headers or {}).get("Allow", "GET")
        detail = f"{quote(path)} takes {allowed}, not {quote(request.method)}."
        return Problem(405, detail, headers={"Allow": allowed}).response()
    hint = suggest(path, (operation.path for operation in OPERATIONS))
    return Problem(404, f"There is no route {quote(path)}.{hint}").response()


def _under_prefix(app: ASGIApp, prefix: str) -> ASGIApp:
    """Serve alike whether or not the proxy strips the prefix. Probes come without it."""

    async def prefixed(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            path = scope["path"]
            if path == prefix or not path.startswith(f"{prefix}/"):
                scope["path"] = prefix + ("/" if path == prefix else path)
            scope["root_path"] = prefix
        await app(scope, receive, send)

    return prefixed
