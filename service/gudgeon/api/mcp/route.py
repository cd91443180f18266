"""`POST /mcp`. It is no operation of the OpenAPI document: MCP describes itself."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import cache

from starlette.responses import Response
from starlette.routing import Route

from gudgeon.api.calls import Call
from gudgeon.api.mcp import MISSING_EXTRA, is_installed
from gudgeon.api.operations import Endpoint
from gudgeon.api.problems import Problem
from gudgeon.api.services import Services
from gudgeon.quantities.errors import quote

_PATH = "/mcp"


def mcp_route(services: Services) -> Route:
    return Route(_PATH, Endpoint(services, _PATH, _answer, is_guarded=True), methods=["POST"])


async def _answer(call: Call) -> Response:
    if not is_installed():
        raise Problem(404, MISSING_EXTRA)
    # MCP requires this: a page could otherwise reach a local server by rebinding its own name.
    origin, allowed = call.request.headers.get("origin"), call.services.settings.cors_origins
    if origin and origin not in allowed and "*" not in allowed:
        raise Problem(403, f"The origin {quote(origin)} is not in GUDGEON_CORS_ORIGINS.")
    return await (await asyncio.to_thread(_load_sdk))(call)


@cache
def _load_sdk() -> Callable[[Call], Awaitable[Response]]:
    """On first use and off the event loop, since it takes a second."""
    from gudgeon.api.mcp.transports import answer_request

    return answer_request
