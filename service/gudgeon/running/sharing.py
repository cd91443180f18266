"""Lends a job of many rows the processes that are idle.

The job and its helpers take short parts from one queue. Each helper's part is a job of its own,
begun only while the pool has room, so another caller waits for at most one part.
"""

import asyncio
from collections.abc import Callable
from functools import partial
from time import process_time
from typing import Any, NamedTuple

from gudgeon.running.pool import Pool


class Claim(NamedTuple):
    """A job asks for its next part of `rows`. `calculate` gives the row of an index."""

    calculate: Callable[[int], Any]
    rows: range
    part_size: int


class Part(NamedTuple):
    """Rows that a helper has calculated, and its processor time."""

    rows: dict[int, Any]
    seconds: float


class Turn(NamedTuple):
    """The rows for the job to calculate next, and what its helpers have finished meanwhile."""

    own: range
    finished: list[Part]


class Helpers:
    """Those of one job. The job calculates for itself any part that a helper fails at."""

    def __init__(self, pool: Pool, seconds: float) -> None:
        self._pool, self._seconds = pool, seconds
        self._left: range | None = None
        self._part_size = 1
        self._finished: list[Part] = []
        self._given_back: list[range] = []
        self._tasks: set[asyncio.Task[None]] = set()
        self._has_failed = False

    async def turn(self, claim: Claim) -> Turn:
        if self._left is None:
            self._left = claim.rows
        self._part_size = claim.part_size
        self._tasks = {task for task in self._tasks if not task.done()}
        if not (self._left or self._finished or self._given_back) and self._tasks:
            await asyncio.wait(self._tasks, return_when=asyncio.FIRST_COMPLETED)
        own = self._given_back.pop() if self._given_back else self._take()
        if self._left and not self._has_failed:
            helping = (self._help(claim.calculate) for _ in range(self._pool.room))
            self._tasks.update(map(asyncio.create_task, helping))
        finished, self._finished = self._finished, []
        return Turn(own, finished)

    def stop(self) -> None:
        for task in self._tasks:
            task.cancel()

    def _take(self) -> range:
        """Parts shrink towards the end, so that all finish together."""
        left = self._left or range(0)
        size = max(min(self._part_size, len(left) // 4), 1)
        self._left = left[size:]
        return left[:size]

    async def _help(self, calculate: Callable[[int], Any]) -> None:
        while self._pool.room and not self._has_failed and (rows := self._take()):
            job = partial(_calculate_part, calculate, rows)
            try:
                part = await self._pool.run(job, self._seconds, asyncio.sleep)
            except Exception:
                self._given_back.append(rows)
                self._has_failed = True
            else:
                self._finished.append(part)


def _calculate_part(calculate: Callable[[int], Any], rows: range) -> Part:
    started = process_time()
    calculated = {index: calculate(index) for index in rows}
    return Part(calculated, process_time() - started)
