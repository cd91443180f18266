"""Reads a table with a design in each row and a field in each column."""

from contextlib import suppress
from functools import partial
from typing import Any

from gudgeon.calculation import Fault, Procedure, Refusal
from gudgeon.calculation.paths import dotted
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.errors import UnreadableValue
from gudgeon.studies.files.cells import (
    MAX_CELLS,
    Cell,
    Row,
    TooLarge,
    text_of,
    unreadable_file,
)
from gudgeon.studies.files.reader import FileOptions, TableFile, opening
from gudgeon.studies.tables.columns import (
    field_columns,
    find_header,
    is_units_row,
    table_fit,
    with_units,
)
from gudgeon.studies.tables.doubts import doubts_about_columns, doubts_about_rows

VERDICT_HEADINGS = ("status", "governing_check", "utilisation", "message")
# Put before those headings if the table has a column of such a name itself.
VERDICT_PREFIX = "design_"
RESULT_PREFIX = "results."


def open_table(procedure: Procedure[Any, Any], data: bytes, options: FileOptions) -> TableFile:
    return TableFile(data, options, partial(table_fit, procedure.request_model))


class DesignTable:
    """A fault in the header refuses the table. One in a row is that row's alone."""

    def __init__(self, procedure: Procedure[Any, Any], file: TableFile, rows: list[Row]) -> None:
        self.procedure, self.file = procedure, file
        self.rows = file.table_in(rows)
        model = procedure.request_model
        at, named = find_header(model, opening(self.rows))
        if not named:
            raise unreadable_file(
                f"No row names a field of {procedure.id}. The table needs a header with names "
                f"such as {', '.join(procedure.example)}."
            )
        self.header = self.rows[at]
        self.designs = [row for row in self.rows[at + 1 :] if not row.is_comment]
        columns = field_columns(model, self.header)
        units = None
        if self.designs and is_units_row(columns, self.designs[0]):
            units = self.designs.pop(0).under(self.header)
        if not self.designs:
            raise unreadable_file(
                f"There is no design below the header in row {self.header.number}."
            )
        # An object has to be in place before a column can set one of its fields.
        columns = with_units(columns, self.header, units)
        self.columns = sorted(columns, key=lambda column: len(column.field.path))
        numeric = [column.index for column in columns if column.field.kinds]
        self.decimals = file.decimals(
            cell
            for row in self.designs
            for cell in (row.cells if row.spans else map(row.cell, numeric))
        )
        self._own_columns = self._columns_to_keep()
        self.warnings = [
            *doubts_about_rows(model, columns, self.rows[:at], self.designs),
            *doubts_about_columns(model, columns, self.header, self._own_columns, self.designs),
        ]

    def request(self, row: Row) -> dict[str, Json]:
        """The row as a request. An empty cell leaves its field out."""
        row = row.under(self.header)
        request: dict[str, Json] = {}
        faults = []
        for column in self.columns:
            try:
                if text_of(cell := row.cell(column.index)):
                    request = column.field.put(request, column.read(cell, self.decimals))
            except UnreadableValue as error:
                faults.append(Fault(column.field.path, error.code, error.detail))
            except Refusal as error:
                faults += (fault._replace(path=column.field.path) for fault in error.faults)
        if faults:
            raise Refusal(faults)
        return request

    def placed(self, row: Row) -> Row:
        """The row with its cells in their columns, as far as that can be told."""
        with suppress(Refusal):
            return row.under(self.header) if row.number > self.header.number else row
        return row

    def own_cells(self, row: Row) -> list[Cell]:
        return list(map(self.placed(row).cell, self._own_columns))

    def own_texts(self, row: Row) -> list[str]:
        return list(map(text_of, self.own_cells(row)))

    def located(self, row: Row, refusal: Refusal) -> Refusal:
        """The refusal with the row and the column named in each fault."""
        return Refusal(
            fault._replace(detail=self._place(row, fault) + fault.detail)
            for fault in refusal.faults
        )

    def _place(self, row: Row, fault: Fault) -> str:
        if not fault.path:
            return "" if fault.code == "unreadable_file" else f"Row {row.number}: "
        holding = [column for column in self.columns if column.field.overlaps(fault.path)]
        exact = [column for column in holding if len(column.field.path) <= len(fault.path)]
        return f"Row {row.number}, {exact[-1].label if exact else dotted(fault.path)}: "

    def _columns_to_keep(self) -> list[int]:
        """Every column but those that an earlier answer added, which would now be stale."""
        headings = self.header.texts
        width = max(row.width for row in self.rows)
        if width * len(self.rows) > MAX_CELLS:
            raise TooLarge.because(f"The table spans over {MAX_CELLS} cells.")
        bare = tuple(heading.removeprefix(VERDICT_PREFIX) for heading in headings)
        count = len(VERDICT_HEADINGS)
        for start in range(len(headings)):
            if bare[start : start + count] == VERDICT_HEADINGS:
                results = (at for at, text in enumerate(headings) if text.startswith(RESULT_PREFIX))
                stale = {*range(start, start + count), *results}
                return [index for index in range(width) if index not in stale]
        return list(range(width))
