"""The sizes that parts share, or that a rule grows. They only ever rise, so a design settles."""

from dataclasses import dataclass, replace
from functools import reduce
from math import isclose
from typing import Any

from gudgeon.calculation import Inputs, refusal
from gudgeon.calculation.maths import TOLERANCE, exceeds
from gudgeon.calculation.paths import as_path
from gudgeon.calculation.rounding import Rounding, round_up
from gudgeon.procedures.engine.design.figures import to_digits

# Each place where the caller can fix a size.
_PLACES = {
    "pin_diameter": ("adopt.piston.pin_diameter", "adopt.connecting_rod.pin_diameter"),
    "bush_length": ("piston.bush_length", "adopt.connecting_rod.bush_length"),
    "rod_length": ("connecting_rod.rod_length", "adopt.rod_length"),
    **{
        name: (f"adopt.connecting_rod.{name}", f"adopt.crankshaft.{name}")
        for name in ("crankpin_diameter", "crankpin_length")
    },
    **{
        name: (f"adopt.crankshaft.{name}",)
        for name in ("web_thickness", "middle_web_thickness", "journal_diameter", "flywheel_span")
    },
    **{
        name: (f"adopt.crankshaft.{name}", f"crankshaft_fatigue.{name}")
        for name in ("crankpin_fillet_radius", "journal_fillet_radius")
    },
    "oil_hole_diameter": (
        "adopt.crankshaft.oil_hole_diameter",
        "crankshaft_fatigue.oil_hole.diameter",
    ),
    "bearing_span": ("adopt.crankshaft.bearing_span", "balance.cylinder_pitch"),
    "shaft_diameter": ("adopt.crankshaft.shaft_diameter", "adopt.flywheel.shaft_diameter"),
}

# What is kept of a size that is not to be rounded, which would otherwise creep for ever.
_UNROUNDED_DIGITS = 5


def stated(given: Inputs, place: str) -> Any:
    """What the caller wrote at a place such as `adopt.piston.pin_diameter`, or None."""

    def member(holder: Any, name: Any) -> Any:
        return getattr(holder, name) if holder is not None and holder.gave(name) else None

    return reduce(member, as_path(place), given)


def agreed(given: Inputs, *places: str) -> float | None:
    """The one value that the caller wrote in any of several places."""
    written = [(place, value) for place in places if (value := stated(given, place)) is not None]
    if not written:
        return None
    (first_place, first), *others = written
    for place, value in others:
        if not isclose(value, first, rel_tol=TOLERANCE):
            detail = (
                f"{place} and {first_place} are one and the "
                "same, but their values differ. Make them equal, or remove one."
            )
            raise refusal(place, "conflicting_fields", detail)
    return float(first)


@dataclass(frozen=True)
class Sizes:
    """Those that are held so far. The caller's are `fixed`, and never change."""

    held: dict[str, float]
    fixed: frozenset[str]
    rounding: Rounding

    @classmethod
    def fixed_by(cls, given: Inputs, rounding: Rounding) -> "Sizes":
        fixed = {name: size for name, places in _PLACES.items() if (size := agreed(given, *places))}
        return cls(fixed, frozenset(fixed), rounding)

    def __getitem__(self, name: str) -> float:
        return self.held[name]

    def pins(self, *names: str) -> dict[str, float]:
        return {name: self.held[name] for name in names if name in self.held}

    def at_least(self, **needs: float | None) -> "Sizes":
        raised = {
            name: self.rounded(need)
            for name, need in needs.items()
            if need and name not in self.fixed and exceeds(need, self.held.get(name, 0))
        }
        return replace(self, held=self.held | raised)

    def rounded(self, need: float) -> float:
        if self.rounding == "none":
            return to_digits(need, _UNROUNDED_DIGITS)
        return round_up(need, self.rounding)
