"""When a compression spring buckles, by EN 13906-1."""

from functools import partial
from typing import Literal

from gudgeon.calculation import Sheet, field
from gudgeon.calculation.maths import named, pi, sqrt
from gudgeon.procedures.springs.helical.request import WireInputs
from gudgeon.quantities.kinds import RATIO

EndCondition = Literal["fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"]

_SEATING = {"fixed_fixed": 0.5, "fixed_pinned": 0.707, "pinned_pinned": 1.0, "fixed_free": 2.0}

end_condition = partial(
    field,
    "How the ends are held against buckling. A guided spring is in a sleeve or on a rod.",
    default="fixed_fixed",
    why="between parallel plates",
)


def buckling_deflection(
    given: WireInputs, sheet: Sheet, ends: EndCondition, length: float, slenderness: float
) -> float | None:
    """By EN 13906-1:2013, 9.14, or None if it never buckles.

    `slenderness` is the free length over the mean diameter.
    """
    seating = named(_SEATING[ends], "nu", RATIO)
    moduli = sheet.let("Ratio of moduli", "g", RATIO, given.shear_modulus / given.elastic_modulus)
    stability = (1 - moduli) / (0.5 + moduli) * (pi / (seating * slenderness)) ** 2
    stability = sheet.let("Stability (over 1, it never buckles)", "q", RATIO, stability)
    return length * 0.5 / (1 - moduli) * (1 - sqrt(1 - stability)) if stability <= 1 else None
