"""A route, declared once for both the router and the OpenAPI document."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from gudgeon.api.calls import JSON, Call
from gudgeon.api.logs import log
from gudgeon.api.observation import REQUEST_ID, ROUTE
from gudgeon.api.problems import Problem
from gudgeon.api.services import Services
from gudgeon.calculation import Inputs, Refusal
from gudgeon.calculation.value_types.base import Components, Json, Schema

# No standard status says that the caller hung up. This is the one that proxies log.
_CALLER_LEFT = 499


@dataclass(frozen=True)
class Content:
    """A body in one media type. Both parts are worked out only when the document is wanted."""

    schema: Callable[[Components], Schema]
    example: Callable[[], Json] | None = None
    media_type: str = JSON

    @classmethod
    def file(cls, media_type: str, example: str | None = None) -> "Content":
        """A file, which the clients send and return as bytes. Only text can have an example."""
        return cls(
            lambda components: {"type": "string", "format": "binary"},
            (lambda: example) if example else None,
            media_type,
        )


@dataclass(frozen=True, kw_only=True)
class Operation:
    """A route. Its `id` is its operation id, from which the clients name their method.

    The example of a body, sent with `example_parameters` in path and query, has to give a 200.
    """

    id: str
    method: Literal["GET", "POST"]
    path: str
    tag: str
    summary: str
    description: str
    handle: Callable[[Call], Awaitable[Response]]
    answers: tuple[Content, ...]
    bodies: tuple[Content, ...] = ()
    path_parameters: type[Inputs] | None = None
    query: type[Inputs] | None = None
    example_parameters: Mapping[str, Json] = field(default_factory=dict)
    answer_headers: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_guarded(self) -> bool:
        """Whether keys and limits apply. Probes and scrapes have to get through regardless."""
        return self.path.startswith("/v1/")


class Endpoint:
    """Serves an operation. Whatever goes wrong in it becomes a problem response."""

    def __init__(self, operation: Operation, services: Services) -> None:
        self._operation = operation
        self._services = services
        self._answer = self._guarded if operation.is_guarded else operation.handle

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        response = await self.respond(scope, receive)
        await response(scope, receive, send)

    async def respond(self, scope: Scope, receive: Receive) -> Response:
        scope[ROUTE] = self._operation.path
        try:
            response = await self._answer(Call(Request(scope, receive), self._services))
        except Refusal as refusal:
            response = Problem.of(refusal).response()
        except Problem as problem:
            response = problem.response()
        except ClientDisconnect:
            response = Response(status_code=_CALLER_LEFT)
        except Exception:
            log.exception("request failed", request_id=scope[REQUEST_ID], route=scope[ROUTE])
            response = Problem.internal().response()
        return response

    async def _guarded(self, call: Call) -> Response:
        services = self._services
        if services.requests_in_hand >= services.settings.max_requests:
            raise Problem.overloaded()
        services.requests_in_hand += 1
        try:
            await services.access.admit(call.request)
            return await self._operation.handle(call)
        finally:
            services.requests_in_hand -= 1
