"""Answers a request for an export with a file."""

from typing import NamedTuple

from gudgeon.calculation import field, refusal
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import Design, Document
from gudgeon.exports.formats import FORMATS, Format
from gudgeon.procedures import find_procedure
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.records.record import Record


class ExportRequest(Record):
    """A procedure and its inputs, or a stored response as it stands, and the title block."""

    document: Document | None = field("What the title block says.", default=None)


class File(NamedTuple):
    name: str
    media_type: str
    content: bytes


def export(
    chosen: Format, raw: Json, units: UnitSystem = "si", *, recalculate: bool = False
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
    if not recalculate and design.verification:
        design.verification.require_match()
    return File(chosen.file_name(design), chosen.media_type, chosen.write(design))
