"""A compression spring about z, standing on z = 0."""

from gudgeon.geometry import Shape, Solid
from gudgeon.procedures.modelling import request_of
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest
from gudgeon.procedures.springs.compression.results import CompressionSpringResults as Results
from gudgeon.procedures.springs.helical.shape import Helix, refuse_many_coils, refuse_touching_coils


def solids(sheet: Results) -> tuple[Solid, ...]:
    given = request_of(sheet, CompressionSpringRequest)
    refuse_many_coils(sheet.total_coils)
    refuse_touching_coils(helix_of(sheet))
    return (Solid("spring", spring_shape(sheet), given.density, given.material.name),)


def spring_shape(sheet: Results, length: float | None = None) -> Shape:
    """Free, or pressed to a length."""
    return helix_of(sheet).with_length(length or sheet.free_length).shape()


def helix_of(sheet: Results) -> Helix:
    ends = request_of(sheet, CompressionSpringRequest).ends
    return Helix(
        wire_diameter=float(sheet.wire_diameter),
        diameters=(float(sheet.mean_diameter), float(sheet.mean_diameter)),
        pitch=float(sheet.pitch),
        total_coils=float(sheet.total_coils),
        closed_coils=1 if ends.startswith("squared") else 0,
        is_ground=ends.endswith("ground"),
    )
