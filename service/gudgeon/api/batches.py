"""Answers many calculations as their own routes would, through the same cache. Runs in a job."""

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar

import orjson

from gudgeon.api.logs import log
from gudgeon.api.problems import Problem, problem_ref
from gudgeon.calculation import Refusal
from gudgeon.calculation.response_schema import response_ref
from gudgeon.calculation.value_types.base import Components, Json, Schema, object_schema, typed
from gudgeon.procedures import REGISTRY
from gudgeon.running.questions import Question
from gudgeon.running.workloads import Workload, fetch_cached, store_cached
from gudgeon.studies.batch import ITEM_ID

# Few enough for one round trip to Redis to stay well within its timeout.
ITEMS_PER_ROUND_TRIP = 32

Source = TypeVar("Source")
_Answer = tuple[int, bytes]


class Batch(Generic[Source]):
    """`read` makes a question of a source, `locate` may reword its faults, and `id_of` names it."""

    def __init__(
        self,
        work: Workload,
        read: Callable[[Source], Question],
        locate: Callable[[Source, Refusal], Refusal] = lambda source, refusal: refusal,
        id_of: Callable[[Source], str | int | None] = lambda source: None,
    ) -> None:
        self._work, self._read, self._locate, self._id_of = work, read, locate, id_of

    def answer(self, sources: Sequence[Source]) -> list[bytes]:
        """The JSON of each item, in order."""
        self._work.plan(len(sources))
        items: list[bytes] = []
        for start in range(0, len(sources), ITEMS_PER_ROUND_TRIP):
            part = sources[start : start + ITEMS_PER_ROUND_TRIP]
            read = self._work.collect(map(self._question, part))
            keys = dict.fromkeys(each.key for each in read if isinstance(each, Question))
            cached = fetch_cached(list(keys))
            bodies = dict(cached)
            items += self._items(part, read, bodies)
            store_cached({key: body for key, body in bodies.items() if key not in cached})
        return items

    def _question(self, source: Source) -> Question | _Answer:
        try:
            return self._read(source)
        except Exception as error:
            return self._failure(source, error)

    def _items(
        self, part: Sequence[Source], read: list[Question | _Answer], bodies: dict[str, bytes]
    ) -> Iterator[bytes]:
        for source, each in zip(part, read, strict=True):
            answer = self._answer(source, each, bodies) if isinstance(each, Question) else each
            item = b'{"status":%d,"body":%b}' % answer
            if (name := self._id_of(source)) is not None:
                item = b'{"id":%b,%b' % (orjson.dumps(name), item[1:])
            self._work.finish(len(item))
            yield item

    def _answer(self, source: Source, question: Question, bodies: dict[str, bytes]) -> _Answer:
        try:
            if question.key not in bodies:
                bodies[question.key] = question.answer()
        except Exception as error:
            return self._failure(source, error)
        return 200, bodies[question.key]

    def _failure(self, source: Source, error: Exception) -> _Answer:
        if isinstance(error, MemoryError):
            raise error
        if isinstance(error, Refusal):
            problem = Problem.of(self._locate(source, error))
        else:
            log.exception("item failed")
            problem = Problem.internal()
        return problem.status, problem.text()


def with_list(members: dict[str, Json], name: str, items: Sequence[bytes]) -> bytes:
    """A JSON object whose last member is a list of items that are JSON already."""
    opening = orjson.dumps(members | {name: []}).removesuffix(b"]}")
    separated = [piece for item in items for piece in (b",", item)][1:]
    return b"".join([opening, *separated, b"]}"])


def any_response_ref(components: Components) -> Schema:
    def any_response() -> Schema:
        responses = [response_ref(procedure, components) for procedure in REGISTRY.values()]
        return {"description": "The answer of any procedure.", "anyOf": responses}

    return components.ref("AnyResponse", any_response)


def items_schema(components: Components) -> Schema:
    def item() -> Schema:
        forms = [any_response_ref(components), problem_ref(components)]
        properties = {
            "id": ITEM_ID.schema(components) | {"description": "The item's id, if it had one."},
            "status": typed("integer", "The HTTP status that the calculation would have alone."),
            "body": {
                "description": "The item's response if its status is 200, or else the problem.",
                "anyOf": forms,
            },
        }
        return object_schema(properties, "The answer to one calculation of many.", "id")

    return typed(
        "array", "An answer for each, in order.", items=components.ref("BatchAnswer", item)
    )
