import asyncio
import os
import time
from functools import partial

import pytest

from gudgeon.running.errors import Overloaded
from gudgeon.running.launching import launch_context
from gudgeon.running.pool import Pool
from gudgeon.running.process import Recipe


def with_pool(use, queue):
    async def run():
        pool = Pool(Recipe(launch_context(["gudgeon.api.routes"]), 256 << 20, int), 1, queue)
        try:
            return await use(partial(pool.run, seconds=30, serve=asyncio.sleep))
        finally:
            await pool.close()

    return asyncio.run(run())


async def arrivals(run, times, clock):
    """Whether each job is taken. The first never ends."""
    tasks = []
    for clock[0] in times:
        tasks.append(asyncio.create_task(run(partial(time.sleep, 600))))
        await asyncio.sleep(0)
    taken = [not (task.done() and isinstance(task.exception(), Overloaded)) for task in tasks]
    for task in tasks:
        task.cancel()
    await asyncio.wait(tasks)
    return taken


@pytest.mark.parametrize(
    ("queue", "times"), [(2, (0, 0, 0, 0)), (100, (0, 60, 64, 66))], ids=["full", "slow"]
)
def test_a_queue_takes_no_more_when_it_is_full_or_slow(monkeypatch, queue, times):
    clock = [0.0]
    monkeypatch.setattr("gudgeon.running.pool.monotonic", lambda: clock[0])
    assert with_pool(lambda run: arrivals(run, times, clock), queue) == [True, True, True, False]


def test_an_error_comes_back_with_its_traceback_and_the_process_is_kept():
    async def use(run):
        before = await run(os.getpid)
        with pytest.raises(ValueError, match="Traceback"):
            await run(partial(int, "many"))
        return before, await run(os.getpid)

    before, after = with_pool(use, queue=0)
    assert before == after != os.getpid()
