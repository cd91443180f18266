"""Finished responses: in this process first, then in the Redis that replicas share."""

import zlib
from collections import OrderedDict
from collections.abc import Mapping, Sequence
from functools import cache, partial
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

import orjson

import gudgeon
from gudgeon.api.gathering import Gathering
from gudgeon.api.metrics import Metrics
from gudgeon.api.redis_link import RedisLink
from gudgeon.api.settings import MEGABYTE, Settings
from gudgeon.calculation import Inputs
from gudgeon.quantities.kinds import UnitSystem

# A larger response would push out hundreds of small ones, and take Redis past its timeout.
LARGEST_ENTRY = MEGABYTE
_BOOKKEEPING_BYTES = 400
_CHECKSUM_BYTES = 4
# MSET can set no expiry, and the client takes several times as long over a pipeline of SETs.
_SET_ALL = "for i, key in ipairs(KEYS) do redis.call('SET', key, ARGV[i + 1], 'EX', ARGV[1]) end"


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
        self._local = _LocalCache(settings.local_cache_bytes)
        self._metrics = metrics
        self._reads = redis and Gathering(partial(_read_shared, redis))
        self._writes = redis and Gathering(
            partial(_write_shared, redis, settings.cache_ttl_seconds)
        )

    async def fetch(self, keys: Sequence[str], route: str) -> dict[str, bytes]:
        """The responses that are cached, in one round trip to Redis at most."""
        found, wanted = {}, []
        for key in keys:
            if body := self._local.get(key):
                found[key] = body
            else:
                wanted.append(key)
        if local_hits := len(found):
            self._metrics.count_lookups(route, "local_hit", local_hits)
        if wanted and self._reads:
            entries = await self._reads.join(wanted)
            for key in wanted:
                if body := _open(key, entries.get(key)):
                    found[key] = body
                    self._local.put(key, body)
        if redis_hits := len(found) - local_hits:
            self._metrics.count_lookups(route, "redis_hit", redis_hits)
        if misses := len(keys) - len(found):
            self._metrics.count_lookups(route, "miss", misses)
        return found

    async def store(self, responses: Mapping[str, bytes]) -> None:
        entries = [entry for entry in responses.items() if len(entry[1]) <= LARGEST_ENTRY]
        for key, body in entries:
            self._local.put(key, body)
        if entries and self._writes:
            await self._writes.join(entries)


class _LocalCache:
    """Holds so many bytes, and drops what has gone unused for longest."""

    def __init__(self, size: int) -> None:
        self._bodies: OrderedDict[str, bytes] = OrderedDict()
        self._size = self._room = size

    def get(self, key: str) -> bytes | None:
        if body := self._bodies.get(key):
            self._bodies.move_to_end(key)
        return body

    def put(self, key: str, body: bytes) -> None:
        footprint = len(body) + _BOOKKEEPING_BYTES
        if footprint > self._size or key in self._bodies:
            return
        self._bodies[key] = body
        self._room -= footprint
        while self._room < 0:
            _, dropped = self._bodies.popitem(last=False)
            self._room += len(dropped) + _BOOKKEEPING_BYTES


async def _read_shared(redis: RedisLink, keys: list[str]) -> dict[str, object]:
    entries = await redis.attempt(lambda: redis.client.mget(keys))
    return dict(zip(keys, entries, strict=False)) if isinstance(entries, list) else {}


async def _write_shared(redis: RedisLink, expiry: int, entries: list[tuple[str, bytes]]) -> None:
    keys = [key for key, _ in entries]
    sealed = [_checksum(key, body) + body for key, body in entries]
    await redis.attempt(lambda: redis.client.eval(_SET_ALL, len(keys), *keys, expiry, *sealed))


def _checksum(key: str, body: bytes) -> bytes:
    """Covers the key too, so that a sound entry under another's key is not served."""
    return zlib.crc32(body, zlib.crc32(key.encode())).to_bytes(_CHECKSUM_BYTES)


def _open(key: str, entry: object) -> bytes | None:
    if not isinstance(entry, bytes):
        return None
    body = entry[_CHECKSUM_BYTES:]
    return body if entry[:_CHECKSUM_BYTES] == _checksum(key, body) else None
