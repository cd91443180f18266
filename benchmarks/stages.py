"""Where the time of a calculation goes, in microseconds of processor time."""

from typing import Any

import gudgeon
from benchmarks.harness import Request, Work, milliseconds
from benchmarks.linkages import four_bar, linkage
from gudgeon.calculation import Procedure, run
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.response import respond
from gudgeon.calculation.sheet import Findings
from gudgeon.procedures import REGISTRY

REQUESTS = {
    "engine/piston": REGISTRY["engine/piston"].example,
    "springs/compression": REGISTRY["springs/compression"].example,
    "mechanisms/four-bar": four_bar(360),
    "mechanisms/linkage": linkage(360),
}


def stages(procedure: Procedure[Any, Any], request: Request) -> dict[str, Work]:
    """A stage by itself stays in the processor's caches, so the whole takes more than their sum."""
    sent = procedure.read(request)
    resolution, calculation = resolve(sent), run(procedure, sent)

    def method() -> None:
        findings = Findings(resolution.request, resolution.usage)
        procedure.solve(resolution.request, procedure.results.blank(findings))

    return {
        "reading": lambda: procedure.read(request),
        "defaults": lambda: resolve(sent),
        "method": method,
        "response": lambda: respond(calculation),
        "whole": lambda: gudgeon.calculate(procedure.id, request),
    }


if __name__ == "__main__":
    for name, request in REQUESTS.items():
        taken = milliseconds(stages(REGISTRY[name], request), rounds=30, calls=10)
        print(f"{name:22}", *(f"{stage} {1e3 * time:5.0f} " for stage, time in taken.items()))
