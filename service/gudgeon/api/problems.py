"""Every error as RFC 9457 `application/problem+json`."""

import json
from collections.abc import Iterable, Mapping
from http import HTTPStatus
from typing import Any

from starlette.responses import Response

from gudgeon.calculation import Fault, Procedure, Refusal
from gudgeon.calculation.json_text import BrokenJson
from gudgeon.calculation.response_schema import fault_ref
from gudgeon.calculation.value_types.base import Components, Json, Schema, object_schema, typed
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.running.errors import Overloaded, RateExceeded, TooMuchWork

MEDIA_TYPE = "application/problem+json"

# Each status, its stable code, and what it means to a caller.
PROBLEMS = {
    400: ("invalid_json", "The body is not JSON."),
    401: ("unauthorised", "The service needs an API key, and none or a wrong one was sent."),
    403: ("forbidden_origin", "A page of this origin may not call `/mcp`."),
    404: ("not_found", "There is no such route or item."),
    405: ("method_not_allowed", "The route does not take this method."),
    408: ("body_timeout", "The body did not arrive in time."),
    409: ("method_version_differs", "The method version in force is not the one asked for."),
    413: ("too_large", "The body, or the work that it asks for, is too large."),
    422: ("invalid_request", "The request is invalid or has no solution. `errors` says why."),
    429: ("rate_limited", "The rate limit is used up. `Retry-After` says for how long."),
    431: ("headers_too_large", "The request line and headers are too large."),
    500: ("internal_error", "A fault of the service, never of the request."),
    503: ("overloaded", "The worker is full, or is stopping. Try again after `Retry-After`."),
}


class Problem(Exception):
    """An error response, raised from wherever it is found."""

    def __init__(
        self,
        status: int,
        detail: str,
        *,
        code: str | None = None,
        faults: Iterable[Fault] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail)
        self.status = status
        self.code = code or PROBLEMS.get(status, PROBLEMS[500])[0]
        self.detail = detail
        self.faults = list(faults)
        self.headers = headers

    def __reduce__(self) -> tuple[Any, ...]:
        """A job may raise one in another process."""
        return Problem, (self.status, self.detail), vars(self)

    @classmethod
    def explaining(cls, error: Exception, units: UnitSystem = "si") -> "Problem | None":
        """The problem that an error is to the caller. None for a fault of the service."""
        match error:
            case Problem():
                return error
            case Refusal():
                return cls.of(error.in_units(units))
            case Overloaded():
                return cls.unavailable("The service is at its limit.")
            case TooMuchWork():
                return cls(413, str(error))
            case RateExceeded():
                return cls(429, str(error), headers={"Retry-After": str(error.wait_seconds)})
        return None

    @classmethod
    def of(cls, refusal: Refusal, *, about: str = "request") -> "Problem":
        first, others = refusal.faults[0], len(refusal.faults) - 1
        detail = first.detail
        if first.path:
            detail = f"The {about} is invalid at {first.pointer}: {detail}"
        if others:
            detail += f" See errors for {others} more."
        return cls(400 if isinstance(refusal, BrokenJson) else 422, detail, faults=refusal.faults)

    @classmethod
    def unavailable(cls, cause: str) -> "Problem":
        return cls(503, f"{cause} Try again.", headers={"Retry-After": "1"})

    @classmethod
    def internal(cls) -> "Problem":
        return cls(500, "The service failed. Please report it with the X-Request-ID header.")

    def body(self) -> dict[str, Json]:
        return {
            "type": "about:blank",
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "code": self.code,
            "detail": self.detail,
            "errors": [fault.write() for fault in self.faults],
        }

    def text(self) -> bytes:
        text = json.dumps(self.body(), ensure_ascii=False, separators=(",", ":"))
        return text.encode(errors="replace")

    def response(self) -> Response:
        return Response(self.text(), self.status, self.headers, MEDIA_TYPE)


def require_version(procedure: Procedure[Any, Any], expected: int | None) -> None:
    try:
        procedure.require_version(expected)
    except Refusal as refusal:
        raise Problem(409, refusal.faults[0].detail) from None


def problem_ref(components: Components) -> Schema:
    def problem() -> Schema:
        errors = fault_ref(components)
        properties = {
            "type": typed("string", "Always `about:blank`: the status says what kind it is."),
            "title": typed("string", "The name of the status."),
            "status": typed("integer", "The HTTP status."),
            "code": typed("string", "A stable name for the problem, such as `rate_limited`."),
            "detail": typed("string", "What went wrong."),
            "errors": typed("array", "Each fault in the request, if it has any.", items=errors),
        }
        return object_schema(properties, "An error, in the form of RFC 9457.")

    return components.ref("Problem", problem)
