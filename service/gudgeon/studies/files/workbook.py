"""Tables as xlsx. openpyxl is slow to import, so that waits until a workbook comes."""

import io
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from gudgeon.calculation import Refusal, refusal
from gudgeon.quantities.errors import quote
from gudgeon.studies.files import opendocument
from gudgeon.studies.files.archive import check_archive
from gudgeon.studies.files.cells import Cell, Row, Typed, Uncalculated, unreadable_file
from gudgeon.studies.files.merges import Merges

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SIGNATURE = b"PK\x03\x04"

_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})")
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=.(?:1|true)")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_COLUMN_WIDTHS = (10, 45)

# It warns of each feature that it does not read, such as data validation.
warnings.filterwarnings("ignore", module="openpyxl")


def read_rows(data: bytes, sheet: str | None) -> Iterator[Row]:
    """The rows of the named sheet, or else of every sheet that is not hidden."""
    try:
        is_ods = opendocument.is_opendocument(data)
        yield from opendocument.read_rows(data, sheet) if is_ods else _Workbook(data).rows(sheet)
    except (Refusal, MemoryError):
        raise
    except Exception as error:  # A damaged workbook raises nearly anything in openpyxl.
        detail = "The file is damaged, or is no xlsx or ods workbook. Save it again, or as CSV."
        raise unreadable_file(detail) from error


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._archive = ZipFile(io.BytesIO(data))
        check_archive(self._archive)
        self._values = self._open(data_only=True)
        settings = self._archive.read(self._values.parser.workbook_part_name)
        self._is_never_calculated = bool(_NEVER_CALCULATED.search(settings))
        self._formulas: Any = None

    def _open(self, *, data_only: bool) -> Any:
        from openpyxl.reader.excel import ExcelReader

        file = io.BytesIO(self._data)
        reader = ExcelReader(file, read_only=True, data_only=data_only, keep_links=False)
        reader.read()
        return reader

    def rows(self, wanted: str | None) -> Iterator[Row]:
        parts = {sheet.name: part.target for sheet, part in self._values.parser.find_sheets()}
        sheets = self._values.wb.worksheets
        if wanted is None:
            names = [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]
        elif not (names := [s.title for s in sheets if s.title.lower() == wanted.lower()]):
            listed = ", ".join(quote(sheet.title) for sheet in sheets[:20])
            raise refusal("sheet", "unknown_name", f"The workbook's sheets are {listed}.")
        for name in names:
            yield from self._sheet_rows(name, self._archive.read(parts[name]))

    def _sheet_rows(self, name: str, xml: bytes) -> Iterator[Row]:
        """openpyxl gives a cell's value or its formula, so a sheet with formulas is read twice."""
        formulas: Iterable[Sequence[Any]] = repeat(())
        if _FORMULA.search(xml):
            self._formulas = self._formulas or self._open(data_only=False)
            formulas = _cells_of(self._formulas.wb[name])
        merges = _merges_in(xml)
        rows = zip(_cells_of(self._values.wb[name]), formulas, strict=False)
        for number, (values, sources) in enumerate(rows, 1):
            cells = list(map(self._cell, values, sources or repeat(None)))
            yield Row(number, merges.fill(number, cells), sheet=name)

    def _cell(self, cell: Any, source: Any) -> Cell:
        value = cell.value
        if source is not None and source.data_type == "f":
            # A program that calculates nothing leaves no value, or a zero to be recalculated.
            is_missing = value is None and cell.data_type != "str"
            if is_missing or (value == 0 and self._is_never_calculated):
                return Uncalculated(str(getattr(source.value, "text", source.value)))
        if value is None or isinstance(value, str):
            return value or ""
        return Typed(value, cell.number_format)


def _cells_of(sheet: Any) -> Iterator[Sequence[Any]]:
    # Some programs state a smaller size than they fill.
    sheet.reset_dimensions()
    yield from sheet.iter_rows()


def _merges_in(xml: bytes) -> Merges:
    from openpyxl.utils import column_index_from_string

    merges = Merges()
    for left, top, right, bottom in _MERGE.findall(xml):
        first, last = (column_index_from_string(each.decode()) - 1 for each in (left, right))
        merges.add(int(top), int(bottom), first, last)
    return merges


def write_rows(
    rows: Iterable[Sequence[Cell]], header: Sequence[str], header_row: int, title: str
) -> Iterator[bytes]:
    """Yields nothing but an empty piece for each row, and then the whole workbook."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook, file = Workbook(write_only=True), io.BytesIO()
    sheet = workbook.create_sheet(re.sub(r"[\\*?:/\[\]]", " ", title)[:31])
    sheet.freeze_panes = f"A{header_row + 1}"
    narrowest, widest = _COLUMN_WIDTHS
    for column, heading in enumerate(header, 1):
        width = min(max(len(heading) + 2, narrowest), widest)
        sheet.column_dimensions[get_column_letter(column)].width = width
    try:
        for number, cells in enumerate(rows, 1):
            font = Font(name="Calibri", size=11, bold=True) if number == header_row else None
            sheet.append([_written(sheet, cell, font) for cell in cells])
            yield b""
    finally:
        # Only saving removes the temporary file that the rows go to.
        workbook.save(file)
    yield file.getvalue()


def _written(sheet: Any, cell: Cell, font: Any) -> Any:
    if cell == "":
        return None
    if isinstance(cell, Typed) and cell.number_format == "General":
        return cell.value
    from openpyxl.cell import WriteOnlyCell

    written = WriteOnlyCell(sheet)
    if isinstance(cell, Typed):
        written.value, written.number_format = cell.value, cell.number_format
    else:
        written.value = _NOT_IN_XML.sub("\ufffd", cell if isinstance(cell, str) else cell.text())
        # openpyxl would take text that starts with `=` for a formula.
        written.data_type = "s"
    if font:
        written.font = font
    return written
