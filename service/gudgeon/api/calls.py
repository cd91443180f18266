"""One request as a route sees it: its query, its body and the worker's services."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar, cast
from urllib.parse import parse_qsl

import orjson
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import Message

from gudgeon.api.problems import Problem
from gudgeon.api.services import Services
from gudgeon.calculation import Fault, Inputs, Refusal, field
from gudgeon.calculation.inputs import Model
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem

JSON = "application/json"
# A larger body takes over a millisecond to read.
QUICK_BODY_BYTES = 4096
LONGEST_QUERY = 2048

Body = TypeVar("Body", bytes, bytearray)
Parsed = TypeVar("Parsed")


class UnitsQuery(Inputs):
    """The query of a route that answers with quantities."""

    units: UnitSystem = field(
        "Units of the response. Bare numbers in a request are always in default units.",
        default="si",
    )


@dataclass(slots=True)
class Call:
    request: Request
    services: Services

    def query(self, model: type[Model]) -> Model:
        """The query parameters, validated and with their defaults. Not to be changed."""
        text = self.request.scope["query_string"]
        if len(text) > LONGEST_QUERY:
            raise Problem(422, f"The query may have at most {LONGEST_QUERY} characters.")
        return cast(Model, _read_query(cast(Any, model), text))

    async def body(self) -> bytes:
        """The body, refused as soon as it is known to be too large."""
        settings = self.services.settings
        for name, declared in self.request.scope["headers"]:
            is_length = name == b"content-length" and declared.isdigit()
            if is_length and int(declared) > settings.max_body_bytes:
                raise self._too_large()
        # Most bodies come with their headers, and then a timer would cost more than the reading.
        first = _if_at_hand(self.request.receive())
        if first and first["type"] == "http.request" and not first.get("more_body"):
            body: bytes = first.get("body", b"")
            return self._within_limit(body)
        try:
            async with asyncio.timeout(settings.body_timeout_seconds):
                return await self._receive(first or await self.request.receive())
        except TimeoutError:
            detail = f"The body did not arrive within {settings.body_timeout_seconds:g} s."
            raise Problem(408, detail, headers={"Connection": "close"}) from None

    async def _receive(self, message: Message) -> bytes:
        body = bytearray()
        while message["type"] == "http.request":
            body += message.get("body", b"")
            self._within_limit(body)
            if not message.get("more_body"):
                return bytes(body)
            message = await self.request.receive()
        raise ClientDisconnect

    def _within_limit(self, body: Body) -> Body:
        if len(body) > self.services.settings.max_body_bytes:
            raise self._too_large()
        return body

    async def json(self, read: Callable[[Json], Parsed]) -> Parsed:
        """What `read` makes of the JSON body, whatever `Content-Type` it came with."""
        body = await self.body()
        if len(body) <= QUICK_BODY_BYTES:
            return read(parse_json(body))
        return await self.services.jobs.run(lambda: read(parse_json(body)))

    def _too_large(self) -> Problem:
        return Problem(
            413, f"The body may have at most {self.services.settings.max_body_bytes} bytes."
        )


def _if_at_hand(receiving: Awaitable[Message]) -> Message | None:
    """The message if it takes no waiting. Otherwise it is left for the next `receive`."""
    steps = receiving.__await__()
    try:
        next(steps)
    except StopIteration as done:
        message: Message = done.value
        return message
    steps.close()
    return None


def json_response(content: Json) -> Response:
    return Response(orjson.dumps(content), media_type=JSON)


@lru_cache(maxsize=256)
def _read_query(model: type[Inputs], text: bytes) -> Inputs:
    pairs = parse_qsl(text.decode(errors="replace"), keep_blank_values=True)
    try:
        if repeated := [
            key for key, count in Counter(key for key, _ in pairs).items() if count > 1
        ]:
            raise Refusal(Fault((key,), "repeated_key", "Give it only once.") for key in repeated)
        return resolve(model.read(dict(pairs))).request
    except Refusal as refusal:
        raise Problem.of(refusal, about="query") from None
