"""Time and memory of each procedure's costliest request, with steps, against its example's."""

from functools import partial

import orjson

from benchmarks.costly_requests import costliest_request
from benchmarks.harness import Targets, answer, milliseconds, peak_megabytes, read
from gudgeon.procedures import REGISTRY

# Without steps, a request that does not take long runs on the event loop.
LONGEST_ON_THE_LOOP_MS = 5
LONGEST_MS = 3000

if __name__ == "__main__":
    on_the_loop, with_steps = {}, {}
    print(f"{'':30}{'example':>10}{'costliest':>12}{'with steps':>12}{'ratio':>8}{'memory':>10}")
    for name, procedure in REGISTRY.items():
        body = orjson.dumps(costliest_request(name))
        works = {
            "example": partial(answer, name, orjson.dumps(procedure.example)),
            "costliest": partial(answer, name, body),
            "with steps": partial(answer, name, body, steps=True),
        }
        example, costliest, with_steps[name] = milliseconds(works, rounds=3).values()
        if not read(name, body).takes_long:
            on_the_loop[name] = costliest
        print(
            f"{name:30}{example:7.2f} ms{costliest:9.2f} ms{with_steps[name]:9.1f} ms"
            f"{with_steps[name] / example:7.0f}×{peak_megabytes(works['with steps']):7.1f} MB"
        )
    with Targets() as targets:
        for label, times, most in (
            ("Longest on the event loop", on_the_loop, LONGEST_ON_THE_LOOP_MS),
            ("Longest of all", with_steps, LONGEST_MS),
        ):
            name = max(times, key=times.__getitem__)
            targets.at_most(f"{label}, ms: {name}", times[name], most)
