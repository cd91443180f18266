"""Reads a company's materials from a JSON file or a table."""

from collections.abc import Iterator
from functools import partial

from gudgeon.calculation import Fault, Refusal, fault, refusal
from gudgeon.calculation.json_text import parse_json
from gudgeon.calculation.paths import dotted
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import require_list
from gudgeon.catalogue.material import Material
from gudgeon.catalogue.materials import BUILT_IN, find_material
from gudgeon.catalogue.own_materials import MaterialData, own_material
from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.quantities.names import suggest
from gudgeon.studies.files.cells import Row, column_label, text_of, unreadable_file
from gudgeon.studies.files.reader import FileOptions, TableFile, opening
from gudgeon.studies.tables.columns import (
    field_columns,
    find_header,
    is_units_row,
    table_fit,
    with_units,
)

_MAX_MATERIALS = 5000
# `GET /v1/materials` has a value for these in every material.
_ALWAYS_KNOWN = ("category", "density", "elastic_modulus", "shear_modulus")


def read_catalogue(data: bytes, *, is_json: bool) -> dict[str, Material]:
    """The built-in materials and the file's. Each fault of a refusal names its row."""
    catalogue, faults = dict(BUILT_IN), []
    for place, raw in _items(data) if is_json else _rows(data):
        try:
            material = own_material(raw, catalogue)
            _require_fit(material, catalogue)
            catalogue[material.name] = material
        except Refusal as error:
            faults += [_placed(place, each) for each in error.faults]
    if faults:
        raise Refusal(faults)
    return catalogue


def _placed(place: str, found: Fault) -> Fault:
    return found._replace(
        detail=f"{', '.join(filter(None, [place, dotted(found.path)]))}: {found.detail}"
    )


def _require_fit(material: Material, earlier: dict[str, Material]) -> None:
    if find_material(material.name, earlier):
        raise refusal(
            "name", "name_taken", f"An earlier material is called {quote(material.name)} too."
        )
    if lacking := [name for name in _ALWAYS_KNOWN if getattr(material, name) is None]:
        raise Refusal(fault(name, "missing", "Give it, or give based_on.") for name in lacking)


def _items(data: bytes) -> Iterator[tuple[str, Json]]:
    content = parse_json(data)
    if isinstance(content, dict):
        content = content.get("items", content.get("materials", content))
    for number, raw in enumerate(require_list(content, (0, _MAX_MATERIALS)), 1):
        yield f"Item {number}", raw


def _rows(data: bytes) -> Iterator[tuple[str, Json]]:
    file = TableFile(data, FileOptions.read({}), partial(table_fit, MaterialData))
    rows = file.table_in(list(file.rows()))
    at, named = find_header(MaterialData, opening(rows))
    if not named:
        raise unreadable_file("The table needs a header with names such as name and based_on.")
    header, body = rows[at], [row for row in rows[at + 1 :] if not row.is_comment]
    columns = field_columns(MaterialData, header)
    units = body.pop(0).under(header) if body and is_units_row(columns, body[0]) else None
    columns = with_units(columns, header, units)
    _refuse_unread_columns(header, body, {column.index for column in columns})
    numeric = [column.index for column in columns if column.field.kinds]
    decimals = file.decimals(row.under(header).cell(index) for row in body for index in numeric)
    for row in require_list(body, (0, _MAX_MATERIALS)):
        raw: dict[str, Json] = {}
        for column in columns:
            try:
                if text_of(cell := row.under(header).cell(column.index)):
                    raw = column.field.put(raw, column.read(cell, decimals))
            except UnreadableValue as error:
                detail = f"Row {row.number}, {column.label}: {error.detail}"
                raise refusal(column.field.path, error.code, detail) from None
        yield f"Row {row.number}", raw


def _refuse_unread_columns(header: Row, body: list[Row], read: set[int]) -> None:
    """A strength under a misspelt heading would give way to that of the base material."""
    headings = header.texts
    for index in range(max((row.under(header).width for row in body), default=0)):
        if index not in read and any(text_of(row.under(header).cell(index)) for row in body):
            heading = headings[index] if index < len(headings) else ""
            detail = (
                f"Row {header.number}, {column_label(index, heading)}: this is no property of a "
                f"material.{suggest(heading, MaterialData.declared())} Rename or remove the column."
            )
            raise refusal("", "unknown_field", detail)
