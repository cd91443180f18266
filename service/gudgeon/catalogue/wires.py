"""The diameters in which spring wire is stocked, and how hard it may be bent."""

from bisect import bisect_left
from math import isclose
from typing import Literal

from gudgeon.calculation.maths import TOLERANCE, ceil
from gudgeon.catalogue.material import Material
from gudgeon.quantities.kinds import LENGTH, tidy

WireSeries = Literal["metric", "swg", "inch"]

_METRIC_MM = (
    0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.22, 0.25, 0.28, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65,
    0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 3.8, 4, 4.5, 5, 5.5,
    6, 6.5, 7, 7.5, 8, 8.5, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45,
    50,
)  # fmt: skip

_INCH_THOU = (
    4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 35, 38, 42, 45, 48, 51, 55, 59, 63, 67,
    72, 76, 81, 85, 92, 98, 105, 112, 125, 135, 148, 162, 177, 192, 207, 225, 250, 281, 312, 343,
    362, 375, 406, 437, 469, 500, 531, 562, 625, 750, 875, 1000,
)  # fmt: skip

# The Imperial Standard Wire Gauge: 7/0 to 2/0, 0 to 10, and then ten gauges to a line.
_SWG_THOU = (
    500, 464, 432, 400, 372, 348,
    324, 300, 276, 252, 232, 212, 192, 176, 160, 144, 128,
    116, 104, 92, 80, 72, 64, 56, 48, 40, 36,
    32, 28, 24, 22, 20, 18, 16.4, 14.8, 13.6, 12.4,
    11.6, 10.8, 10, 9.2, 8.4, 7.6, 6.8, 6, 5.2, 4.8,
    4.4, 4, 3.6, 3.2, 2.8, 2.4, 2, 1.6, 1.2, 1,
)  # fmt: skip
_SWG_NUMBERS = (*(f"{noughts}/0" for noughts in range(7, 1, -1)), *range(51))
_GAUGE_TOLERANCE = 1e-3

# Over tensile strength: the yield strength in bending, and the peak of a zero-to-peak cycle that
# is endured about 10^6 times.
_BENDING_RATIOS = {
    "oil-tempered-wire": (0.87, 0.38),
    "hard-drawn-wire": (0.78, 0.36),
    "music-wire": (0.78, 0.5),
    "chrome-vanadium-wire": (0.87, 0.53),
    "chrome-silicon-wire": (0.87, 0.5),
    "stainless-302-wire": (0.61, 0.43),
    "phosphor-bronze-wire": (0.61, 0.35),
}
_LOWEST_BENDING_RATIOS = min(_BENDING_RATIOS.values())


def _from_thou(thousandths: float) -> float:
    return LENGTH.to_si(tidy(thousandths * 0.0254))


_GAUGES = {
    f"SWG {number}": _from_thou(size) for number, size in zip(_SWG_NUMBERS, _SWG_THOU, strict=True)
}

WIRE_DIAMETERS: dict[WireSeries, list[float]] = {
    "metric": [LENGTH.to_si(size) for size in _METRIC_MM],
    "swg": sorted(_GAUGES.values()),
    "inch": [_from_thou(size) for size in _INCH_THOU],
}


def next_wire(series: WireSeries, diameter: float) -> float:
    """The thinnest wire of the series that is enough; above the series, the next whole mm."""
    sizes = WIRE_DIAMETERS[series]
    place = bisect_left(sizes, diameter / (1 + TOLERANCE))
    return sizes[place] if place < len(sizes) else LENGTH.to_si(ceil(LENGTH.express(diameter)))


def gauge_label(diameter: float) -> str | None:
    """`SWG 7`, or None for a diameter that is not within 0.1 % of a gauge."""
    for label, size in _GAUGES.items():
        if isclose(diameter, size, rel_tol=_GAUGE_TOLERANCE):
            return label
    return None


def bending_ratios(material: Material) -> tuple[float, float]:
    """Those of the built-in wire that a material is or is based on, or else the lowest of any."""
    listed = material if material.is_built_in else material.base
    return _BENDING_RATIOS.get(listed.name if listed else "", _LOWEST_BENDING_RATIOS)
