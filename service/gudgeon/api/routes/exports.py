"""`POST /v1/export/{format}` and `POST /v1/verify`."""

import json

from starlette.responses import Response

import gudgeon
from gudgeon.api.calls import JSON, Call, UnitsQuery
from gudgeon.api.operations import Content, Operation
from gudgeon.api.problems import Problem
from gudgeon.calculation import Inputs, field
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.file import File
from gudgeon.exports.files import Position, export
from gudgeon.exports.formats import FORMATS
from gudgeon.exports.single import ExportRequest
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import suggest
from gudgeon.records.record import Record
from gudgeon.records.verifying import Verification, verify_response
from gudgeon.running.runner import Lane

_EXAMPLE = REGISTRY["engine/piston"]


class ExportPath(Inputs):
    """Which kind of file is wanted."""

    format: str = field("The format. `GET /v1/procedures` lists each one's.", choices=FORMATS)


class ExportQuery(Position, UnitsQuery):
    """How a file is to be written."""

    recalculate: bool = field(
        "Whether to export today's numbers where those of a stored response differ from them.",
        default=False,
    )


async def export_file(call: Call, name: str, body: bytes, query: ExportQuery) -> File:
    chosen = FORMATS.get(name.lower())
    if chosen is None:
        known = f"The formats are: {', '.join(FORMATS)}.{suggest(name, FORMATS)}"
        raise Problem(404, f"There is no format {quote(name)}. {known}")
    lane: Lane = "large_exports" if chosen.takes_turns else "exports"
    return await call.run(_write_file, name.lower(), body, query, lane=lane)


def _write_file(name: str, body: bytes, query: ExportQuery) -> File:
    return export(
        FORMATS[name],
        parse_json(body),
        query.units,
        recalculate=query.recalculate,
        crank_angle=query.crank_angle,
    )


async def _export(call: Call) -> Response:
    query, name = call.query(ExportQuery), call.request.path_params["format"]
    file = await export_file(call, name, await call.body(), query)
    headers = {
        "Content-Type": file.media_type,
        "Content-Disposition": f'attachment; filename="{file.name}"',
    }
    return Response(file.content, headers=headers)


async def _verify(call: Call) -> Response:
    call.query(Inputs)
    return Response(await call.run(_verification, await call.body()), media_type=JSON)


def _verification(body: bytes) -> str:
    # A difference repeats what was stored, which may be an integer too long for orjson.
    return json.dumps(verify_response(parse_json(body)).write(), separators=(",", ":"))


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
            "response. A stored response whose numbers are not today's is refused."
        ),
        handle=_export,
        path_parameters=ExportPath,
        query=ExportQuery,
        example_parameters={"format": "html"},
        bodies=(Content(ExportRequest.schema_ref, _export_example),),
        answers=tuple(Content.file(each.media_type.partition(";")[0]) for each in FORMATS.values()),
        answer_headers={"Content-Disposition": "`attachment`, with a name for the file."},
    ),
    Operation(
        id="verify",
        method="POST",
        path="/v1/verify",
        tag="exports",
        summary="Verify a stored response",
        description="Recalculates a whole stored response, and lists each difference.",
        handle=_verify,
        bodies=(
            Content(Record.schema_ref, lambda: gudgeon.calculate(_EXAMPLE.id, _EXAMPLE.example)),
        ),
        answers=(Content(Verification.schema_ref),),
    ),
)
