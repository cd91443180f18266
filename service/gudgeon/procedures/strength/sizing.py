"""The sizes among which a column or a bar is looked for."""

from gudgeon.calculation import Refusal, refusal
from gudgeon.quantities.kinds import LENGTH

SMALLEST = LENGTH.to_si(0.001)
LARGEST = LENGTH.to_si(100_000)


def no_size_carries(load: str) -> Refusal:
    detail = f"No size up to {LENGTH.show(LARGEST)} is enough. Lower {load}, or check its unit."
    return refusal(load, "no_solution", detail)
