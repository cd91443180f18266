"""Lays out like objects with a row for each and a column for each value."""

from collections.abc import Iterator
from math import ceil

from gudgeon.exports.reports.cells import Cell, Style, Table, label_of
from gudgeon.exports.reports.values import Item, Printed, printed

_MAX_ROWS = 200
# Widths, in characters.
_PAGE = 108
_PADDING = 2
_WIDEST_UNWRAPPED = 24
_WIDEST_PROSE = 40

Column = list[Cell]


def grids(caption: str, items: list[tuple[str, Item]]) -> Iterator[Table]:
    """As many tables as the columns take. Each begins with what tells the rows apart."""
    shown, left_out = items[:_MAX_ROWS], len(items) - _MAX_ROWS
    note = f"The response has {left_out} more rows." if left_out > 0 else ""
    rows = [
        {leaf.path[len(item.path) :]: leaf.printed for leaf in item.leaves()} for _, item in shown
    ]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    columns = [_column(key, [row.get(key) for row in rows], key == keys[0]) for key in keys]
    lead = [[Cell(), *(Cell(name) for name, _ in shown)]]
    if keys[:1] == [("name",)]:
        lead.append(columns.pop(0))
    for index, some in enumerate(_shared_out(columns, _PAGE - sum(map(_need, lead)))):
        header, *body = (list(cells) for cells in zip(*lead, *some, strict=True))
        first, *others = map(_need, lead + some)
        widths = [first, *(need * (_PAGE - first) / sum(others) for need in others)]
        shares = [round(100 * width / _PAGE, 1) for width in widths]
        title = f"{caption} (continued)" if index and caption else caption
        yield Table(title, shares, header, body, note)


def _column(key: tuple[str, ...], values: list[Printed | None], is_first: bool) -> Column:
    """A heading and its cells. A unit that all of them share goes into the heading."""
    known = [value for value in values if value]
    unit = known[0].unit if all(value.unit == known[0].unit for value in known) else ""
    is_prose = any(";" in value.text for value in known)
    style: Style = "text" if is_prose or (is_first and not known[0].is_number) else "number"
    heading = (label_of(key) or "Value") + (f" ({unit})" if unit else "")
    filled = (value or printed(None) for value in values)
    return [Cell(heading, style), *(Cell(v.text if unit else v.in_full, style) for v in filled)]


def _need(column: Column) -> int:
    """Room for its longest word, and for its longest entry unless that has to wrap anyway."""
    word = max(len(word) for cell in column for word in cell.text.split(" "))
    entry = max(len(cell.text) for cell in column[1:])
    most = _WIDEST_PROSE if entry > 2 * _WIDEST_PROSE else _WIDEST_UNWRAPPED
    return _PADDING + min(max(word, min(entry, most)), _WIDEST_PROSE)


def _shared_out(columns: list[Column], room: int) -> list[list[Column]]:
    """Tables of about the same width."""
    total = sum(map(_need, columns))
    fair = total / ceil(total / room) if columns else 0
    tables: list[list[Column]] = [[]]
    for column in columns:
        used = sum(map(_need, tables[-1]))
        if used and (used >= fair or used + _need(column) > room):
            tables.append([])
        tables[-1].append(column)
    return tables
