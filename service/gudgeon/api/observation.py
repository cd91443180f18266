"""Gives each request an id, and counts and logs it when it is answered."""

import random
import re
from collections.abc import Awaitable
from time import perf_counter

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gudgeon.api.logs import RequestLog
from gudgeon.api.metrics import Metrics

# Keys of the ASGI scope.
ROUTE = "gudgeon.route"
REQUEST_ID = "gudgeon.request_id"

_SAFE_REQUEST_ID = re.compile(rb"[\w.:+/=-]{1,128}")
_POLLED_ROUTES = frozenset({"/healthz", "/readyz", "/metrics"})


class Observed:
    """Plain ASGI middleware: Starlette's `BaseHTTPMiddleware` would halve the throughput."""

    def __init__(self, app: ASGIApp, metrics: Metrics, log: RequestLog) -> None:
        self._app = app
        self._metrics = metrics
        self._log = log

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started = perf_counter()
        request_id = _request_id(scope)
        scope[REQUEST_ID] = request_id.decode()
        status = 500

        def send_with_id(message: Message) -> Awaitable[None]:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                added = (b"x-request-id", request_id), (b"x-content-type-options", b"nosniff")
                message["headers"] = [*message.get("headers", ()), *added]
            return send(message)

        try:
            await self._app(scope, receive, send_with_id)
        finally:
            self._record(scope, status, perf_counter() - started)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        route = scope.get(ROUTE, "other")
        self._metrics.count_request(scope["method"], route, status, seconds)
        # Neither the query nor the body is logged: a design is the caller's own business.
        fields = {
            "request_id": scope[REQUEST_ID],
            "method": scope["method"],
            "route": route,
            "status": status,
            "duration_ms": round(seconds * 1e5) / 100,
            "client": (scope.get("client") or (None,))[0],
        }
        self._log.write("debug" if route in _POLLED_ROUTES else "info", fields)


def _request_id(scope: Scope) -> bytes:
    """The caller's id if it is safe to log and to echo, else a new one."""
    for name, value in scope["headers"]:
        if name == b"x-request-id" and _SAFE_REQUEST_ID.fullmatch(value):
            return bytes(value)
    return b"%032x" % random.getrandbits(128)
