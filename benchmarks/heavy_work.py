"""What heavy and hostile work costs a worker and its other callers, on loopback.

Memory is that of the worker with all its processes, with each shared page counted once.
"""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from statistics import median
from time import perf_counter, sleep

import psutil

from benchmarks.costly_requests import costliest_request
from benchmarks.harness import Targets
from tests.support.deployment import memory_of_pod
from tests.support.loads import ENGINE, pistons, workbook_bombs
from tests.support.relay import Relay
from tests.support.servers import Redis, Service, wait_until

CALLERS = 8
_NUMBERS = count()


def mebibytes(service: Service) -> float:
    worker, total = psutil.Process(service.process.pid), 0
    for process in (worker, *worker.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_full_info().pss
    return total / 2**20


@contextmanager
def watching(service: Service) -> Iterator[list[float]]:
    readings, stop = [mebibytes(service)], threading.Event()

    def watch() -> None:
        while not stop.wait(0.05):
            readings.append(mebibytes(service))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield readings
    finally:
        stop.set()
        watcher.join()


def seconds(work: Callable[[], object]) -> float:
    started = perf_counter()
    work()
    return perf_counter() - started


def new_design(service: Service) -> float:
    inputs = ENGINE["inputs"] | {"speed": 1500 + next(_NUMBERS) / 10}
    return seconds(lambda: service.http.post("/v1/engine/design", json=inputs).raise_for_status())


def bombs(service: Service, targets: Targets) -> None:
    for name, bomb in workbook_bombs().items():
        with watching(service) as memory:
            started = perf_counter()
            assert service.http.post("/v1/table/engine/piston", content=bomb).status_code == 413
            targets.at_most(f"A workbook with {name} is refused in, s", perf_counter() - started, 3)
        targets.at_most("  and takes, MiB", max(memory) - memory[0], 300)


def abandoned_reports(service: Service, targets: Targets) -> None:
    idle, waited_for, abandoned = [], [], []
    for _ in range(3):
        idle.append(new_design(service))
        with ExitStack() as callers:
            for form in ("pdf", "html") * (CALLERS // 2):
                callers.enter_context(service.unread(f"/v1/export/{form}", ENGINE))
            sleep(0.5)
            waited_for.append(new_design(service))
        abandoned.append(new_design(service))
        sleep(1)
    for name, times in {"wanted": waited_for, "abandoned": abandoned}.items():
        ratio = median(times) / median(idle)
        targets.at_most(f"engine/design beside eight {name} reports, times its idle time", ratio, 5)


def one_report(service: Service, targets: Targets) -> None:
    with watching(service) as memory:
        service.http.post("/v1/export/pdf", json=ENGINE).raise_for_status()
    print(f"An engine's PDF takes the worker from {memory[0]:.0f} to {max(memory):.0f} MiB")
    sleep(1)
    targets.at_most("  and leaves, MiB", mebibytes(service) - memory[0], 50)


def everything_at_once(service: Service, targets: Targets) -> None:
    """Answers of nearly 64 MB that nobody reads, while every other kind of job is at its worst."""
    costly = costliest_request("flywheel/turning-moment")
    jobs = [(f"/v1/export/{form}", ENGINE) for form in ("pdf", "html", "html")]
    jobs += [("/v1/flywheel/turning-moment", costly | {"speed": 600 + n}) for n in range(6)]
    with watching(service) as memory, ExitStack() as stack, ThreadPoolExecutor(len(jobs)) as pool:
        batch = "/v1/batch?steps=true", pistons(1000)
        unread = [stack.enter_context(service.unread(*batch)) for _ in range(CALLERS)]
        for response in pool.map(lambda job: service.http.post(job[0], json=job[1]), jobs):
            assert response.status_code in (200, 503), response.text
        statuses = [connection.recv(12)[-3:].decode() for connection in unread]
    print(f"Eight unread batches were answered with {', '.join(statuses)}")
    targets.at_most("Everything at once, MiB", max(memory), memory_of_pod("limits"))


def slow_redis(targets: Targets) -> None:
    def piston(service: Service) -> float:
        request = {"bore": 100 + next(_NUMBERS) / 100, "max_pressure": 5}
        return seconds(lambda: service.http.post("/v1/engine/piston", json=request))

    limit = {"rate_limit": "1000/minute"}
    with (
        Redis() as redis,
        Relay(redis.port, delay=0.2) as slow,
        Service(redis_url=slow.url, **limit) as with_redis,
        Service(**limit) as without,
    ):
        wait_until(lambda: with_redis.http.get("/readyz").json()["redis"] == "up")
        slowed, alone = zip(
            *((piston(with_redis), piston(without)) for _ in range(50)), strict=True
        )
    ratio = median(slowed) / median(alone)
    targets.at_most("A piston with a Redis of 200 ms, times one with none", ratio, 2)


if __name__ == "__main__":
    with Targets() as targets:
        with Service(send_timeout_seconds=600) as service:
            service.http.timeout = 600
            new_design(service)
            service.http.post("/v1/batch", json=pistons(1000)).raise_for_status()
            targets.at_most("At rest, MiB", mebibytes(service), memory_of_pod("requests"))
            for measure in (bombs, abandoned_reports, one_report, everything_at_once):
                measure(service, targets)
        slow_redis(targets)
