"""The few results that a report opens with, and the main sizes of an assembly's parts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

from gudgeon.calculation import Sheet
from gudgeon.exports.reports.cells import Section, Table, label_of
from gudgeon.exports.reports.grids import grids
from gudgeon.exports.reports.tables import listing_of, sizes_of
from gudgeon.exports.reports.values import Item
from gudgeon.procedures import REGISTRY


def main_results(results: Item, *, of_parts: bool) -> Section:
    """With `of_parts`, each part's main results follow those of the whole."""
    items = _main_items(results)
    tables = [listing_of("", [item for item in items if item.is_single], results)]
    for item in items:
        if not item.is_single and isinstance(item.written, list):
            numbered = [(label_of(each.path[-1:]), _brief(each)) for each in item.members()]
            tables += grids(label_of(item.path), numbered)
    if of_parts:
        tables += _of_parts(results)
    return Section("Main results", "", [table for table in tables if table.rows])


def _of_parts(results: Item) -> Iterator[Table]:
    parts = [part for part in results.members() if isinstance(part.held, Sheet)]
    for part in parts:
        singles = [item for item in _main_items(part) if item.is_single]
        yield listing_of(label_of(part.path), singles, part)
    if not parts:
        yield sizes_of("Sizes", [item for item in results.members() if item.is_size])


def _main_items(results: Item) -> list[Item]:
    procedures = (each for each in REGISTRY.values() if each.results is type(results.held))
    names = next((each.main_results for each in procedures), ())
    items = (reduce(Item.member, name.split("."), results) for name in names)
    return [item for item in items if item.written not in (None, [])]


def _brief(item: Item) -> Item:
    """Without its maps, such as the dimensions in a bill, which the results give in full."""
    kept = {each.path[-1]: each.written for each in item.members() if each.is_single}
    return replace(item, written=kept)
