"""Makes one call of what the requests of one turn of the event loop ask for."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from typing import Generic, TypeVar

Item = TypeVar("Item")
Reply = TypeVar("Reply")


class Gathering(Generic[Item, Reply]):
    """A round trip to Redis costs little more for thirty keys than for one."""

    def __init__(self, call: Callable[[list[Item]], Awaitable[Reply]]) -> None:
        self._call = call
        self._items: list[Item] = []
        self._waiting: list[asyncio.Future[Reply]] = []
        # The event loop keeps only weak references to its tasks.
        self._under_way: set[asyncio.Task[None]] = set()

    def join(self, items: Iterable[Item]) -> Awaitable[Reply]:
        """The reply to a call with these items and those of the other requests."""
        loop = asyncio.get_running_loop()
        if not self._waiting:
            task = loop.create_task(self._make_call())
            self._under_way.add(task)
            task.add_done_callback(self._under_way.discard)
        self._items += items
        # A future each, so that a request that is cancelled takes no other with it.
        self._waiting.append(reply := loop.create_future())
        return reply

    async def _make_call(self) -> None:
        items, waiting = self._items, self._waiting
        self._items, self._waiting = [], []
        try:
            reply = await self._call(items)
        except Exception as error:
            for future in waiting:
                if not future.done():
                    future.set_exception(error)
        else:
            for future in waiting:
                if not future.done():
                    future.set_result(reply)
