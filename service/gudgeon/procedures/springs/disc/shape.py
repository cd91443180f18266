"""A stack of disc springs with no load, about z and standing on z = 0."""

from math import pi

from gudgeon.geometry import ORIGIN, Shape, Solid, polygon, revolve
from gudgeon.procedures.modelling import request_of, shapeless
from gudgeon.procedures.springs.disc.request import DiscSpringRequest
from gudgeon.procedures.springs.disc.results import DiscSpringResults as Results

_MAX_DISCS = 200


def solids(sheet: Results) -> tuple[Solid, ...]:
    given, nested = request_of(sheet, DiscSpringRequest), int(sheet.parallel_count)
    count = nested * int(sheet.series_count)
    if count > _MAX_DISCS:
        detail = f"The stack has {count} discs, and a model can have {_MAX_DISCS}."
        raise shapeless("", detail)
    disc, packet = disc_shape(given), sheet.free_length / sheet.series_count
    discs = []
    for index in range(count):
        packets_below, within = divmod(index, nested)
        place = ORIGIN.moved(z=within * given.reduced_thickness)
        if packets_below % 2:
            place = place.turned("x", pi).moved(z=packet)
        place = place.moved(z=packets_below * packet)
        discs.append(Solid(f"disc {index + 1}", disc, given.density, given.material.name, place))
    return tuple(discs)


def disc_shape(given: DiscSpringRequest) -> Shape:
    """Its edges are upright, and contact flats are left out."""
    outer, inner = given.outer_diameter / 2, given.inner_diameter / 2
    thickness, height = given.reduced_thickness, given.thickness + given.cone_height
    return revolve(
        polygon([(outer, 0), (outer, thickness), (inner, height), (inner, height - thickness)])
    )
