"""Prepares a process for calculating."""

import gc
from importlib import import_module

from threadpoolctl import threadpool_limits

from gudgeon.quantities.units import load_unit_definitions


def load_slow_libraries() -> None:
    """Load what the first calculations would otherwise wait for."""
    load_unit_definitions()
    import_module("scipy.optimize")
    # The matrices are small: more threads gain nothing, and spin on the other workers' cores.
    threadpool_limits(1, "blas")
    # What is loaded stays, so the collector can pass it over. Requests leave it little to find.
    gc.freeze()
    gc.set_threshold(20_000)
