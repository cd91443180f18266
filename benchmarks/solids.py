"""The time and size of an engine's glb and drawings, and the memory that making them takes."""

from functools import partial

import psutil

from benchmarks.harness import Targets, milliseconds
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from gudgeon.geometry.meshes import manifold_of
from gudgeon.procedures import REGISTRY
from tests.support.servers import Service

LAYOUTS = ("inline-4", "v8-crossplane")


def request_for(layout: str, bore: float = 86) -> dict[str, object]:
    inputs = REGISTRY["engine/design"].example | {"layout": layout, "bore": bore}
    return {"procedure": "engine/design", "inputs": inputs}


def size_of(name: str, layout: str) -> int:
    """From the request to the file, with no mesh kept from an earlier call."""
    manifold_of.cache_clear()
    return len(export(FORMATS[name], request_for(layout)).content)


def megabytes_after_exports() -> tuple[float, float]:
    """Resident memory of the worker, and of the largest of its job processes."""
    with Service() as service:
        for bore in range(80, 90):
            request = request_for(LAYOUTS[-1], bore)
            service.http.post("/v1/engine/design", json=request["inputs"]).raise_for_status()
            service.http.post("/v1/export/glb", json=request).raise_for_status()
        worker = psutil.Process(service.process.pid)
        jobs = max(each.memory_info().rss for each in worker.children(recursive=True))
        return worker.memory_info().rss / 1e6, jobs / 1e6


if __name__ == "__main__":
    with Targets() as targets:
        for layout in LAYOUTS:
            times = milliseconds(
                {name: partial(size_of, name, layout) for name in ("csv", "glb", "drawing-pdf")},
                rounds=3,
            )
            design = times.pop("csv")
            for name, taken in times.items():
                print(f"{layout:16}{name:14}{taken:8.0f} ms{taken / design:6.1f}× a parameter file")
            targets.at_most(f"glb of the {layout} with its design, s", times["glb"] / 1e3, 1)
            targets.at_most(f"glb of the {layout}, MB", size_of("glb", layout) / 1e6, 2)
        worker, job = megabytes_after_exports()
        targets.at_most("The worker after ten V8s and their glb files, MB", worker, 250)
        targets.at_most("Its largest job process, MB", job, 250)
