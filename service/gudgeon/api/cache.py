"""Finished responses: in this process first, then in the Redis that replicas share."""

import zlib
from collections.abc import Mapping, Sequence
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

import orjson
from cachetools import LRUCache

import gudgeon
from gudgeon.api.metrics import Metrics
from gudgeon.api.redis_link import RedisLink
from gudgeon.api.settings import MEGABYTE, Settings
from gudgeon.calculation import Inputs
from gudgeon.quantities.kinds import UnitSystem

# A larger response would push out hundreds of small ones, and take Redis past its timeout.
LARGEST_ENTRY = MEGABYTE
_BOOKKEEPING_BYTES = 400
_CHECKSUM_BYTES = 4


@cache
def release() -> str:
    """Names the code that calculates. The version would not do: it can be forgotten."""
    package = Path(gudgeon.__file__).parent
    digest = sha256(f"{version('numpy')} {version('scipy')}".encode())
    for file in sorted(package.rglob("*")):
        if file.suffix in (".py", ".csv", ".json"):
            digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def cache_key(procedure_id: str, given: Inputs, units: UnitSystem, steps: bool) -> str:
    """The same for equal inputs in any units.

    Unlike `calculation_id` it tells a default from the same value sent, since the assumptions
    and warnings of the two differ.
    """
    identity = orjson.dumps([procedure_id, units, steps, given.as_sent()])
    return f"gudgeon:{release()}:{sha256(identity).hexdigest()[:32]}"


class ResponseCache:
    def __init__(self, settings: Settings, redis: RedisLink | None, metrics: Metrics) -> None:
        self._local: LRUCache[str, bytes] = LRUCache(settings.local_cache_bytes, _footprint)
        self._redis = redis
        self._expiry = settings.cache_ttl_seconds
        self._metrics = metrics

    async def fetch(self, keys: Sequence[str], route: str) -> dict[str, bytes]:
        """The responses that are cached, in one round trip to Redis at most."""
        found = {key: body for key in keys if (body := self._local.get(key))}
        wanted = [key for key in keys if key not in found]
        shared = await self._fetch_shared(wanted) if wanted else {}
        self._metrics.count_lookups(route, "local_hit", len(keys) - len(wanted))
        self._metrics.count_lookups(route, "redis_hit", len(shared))
        self._metrics.count_lookups(route, "miss", len(wanted) - len(shared))
        self._keep(shared)
        return found | shared

    async def store(self, responses: Mapping[str, bytes]) -> None:
        entries = {key: body for key, body in responses.items() if len(body) <= LARGEST_ENTRY}
        self._keep(entries)
        if self._redis and entries:
            pipeline = self._redis.client.pipeline(transaction=False)
            for key, body in entries.items():
                pipeline.set(key, _checksum(key, body) + body, ex=self._expiry)
            await self._redis.attempt(pipeline.execute)

    def _keep(self, entries: Mapping[str, bytes]) -> None:
        for key, body in entries.items():
            if _footprint(body) <= self._local.maxsize:
                self._local[key] = body

    async def _fetch_shared(self, keys: list[str]) -> dict[str, bytes]:
        if not (redis := self._redis):
            return {}
        entries = await redis.attempt(lambda: redis.client.mget(keys)) or ()
        return {
            key: body
            for key, entry in zip(keys, entries, strict=False)
            if (body := _open(key, entry))
        }


def _footprint(body: bytes) -> int:
    return len(body) + _BOOKKEEPING_BYTES


def _checksum(key: str, body: bytes) -> bytes:
    """Covers the key too, so that a sound entry under another's key is not served."""
    return zlib.crc32(body, zlib.crc32(key.encode())).to_bytes(_CHECKSUM_BYTES)


def _open(key: str, entry: object) -> bytes | None:
    if not isinstance(entry, bytes):
        return None
    body = entry[_CHECKSUM_BYTES:]
    return body if entry[:_CHECKSUM_BYTES] == _checksum(key, body) else None
