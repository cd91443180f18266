"""What a table holds that is not used, though its author may have meant it to be."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise

from gudgeon.calculation import Inputs, Refusal
from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.value_types.base import CatalogueEntry
from gudgeon.calculation.value_types.labels import Choice
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import KINDS
from gudgeon.quantities.names import fold_name
from gudgeon.studies.files.cells import column_label, text_of
from gudgeon.studies.files.headings import are_alike, unit_of, ways_to_read
from gudgeon.studies.input_paths import input_names
from gudgeon.studies.tables.columns import Renaming, field_of, is_units_row, texts_for_numbers
from gudgeon.studies.tables.layout import Block

_LIKENESS = 0.75
_CLOSE_LIKENESS = 0.85
_MAX_COLUMNS_EXAMINED = 200
_MAX_ROWS_EXAMINED = 50
_ROWS_NEAR_HEADER = 2
_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,' ]*(?: ?[^\s0-9/.-]\S{0,10})?|[0-9]+/[0-9]+")
# A column with one of these words in its heading keeps the books, whatever numbers it holds.
_BOOKKEEPING = re.compile(
    r"(?<![a-z])(?:#|no|nr|num|number|id|index|item|pos|position|row|line|part|pn|sku|code|ref|name|label|"
    r"case|design|variant|option|run|test|job|order|project|drawing|serial|lot|batch|rev|revision|version|"
    r"qty|quantity|stock|price|cost|date|year|note|notes|remark|remarks|comment|comments|description|"
    r"customer|supplier|status|message)(?![a-z])"
)
_HOW_TO_NAME = "If it is one, give it a field's name or map it with the option columns."


def doubts_about_rows(model: type[Inputs], block: Block) -> Iterator[DesignWarning]:
    for row in block.above:
        heading = text_of(row.cells[0])
        if row.width > 1 and (found := field_of(model, heading)):
            message = (
                f"Row {row.number} is above the header, so its {quote(heading)} is not used. "
                "Give the field a column."
            )
            yield DesignWarning("field_above_header", found[0].name, message)
    misplaced = [row for row in block.above[-1:] if is_units_row(block.columns, row)]
    unread = [
        row for row in block.designs[:_ROWS_NEAR_HEADER] if texts_for_numbers(block.columns, row)
    ]
    for row in misplaced + unread:
        message = (
            f"If row {row.number} is meant to give units, they are not used. Write them in the "
            'headings, as in "bore [in]".'
        )
        yield DesignWarning("unused_units", None, message)


def doubts_about_units(block: Block) -> Iterator[DesignWarning]:
    """A unit that was merged across columns is left in only the first of them in a text file."""
    for left, right in pairwise(block.columns) if block.units else ():
        kind = right.field.kinds[0] if right.field.kinds else None
        beside = kind and left.index + 1 == right.index and unit_of(left.unit, kind)
        is_bare = block.units and not (right.unit or text_of(block.units.cell(right.index)))
        if kind and beside and is_bare and not are_alike(beside, kind.default):
            message = (
                f"The row of units has none for {right.label}, so it is read in "
                f"{kind.default.symbol}. If {left.unit} is meant, write it there too."
            )
            yield DesignWarning("unused_units", right.field.name, message)


def doubts_about_columns(
    model: type[Inputs], block: Block, kept: list[int], renaming: Renaming
) -> Iterator[DesignWarning]:
    header, taken = block.header, {column.field.name for column in block.columns}
    free = [name for name in input_names(model) if name not in taken]
    others = sorted(set(kept) - {column.index for column in block.columns})
    for index in others[:_MAX_COLUMNS_EXAMINED]:
        filled = (text for row in block.designs if (text := text_of(row.cell(index))))
        cells = [text for text, _ in zip(filled, range(_MAX_ROWS_EXAMINED), strict=False)]
        if heading := text_of(header.cell(index)):
            doubt = renaming.name_for(heading) is None and _doubt_about(
                model, heading, index, cells, free
            )
        else:
            # The first column may just name the rows, and text beyond the header refuses its row.
            is_passed_by = index > 0 and (header.sheet or index < len(header.cells))
            doubt = "It has no heading." if is_passed_by and cells else None
        if doubt:
            message = f"Nothing in {column_label(index, heading)} is used as an input. {doubt}"
            yield DesignWarning("unused_column", None, message)


def _doubt_about(
    model: type[Inputs], heading: str, index: int, cells: list[str], free: list[str]
) -> str | None:
    way = next(ways_to_read(heading))
    name = fold_name(way.name)
    if name.rpartition("_")[2] in ("unit", "units"):
        return "A unit belongs in its field's heading or cell."
    if found := field_of(model, heading):
        return (
            f"It seems to mean {found[0].name}, which another column gives. Remove or rename one."
        )
    if meant := _alike(name, free) or _taking_names(model, cells, free):
        return f'Did you mean "{meant}"? Rename it, or map it with the option columns.'
    has_numbers = bool(cells) and all(map(_NUMBER.fullmatch, cells))
    has_a_unit = any(unit_of(way.unit, kind) for kind in KINDS if kind.default.symbol)
    is_a_label = (index == 0 or _BOOKKEEPING.search(name)) and not has_a_unit
    return _HOW_TO_NAME if has_numbers and not is_a_label else None


def _alike(name: str, free: list[str]) -> str | None:
    # A slip seldom changes the first letter: `date` is no misspelt `rate`.
    alike_at_first = [known for known in free if known[0] == name[:1]]
    meant = (
        [known for known in free if known.endswith(f".{name}") and name not in ("name", "kind")]
        or get_close_matches(name, alike_at_first, n=1, cutoff=_LIKENESS)
        or get_close_matches(name, free, n=1, cutoff=_CLOSE_LIKENESS)
        or [known for known in free if name.startswith(f"{known}_")]
    )
    return meant[0] if meant else None


def _taking_names(model: type[Inputs], cells: list[str], free: list[str]) -> str | None:
    """A field that would take the column's first text as one of its choices."""
    for name, field in model.declared().items() if cells and not cells[0].isdecimal() else ():
        if name in free and isinstance(field.value_type, Choice | CatalogueEntry):
            try:
                field.value_type.read(cells[0])
            except Refusal:
                continue
            return name
    return None
