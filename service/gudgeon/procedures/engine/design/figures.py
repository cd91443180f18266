"""How a figure that parts hand on is rounded, and how a choice made by judgement is worded."""

from math import floor, log10
from typing import Any

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import ceil


def to_digits(value: float, digits: int = 3) -> float:
    """Round up. No load needs more digits, and so an iteration comes to an exact end."""
    if value <= 0:
        return 0.0
    step = 10.0 ** (floor(log10(value)) + 1 - digits)
    return float(f"{ceil(value / step) * step:.{digits}g}")


def judged(value: Any, reason: str) -> Assumed:
    return Assumed(value, f"{reason} (engineering judgement)")
