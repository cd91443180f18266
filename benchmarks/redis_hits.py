"""Says for which procedures a hit in Redis is quicker than calculating the example again.

Both are timed from a request that has been read, since its key is made from its values.
"""

import asyncio
from functools import partial
from time import perf_counter

import orjson
import uvloop

from benchmarks.harness import answer, milliseconds, read
from gudgeon.api.services import Services
from gudgeon.api.settings import Settings
from gudgeon.procedures import REGISTRY
from gudgeon.running.redis_link import Patience
from tests.support.servers import Redis

TOGETHER = 32


def compare(runner: asyncio.Runner, services: Services, name: str) -> tuple[float, float, float]:
    """Milliseconds to calculate, to fetch alone, and to fetch as one of many requests."""
    body = orjson.dumps(REGISTRY[name].example)
    keys = [f"{name}:{index}" for index in range(TOGETHER)]
    runner.run(services.cache.store(dict.fromkeys(keys, answer(name, body)), Patience(10)))

    async def fetch(key: str) -> dict[str, bytes]:
        return await services.cache.fetch([key], name, Patience(10))

    async def one_by_one() -> None:
        for key in keys:
            assert await fetch(key)

    async def together() -> None:
        assert all(await asyncio.gather(*map(fetch, keys)))

    works = {
        "read": partial(read, name, body),
        "answer": partial(answer, name, body),
        "alone": lambda: runner.run(one_by_one()),
        "together": lambda: runner.run(together()),
    }
    taken = milliseconds(works, rounds=9, calls=2, timer=perf_counter)
    return taken["answer"] - taken["read"], taken["alone"] / TOGETHER, taken["together"] / TOGETHER


if __name__ == "__main__":
    with Redis() as redis, asyncio.Runner(loop_factory=uvloop.new_event_loop) as runner:
        services = Services(Settings(redis_url=redis.url, local_cache_bytes=0))
        print(
            f"{'':30}{'calculating':>12}   times as quick from Redis: alone, and {TOGETHER} at once"
        )
        for name in REGISTRY:
            again, alone, together = compare(runner, services, name)
            print(f"{name:30}{again:9.2f} ms{again / alone:10.1f}×{again / together:10.1f}×")
        runner.run(services.close())
