"""The one reader of tables, whatever kind of file they come in."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import groupby, islice
from operator import attrgetter

from gudgeon.calculation import Inputs, Refusal, field, refusal
from gudgeon.quantities.errors import quote
from gudgeon.studies.files import delimited, workbook
from gudgeon.studies.files.cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    Cell,
    Row,
    TooLarge,
    unreadable_file,
)
from gudgeon.studies.files.decimals import DecimalMark, Decimals

_OPENING_ROWS = 300
_OPENING_CELLS = 10_000
_OPENING_CHARACTERS = 100_000
_MAX_SHEETS_SEARCHED = 20
_MAX_CHARACTERS = 40_000_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

# How well some rows suit as the table that is sought. Its first figure is 0 if they hold none.
Fit = Callable[[list[Row]], tuple[int, ...]]


def opening(rows: Iterable[Row]) -> list[Row]:
    """The first rows, among which a table has to begin. They settle how the file is read."""
    first, cells = [], 0
    for row in islice(rows, _OPENING_ROWS):
        first.append(row)
        if (cells := cells + len(row.cells)) > _OPENING_CELLS:
            break
    return first


class FileOptions(Inputs):
    """What a file may leave in doubt."""

    sheet: str | None = field(
        "The sheet of a workbook, if several hold such a table.", default=None
    )
    decimal: DecimalMark | None = field(
        "The decimal mark, if the file leaves `1,500` or `1.500` in doubt.", default=None
    )


class TableFile:
    """A file that holds a table. Go through `rows`, and give them to `table_in`."""

    def __init__(self, data: bytes, options: FileOptions, fit: Fit) -> None:
        if data.startswith(_OLD_EXCEL):
            detail = "The workbook is an old xls, or has a password. Save it as plain xlsx or CSV."
            raise unreadable_file(detail)
        self._options, self._fit = options, fit
        self.is_workbook = data.startswith(workbook.SIGNATURE)
        self.separator = ""
        if self.is_workbook:
            self._rows = workbook.read_rows(data, options.sheet)
        else:
            stated, text = delimited.stated_separator(delimited.decode(data))
            self.separator = stated or self._best_separator(text[:_OPENING_CHARACTERS])
            self._rows = delimited.read_rows(text, self.separator)

    def rows(self) -> Iterator[Row]:
        """The rows that hold anything, one by one, since a workbook is slow to read."""
        cells = characters = 0
        for row in self._rows:
            # A workbook stores a repeated text once, so its size does not bound this.
            characters += sum(len(cell) for cell in row.cells if isinstance(cell, str))
            if characters > _MAX_CHARACTERS:
                raise TooLarge.because(f"The file has over {_MAX_CHARACTERS} characters.")
            cells += len(row.cells) or 1
            if cells > MAX_CELLS:
                raise TooLarge.because(f"The file has over {MAX_CELLS} cells.")
            if (width := row.width) > MAX_COLUMNS:
                raise TooLarge.because(f"Row {row.number} has over {MAX_COLUMNS} columns.")
            if width:
                yield row

    def table_in(self, rows: list[Row]) -> list[Row]:
        """The rows of the one sheet that holds the table."""
        if not rows:
            raise unreadable_file("The file is empty. Send a table as CSV, TSV, xlsx or ods.")
        sheets = [list(sheet) for _, sheet in groupby(rows, attrgetter("sheet"))]
        if 1 < len(sheets) <= _MAX_SHEETS_SEARCHED:
            sheets = [sheet for sheet in sheets if self._fit(opening(sheet))[0]] or sheets[:1]
        if len(sheets) > 1:
            names = ", ".join(quote(sheet[0].sheet) for sheet in sheets[:_MAX_SHEETS_SEARCHED])
            raise refusal("sheet", "missing", f"Say which of these sheets to read: {names}.")
        return sheets[0]

    def decimals(self, cells: Iterable[Cell]) -> Decimals:
        return Decimals.of(cells, self._options.decimal, self.separator)

    def _best_separator(self, text: str) -> str:
        def fit(separator: str) -> tuple[int, ...]:
            rows: list[Row] = []
            with suppress(Refusal):
                filled = (row for row in delimited.read_rows(text, separator) if row.width)
                rows.extend(islice(filled, _OPENING_ROWS))
            return self._fit(opening(rows))

        return max(delimited.SEPARATORS, key=fit)
