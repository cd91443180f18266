"""Lays out inputs, assumptions and results as tables, however they nest."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import reduce

from gudgeon.calculation import Results, Sheet
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import one_line
from gudgeon.exports.numerals import numeral
from gudgeon.exports.reports.cells import Cell, Table, label_of
from gudgeon.exports.reports.grids import grids
from gudgeon.exports.reports.notation import symbol
from gudgeon.exports.reports.values import Item, Printed

_LONGEST_WORD = 10
# Longer than this, a value that is no number also takes the room of its description.
_LONGEST_SHORT_VALUE = 60


def result_tables(results: Item, assumed: Collection[str]) -> Iterator[Table]:
    """The results, then what an assembly passed to its parts beyond what is listed as assumed."""
    requests = [
        inner
        for member in results.members()
        if not member.is_single
        for inner in member.members()
        if inner.is_request
    ]
    yield from tables_of(results, {request.path[0] for request in requests})
    for request in requests:
        passed = replace(request.member("inputs"), path=request.path[-1:])
        for table in tables_of(passed, assumed):
            yield replace(table, caption=f"{table.caption} (inputs passed to it)")


def tables_of(whole: Item, omitting: Collection[str] = ()) -> Iterator[Table]:
    """An object's sizes, its other values but for those at the dotted paths, and what it nests."""
    members = [each for each in whole.members() if ".".join(each.path) not in omitting]
    singles = [each for each in members if each.is_single]
    caption = label_of(whole.path)
    if sizes := [each for each in singles if each.is_size]:
        yield sizes_of(caption, sizes)
    if others := [each for each in singles if not each.is_size]:
        yield listing_of("" if sizes else caption, others, whole)
    for alike in _alike(each for each in members if not each.is_single):
        if len(alike) > 1:
            yield from grids(caption, [(label_of(each.path[-1:]), each) for each in alike])
        elif isinstance(alike[0].written, list):
            numbered = [(label_of(each.path[-1:]), each) for each in alike[0].members()]
            yield from grids(label_of(alike[0].path), numbered)
        else:
            yield from tables_of(alike[0], omitting)


def listing_of(caption: str, items: list[Item], whole: Item) -> Table:
    rows = [_row(_name_of(each, whole), each, _meaning(each)) for each in items]
    return _listing(caption, "Meaning", rows)


def assumption_tables(inputs: Item, assumptions: list[dict[str, Json]]) -> list[Table]:
    """A table for the request's own, and one for those of each object in it."""
    by_owner: dict[tuple[str, ...], list[tuple[Item, str]]] = {(): []}
    for each in assumptions:
        item = reduce(Item.member, each["field"].split("."), inputs)
        owner = _without_places(item.path[:-1])
        by_owner.setdefault(owner, []).append(
            (replace(item, written=each["value"]), each["reason"])
        )
    return [
        _listing(label_of(owner), "Why", list(_assumption_rows(assumed)))
        for owner, assumed in by_owner.items()
        if assumed
    ]


def _assumption_rows(assumed: list[tuple[Item, str]]) -> Iterator[list[Cell]]:
    """The same assumption for several items of a list takes one row."""
    merged: dict[tuple[str, Printed, str], list[Item]] = {}
    for item, reason in assumed:
        merged.setdefault((item.path[-1], item.printed, reason), []).append(item)
    for (key, _, reason), items in merged.items():
        places = _places(items)
        name = label_of([key]) + (f" (no. {places})" if places else "")
        yield _row(name, items[0], one_line(reason), keeps_note=True)


def _without_places(path: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(key for key in path if not key.isdecimal())


def _places(items: list[Item]) -> str:
    places = [label_of(key for key in item.path if key.isdecimal()) for item in items]
    is_run = len(places) > 3 and places == [str(index + 1) for index in range(len(places))]
    return f"1 to {len(places)}" if is_run else ", ".join(places)


def _name_of(item: Item, whole: Item) -> str:
    """A key of the caller's choosing stays as it was written."""
    return (
        one_line(item.path[-1])
        if isinstance(whole.held, dict)
        else label_of(item.path[len(whole.path) :])
    )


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


def sizes_of(caption: str, sizes: list[Item]) -> Table:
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
