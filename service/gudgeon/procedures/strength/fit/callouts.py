"""Toleranced sizes as a drawing shows them, in millimetres."""

from gudgeon.catalogue.iso286 import ToleranceClass, Zone
from gudgeon.quantities.kinds import LENGTH


def part_callout(size: float, zone: Zone, tolerance_class: ToleranceClass | None) -> str:
    """`25 H7 (+0.021/0)`, or without a class `25 +0.02/-0.01`."""
    if tolerance_class:
        return f"{_shortest(size)} {tolerance_class} ({_deviations(zone)})"
    return f"{_shortest(size)} {_deviations(zone)}"


def fit_callout(size: float, hole: ToleranceClass, shaft: ToleranceClass) -> str:
    return f"{_shortest(size)} {hole}/{shaft}"


def _deviations(zone: Zone) -> str:
    """Both to the same number of places and with their signs, except that zero is bare."""
    if zone.upper == -zone.lower:
        return f"±{_shortest(zone.upper)}"
    pair = (zone.upper, zone.lower)
    places = max(len(_shortest(deviation).partition(".")[2]) for deviation in pair)
    return "/".join(f"{_millimetres(each):+.{places}f}" if each else "0" for each in pair)


def _shortest(length: float) -> str:
    return f"{_millimetres(length):.9f}".rstrip("0").rstrip(".")


def _millimetres(length: float) -> float:
    return LENGTH.express(float(length))
