"""Times the reports against the calculation with its working, and watches memory as PDFs repeat."""

from functools import partial
from itertools import count
from resource import RUSAGE_SELF, getrusage

import gudgeon
from benchmarks.harness import milliseconds
from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from gudgeon.procedures import REGISTRY

PROCEDURES = ("engine/piston", "valve-train/assembly", "engine/design")
REVISIONS = count()


def report(name: str, procedure: str) -> None:
    """Each has a revision of its own, so that no cache can answer it."""
    request = {"procedure": procedure, "inputs": REGISTRY[procedure].example}
    export(FORMATS[name], request | {"document": {"revision": str(next(REVISIONS))}})


if __name__ == "__main__":
    for procedure in PROCEDURES:
        example = REGISTRY[procedure].example
        works = {name: partial(report, name, procedure) for name in ("html", "pdf")}
        works["steps"] = partial(gudgeon.calculate, procedure, example, steps=True)
        times = milliseconds(works, rounds=3)
        baseline = times.pop("steps")
        for name, taken in times.items():
            print(f"{procedure:24}{name:6}{taken:8.0f} ms{taken / baseline:8.0f}×")
    before = getrusage(RUSAGE_SELF).ru_maxrss
    for _ in range(5):
        report("pdf", PROCEDURES[-1])
    print(f"Peak memory after five more PDFs: {getrusage(RUSAGE_SELF).ru_maxrss / before:.2f}×")
