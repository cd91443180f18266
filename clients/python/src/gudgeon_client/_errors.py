"""What a call raises."""

from typing import Self

import httpx
from pydantic import ValidationError

from gudgeon_client.models import FieldError, Problem

SIGN_IN_HINT = "A proxy may be asking you to sign in."


class GudgeonError(Exception):
    """A call gave no answer."""


class ConnectionFailed(GudgeonError):
    """The service could not be reached, or did not answer in time."""


class ProblemError(GudgeonError):
    """The service refused a call. A design that fails a check is an answer, and never this.

    Attributes:
        status: The HTTP status: 422 for invalid input.
        code: A stable name for the problem, such as `rate_limited`.
        detail: What went wrong.
        errors: Each fault in the request, with its `pointer`, `code` and `detail`.
        request_id: What to look for in the service's log.
    """

    def __init__(self, problem: Problem, request_id: str | None = None) -> None:
        super().__init__(problem, request_id)
        self.status: int = problem.status
        self.code: str = problem.code
        self.detail: str = problem.detail
        self.errors: list[FieldError] = problem.errors
        self.request_id = request_id

    def __str__(self) -> str:
        faults = "".join(f"\n  {error.pointer}: {error.detail}" for error in self.errors)
        return f"{self.status} {self.code}:{faults or ' ' + self.detail}"

    @classmethod
    def of(cls, response: httpx.Response) -> Self:
        try:
            problem = Problem.model_validate_json(response.content)
        except ValidationError:
            problem = Problem(
                type="about:blank",
                title=response.reason_phrase,
                status=response.status_code,
                code="http_error",
                detail=_foreign_detail(response),
                errors=[],
            )
        return cls(problem, response.headers.get("x-request-id"))


def _foreign_detail(response: httpx.Response) -> str:
    if response.has_redirect_location:
        return (
            f"The call was redirected to {response.headers['location']}. No redirect is followed, "
            "since the API key would go with it. Give the client the service's own address."
        )
    return f"This answer is not Gudgeon's, and may be a proxy's: {response.text[:200]!r}"
