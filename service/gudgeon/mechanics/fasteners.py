"""The one rule by which studs, bolts and tappet screws are sized."""

from typing import Any, Literal

import numpy as np

from gudgeon.calculation import Criterion, Sheet, field
from gudgeon.calculation.maths import found, largest, pi, sqrt
from gudgeon.calculation.rounding import in_series
from gudgeon.catalogue import threads
from gudgeon.quantities.kinds import LENGTH

ThreadCore = Literal["minor_diameter", "stress_area", "fixed_ratio"]

# How many pitches the load-bearing diameter lies under the nominal one (ISO 898-1).
_PITCHES_UNDER = {"minor_diameter": threads.ROOT_PITCHES, "stress_area": 0.938194}
_FIXED_RATIO = 0.84


def thread_core_field() -> Any:
    return field(
        "Which diameter of a thread carries the load: the real root, that of the ISO 898-1 stress "
        "area, or the handbook's 0.84 of the nominal diameter.",
        default="minor_diameter",
        why="the real root of the thread",
    )


def size_fasteners(
    sheet: Sheet,
    name: str,
    criterion: Criterion,
    *,
    load: float,
    count: float,
    stress: float,
    core: ThreadCore,
    at_least: float | None = None,
) -> float:
    """Size and check `count` fasteners that share a load, with no preload. Returns their size.

    Sets `<name>_core_needed`, `<name>_diameter`, `<name>_core_diameter` and `<name>_thread`.
    """
    needed = sheet.put(f"{name}_core_needed", sqrt(4 * load / (pi * count * stress)))
    nominal = sheet.let("Thread with that core", "d_min", LENGTH, _nominal_for(needed, core))
    diameter = sheet.choose(
        f"{name}_diameter", largest(nominal, at_least or None), in_series(threads.next_thread)
    )
    core_diameter = sheet.put(f"{name}_core_diameter", _core_of(sheet, diameter, core))
    setattr(sheet, f"{name}_thread", threads.thread_label(diameter))
    sheet.check(criterion, 4 * load / (pi * count * core_diameter**2), stress)
    return diameter


def _core_of(sheet: Sheet, diameter: float, core: ThreadCore) -> float:
    if core == "fixed_ratio":
        return _FIXED_RATIO * diameter
    listed = found(threads.pitch_of(diameter), "ISO 261 coarse pitch", diameter)
    return diameter - _PITCHES_UNDER[core] * sheet.let("Thread pitch", "P_t", LENGTH, listed)


def _nominal_for(needed: float, core: ThreadCore) -> float:
    if core == "fixed_ratio":
        return needed / _FIXED_RATIO
    # The core is piecewise linear in the nominal diameter, so the table inverts exactly.
    cores = threads.DIAMETERS - _PITCHES_UNDER[core] * threads.PITCHES
    pitch = float(np.interp(needed, cores, threads.PITCHES))
    nominal = float(needed) + _PITCHES_UNDER[core] * pitch
    return found(nominal, "the least nominal diameter whose core is as large", needed)
