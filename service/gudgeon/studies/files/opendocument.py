"""Tables as OpenDocument spreadsheets (.ods).

They are read from the XML, row by row. python-calamine gives neither an ods file's merged cells
nor its number formats, and either can hold a unit.
"""

import io
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from gudgeon.calculation import refusal
from gudgeon.quantities.errors import quote
from gudgeon.studies.files.archive import check_archive
from gudgeon.studies.files.cells import MAX_COLUMNS, Cell, Row, TooLarge, Typed, Uncalculated
from gudgeon.studies.files.merges import Merges

MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet"

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_AFTER_THE_NUMBER = re.compile(r"[^0-9]{0,3}[0-9][0-9.,\s]*(?:[eE][-+][0-9]+)?(.*)", re.DOTALL)


def is_opendocument(data: bytes) -> bool:
    with ZipFile(io.BytesIO(data)) as archive:
        return "content.xml" in archive.namelist()


def read_rows(data: bytes, wanted: str | None) -> Iterator[Row]:
    """The rows of the named sheet, or else of every sheet that is not hidden."""
    archive = ZipFile(io.BytesIO(data))
    check_archive(archive)
    names: list[str] = []
    hidden_styles, sheet = set(), None
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if element.tag == f"{_TABLE}table" and event == "start":
            names.append(name := element.get(f"{_TABLE}name") or f"Sheet{len(names) + 1}")
            is_shown = element.get(f"{_TABLE}style-name") not in hidden_styles
            is_read = is_shown if wanted is None else name.lower() == wanted.lower()
            sheet = _Sheet(name) if is_read else None
        elif element.tag == f"{_STYLE}style" and event == "end":
            if any(each.get(f"{_TABLE}display") == "false" for each in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table-row" and event == "end":
            yield from sheet.rows_of(element) if sheet else ()
            element.clear()
    if wanted is not None and wanted.lower() not in map(str.lower, names):
        listed = ", ".join(map(quote, names[:20]))
        raise refusal("sheet", "unknown_name", f"The workbook's sheets are {listed}.")


class _Sheet:
    def __init__(self, name: str) -> None:
        self._name, self._number, self._merges = name, 1, Merges()

    def rows_of(self, row: Element) -> Iterator[Row]:
        """An empty row or cell can be repeated to the sheet's edge, and is never written out."""
        cells: list[Cell] = []
        column = 0
        for element in row:
            repeats, cell = _count(element, "number-columns-repeated"), _cell(element)
            if cell != "":
                if column + repeats > MAX_COLUMNS:
                    raise TooLarge.because(f"Row {self._number} has over {MAX_COLUMNS} columns.")
                cells += [""] * (column - len(cells)) + [cell] * repeats
                down, across = (
                    _count(element, f"number-{way}-spanned") for way in ("rows", "columns")
                )
                if down * across > 1:
                    self._merges.add(
                        self._number, self._number + down - 1, column, column + across - 1
                    )
            column += repeats
        first, self._number = self._number, self._number + _count(row, "number-rows-repeated")
        for number in range(first, self._number) if cells else ():
            yield Row(number, self._merges.fill(number, list(cells)), sheet=self._name)


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(f"{_TABLE}{attribute}", "1")), 1)


def _cell(element: Element) -> Cell:
    shown = "\n".join(map(_text, element.findall(f"{_TEXT}p")))
    match element.get(f"{_OFFICE}value-type"):
        case "float" | "percentage" | "currency":
            number = float(element.attrib[f"{_OFFICE}value"])
            is_whole = number.is_integer() and abs(number) < 1e15
            return Typed(int(number) if is_whole else number, _format_of(shown))
        case "boolean":
            return Typed(element.get(f"{_OFFICE}boolean-value") == "true")
        case "date":
            return Typed(
                datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"]).replace(tzinfo=None),
                "yyyy-mm-dd",
            )
        case "time":
            parts = re.findall(r"([0-9.]+)([HMS])", element.attrib[f"{_OFFICE}time-value"])
            seconds = sum(
                float(count) * {"H": 3600, "M": 60, "S": 1}[unit] for count, unit in parts
            )
            return Typed(timedelta(seconds=seconds), "[h]:mm:ss")
        case None if formula := element.get(f"{_TABLE}formula"):
            return shown or Uncalculated(formula.removeprefix("of:"))
    return shown


def _text(paragraph: Element) -> str:
    for gap in (*paragraph.iter(f"{_TEXT}s"), *paragraph.iter(f"{_TEXT}tab")):
        gap.text = " "
    return "".join(paragraph.itertext())


def _format_of(shown: str) -> str:
    """A format of xlsx that means what the cell shows: a percentage, a unit or leading zeros."""
    number = _AFTER_THE_NUMBER.fullmatch(shown[:100])
    suffix = number[1].strip() if number else ""
    if suffix == "%":
        return "0.0%"
    if suffix and not suffix.startswith("/"):
        return "0.0" + "".join(f"\\{character}" for character in f" {suffix}")
    return "0" * len(shown) if shown.isdecimal() and shown.startswith("0") else "General"
