"""A Redis that the service can do without."""

import asyncio
from collections.abc import Awaitable, Callable
from time import monotonic
from typing import TypeVar

from redis.asyncio import ConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from gudgeon.api.logs import log
from gudgeon.api.metrics import Metrics
from gudgeon.api.settings import Settings

Reply = TypeVar("Reply")


class RedisLink:
    """Calls Redis with a short timeout, and after a failure leaves it alone for a while."""

    def __init__(self, url: str, settings: Settings, metrics: Metrics) -> None:
        # One retry replaces a pooled connection that Redis closed while it was idle.
        self.pool = ConnectionPool.from_url(
            url,
            retry=Retry(NoBackoff(), 1),
            max_connections=2 * settings.max_requests,
            socket_timeout=None,  # `attempt` times the whole call.
        )
        self.client = Redis(connection_pool=self.pool)
        self.is_up = True
        self._timeout = settings.redis_timeout_seconds
        self._pause = settings.redis_retry_seconds
        self._resume_at = 0.0
        self._metrics = metrics

    async def attempt(self, call: Callable[[], Awaitable[Reply]]) -> Reply | None:
        """The reply to a call, or None if Redis is not to be had."""
        if not self.is_up:
            if monotonic() < self._resume_at:
                return None
            # This call alone finds out whether it is back.
            self._resume_at = monotonic() + self._pause
        try:
            async with asyncio.timeout(self._timeout):
                reply = await call()
        except Exception as error:  # A server that talks nonsense raises more than RedisError.
            self._note_failure(error)
            return None
        if not self.is_up:
            self.is_up = True
            log.info("redis is back")
        return reply

    async def close(self) -> None:
        await self.attempt(self.pool.disconnect)

    def _note_failure(self, error: Exception) -> None:
        self._metrics.redis_failures.inc()
        self._resume_at = monotonic() + self._pause
        if self.is_up:
            self.is_up = False
            log.warning("redis failed; going on without it", cause=type(error).__name__)
