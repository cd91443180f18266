"""Reads a unit, knowing the kind of quantity that it has to measure.

Pint supplies the size and dimension of each word. It never sees the caller's text, which it
would evaluate as an expression.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from math import tau
from typing import Any

from gudgeon.quantities import kinds
from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.quantities.kinds import Kind, Unit
from gudgeon.quantities.unit_syntax import split_unit
from gudgeon.quantities.vocabulary import meanings_of

# Powers of the base units. The radian counts as one, so that an angle is never a ratio.
Dimension = frozenset[tuple[str, float]]

_PER_SECOND = frozenset({("second", -1)})
_RADIANS_PER_SECOND = _PER_SECOND | {("radian", 1)}
# In these, a kilogram can only be a kilogram of force.
_BY_WEIGHT = (kinds.STRESS, kinds.PRESSURE, kinds.ABSOLUTE_PRESSURE, kinds.MODULUS, kinds.STIFFNESS)
_ABSOLUTE = re.compile(r"(psi|bar|[kM]Pa) ?(?:a|abs\.?|absolute|\(a(?:bs)?\))", re.IGNORECASE)
_MILLIONTHS = re.compile(
    r"(?:ppm|[uµμ](in|m) ?/ ?\1) ?(?:[/*·.-]|per)? ?(?P<degree>.+)", re.IGNORECASE
)
_TEMPERATURE_SCALES = {
    "kelvin": Unit("K"),
    "delta_degree_Celsius": kinds.TEMPERATURE.default,
    "delta_degree_Fahrenheit": kinds.TEMPERATURE.us,
}


@dataclass(frozen=True)
class _Reading:
    """One way to understand a unit: Pint's names with their powers."""

    powers: tuple[tuple[str, int], ...]

    def uses(self, ending: str) -> bool:
        return any(name.endswith(ending) for name, _ in self.powers)

    def as_weight(self) -> "_Reading":
        swap = {"kilogram": "force_kilogram", "metric_ton": "force_metric_ton"}
        return _Reading(tuple((swap.get(name, name), power) for name, power in self.powers))

    def measure(self) -> tuple[float, Dimension]:
        factor = 1.0
        dimension: Counter[str] = Counter()
        for name, power in self.powers:
            size, base_units = _in_base_units(name)
            factor *= size**power
            dimension.update({base: exponent * power for base, exponent in base_units})
        return factor, frozenset(item for item in dimension.items() if item[1])


@lru_cache(maxsize=2048)
def read_unit(text: str, kind: Kind) -> Unit:
    """Return the unit that `text` names, or refuse if it is unknown, ambiguous or misplaced."""
    for own in (kind.default, kind.us):
        if text == own.symbol:
            return own
    if absolute := _ABSOLUTE.fullmatch(text):
        return _absolute_pressure(text, absolute[1], kind)
    if kind is kinds.EXPANSION and (millionths := _MILLIONTHS.fullmatch(_unbracketed(text))):
        degree = read_unit(millionths["degree"], kinds.TEMPERATURE_DIFFERENCE)
        return Unit(text, 1e-6 / degree.factor)
    readings = list(_readings(text))
    if kind is kinds.TEMPERATURE:
        return _temperature_scale(text, readings)
    if kind in _BY_WEIGHT:
        readings += [reading.as_weight() for reading in readings]
    factors = {factor for reading in readings if (factor := _factor_as(reading, kind))}
    if not factors:
        raise _wrong_kind(text, kind, readings)
    if len(factors) > 1:
        raise UnreadableValue(
            "ambiguous_unit",
            f"{quote(text)} could mean milli or mega. Mind the letter case, "
            f"or use {kind.default.symbol}.",
        )
    return Unit(text, factors.pop())


def load_unit_definitions() -> None:
    """Do Pint's slow start now rather than in the first request that needs it."""
    _registry()


def _absolute_pressure(text: str, plain: str, kind: Kind) -> Unit:
    unit = read_unit(plain, kind)
    if kind is not kinds.ABSOLUTE_PRESSURE:
        raise UnreadableValue(
            "wrong_unit",
            f"{quote(text)} is absolute, but this is a difference of pressures or a stress. Take "
            f"off the pressure on the other side, and write {plain}.",
        )
    return unit


def _unbracketed(text: str) -> str:
    return text.replace("(", "").replace(")", "")


def _readings(text: str) -> Iterator[_Reading]:
    choices = []
    for word, power in split_unit(text):
        meanings = meanings_of(word)
        if not meanings:
            raise UnreadableValue("unknown_unit", f"{quote(word)} is not a known unit.")
        # In `kgm2` the power belongs to the last factor alone.
        sign = 1 if power > 0 else -1
        choices.append(
            [(*((name, sign) for name in names[:-1]), (names[-1], power)) for names in meanings]
        )
    for choice in product(*choices):
        yield _Reading(sum(choice, ()))


def _factor_as(reading: _Reading, kind: Kind) -> float | None:
    """The SI size of a reading as this kind, or None if it measures something else."""
    factor, dimension = reading.measure()
    if kind in (kinds.TORQUE, kinds.MOMENT) and (reading.uses("joule") or reading.uses("Btu")):
        return None
    if _is_implausible_prefix(reading, kind):
        return None
    if dimension == _dimension_of(kind):
        return factor
    if kind is kinds.SHAFT_SPEED and dimension == _PER_SECOND:
        return factor * tau
    if kind is kinds.FREQUENCY and dimension == _RADIANS_PER_SECOND:
        return factor / tau
    return None


def _is_implausible_prefix(reading: _Reading, kind: Kind) -> bool:
    """Nobody means millipascals as a stress, or megapascal-seconds as a viscosity."""
    if kind is kinds.VISCOSITY:
        return reading.uses("megapascal")
    return reading.uses("millipascal")


def _temperature_scale(text: str, readings: list[_Reading]) -> Unit:
    for name, scale in _TEMPERATURE_SCALES.items():
        if _Reading(((name, 1),)) in readings and not text.lower().startswith("delta"):
            return scale
    raise UnreadableValue(
        "wrong_unit", f"{quote(text)} is not a scale of temperature. Use degC, degF or K."
    )


def _wrong_kind(text: str, kind: Kind, readings: list[_Reading]) -> UnreadableValue:
    if any(_factor_as(reading.as_weight(), kind) for reading in readings):
        cure = "A weight is written kgf (or tf), not kg."
    elif kind.default.symbol:
        examples = dict.fromkeys([kind.default.symbol, kind.us.symbol])
        cure = f"Use one such as {' or '.join(examples)}."
    else:
        cure = "Give a plain number or a percentage."
    return UnreadableValue("wrong_unit", f"{quote(text)} is not a unit of {kind.name}. {cure}")


@cache
def _dimension_of(kind: Kind) -> Dimension:
    return next(_readings(kind.default.symbol)).measure()[1]


@cache
def _in_base_units(name: str) -> tuple[float, Dimension]:
    quantity = _registry().Quantity(1.0, name).to_base_units()
    return quantity.magnitude, frozenset(quantity.unit_items())


@cache
def _registry() -> Any:
    import pint  # Slow to import, and bare numbers never need it.

    return pint.UnitRegistry()
