"""A poppet valve: a head with its seat cut on it, and a plain stem."""

from math import tan
from typing import NamedTuple

from gudgeon.exports.geometry.basics import Point, in_mm, late_default, request_of
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.procedures.valve_train.valve.results import ValveResults


class Valve(NamedTuple):
    """`outline` is (radius, height), from the centre of the face round to that of the tip."""

    outline: list[Point]


def valve_of(sheet: ValveResults) -> Valve:
    given = request_of(sheet, ValveRequest)
    stem, thickness = in_mm(sheet.stem_diameter) / 2, in_mm(sheet.head_thickness)
    tip = thickness + in_mm(given.stem_length or late_default(sheet, "stem_length") or 0)
    head = _edge_of_head(sheet, tan(given.seat_angle))
    return Valve([(0.0, 0.0), *head, (stem, thickness), (stem, tip), (0.0, tip)])


def _edge_of_head(sheet: ValveResults, slope: float) -> list[Point]:
    """The seat runs in to the port's diameter, or as far as a thin head lets it."""
    radius, thickness = in_mm(sheet.head_diameter) / 2, in_mm(sheet.head_thickness)
    width = in_mm(sheet.seat_width)
    if not slope:
        return [(radius, 0.0), (radius, thickness)]
    if (margin := round(thickness - width * slope, 6)) <= 0:
        return [(radius, 0.0), (radius - thickness / slope, thickness)]
    return [(radius, 0.0), (radius, margin), (radius - width, thickness)]
