"""Puts the service together."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import lru_cache

import orjson
from fastapi import FastAPI
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from gudgeon.api.calls import JSON
from gudgeon.api.logs import RequestLog, configure_logs
from gudgeon.api.mcp.route import mcp_route
from gudgeon.api.observation import Observed
from gudgeon.api.openapi import openapi_document
from gudgeon.api.operations import Endpoint
from gudgeon.api.problems import Problem
from gudgeon.api.routes import OPERATIONS, TAGS
from gudgeon.api.sending import compressed
from gudgeon.api.services import Services
from gudgeon.api.settings import Settings, load_settings
from gudgeon.api.workbench import workbench_routes
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest
from gudgeon.running.cache import release
from gudgeon.running.libraries import load_slow_libraries

# The first requests have the processor to themselves before the process for jobs is started.
_HEAD_START_SECONDS = 3
_MCP_HEADERS = ["Mcp-Method", "Mcp-Name", "Mcp-Protocol-Version"]
_OWN_HEADERS = ["Content-Disposition", "Retry-After", "X-Cache", "X-Request-ID"]


def create_app(settings: Settings | None = None) -> ASGIApp:
    """The ASGI application, set up from the environment unless settings are given."""
    settings = settings or load_settings()
    configure_logs(settings.log_level)
    services = Services(settings)

    app = _with_short_cuts(compressed(_routes(services)), services)
    if settings.cors_origins:
        app = CORSMiddleware(
            app,
            settings.cors_origins,
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization", "X-API-Key", "X-Request-ID", *_MCP_HEADERS],
            expose_headers=_OWN_HEADERS,
        )
    app = Observed(app, services.metrics, RequestLog(settings.log_level))
    if settings.root_path:
        app = _under_prefix(app, settings.root_path)
    if settings.trusted_proxies:
        app = ProxyHeadersMiddleware(app, settings.trusted_proxies)  # type: ignore[arg-type, assignment]
    return app


def _with_short_cuts(router: ASGIApp, services: Services) -> ASGIApp:
    """Look a fixed path up at once. The router would try the pattern of each route in turn."""
    endpoints = {
        (each.method, each.path): Endpoint.of(each, services)
        for each in OPERATIONS
        if not each.path_parameters
    }

    async def route(scope: Scope, receive: Receive, send: Send) -> None:
        endpoint = None
        if scope["type"] == "http":
            path = scope["path"].removeprefix(scope.get("root_path", ""))
            endpoint = endpoints.get((scope["method"], path))
        await (endpoint or router)(scope, receive, send)

    return route


def _routes(services: Services) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        release()
        warming = asyncio.create_task(_warm_up(services))
        yield
        warming.cancel()
        await services.close()

    @lru_cache(maxsize=1)
    def document(root_path: str) -> bytes:
        servers = [{"url": root_path or "/"}]
        return orjson.dumps(openapi_document(OPERATIONS, TAGS) | {"servers": servers})

    def serve_document(request: Request) -> Response:
        return Response(document(request.scope.get("root_path", "")), media_type=JSON)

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
        *(
            Route(each.path, Endpoint.of(each, services), methods=[each.method])
            for each in OPERATIONS
        ),
        Route("/openapi.json", serve_document),
        mcp_route(services),
        *workbench_routes(services.settings.root_path),
    ]
    return app


async def _warm_up(services: Services) -> None:
    """Done beside the first requests, which would otherwise each wait for a part of it."""
    if services.redis:
        services.redis.start()
    await asyncio.to_thread(load_slow_libraries)
    await asyncio.sleep(_HEAD_START_SECONDS)
    await services.runner.warm_up()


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
