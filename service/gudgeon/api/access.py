"""Who may call, and how often."""

from hashlib import sha256
from hmac import compare_digest
from math import ceil
from time import time

import limits
from limits.aio.storage import MemoryStorage, RedisStorage
from limits.aio.strategies import FixedWindowRateLimiter
from starlette.requests import Request

from gudgeon.api.problems import Problem
from gudgeon.api.redis_link import RedisLink
from gudgeon.api.settings import Settings


class Keys:
    """The accepted API keys, held as digests so that comparing takes the same time for any."""

    def __init__(self, settings: Settings) -> None:
        self._digests = [_digest(key.get_secret_value()) for key in settings.api_keys]

    @property
    def are_required(self) -> bool:
        return bool(self._digests)

    def identify(self, request: Request) -> str | None:
        """A name for the caller's key that does not give the key away; None if it is no key."""
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        bearer = token if scheme.lower() == "bearer" else ""
        for offered in (request.headers.get("x-api-key", ""), bearer):
            digest = _digest(offered.strip())
            if sum(compare_digest(digest, known) for known in self._digests):
                return f"key:{digest.hex()[:16]}"
        return None


def _digest(key: str) -> bytes:
    return sha256(key.encode()).digest()


class RateLimit:
    """Counts across replicas in Redis, and in this process whenever there is no Redis."""

    def __init__(self, rate: str, redis: RedisLink | None) -> None:
        self._rate = limits.parse(rate)
        self._local = FixedWindowRateLimiter(MemoryStorage())
        self._redis = redis
        self._shared = redis and FixedWindowRateLimiter(
            RedisStorage(
                "async+redis://",
                implementation="redispy",
                key_prefix="gudgeon:rate",
                connection_pool=redis.pool,  # type: ignore[arg-type]
            )
        )

    async def charge(self, caller: str, cost: int = 1, *, already: int = 0) -> None:
        """Count `cost` requests against a caller, of which `already` have been counted."""
        if cost > self._rate.amount:
            raise Problem(
                413,
                f"This work counts as {cost} requests, and the rate limit is {self._rate}. "
                "Send it in smaller parts.",
            )
        wait = None
        if self._redis and (shared := self._shared):
            wait = await self._redis.attempt(lambda: self._wait(shared, caller, cost - already))
        if wait is None:
            wait = await self._wait(self._local, caller, cost - already)
        if wait:
            detail = f"The rate limit of {self._rate} is used up. Try again in {wait} s."
            raise Problem(429, detail, headers={"Retry-After": str(wait)})

    async def _wait(self, limiter: FixedWindowRateLimiter, caller: str, cost: int) -> int:
        """Seconds until the caller may go on: 0 if the charge is within the limit."""
        if await limiter.hit(self._rate, caller, cost=cost):
            return 0
        window = await limiter.get_window_stats(self._rate, caller)
        return max(1, ceil(window.reset_time - time()))


class Access:
    def __init__(self, settings: Settings, redis: RedisLink | None) -> None:
        self._keys = Keys(settings)
        self._limit = RateLimit(settings.rate_limit, redis) if settings.rate_limit else None

    async def admit(self, request: Request) -> None:
        """Let a request in and count it, or raise the problem."""
        if self._limit:
            # A wrong key counts against its address, which slows guessing.
            await self._limit.charge(self._caller(request))
        if self._keys.are_required and not self._keys.identify(request):
            detail = "Send a valid API key as X-API-Key, or as a bearer token."
            raise Problem(401, detail, headers={"WWW-Authenticate": "Bearer"})

    async def charge(self, request: Request, cost: int, already: int = 1) -> None:
        """Count an admitted request as `cost` requests in all, once its size is known."""
        if self._limit and cost > already:
            await self._limit.charge(self._caller(request), cost, already=already)

    def _caller(self, request: Request) -> str:
        key = self._keys.identify(request) if self._keys.are_required else None
        return key or f"address:{request.client.host if request.client else 'unknown'}"
