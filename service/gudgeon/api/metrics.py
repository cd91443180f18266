"""Prometheus metrics. Every label has a bounded set of values, whatever is asked for."""

import os
from functools import cache

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    generate_latest,
    multiprocess,
)

from gudgeon.api.settings import MULTIPROCESS_DIRECTORY
from gudgeon.running.cache import Outcome

_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})
_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30)


class Metrics:
    def __init__(self) -> None:
        registry = self._registry = CollectorRegistry()
        Gauge("gudgeon_up", "Always 1.", registry=registry, multiprocess_mode="max").set(1)
        requests = Counter(
            "gudgeon_requests",
            "Requests answered.",
            ["method", "route", "status"],
            registry=registry,
        )
        latency = Histogram(
            "gudgeon_request_duration_seconds",
            "Time taken to answer.",
            ["route"],
            buckets=_SECONDS,
            registry=registry,
        )
        lookups = Counter(
            "gudgeon_cache_lookups", "Cache lookups.", ["route", "outcome"], registry=registry
        )
        self._redis_failures = Counter(
            "gudgeon_redis_failures", "Calls to Redis that failed or timed out.", registry=registry
        )
        self._redis_latency = Histogram(
            "gudgeon_redis_call_duration_seconds",
            "Time taken by the calls that Redis answered.",
            buckets=[each for each in _SECONDS if each <= 1],
            registry=registry,
        )
        # Finding a labelled series costs more than updating it.
        self._requests = cache(requests.labels)
        self._latency = cache(latency.labels)
        self._lookups = cache(lookups.labels)

    def count_request(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests(method if method in _METHODS else "other", route, status).inc()
        self._latency(route).observe(seconds)

    def count_lookups(self, route: str, outcome: Outcome, count: int) -> None:
        self._lookups(route, outcome).inc(count)

    def count_redis_call(self, seconds: float | None) -> None:
        if seconds is None:
            self._redis_failures.inc()
        else:
            self._redis_latency.observe(seconds)

    def exposition(self) -> bytes:
        if not os.environ.get(MULTIPROCESS_DIRECTORY):
            return generate_latest(self._registry)
        all_workers = CollectorRegistry()
        multiprocess.MultiProcessCollector(all_workers)  # type: ignore[no-untyped-call]
        return generate_latest(all_workers)
