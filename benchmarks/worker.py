"""A worker's time to start, its memory, and how prompt its health checks stay under heavy jobs."""

from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from statistics import median
from time import perf_counter, sleep

import orjson
import psutil

from benchmarks.costly_requests import costliest_request
from benchmarks.harness import Targets
from gudgeon.procedures import REGISTRY
from tests.support.servers import Service

STARTS = 5
HEAVY = ("engine/design", "flywheel/turning-moment", "mechanisms/linkage", "gears/train")
# What Kubernetes gives a probe by default.
PROBE_TIMEOUT_MS = 1000


def seconds_to_start() -> float:
    started = perf_counter()
    with Service() as service:
        service.http.get("/readyz").raise_for_status()
        return perf_counter() - started


def megabytes_in_use(service: Service) -> float:
    """Once every procedure has run, and the cache is full."""
    for name, procedure in REGISTRY.items():
        service.http.post(f"/v1/{name}?steps=true", json=procedure.example).raise_for_status()
    for number in range(6000):
        piston = {"bore": 100 + number / 1e4, "max_pressure": 5}
        service.http.post("/v1/engine/piston", json=piston).raise_for_status()
    return psutil.Process(service.process.pid).memory_info().rss / 1e6


def probe_milliseconds(connection: HTTPConnection) -> float:
    sleep(0.01)
    started = perf_counter()
    connection.request("GET", "/healthz")
    connection.getresponse().read()
    return 1e3 * (perf_counter() - started)


def probes_idle_and_busy(service: Service) -> tuple[list[float], list[float]]:
    connection = HTTPConnection("127.0.0.1", service.port, timeout=60)
    bodies = {name: orjson.dumps(costliest_request(name)) for name in HEAVY}
    idle, busy = [probe_milliseconds(connection) for _ in range(50)], []
    with ThreadPoolExecutor(len(HEAVY)) as callers:
        jobs = [
            callers.submit(service.http.post, f"/v1/{name}", content=bodies[name]) for name in HEAVY
        ]
        while not all(job.done() for job in jobs):
            busy.append(probe_milliseconds(connection))
    for job in jobs:
        job.result().raise_for_status()
    return idle, busy


if __name__ == "__main__":
    with Targets() as targets:
        targets.at_most("Ready in, s", median(seconds_to_start() for _ in range(STARTS)), 2)
        with Service() as service:
            targets.at_most(
                "Resident memory without the job processes, MB", megabytes_in_use(service), 200
            )
            idle, busy = probes_idle_and_busy(service)
        print(f"A health check takes {median(idle):.1f} ms idle, and {median(busy):.1f} ms busy")
        targets.at_most("Slowest health check under heavy jobs, ms", max(busy), PROBE_TIMEOUT_MS)
