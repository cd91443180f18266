"""`POST /v1/export/{format}`, and its two forms for several designs."""

from functools import partial
from typing import Literal

from starlette.responses import Response

from gudgeon.api.calls import Call, UnitsQuery
from gudgeon.api.operations import Content, Operation
from gudgeon.api.problems import Problem
from gudgeon.api.routes.records import example_records
from gudgeon.calculation import Inputs, field, refusal
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.response import Detail
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import require_object
from gudgeon.exports.bundles import ChangeNoticeRequest, ExportManyRequest
from gudgeon.exports.file import File
from gudgeon.exports.files import Position, export
from gudgeon.exports.formats import FORMATS
from gudgeon.exports.single import ExportRequest
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest
from gudgeon.running.runner import Lane

_EXAMPLE = REGISTRY["engine/piston"]
_FILE_HEADERS = {"Content-Disposition": "`attachment`, with a name for the file."}


class ExportPath(Inputs):
    """Which kind of file is wanted."""

    format: str = field("The format. `GET /v1/procedures` lists each one's.", choices=FORMATS)


class NoticePath(Inputs):
    """Which kind of file is wanted."""

    format: Literal["html", "pdf"] = field("The format of the notice.")


class ExportQuery(Position, UnitsQuery):
    """How a file is to be written."""

    recalculate: bool = field(
        "Whether to export today's numbers where those of a stored response differ from them.",
        default=False,
    )
    detail: Detail = field("A `summary` is a report of a few pages.", default="full")


async def export_file(
    call: Call, name: str, body: bytes, query: ExportQuery, listed: str | None = None
) -> File:
    """`listed` is the field of designs that the route requires, if it is one for several."""
    chosen = FORMATS.get(name.lower())
    if chosen is None:
        known = f"The formats are: {', '.join(FORMATS)}.{suggest(name, FORMATS)}"
        raise Problem(404, f"There is no format {quote(name)}. {known}")
    lane: Lane = "large_exports" if chosen.takes_turns else "exports"
    return await call.run(_write_file, name.lower(), body, query, listed, lane=lane)


def _write_file(name: str, body: bytes, query: ExportQuery, listed: str | None) -> File:
    request = parse_json(body)
    if listed and listed not in require_object(request):
        raise refusal(listed, "missing", f"{listed} is required: the list of designs.")
    return export(
        FORMATS[name],
        request,
        query.units,
        recalculate=query.recalculate,
        detail=query.detail,
        crank_angle=query.crank_angle,
    )


async def _export(listed: str | None, call: Call) -> Response:
    query, name = call.query(ExportQuery), call.request.path_params["format"]
    file = await export_file(call, name, await call.body(), query, listed)
    headers = {
        "Content-Type": file.media_type,
        "Content-Disposition": f'attachment; filename="{file.name}"',
    }
    return Response(file.content, headers=headers)


def _export_example() -> Json:
    document = {"title": "Piston", "part_number": "P-100", "revision": "A"}
    return {"procedure": _EXAMPLE.id, "inputs": _EXAMPLE.example, "document": document}


OPERATIONS = (
    Operation(
        id="export",
        method="POST",
        path="/v1/export/{format}",
        tag="exports",
        summary="Export a design",
        description=(
            "A report, a drawing or a CAD file, from a procedure and its inputs or from a stored "
            "response. A record of an earlier method version keeps its numbers. One of today's "
            "version whose numbers are not today's is refused. It also takes the bodies of "
            "`/v1/export-many` and `/v1/change-notice`, and then answers as they do."
        ),
        handle=partial(_export, None),
        path_parameters=ExportPath,
        query=ExportQuery,
        example_parameters={"format": "html"},
        bodies=(Content(ExportRequest.schema_ref, _export_example),),
        answers=tuple(Content.file(each.media_type.partition(";")[0]) for each in FORMATS.values()),
        answer_headers=_FILE_HEADERS,
    ),
    Operation(
        id="export_many",
        method="POST",
        path="/v1/export-many/{format}",
        tag="exports",
        summary="Export several designs",
        description="A zip with a file for each. If any design is refused, so is the zip.",
        handle=partial(_export, "items"),
        path_parameters=ExportPath,
        query=ExportQuery,
        example_parameters={"format": "csv"},
        bodies=(Content(ExportManyRequest.schema_ref, lambda: {"items": example_records()}),),
        answers=(Content.file("application/zip"),),
        answer_headers=_FILE_HEADERS,
    ),
    Operation(
        id="change_notice",
        method="POST",
        path="/v1/change-notice/{format}",
        tag="exports",
        summary="Export a change notice",
        description="A report of what differs between 2 to 10 designs, with lines to sign.",
        handle=partial(_export, "records"),
        path_parameters=NoticePath,
        query=ExportQuery,
        example_parameters={"format": "html"},
        bodies=(Content(ChangeNoticeRequest.schema_ref, lambda: {"records": example_records()}),),
        answers=(Content.file("text/html"), Content.file("application/pdf")),
        answer_headers=_FILE_HEADERS,
    ),
)
