"""The built-in materials, and finding one by its name."""

import csv
from collections.abc import Mapping
from importlib.resources import files
from types import MappingProxyType
from typing import Any

from gudgeon.catalogue.material import NOTE, Material
from gudgeon.catalogue.spring_materials import SPRING_MATERIALS
from gudgeon.quantities.names import fold_name
from gudgeon.quantities.reading import read_quantity

_TEXTS = ("name", "description", "category", "source")
# What engine builders call some of them.
_OTHER_NAMES = {
    "4032": "en-aw-4032-t6",
    "4032_t6": "en-aw-4032-t6",
    "2618": "en-aw-2618a-t6",
    "2618_t6": "en-aw-2618a-t6",
    "6061_t6": "en-aw-6061-t6",
    "4340": "aisi-4340",
    "cgi": "en-gjv-450",
    "compacted_graphite_iron": "en-gjv-450",
    "x53crmnnin21_9": "21-4n",
}


def _material(row: dict[str, str]) -> Material:
    properties: dict[str, Any] = {}
    for heading, cell in row.items():
        name = heading.partition(" ")[0]
        if name in _TEXTS:
            properties[name] = cell
        else:
            kind = Material.declared()[name].spec.kind
            properties[name] = kind.to_si(read_quantity(cell, kind)) if cell else None
    return Material(**properties, brittle=properties["yield_strength"] is None, note=NOTE)


def _read_table() -> dict[str, Material]:
    lines = files(__package__).joinpath("materials.csv").read_text("utf-8").splitlines()
    return {row["name"]: _material(row) for row in csv.DictReader(lines)}


# The structural materials. Spring wire and strip have tables of their own.
MATERIALS: Mapping[str, Material] = MappingProxyType(_read_table())
BUILT_IN: Mapping[str, Material] = MappingProxyType({**MATERIALS, **SPRING_MATERIALS})


def find_material(name: str, catalogue: Mapping[str, Material] = BUILT_IN) -> Material | None:
    """The material of this name, in any letter case and with any separators."""
    if name in catalogue:
        return catalogue[name]
    folded = fold_name(name)
    alike = (material for known, material in catalogue.items() if fold_name(known) == folded)
    return next(alike, None) or catalogue.get(_OTHER_NAMES.get(folded, ""))
