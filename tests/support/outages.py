"""Two replicas on one Redis, under load on loopback, while things go wrong around them."""

import itertools
import random
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache

import httpx
import orjson

import gudgeon
from tests.support.servers import Redis, Service, wait_until

CALLERS = 8
MAX_REQUESTS = 500_000
POPULAR_DESIGNS = 200
SOUND_OUTCOMES = {"hit", "miss", "turned away"}


@dataclass
class Phase:
    """What the callers saw. `outcomes` counts `hit`, `miss`, `turned away` and each failure."""

    outcomes: Counter = field(default_factory=Counter)
    seconds: list = field(default_factory=list)


def _request(design):
    return {"bore": 50 + design / 1000, "max_pressure": 5}


def _answer(design):
    return orjson.dumps(gudgeon.calculate("engine/piston", _request(design)))


_popular_answer = cache(_answer)


class Load:
    """Callers who ask either replica for a popular or a new design, and check every byte."""

    def __init__(self, replicas):
        self.replicas = list(replicas)
        self.phases = defaultdict(Phase)
        self.phase = "warming up"
        self.unanswered = {}
        self.stop = threading.Event()
        self._numbers = itertools.count()

    def call(self, seed):
        rng = random.Random(seed)
        with httpx.Client(timeout=30, trust_env=False) as http:
            while not self.stop.is_set() and (number := next(self._numbers)) < MAX_REQUESTS:
                is_new = rng.random() < 0.3
                design = POPULAR_DESIGNS + number if is_new else rng.randrange(POPULAR_DESIGNS)
                expected = _answer(design) if is_new else _popular_answer(design)
                phase, started = self.phases[self.phase], time.perf_counter()
                outcome = self._ask(http, rng.choice(self.replicas), number, design, expected)
                phase.seconds.append(time.perf_counter() - started)
                phase.outcomes[outcome] += 1

    def _ask(self, http, replica, number, design, expected):
        url, headers = f"{replica.url}/v1/engine/piston", {"X-Request-ID": str(number)}
        try:
            response = http.post(url, json=_request(design), headers=headers)
        except httpx.TransportError:
            # As a load balancer would, stop using it. Its log shows whether it took the request.
            self.unanswered[str(number)] = replica
            self.replicas = [other for other in self.replicas if other is not replica]
            return "turned away"
        if response.status_code != 200:
            return f"status {response.status_code}"
        return response.headers["x-cache"] if response.content == expected else "wrong answer"


def run_outages(seconds, least_requests):
    """Each phase lasts that long, and for that many requests. Returns the phases by name.

    A request that a replica logged but did not answer is counted as `dropped`.
    """
    with Redis() as redis:
        # With no cache of their own, the replicas turn to Redis for every request.
        settings = {"redis_url": redis.url, "local_cache_bytes": 0, "redis_retry_seconds": 0.5}
        settings |= {"rate_limit": f"{MAX_REQUESTS}/hour"}
        with Service(**settings) as staying, Service(**settings) as leaving:
            events = {
                "all well": lambda: None,
                "Redis paused": redis.pause,
                "Redis resumed": redis.resume,
                "Redis killed": redis.kill,
                "Redis restarted": redis.start,
                "one replica sent SIGTERM": leaving.process.terminate,
            }
            load = Load([staying, leaving])
            with ThreadPoolExecutor(CALLERS) as callers:
                running = [callers.submit(load.call, seed) for seed in range(CALLERS)]
                try:
                    for name, event in events.items():
                        event()
                        _hold(load, name, seconds, least_requests)
                    leaving.process.wait(30)
                finally:
                    load.stop.set()
            for caller in running:
                caller.result()
            taken = {line.get("request_id") for line in leaving.log_lines()}
            lost = [n for n, to in load.unanswered.items() if to is staying or n in taken]
            load.phases[load.phase].outcomes.update(["dropped"] * len(lost))
    return {name: load.phases[name] for name in events}


def _hold(load, name, seconds, least_requests):
    load.phase = name
    outcomes = load.phases[name].outcomes
    time.sleep(seconds)
    wait_until(lambda: outcomes.total() >= least_requests)
    if name in ("all well", "Redis resumed", "Redis restarted"):
        wait_until(lambda: outcomes["hit"])
