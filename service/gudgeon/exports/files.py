"""Answers a request for an export with a file."""

from dataclasses import replace
from typing import NamedTuple

from gudgeon.calculation import Inputs, field, refusal
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import Design, Document
from gudgeon.exports.formats import FORMATS, Format
from gudgeon.exports.subjects import subject_of
from gudgeon.procedures import find_procedure
from gudgeon.quantities.kinds import ANGLE, UnitSystem
from gudgeon.records.record import Record


class ExportRequest(Record):
    """A procedure and its inputs, or a stored response as it stands, and the title block."""

    document: Document | None = field("What the title block says.", default=None)


class Position(Inputs):
    """How an assembly stands in its file."""

    crank_angle: float = field(
        "For an engine as `step` or `glb`: how far the crank has turned past the firing top dead "
        "centre of cylinder 1.",
        ANGLE,
        default=0,
        valid=(-1440, 1440),
    )


class File(NamedTuple):
    name: str
    media_type: str
    content: bytes


def export(
    chosen: Format,
    raw: Json,
    units: UnitSystem = "si",
    *,
    recalculate: bool = False,
    crank_angle: float = 0,
) -> File:
    """Write the file. `recalculate` accepts today's numbers where a stored response has others."""
    request = ExportRequest.read(raw)
    procedure = find_procedure(request.procedure)
    record = request if request.holds_an_answer else None
    design = Design.of(procedure, request.inputs, units, request.document, record)
    if not chosen.fits(design):
        subject = "this design of " if chosen.applies_to(procedure) else ""
        fitting = ", ".join(name for name, each in FORMATS.items() if each.fits(design))
        detail = f"{chosen.name} does not apply to {subject}{procedure.id}. These do: {fitting}."
        raise refusal("inputs" if subject else "procedure", "format_not_applicable", detail)
    if crank_angle:
        if not (chosen.is_solid and subject_of(procedure.results).is_assembly):
            detail = "crank_angle turns only a whole engine, as step or glb. Leave it out."
            raise refusal("procedure", "format_not_applicable", detail)
        design = replace(design, crank_angle=crank_angle)
    if not recalculate and design.verification:
        design.verification.require_match()
    return File(chosen.file_name(design), chosen.media_type, chosen.write(design))
