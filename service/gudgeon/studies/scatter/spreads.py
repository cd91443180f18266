"""What a tolerance means at a nominal value: a distribution to draw from."""

from math import sqrt
from typing import NamedTuple

import scipy

from gudgeon.calculation import POSITIVE, Curve, Refusal, refusal
from gudgeon.calculation.faults import under
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.numbers import Number
from gudgeon.catalogue import iso286
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import LENGTH, RATIO, Kind, UnitSystem
from gudgeon.studies.input_paths import InputPath
from gudgeon.studies.scatter.request import Distribution, Tolerance
from gudgeon.studies.variations import difference_of, only_kind

# Half of a band, in standard deviations.
_HALF_BAND = {"normal": 3, "uniform": sqrt(3)}


class Spread(NamedTuple):
    """In SI units. The mean of an ISO 286 zone is its middle, and not the nominal size."""

    field: InputPath
    kind: Kind
    nominal: float
    mean: float
    deviation: float
    distribution: Distribution

    def standard_scores(self, shares: Curve) -> Curve:
        """The distances from the mean, in standard deviations, under which these shares lie."""
        if self.distribution == "uniform":
            return (2 * shares - 1) * _HALF_BAND["uniform"]
        scores: Curve = scipy.special.ndtri(shares)
        return scores

    def as_sent(self, score: float) -> float:
        return self.kind.express(self.mean + score * self.deviation)

    def write(self, units: UnitSystem) -> dict[str, Json]:
        number = Number(self.kind)
        return {
            "field": self.field.name,
            "distribution": self.distribution,
            "nominal": number.write(self.nominal, units),
            "mean": number.write(self.mean, units),
            "standard_deviation": Number(difference_of(self.kind)).write(self.deviation, units),
        }


def spread_of(field: InputPath, nominal: float, tolerance: Tolerance | str) -> Spread:
    kind = only_kind(field)
    if isinstance(tolerance, str):
        return _iso_spread(field, nominal, tolerance, "normal")
    if faults := tolerance.all_faults():
        raise Refusal(faults)
    distribution = tolerance.distribution or "normal"
    if tolerance.tolerance_class is not None:
        with under("tolerance_class"):
            return _iso_spread(field, nominal, tolerance.tolerance_class, distribution)
    if tolerance.plus_minus is None:
        with under("standard_deviation"):
            deviation = _width(tolerance.standard_deviation, kind, nominal)
    else:
        with under("plus_minus"):
            deviation = _width(tolerance.plus_minus, kind, nominal) / _HALF_BAND[distribution]
    return Spread(field, kind, nominal, nominal, deviation, distribution)


def _width(raw: Json, kind: Kind, nominal: float) -> float:
    raw = raw.strip().removeprefix("±") if isinstance(raw, str) else raw
    if not (isinstance(raw, str) and raw.endswith("%")):
        return Number(difference_of(kind), POSITIVE).read(raw)
    if not kind.default.symbol or kind.default.offset:
        detail = f"For a {kind.name}, a percentage could be read in two ways. Give a number."
        raise refusal("", "ambiguous_value", detail)
    if not nominal:
        raise refusal("", "out_of_range", "The nominal value is 0, so give a width with its unit.")
    return Number(RATIO, POSITIVE).read(raw) * abs(nominal)


def _iso_spread(field: InputPath, size: float, name: str, distribution: Distribution) -> Spread:
    if (tolerance_class := iso286.parse_class(name)) is None:
        detail = (
            f"{quote(name)} is not an ISO 286 class, such as h7 for a shaft or H8 for a hole. "
            'Write a width as {"plus_minus": …} or {"standard_deviation": …}.'
        )
        raise refusal("", "unknown_name", detail)
    if only_kind(field) is not LENGTH:
        raise refusal("", "wrong_type", f"An ISO 286 class is for a length, not for {field.name}.")
    is_covered = size > 0 and iso286.is_tabulated(size)
    if not (zone := is_covered and iso286.zone_of(tolerance_class, size)):
        detail = f"ISO 286 has no class {tolerance_class} for a size of {LENGTH.show(size)}."
        raise refusal("", "out_of_range", detail)
    middle, half = (zone.upper + zone.lower) / 2, (zone.upper - zone.lower) / 2
    return Spread(field, LENGTH, size, size + middle, half / _HALF_BAND[distribution], distribution)
