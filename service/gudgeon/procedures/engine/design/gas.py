"""The ideal cycle that has an engine's peak pressure and its mean effective pressure."""

from typing import Any, Literal, NamedTuple

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.resolution import resolve
from gudgeon.procedures.engine.design.estimates import to_digits
from gudgeon.procedures.engine.dynamics.cycle import pressure
from gudgeon.procedures.engine.dynamics.cycle.request import OttoCycle
from gudgeon.quantities.kinds import PRESSURE

Fuel = Literal["petrol", "diesel"]

_PEAK_OVER_MEAN = {"petrol": 6, "diesel": 9}
_MAX_WITHOUT_BOOST = {"petrol": PRESSURE.to_si(1.3), "diesel": PRESSURE.to_si(0.9)}
_LEAST_CHARGE = 0.75
_COMPRESSION_OVER_PEAK = 0.97


class Unboosted(NamedTuple):
    """A cycle that breathes the atmosphere. Its pressures grow in step with the intake's."""

    intake: float
    compression: float
    back_pressure: float
    fullness: float

    @classmethod
    def at(cls, compression_ratio: float) -> "Unboosted":
        any_peak = {"kind": "otto", "max_pressure": 1}
        ideal = resolve(OttoCycle.read(any_peak | {"compression_ratio": compression_ratio})).request
        compression = pressure.compression_pressure(ideal)
        back_pressure = pressure.mean_compression_pressure(ideal, compression)
        return cls(
            ideal.intake_pressure, compression, back_pressure, pressure.fullness_of(ideal, 1)
        )


def usual_mean_pressure(fuel: Fuel, peak: float, compression_ratio: float) -> float:
    cycle = Unboosted.at(compression_ratio)
    by_otto = cycle.fullness * peak - cycle.back_pressure
    return to_digits(max(peak / _PEAK_OVER_MEAN[fuel], by_otto))


def fitted_cycle(fuel: Fuel, peak: float, mean: float, compression_ratio: float) -> dict[str, Any]:
    """A dual cycle, charged as the mean pressure calls for and as far as the peak allows."""
    cycle = Unboosted.at(compression_ratio)
    most = _COMPRESSION_OVER_PEAK * peak / cycle.compression
    if exceeds(_LEAST_CHARGE, most):
        detail = (
            f"Compression alone reaches about {PRESSURE.show(to_digits(cycle.compression))}. "
            "Raise max_pressure, or lower compression_ratio."
        )
        raise refusal("max_pressure", "below_compression_pressure", detail)
    least = (cycle.fullness * peak - mean) / cycle.back_pressure
    charge = to_digits(max(least, min(most, max(1, mean / _MAX_WITHOUT_BOOST[fuel]))))
    if exceeds(charge * cycle.compression, peak) or mean >= peak - charge * cycle.back_pressure:
        detail = (
            f"No cycle with a peak of {PRESSURE.show(peak)} has this mean at this compression "
            "ratio. From a twelfth to a fifth of the peak is usual."
        )
        raise refusal("mean_effective_pressure", "no_solution", detail)
    return {
        "kind": "dual",
        "compression_ratio": compression_ratio,
        "max_pressure": peak,
        "mean_effective_pressure": mean,
        "intake_pressure": charge * cycle.intake,
    }
