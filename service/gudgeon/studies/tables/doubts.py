"""What a table holds that is not used, though its author may have meant it to be."""

from collections.abc import Iterator
from difflib import get_close_matches

from gudgeon.calculation import Inputs
from gudgeon.calculation.checks import DesignWarning
from gudgeon.quantities.errors import quote
from gudgeon.quantities.names import fold_name
from gudgeon.studies.files.cells import Row, column_label, text_of
from gudgeon.studies.files.headings import ways_to_read
from gudgeon.studies.input_paths import input_names
from gudgeon.studies.tables.columns import Column, field_of, is_units_row, texts_for_numbers

_LIKENESS = 0.75
_CLOSE_LIKENESS = 0.85
_MAX_COLUMNS_EXAMINED = 200
_ROWS_NEAR_HEADER = 2


def doubts_about_rows(
    model: type[Inputs], columns: list[Column], above: list[Row], designs: list[Row]
) -> Iterator[DesignWarning]:
    for row in above:
        heading = text_of(row.cells[0])
        if row.width > 1 and (found := field_of(model, heading)):
            message = (
                f"Row {row.number} is above the header, so its {quote(heading)} is not used. "
                "Give the field a column."
            )
            yield DesignWarning("field_above_header", found[0].name, message)
    misplaced = [row for row in above[-1:] if is_units_row(columns, row)]
    unread = [row for row in designs[:_ROWS_NEAR_HEADER] if texts_for_numbers(columns, row)]
    for row in misplaced + unread:
        message = (
            f"If row {row.number} is meant to give units, they are not used. Write them in the "
            'headings, as in "bore [in]".'
        )
        yield DesignWarning("unused_units", None, message)


def doubts_about_columns(
    model: type[Inputs], columns: list[Column], header: Row, kept: list[int], designs: list[Row]
) -> Iterator[DesignWarning]:
    taken = {column.field.name for column in columns}
    free = [name for name in input_names(model) if name not in taken]
    others = sorted(set(kept) - {column.index for column in columns})
    for index in others[:_MAX_COLUMNS_EXAMINED]:
        if heading := text_of(header.cell(index)):
            doubt = _doubt_about(fold_name(next(ways_to_read(heading)).name), free)
        else:
            # The first column may just name the rows, and text beyond the header refuses its row.
            is_passed_by = index > 0 and (header.sheet or index < len(header.cells))
            is_filled = is_passed_by and any(text_of(row.cell(index)) for row in designs)
            doubt = "It has no heading." if is_filled else None
        if doubt:
            message = f"Nothing in {column_label(index, heading)} is used as an input. {doubt}"
            yield DesignWarning("unused_column", None, message)


def _doubt_about(name: str, free: list[str]) -> str | None:
    if name.rpartition("_")[2] in ("unit", "units"):
        return "A unit belongs in its field's heading or cell."
    # A slip seldom changes the first letter: `date` is no misspelt `rate`.
    alike_at_first = [known for known in free if known[0] == name[:1]]
    meant = (
        [known for known in free if known.endswith(f".{name}") and name not in ("name", "kind")]
        or get_close_matches(name, alike_at_first, n=1, cutoff=_LIKENESS)
        or get_close_matches(name, free, n=1, cutoff=_CLOSE_LIKENESS)
        or [known for known in free if name.startswith(f"{known}_")]
    )
    return f'Did you mean "{meant[0]}"?' if meant else None
