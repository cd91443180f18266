"""What the samples of a scatter come to."""

from collections.abc import Sequence

import numpy as np
import scipy

from gudgeon.calculation import Curve
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.quantities.kinds import Kind, UnitSystem, tidy
from gudgeon.studies.variations import difference_of

PERCENTILES = (1, 5, 25, 50, 75, 95, 99)
CONFIDENCE = 0.95
# A result that moves by less than this share of itself moves only by round-off.
_NOISE = 1e-11
_HIGHEST_POWER, _SAMPLES_PER_TERM = 3, 8


def describe(
    values: Curve, scores: Curve, names: Sequence[str], kind: Kind, units: UnitSystem
) -> dict[str, Json]:
    """`values` are NaN where a sample has none. `scores` has a column for each tolerance."""
    is_known = np.isfinite(values)
    values, scores = values[is_known], scores[is_known]
    if values.size < 2:
        lacking = ("mean", "standard_deviation", "min", "max", "percentiles", "shares")
        return {"count": values.size, **dict.fromkeys((*lacking, "unexplained_share"))}

    def write(value: float) -> Json:
        return Number(kind).write(float(value), units)

    moves = np.ptp(values) > _NOISE * np.abs(values).max()
    shares = variance_shares(values, scores) if moves else np.zeros(len(names))
    deviation = float(values.std(ddof=1)) if moves else 0.0
    percentiles = zip(PERCENTILES, np.percentile(values, PERCENTILES), strict=True)
    return {
        "count": values.size,
        "mean": write(values.mean()),
        "standard_deviation": Number(difference_of(kind)).write(deviation, units),
        "min": write(values.min()),
        "max": write(values.max()),
        "percentiles": {f"p{percent}": write(value) for percent, value in percentiles},
        "shares": dict(zip(names, shares.round(6).tolist(), strict=True)),
        "unexplained_share": round(max(1 - float(shares.sum()), 0.0), 6) if moves else 0.0,
    }


def variance_shares(values: Curve, scores: Curve) -> Curve:
    """The share that each tolerance causes by itself, from a fit of one polynomial for each."""
    samples, count = scores.shape
    degree = min(max(samples // (_SAMPLES_PER_TERM * count), 1), _HIGHEST_POWER)
    terms = scores[:, :, np.newaxis] ** np.arange(1, degree + 1)
    terms -= terms.mean(axis=0)
    deviations = (values - values.mean()) / np.ptp(values)
    factors = np.linalg.lstsq(terms.reshape(samples, -1), deviations)[0]
    effects = (terms * factors.reshape(count, degree)).sum(axis=2)
    explained = effects.sum(axis=1).var() / deviations.var()
    variances = effects.var(axis=0)
    shares: Curve = explained * variances / (variances.sum() or 1)
    return shares


def failure_share(failed: int, unknown: int, samples: int) -> dict[str, Json]:
    """With Clopper and Pearson's interval. Its upper end counts the `unknown` as failures."""
    tail, worst = (1 - CONFIDENCE) / 2, failed + unknown
    inverse = scipy.special.betaincinv
    low = inverse(failed, samples - failed + 1, tail) if failed else 0
    high = inverse(worst + 1, samples - worst, 1 - tail) if worst < samples else 1
    return {
        "failures": failed,
        "failure_share": tidy(failed / samples),
        "confidence_interval": [round(float(low), 6), round(float(high), 6)],
    }
