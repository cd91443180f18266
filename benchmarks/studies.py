"""A study's rows against single calculations, and a study on two cores against one."""

from functools import partial
from itertools import count
from time import perf_counter

import orjson

import gudgeon
from benchmarks.harness import Request, Targets, job_by_itself, milliseconds
from gudgeon.api.routes.studies import answer_study
from gudgeon.procedures import REGISTRY
from gudgeon.running.workloads import Workload
from tests.support.servers import Service

SPRING, ENGINE = "springs/compression", "engine/design"
SPRINGS, ENGINES = 1000, 200
_NUMBERS = count()


def study(procedure: str, field: str, values: list[float], goal: str) -> Request:
    inputs, vary = REGISTRY[procedure].example, {field: values}
    return {"procedure": procedure, "inputs": inputs, "vary": vary, "select": [goal]}


def new_loads() -> list[float]:
    return [500 + next(_NUMBERS) / 1e3 for _ in range(SPRINGS)]


def rows_against_calculations() -> float:
    def singly() -> None:
        for load in new_loads():
            gudgeon.calculate(SPRING, REGISTRY[SPRING].example | {"max_load": load})

    def at_once() -> None:
        body = orjson.dumps(study(SPRING, "max_load", new_loads(), "mass"))
        answer_study(Workload(max_seconds=600, max_answer_bytes=2**30), body, "si")

    with job_by_itself():
        taken = milliseconds({"singly": singly, "at once": at_once}, rounds=10)
    alone, row = (each / SPRINGS for each in taken.values())
    print(f"A spring takes {alone:.3f} ms by itself, and {row:.3f} ms as a row")
    return alone / row


def seconds_for_engines(processes: int) -> float:
    def send(service: Service, rows: int) -> None:
        speeds = [5000.0 + 5 * row for row in range(rows)]
        body = study(ENGINE, "speed", speeds, "deck_height")
        assert service.http.post("/v1/study", json=body, timeout=600).json()["count"] == rows

    with Service(job_threads=processes, max_work_seconds=600) as service:
        send(service, 8)
        works = {"study": partial(send, service, ENGINES)}
        return milliseconds(works, rounds=1, timer=perf_counter)["study"] / 1e3


if __name__ == "__main__":
    with Targets() as targets:
        ratio = rows_against_calculations()
        targets.at_least(f"A row of {SPRINGS} springs, times as fast as one calculation", ratio, 1)
        one, two = map(seconds_for_engines, (1, 2))
        print(f"{ENGINES} engines take {one:.1f} s in one process, and {two:.1f} s in two")
        targets.at_least(f"{ENGINES} engines, times as fast on two cores", one / two, 1.7)
