"""A conical spring with closed and ground ends, about z, with its large end on z = 0."""

from gudgeon.geometry import Solid
from gudgeon.procedures.modelling import request_of
from gudgeon.procedures.springs.conical.request import ConicalSpringRequest
from gudgeon.procedures.springs.conical.results import ConicalSpringResults as Results
from gudgeon.procedures.springs.helical.shape import Helix, refuse_many_coils, refuse_touching_coils


def solids(sheet: Results) -> tuple[Solid, ...]:
    given, helix = request_of(sheet, ConicalSpringRequest), helix_of(sheet)
    refuse_many_coils(sheet.total_coils)
    refuse_touching_coils(helix)
    return (Solid("spring", helix.shape(), given.density, given.material.name),)


def helix_of(sheet: Results) -> Helix:
    given = request_of(sheet, ConicalSpringRequest)
    diameters = (given.large_diameter, given.small_diameter)
    return Helix(
        sheet.wire_diameter,
        diameters,
        sheet.pitch,
        sheet.total_coils,
        closed_coils=1,
        is_ground=True,
    )
