"""One request as a route sees it: its query, its body, its account and the way to run jobs."""

import asyncio
from collections import Counter
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any, TypeVar, cast
from urllib.parse import parse_qsl

import orjson
from starlette.requests import Request
from starlette.responses import Response

from gudgeon.api.observation import ROUTE
from gudgeon.api.problems import Problem
from gudgeon.api.services import Services
from gudgeon.calculation import Fault, Inputs, Refusal, field
from gudgeon.calculation.inputs import Model
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.response import Detail
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.running.errors import CallerLeft, RateExceeded
from gudgeon.running.redis_link import Patience
from gudgeon.running.runner import Lane
from gudgeon.running.workloads import Progress, Workload
from gudgeon.studies.files.cells import TooLarge

JSON = "application/json"
MAX_QUERY_LENGTH = 2048

Result = TypeVar("Result")


class UnitsQuery(Inputs):
    """The query of a route that answers with quantities."""

    units: UnitSystem = field(
        "Units of the response. Bare numbers in a request are always in default units.",
        default="si",
    )


class CalculationQuery(UnitsQuery):
    """How a calculation is to be answered."""

    steps: bool = field("Whether to add the working, formula by formula.", default=False)


class ProcedureQuery(CalculationQuery):
    """How one calculation is to be answered."""

    detail: Detail = field("A `summary` leaves out the curves and `requests`.", default="full")
    method_version: int | None = field(
        "Refuse with a 409 unless this is the method version in force.", default=None
    )


class Call:
    __slots__ = ("_body_bytes", "_held_bytes", "_paid", "patience", "request", "services", "units")

    def __init__(self, request: Request, services: Services) -> None:
        self.request, self.services = request, services
        self.patience = Patience(services.settings.redis_timeout_seconds)
        self.units: UnitSystem = "si"
        self._body_bytes = self._held_bytes = self._paid = 0

    @property
    def route(self) -> str:
        route: str = self.request.scope[ROUTE]
        return route

    async def admit(self) -> None:
        """Let the request in and count it, or raise the problem."""
        # A wrong key counts against its address, which slows guessing.
        if self.services.rate_limit:
            await self._charge(1)
        keys = self.services.keys
        if keys.are_required and not keys.identify(self.request):
            detail = "Send a valid API key as X-API-Key, or as a bearer token."
            raise Problem(401, detail, headers={"WWW-Authenticate": "Bearer"})

    def query(self, model: type[Model]) -> Model:
        """The query parameters, validated and with their defaults. Not to be changed."""
        text = self.request.scope["query_string"]
        if len(text) > MAX_QUERY_LENGTH:
            raise Problem(422, f"The query may have at most {MAX_QUERY_LENGTH} characters.")
        query = cast(Model, _read_query(cast(Any, model), text))
        self.units = query.__dict__.get("units", "si")
        return query

    async def body(self) -> bytes:
        """The body, refused as soon as it is known to be too large."""
        settings = self.services.settings
        for name, declared in self.request.scope["headers"]:
            is_length = name == b"content-length" and declared.isdigit()
            if is_length and int(declared) > settings.max_body_bytes:
                raise self._too_large()
        try:
            async with asyncio.timeout(settings.body_timeout_seconds):
                return await self._receive()
        except TimeoutError:
            detail = f"The body did not arrive within {settings.body_timeout_seconds:g} s."
            raise Problem(408, detail, headers={"Connection": "close"}) from None

    async def run(
        self, job: Callable[..., Result], *arguments: Any, lane: Lane = "calculations"
    ) -> Result:
        """The result of `job(*arguments)`, which runs in a process while the caller stays."""
        return await self.services.runner.run(partial(job, *arguments), self, lane)

    async def work(self, job: Callable[..., Result], *arguments: Any) -> Result:
        """The same for many calculations: `job(workload, *arguments)` is budgeted and charged."""
        return await self.services.runner.work(partial(_work, job, arguments), self)

    async def until_gone(self) -> None:
        while (await self.request.receive())["type"] != "http.disconnect":
            pass

    async def account_for(self, progress: Progress) -> None:
        self.hold(self._body_bytes + progress.answer_bytes)
        if (total := max(progress.planned, progress.time_taken)) > self._paid:
            try:
                await self._charge(total)
            except RateExceeded:
                # The caller gets no answer, and so pays only for the time that it took.
                await self._charge(min(self._paid, progress.time_taken))
                raise

    def hold(self, size: int) -> None:
        """Count so many bytes as held by this request, or raise if there is no room for them."""
        self.services.bytes_in_flight.change(self._held_bytes, size)
        self._held_bytes = size

    async def _charge(self, total: int) -> None:
        if limit := self.services.rate_limit:
            keys, client = self.services.keys, self.request.client
            key = keys.identify(self.request) if keys.are_required else None
            caller = key or f"address:{client.host if client else 'unknown'}"
            await limit.charge(caller, total, self._paid, self.patience)
        self._paid = total

    async def _receive(self) -> bytes:
        body = bytearray()
        while (message := await self.request.receive())["type"] == "http.request":
            body += message.get("body", b"")
            self._body_bytes = len(body)
            if self._body_bytes > self.services.settings.max_body_bytes:
                raise self._too_large()
            self.hold(self._body_bytes)
            if not message.get("more_body"):
                return bytes(body)
        raise CallerLeft

    def _too_large(self) -> Problem:
        return Problem(
            413, f"The body may have at most {self.services.settings.max_body_bytes} bytes."
        )


def _work(job: Callable[..., Result], arguments: tuple[Any, ...], workload: Workload) -> Result:
    try:
        return job(workload, *arguments)
    except TooLarge as error:
        raise Problem(413, error.faults[0].detail) from None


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
        resolved = resolve(model.read(dict(pairs))).request
    except Refusal as refusal:
        raise Problem.of(refusal, about="query") from None
    # A resolved request notes what is read of it, and so cannot cross to a job's process.
    return model.model_construct(resolved.model_fields_set, **dict(resolved))
