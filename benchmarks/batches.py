"""A batch against as many requests, and what ten times the rows cost in time and in memory."""

from collections.abc import Callable
from functools import partial
from http.client import HTTPConnection
from itertools import count
from time import perf_counter

import orjson

from benchmarks.harness import Request, Targets, job_by_itself, milliseconds, peak_megabytes
from gudgeon.api.calls import CalculationQuery
from gudgeon.api.routes.studies import answer_batch, answer_study
from gudgeon.api.routes.tables import TableQuery, answer_table
from gudgeon.procedures import REGISTRY
from gudgeon.running.workloads import Workload
from tests.support.servers import Service

PISTON = "engine/piston"
EXAMPLE = REGISTRY[PISTON].example
BATCH = 1000
_NUMBERS = count()


def new_bores(rows: int) -> list[float]:
    return [100 + next(_NUMBERS) / 1e5 for _ in range(rows)]


def new_pistons(rows: int) -> list[Request]:
    return [EXAMPLE | {"bore": bore} for bore in new_bores(rows)]


def batch(rows: int) -> bytes:
    items = [{"procedure": PISTON, "inputs": inputs} for inputs in new_pistons(rows)]
    return orjson.dumps({"items": items})


def study(rows: int) -> bytes:
    inputs = {name: value for name, value in EXAMPLE.items() if name != "bore"}
    varied = {"vary": {"bore": new_bores(rows)}, "select": ["head_thickness"]}
    return orjson.dumps({"procedure": PISTON, "inputs": inputs, **varied})


def table(rows: int) -> bytes:
    lines = [EXAMPLE.keys(), *(piston.values() for piston in new_pistons(rows))]
    return "\n".join(",".join(map(str, line)) for line in lines).encode()


# Each route, what makes its body, and the most rows that it takes.
ROUTES: dict[str, tuple[Callable[[int], bytes], int]] = {
    "/v1/batch": (batch, BATCH),
    "/v1/study": (study, 10_000),
    f"/v1/table/{PISTON}": (table, 10_000),
}
JOBS: dict[str, Callable[[Workload, bytes], object]] = {
    "/v1/batch": partial(answer_batch, query=CalculationQuery(units="si", steps=False)),
    "/v1/study": partial(answer_study, units="si"),
    f"/v1/table/{PISTON}": lambda work, body: answer_table(
        work, PISTON, body, TableQuery(units="si", steps=False), "csv"
    ),
}


def post(connection: HTTPConnection, route: str, body: bytes) -> bytes:
    connection.request("POST", route, body)
    response = connection.getresponse()
    assert response.status == 200
    return response.read()


def batch_against_requests(connection: HTTPConnection) -> float:
    """The requests go one after another, from the plainest of clients."""

    def singly() -> None:
        for piston in new_pistons(BATCH):
            post(connection, f"/v1/{PISTON}", orjson.dumps(piston))

    def at_once() -> None:
        assert post(connection, "/v1/batch", batch(BATCH)).count(b'{"status":200,') == BATCH

    taken = milliseconds({"singly": singly, "at once": at_once}, timer=perf_counter)
    return taken["singly"] / taken["at once"]


def growth_of_time(connection: HTTPConnection, route: str) -> float:
    body_of, most = ROUTES[route]

    def send(rows: int) -> None:
        post(connection, route, body_of(rows))

    works = {rows: partial(send, rows) for rows in (most // 10, most)}
    few, many = milliseconds(works, rounds=3, timer=perf_counter).values()
    return many / few


def growth_of_memory(route: str) -> float:
    """The job runs in this process, where its memory can be traced, and has no cache."""
    body_of, most = ROUTES[route]

    def run(rows: int) -> None:
        JOBS[route](Workload(max_seconds=600, max_answer_bytes=2**30), body_of(rows))

    with job_by_itself():
        run(1)
        few, many = (peak_megabytes(partial(run, rows)) for rows in (most // 10, most))
    return many / few


if __name__ == "__main__":
    with Service() as service, Targets() as targets:
        live = HTTPConnection("127.0.0.1", service.port, timeout=60)
        ratio = batch_against_requests(live)
        targets.at_least(f"A batch of {BATCH}, times as fast as its requests", ratio, 1.5)
        for path in ROUTES:
            targets.at_most(f"Time for ten times the rows: {path}", growth_of_time(live, path), 12)
        for path in ROUTES:
            targets.at_most(f"Memory for ten times the rows: {path}", growth_of_memory(path), 12)
