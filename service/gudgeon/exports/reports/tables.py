"""Lays out inputs, assumptions and results as tables, however they nest."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Literal

from gudgeon.calculation import Results, Sheet
from gudgeon.calculation.shapes.base import Json
from gudgeon.exports.design import one_line
from gudgeon.exports.reports.notation import Mark, symbol
from gudgeon.exports.reports.numerals import numeral
from gudgeon.exports.reports.values import Item, Printed, printed

MOST_ROWS = 200
_MOST_COLUMNS = 7
_LONGEST_WORD = 10
# Longer than this, a value that is no number also takes the room of its description.
_LONGEST_SHORT_VALUE = 60

Style = Literal["text", "number", "strong", "note"]


@dataclass(frozen=True)
class Cell:
    text: str = ""
    style: Style = "text"
    span: int = 1
    marks: Mark | None = None


@dataclass(frozen=True)
class Table:
    """`widths` are the columns' shares of the page, in per cent."""

    caption: str
    widths: Sequence[float]
    header: Sequence[Cell]
    rows: list[list[Cell]]
    note: str = ""


def label_of(path: Iterable[str]) -> str:
    """A path in words. People count the items of a list from one."""
    words = ""
    for key in path:
        is_index = key.isdecimal() and len(key) < 6
        words += f" {int(key) + 1}" if is_index else f": {key.replace('_', ' ')}"
    words = one_line(words.lstrip(": "))
    return words[:1].upper() + words[1:]


def tables_of(whole: Item, omitting: Collection[str] = ()) -> Iterator[Table]:
    """An object's sizes, its other values but for those at the dotted paths, and what it nests."""
    members = [each for each in whole.members() if ".".join(each.path) not in omitting]
    singles = [each for each in members if each.is_single]
    caption = _caption(whole)
    if sizes := [each for each in singles if each.is_size]:
        yield _sizes(caption, sizes)
    if others := [each for each in singles if not each.is_size]:
        rows = [_row(_name_of(each, whole), each, _meaning(each)) for each in others]
        yield _listing("" if sizes else caption, "Meaning", rows)
    for alike in _alike(each for each in members if not each.is_single):
        if len(alike) > 1:
            yield from _grid(caption, [(label_of(each.path[-1:]), each) for each in alike])
        elif isinstance(alike[0].written, list):
            numbered = [(label_of(each.path[-1:]), each) for each in alike[0].members()]
            yield from _grid(_caption(alike[0]), numbered)
        else:
            yield from tables_of(alike[0], omitting)


def assumptions_table(inputs: Item, assumptions: list[dict[str, Json]]) -> Table:
    """The same assumption for several items of a list takes one row."""
    merged: dict[tuple[tuple[str, ...], Printed, str], list[Item]] = {}
    for each in assumptions:
        found = reduce(Item.member, each["field"].split("."), inputs)
        item = replace(found, written=each["value"])
        general = tuple(key for key in item.path if not key.isdecimal())
        merged.setdefault((general, item.printed, each["reason"]), []).append(item)
    rows = []
    for (general, _, reason), items in merged.items():
        name = f"{label_of(general)} ({_places(items)})" if items[1:] else label_of(items[0].path)
        rows.append(_row(name, items[0], one_line(reason), keeps_note=True))
    return _listing("", "Why", rows)


def _places(items: list[Item]) -> str:
    places = [label_of(key for key in item.path if key.isdecimal()) for item in items]
    is_run = len(places) > 3 and places == [str(index + 1) for index in range(len(places))]
    return f"1 to {len(places)}" if is_run else ", ".join(places)


def _caption(item: Item) -> str:
    return label_of(item.path) + (" (least to greatest)" if item.is_plot_data else "")


def _name_of(item: Item, whole: Item) -> str:
    """A key of the caller's choosing stays as it was written."""
    return one_line(item.path[-1]) if isinstance(whole.held, dict) else label_of(item.path[-1:])


def _meaning(item: Item) -> str:
    """The first sentence of the description: the rest is advice on writing a request."""
    return item.description.partition(". ")[0].rstrip(".").replace("`", "")


def _symbol_cell(item: Item) -> Cell:
    return Cell(marks=symbol(item.symbol) if item.symbol else None)


def _row(name: str, item: Item, note: str, *, keeps_note: bool = False) -> list[Cell]:
    value, lead = item.printed, [Cell(name), _symbol_cell(item)]
    if value.is_number or len(value.text) <= _LONGEST_WORD:
        return [*lead, Cell(value.text, "number"), Cell(value.unit), Cell(note, "note")]
    if len(value.text) > _LONGEST_SHORT_VALUE and not keeps_note:
        return [*lead, Cell(value.text, span=3)]
    return [*lead, Cell(value.text, span=2), Cell(note, "note")]


def _listing(caption: str, last: str, rows: list[list[Cell]]) -> Table:
    header = [Cell("Quantity"), Cell("Symbol"), Cell("Value", "number"), Cell("Unit"), Cell(last)]
    return Table(caption, (27, 8, 13, 13, 39), header, rows)


def _sizes(caption: str, sizes: list[Item]) -> Table:
    numbers = [Cell("Required", "number"), Cell("Adopted", "number")]
    header = [Cell("Size"), Cell("Symbol"), *numbers, Cell("Unit"), Cell("Meaning")]
    rows = [
        [
            Cell(label_of(size.path[-1:]) + (" (pinned)" if size.is_pinned else "")),
            _symbol_cell(size),
            Cell(numeral(size.written["required"]), "number"),
            Cell(size.printed.text, "strong"),
            Cell(size.printed.unit),
            Cell(_meaning(size), "note"),
        ]
        for size in sizes
    ]
    return Table(caption, (27, 8, 10, 10, 6, 39), header, rows)


def _alike(nested: Iterable[Item]) -> Iterable[list[Item]]:
    """Gather the small objects of one model, which read best as the rows of one table."""
    gathered: dict[object, list[Item]] = {}
    for item in nested:
        is_plain = isinstance(item.held, Results) and not isinstance(item.held, Sheet)
        is_flat = is_plain and all(member.is_single for member in item.members())
        gathered.setdefault(type(item.held) if is_flat else item.path, []).append(item)
    return gathered.values()


def _grid(caption: str, items: list[tuple[str, Item]]) -> Iterator[Table]:
    """A row for each item and a column for each value, in as many tables as that takes."""
    shown, left_out = items[:MOST_ROWS], len(items) - MOST_ROWS
    note = f"The response has {left_out} more rows." if left_out > 0 else ""
    rows = [
        {leaf.path[len(item.path) :]: leaf.printed for leaf in item.leaves()} for _, item in shown
    ]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    columns = [_column(key, [row.get(key) for row in rows], key == keys[0]) for key in keys]
    names = [Cell(), *(Cell(name) for name, _ in shown)]
    lead = 5 if all(name.isdecimal() for name, _ in shown) else 20
    count = -(-len(columns) // _MOST_COLUMNS)
    for index in range(count):
        some = columns[len(columns) * index // count : len(columns) * (index + 1) // count]
        header, *body = (list(cells) for cells in zip(names, *some, strict=True))
        needs = [min(max(12, *(len(cell.text) for cell in column[1:])), 30) for column in some]
        widths = [lead, *(round((100 - lead) * need / sum(needs), 1) for need in needs)]
        title = f"{caption} (continued)" if index and caption else caption
        yield Table(title, widths, header, body, note)


def _column(key: tuple[str, ...], values: list[Printed | None], is_first: bool) -> list[Cell]:
    """A heading and its cells. A unit that all of them share goes into the heading."""
    known = [value for value in values if value]
    unit = known[0].unit if all(value.unit == known[0].unit for value in known) else ""
    style: Style = "text" if is_first and not known[0].is_number else "number"
    heading = (label_of(key) or "Value") + (f" ({unit})" if unit else "")
    filled = (value or printed(None) for value in values)
    return [Cell(heading, style), *(Cell(v.text if unit else v.in_full, style) for v in filled)]
