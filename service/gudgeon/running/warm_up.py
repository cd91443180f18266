"""Imported by the process that job processes are forked from, so that each of them starts warm."""

import gc

import gudgeon
from gudgeon.procedures import REGISTRY
from gudgeon.running.cache import release
from gudgeon.running.libraries import load_slow_libraries

release()
load_slow_libraries()
# It runs most other procedures, and so builds what they build on first use.
gudgeon.calculate("engine/design", REGISTRY["engine/design"].example)
gc.freeze()
