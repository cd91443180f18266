"""The ideal cycle that has an engine's peak pressure and its mean effective pressure."""

from functools import lru_cache
from typing import Any, Literal, NamedTuple

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.resolution import resolve
from gudgeon.procedures.engine.design.figures import to_digits
from gudgeon.procedures.engine.dynamics.cycle import pressure
from gudgeon.procedures.engine.dynamics.cycle.pressure_request import OttoCycle
from gudgeon.quantities.kinds import PRESSURE

Fuel = Literal["petrol", "diesel"]

_PEAK_OVER_MEAN = {"petrol": 6, "diesel": 9}
_USUAL_MEAN = {"petrol": PRESSURE.to_si(1.2), "diesel": PRESSURE.to_si(0.9)}
_RISE_OVER_MEAN = 3.1
_MAX_WITHOUT_BOOST = {"petrol": PRESSURE.to_si(1.45), "diesel": PRESSURE.to_si(0.9)}
_LEAST_CHARGE = 0.75
_COMPRESSION_OVER_PEAK = 0.97


class Unboosted(NamedTuple):
    """A cycle that breathes the atmosphere. Its pressures grow in step with the intake's."""

    intake: float
    compression: float
    back_pressure: float
    fullness: float

    @classmethod
    @lru_cache(maxsize=32)
    def at(cls, compression_ratio: float) -> "Unboosted":
        any_peak = {"kind": "otto", "max_pressure": 1}
        ideal = resolve(OttoCycle.read(any_peak | {"compression_ratio": compression_ratio})).request
        compression = pressure.compression_pressure(ideal)
        back_pressure = pressure.mean_compression_pressure(ideal, compression)
        return cls(
            ideal.intake_pressure, compression, back_pressure, pressure.fullness_of(ideal, 1)
        )


def usual_mean_pressure(fuel: Fuel, peak: float | None, compression_ratio: float) -> float:
    if peak is None:
        return _USUAL_MEAN[fuel]
    cycle = Unboosted.at(compression_ratio)
    by_otto = cycle.fullness * peak - cycle.back_pressure
    return to_digits(max(peak / _PEAK_OVER_MEAN[fuel], by_otto))


def usual_peak_pressure(fuel: Fuel, mean: float, compression_ratio: float) -> float:
    compression = boost_for(fuel, mean) * Unboosted.at(compression_ratio).compression
    return to_digits(compression + _RISE_OVER_MEAN * mean)


def boost_for(fuel: Fuel, mean: float) -> float:
    return max(1, mean / _MAX_WITHOUT_BOOST[fuel])


def without_load(fuel: Fuel, compression_ratio: float) -> dict[str, Any]:
    """As a request has it, in MPa. A petrol engine is throttled, and a diesel is not."""
    return {
        "kind": "wiebe",
        "fuel": fuel,
        "compression_ratio": float(compression_ratio),
        "mean_effective_pressure": 0.2,
        "intake_pressure": 0.04 if fuel == "petrol" else 0.1,
        "exhaust_pressure": 0.1,
    }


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
    charge = to_digits(max(least, min(most, boost_for(fuel, mean))))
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
