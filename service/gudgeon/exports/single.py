"""Writes the file of one design, from a request or from a stored response."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from gudgeon.calculation import Calculation, Refusal, field, refusal
from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.response import Detail
from gudgeon.exports.design import Design, Document, one_line
from gudgeon.exports.file import File
from gudgeon.exports.formats import FORMATS, Format
from gudgeon.exports.subjects import subject_of
from gudgeon.procedures import find_procedure
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.records.recalculating import recalculate
from gudgeon.records.record import Record
from gudgeon.records.restoring import add_supplied_inputs, restore
from gudgeon.records.revising import changed
from gudgeon.records.verifying import verify


class ExportRequest(Record):
    """A procedure and its inputs, or a stored response as it stands, and the title block."""

    document: Document | None = field("What the title block says.", default=None)


class Options(NamedTuple):
    """`recalculate` asks for today's numbers where a stored response has others."""

    units: UnitSystem = "si"
    recalculate: bool = False
    detail: Detail = "full"
    crank_angle: float = 0


def export_one(
    chosen: Format, request: ExportRequest, options: Options, catalogue: Catalogue | None = None
) -> File:
    procedure = find_procedure(request.procedure)
    design = _design(chosen, request, options, catalogue)
    if not chosen.fits(design):
        subject = "this design of " if chosen.applies_to(procedure) else ""
        fitting = ", ".join(name for name, each in FORMATS.items() if _fits(each, design))
        detail = f"{chosen.name} does not apply to {subject}{procedure.id}. These do: {fitting}."
        raise refusal("inputs" if subject else "procedure", "format_not_applicable", detail)
    if options.crank_angle and not (chosen.is_solid and subject_of(procedure.results).is_assembly):
        detail = "crank_angle turns only a whole engine, as step or glb. Leave it out."
        raise refusal("procedure", "format_not_applicable", detail)
    if design.verification and not (options.recalculate or request.is_outdated):
        design.verification.require_match()
    return File(chosen.file_name(design), chosen.media_type, chosen.write(design))


def _fits(candidate: Format, design: Design) -> bool:
    """Whether there is anything to draw cannot be told from stored numbers."""
    return candidate.applies_to(design.procedure) if design.is_stored else candidate.fits(design)


def _design(
    chosen: Format, request: ExportRequest, options: Options, catalogue: Catalogue | None
) -> Design:
    record = request if request.holds_an_answer else None
    verification = verify(request, catalogue) if record else None
    presented = partial(
        Design,
        units=options.units,
        document=(request.document or Document()).on_one_line(),
        record=record,
        verification=verification,
        is_summary=options.detail == "summary",
        crank_angle=options.crank_angle,
    )
    if options.recalculate or not request.is_outdated:
        return presented(recalculate(request, catalogue))
    change = (
        f"The method has changed since calculation {one_line(request.calculation_id or '')} was "
        f"made with version {request.method_version}."
    )
    if chosen.needs_only_numbers:
        notice = f"{change} These are its stored numbers, and they were not recalculated."
        stored = restore(request, catalogue)
        if not chosen.is_report:
            with suppress(Refusal):
                add_supplied_inputs(stored.sheet, _at_its_sizes(request, notice, catalogue).sheet)
        return presented(stored, notice=notice, is_stored=True)
    if verification and verification.matches:
        return presented(recalculate(request, catalogue))
    notice = f"{change} This has its stored sizes. All else, the checks too, is by today's method."
    return presented(_at_its_sizes(request, notice, catalogue), notice=notice)


def _at_its_sizes(
    record: Record, notice: str, catalogue: Catalogue | None
) -> Calculation[Any, Any]:
    """A shape can need dimensions that an old record lacks, so it has to be calculated."""
    try:
        today = changed(record, {}, catalogue, keep_sizes=True)
    except Refusal as error:
        raise error.under("inputs") from None
    return replace(today, warnings=(DesignWarning("method_changed", None, notice), *today.warnings))
