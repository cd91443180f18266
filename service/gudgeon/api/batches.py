"""Answers many calculations as their own routes would, through the same cache."""

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar

import orjson

from gudgeon.api.calculations import Calculation
from gudgeon.api.calls import Call
from gudgeon.api.logs import log
from gudgeon.api.observation import REQUEST_ID, ROUTE
from gudgeon.api.problems import Problem, problem_ref
from gudgeon.api.workloads import Workload
from gudgeon.calculation import Refusal
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Components, Json, Schema, object_schema, typed
from gudgeon.procedures import REGISTRY

# Few enough for one round trip to Redis to stay well within its timeout.
ITEMS_PER_ROUND_TRIP = 32

Source = TypeVar("Source")
_Answer = tuple[int, bytes]


class Batch(Generic[Source]):
    """`read` makes a calculation of a source, and `locate` may add to the faults of one."""

    def __init__(
        self,
        call: Call,
        work: Workload,
        read: Callable[[Source], Calculation],
        locate: Callable[[Source, Refusal], Refusal] = lambda source, refusal: refusal,
    ) -> None:
        self._call, self._work, self._read, self._locate = call, work, read, locate

    async def answer(self, sources: Sequence[Source]) -> list[bytes]:
        """The JSON of each item, in order."""
        cache, route = self._call.services.cache, self._call.request.scope[ROUTE]
        await self._work.plan(len(sources))
        items = []
        for start in range(0, len(sources), ITEMS_PER_ROUND_TRIP):
            part = sources[start : start + ITEMS_PER_ROUND_TRIP]
            read = await self._work.collect(map(self._calculation, part))
            keys = dict.fromkeys(each.key for each in read if isinstance(each, Calculation))
            cached = await cache.fetch(list(keys), route)
            bodies = dict(cached)
            items += await self._work.collect(self._items(part, read, bodies))
            await cache.store({key: body for key, body in bodies.items() if key not in cached})
        return items

    def _calculation(self, source: Source) -> Calculation | _Answer:
        try:
            return self._read(source)
        except Exception as error:
            return self._failure(source, error)

    def _items(
        self, part: Sequence[Source], read: list[Calculation | _Answer], bodies: dict[str, bytes]
    ) -> Iterator[bytes]:
        for source, each in zip(part, read, strict=True):
            answer = self._answer(source, each, bodies) if isinstance(each, Calculation) else each
            item = b'{"status":%d,"body":%b}' % answer
            self._work.finish(len(item))
            yield item

    def _answer(
        self, source: Source, calculation: Calculation, bodies: dict[str, bytes]
    ) -> _Answer:
        try:
            if calculation.key not in bodies:
                bodies[calculation.key] = calculation.answer()
        except Exception as error:
            return self._failure(source, error)
        return 200, bodies[calculation.key]

    def _failure(self, source: Source, error: Exception) -> _Answer:
        if isinstance(error, Refusal):
            problem = Problem.of(self._locate(source, error))
        else:
            log.exception("item failed", request_id=self._call.request.scope[REQUEST_ID])
            problem = Problem.internal()
        return problem.status, problem.text()


def with_list(members: dict[str, Json], name: str, items: Sequence[bytes]) -> bytes:
    """A JSON object whose last member is a list of items that are JSON already."""
    opening = orjson.dumps(members | {name: []}).removesuffix(b"]}")
    separated = [piece for item in items for piece in (b",", item)][1:]
    return b"".join([opening, *separated, b"]}"])


def items_schema(components: Components) -> Schema:
    def any_response() -> Schema:
        responses = [response_ref(procedure, components) for procedure in REGISTRY.values()]
        return {"description": "The answer of any procedure.", "anyOf": responses}

    def item() -> Schema:
        forms = [components.ref("AnyResponse", any_response), problem_ref(components)]
        properties = {
            "status": typed("integer", "The HTTP status that the calculation would have alone."),
            "body": {"description": "Its response if that is 200, else why not.", "anyOf": forms},
        }
        return object_schema(properties, "The answer to one calculation of many.")

    return typed(
        "array", "An answer for each, in order.", items=components.ref("BatchAnswer", item)
    )
