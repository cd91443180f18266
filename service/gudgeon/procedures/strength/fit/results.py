"""What `strength/fit` gives."""

from functools import partial
from typing import Literal

from gudgeon.calculation import Sheet, result
from gudgeon.quantities.kinds import LENGTH

FitType = Literal["clearance", "transition", "interference"]
ToleranceSystem = Literal["unilateral", "bilateral"]

_length = partial(result, kind=LENGTH)
_upper = partial(_length, "Largest size less the nominal one.")
_lower = partial(_length, "Smallest size less the nominal one.")
_mean = partial(_length, "Middle of the zone less the nominal size.")
_fundamental = partial(_length, "The deviation that places the zone. Null if it is symmetrical.")
_tolerance = partial(_length, "Width of the tolerance zone.")
_system = partial(
    result, "The tolerance system: `bilateral` if the zone lies on both sides of the nominal size."
)


class FitResults(Sheet):
    """The limits of each part that was given, and with both, how they fit."""

    hole_callout: str | None = result(
        "The hole's size for a drawing, always in mm: `25 H7 (+0.021/0)`."
    )
    hole_upper_deviation: float | None = _upper(symbol="ES")
    hole_lower_deviation: float | None = _lower(symbol="EI")
    hole_mean_deviation: float | None = _mean(symbol="E_m")
    hole_fundamental_deviation: float | None = _fundamental(symbol="E_f")
    hole_tolerance: float | None = _tolerance(symbol="IT_h")
    hole_max_size: float | None = _length("Largest size of the hole.", symbol="D_max")
    hole_min_size: float | None = _length("Smallest size of the hole.", symbol="D_min")
    hole_tolerance_system: ToleranceSystem | None = _system()

    shaft_callout: str | None = result(
        "The shaft's size for a drawing, always in mm: `25 g6 (-0.007/-0.020)`."
    )
    shaft_upper_deviation: float | None = _upper(symbol="es")
    shaft_lower_deviation: float | None = _lower(symbol="ei")
    shaft_mean_deviation: float | None = _mean(symbol="e_m")
    shaft_fundamental_deviation: float | None = _fundamental(symbol="e_f")
    shaft_tolerance: float | None = _tolerance(symbol="IT_s")
    shaft_max_size: float | None = _length("Largest size of the shaft.", symbol="d_max")
    shaft_min_size: float | None = _length("Smallest size of the shaft.", symbol="d_min")
    shaft_tolerance_system: ToleranceSystem | None = _system()

    fit_callout: str | None = result(
        "The fit of two ISO classes for an assembly drawing, in mm: `25 H7/g6`."
    )
    fit_type: FitType | None = result("Whether the parts are always loose, always tight or either.")
    basis: Literal["hole", "shaft", "neither"] | None = result(
        "The part whose zone starts at the nominal size."
    )
    min_clearance: float | None = _length(
        "Least clearance; negative if the parts interfere.", symbol="C_min"
    )
    max_clearance: float | None = _length(
        "Greatest clearance; negative if the parts interfere.", symbol="C_max"
    )
    mean_clearance: float | None = _length(
        "Mean of the least and the greatest clearance.", symbol="C_m"
    )
    allowance: float | None = _length("Clearance at maximum material.", symbol="C_a")
    fit_tolerance: float | None = _length("Spread of the clearance.", symbol="IT_f")
    max_interference: float | None = _length(
        "Greatest interference; null for a clearance fit.", symbol="U_max"
    )
    min_interference: float | None = _length(
        "Least interference; null unless it is an interference fit.", symbol="U_min"
    )
    operating_min_clearance: float | None = _length(
        "Least clearance at the running temperatures.", symbol="C_Tmin"
    )
    operating_max_clearance: float | None = _length(
        "Greatest clearance at the running temperatures.", symbol="C_Tmax"
    )
    operating_fit_type: FitType | None = result("The type of fit at the running temperatures.")
