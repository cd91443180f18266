"""A poppet valve about z, with its face at 0 and its stem toward +z."""

from math import tan

from gudgeon.geometry import Point, Shape, Solid, polygon, revolve
from gudgeon.procedures.modelling import late_input, request_of
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.procedures.valve_train.valve.results import ValveResults


def solids(sheet: ValveResults) -> tuple[Solid, ...]:
    given = request_of(sheet, ValveRequest)
    return (Solid("valve", valve_shape(sheet), given.density, given.material.name),)


def valve_shape(sheet: ValveResults) -> Shape:
    stem, tip = sheet.stem_diameter / 2, valve_length(sheet)
    neck = (stem, sheet.head_thickness, sheet.neck_radius)
    return revolve(
        polygon(
            [(0, 0), (sheet.head_diameter / 2, 0), *seat_of(sheet), neck, (stem, tip), (0, tip)]
        )
    )


def valve_length(sheet: ValveResults) -> float:
    return sheet.head_thickness + late_input(sheet, "stem_length")


def seat_of(sheet: ValveResults) -> tuple[Point, Point]:
    """Its two edges as (radius, z). It runs in to the port, or as far as a thin head lets it."""
    radius, thickness = sheet.head_diameter / 2, sheet.head_thickness
    slope = tan(request_of(sheet, ValveRequest).seat_angle)
    width = min(sheet.seat_width, thickness / slope) if slope else sheet.seat_width
    return (radius, thickness - width * slope), (radius - width, thickness)
