"""Files made from several designs: a zip of exports, and a change notice."""

from io import BytesIO
from pathlib import PurePosixPath
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from gudgeon.calculation import Inputs, Refusal, field, refusal
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import read_each
from gudgeon.exports.design import Document
from gudgeon.exports.file import File
from gudgeon.exports.formats import FORMATS, Format
from gudgeon.exports.single import ExportRequest, Options, export_one
from gudgeon.procedures import find_procedure
from gudgeon.records.comparing import CompareRequest, Comparison, compare, read_comparison

MAX_ITEMS = 50


class ExportManyRequest(Inputs):
    """Designs to export in one format, each with its own title block."""

    items: list[ExportRequest] = field("The designs.", items=(1, MAX_ITEMS))
    document: Document | None = field("Entries of the title block that all share.", default=None)


class ChangeNoticeRequest(CompareRequest):
    """Designs of one procedure, and the title block of the notice."""

    document: Document | None = field("What the title block says.", default=None)


def export_many(
    chosen: Format, raw: Json, options: Options, catalogue: Catalogue | None = None
) -> File:
    """One item that is refused refuses the zip, so that no file is missing without a word."""
    request = ExportManyRequest.read(raw)
    shared = request.document.as_sent() if request.document else {}

    def file_of(item: ExportRequest) -> File:
        document = Document.read(shared | (item.document.as_sent() if item.document else {}))
        return export_one(
            chosen, item.model_copy(update={"document": document}), options, catalogue
        )

    try:
        files = read_each(file_of, enumerate(request.items))
    except Refusal as error:
        raise error.under("items") from None
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        for file in files:
            archive.writestr(ZipInfo(_unused(file.name, archive)), file.content, ZIP_DEFLATED)
    return File(f"gudgeon-{chosen.name}.zip", "application/zip", content.getvalue())


def _unused(name: str, archive: ZipFile) -> str:
    """Windows does not tell names apart by their letter case."""
    taken, path = {each.lower() for each in archive.namelist()}, PurePosixPath(name)
    names = (name, *(f"{path.stem}-{number}{path.suffix}" for number in range(2, MAX_ITEMS + 2)))
    return next(each for each in names if each.lower() not in taken)


def export_change_notice(
    chosen: Format, raw: Json, options: Options, catalogue: Catalogue | None = None
) -> File:
    """From the request of a comparison, or from its answer."""
    from gudgeon.exports.reports.change_notice import change_notice  # Reports load on first use.

    if not chosen.is_report:
        reports = " or ".join(name for name, each in FORMATS.items() if each.is_report)
        raise refusal(
            "records", "format_not_applicable", f"A change notice is written as {reports}."
        )
    comparison, document = _comparison(raw, options, catalogue)
    stem = document.file_stem(find_procedure(comparison.procedure).id, "")
    content = chosen.render(change_notice(comparison, document))
    return File(f"{stem}-change-notice{chosen.suffix}", chosen.media_type, content)


def _comparison(
    raw: Any, options: Options, catalogue: Catalogue | None
) -> tuple[Comparison, Document]:
    if isinstance(raw, dict) and "checks" in raw:
        try:
            document = Document.read(raw.get("document") or {})
        except Refusal as error:
            raise error.under("document") from None
        answer = {key: item for key, item in raw.items() if key != "document"}
        return read_comparison(answer), document.on_one_line()
    request = ChangeNoticeRequest.read(raw)
    return compare(request.records, options.units, catalogue), (
        request.document or Document()
    ).on_one_line()
