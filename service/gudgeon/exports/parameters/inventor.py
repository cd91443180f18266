"""A workbook for Inventor to link: name, value, unit and comment from A1 of the first sheet."""

import io
from datetime import datetime
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from gudgeon.exports.design import Design
from gudgeon.exports.heading import heading_of
from gudgeon.exports.parameters.table import parameters_of

# The earliest date that an archive can hold, which is also that of a bare `ZipInfo`.
_NO_DATE = datetime(1980, 1, 1)
_NAME_COLUMN_WIDTH = 32


def inventor(design: Design) -> bytes:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    parameters, about = workbook.create_sheet("Parameters"), workbook.create_sheet("About")
    for name, number, unit, description, _ in parameters_of(design):
        parameters.append([name, float(number), unit or "ul", description])
    for row, (label, text) in enumerate(heading_of(design).items(), 1):
        about.cell(row, 1, label)
        # openpyxl would take text that starts with `=` for a formula.
        about.cell(row, 2, text).data_type = "s"
    for sheet in (parameters, about):
        sheet.column_dimensions["A"].width = _NAME_COLUMN_WIDTH
    return _saved_without_dates(workbook)


def _saved_without_dates(workbook: Workbook) -> bytes:
    """`Workbook.save` would stamp the time on the workbook and on each member of its archive."""
    workbook.properties.created = workbook.properties.modified = _NO_DATE
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, ZipFile(dated, "w")).save()
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name), source.read(name), ZIP_DEFLATED)
    return undated.getvalue()
