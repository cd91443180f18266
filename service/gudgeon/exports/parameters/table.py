"""The parameters of one design, with their values."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from gudgeon.calculation import Sheet
from gudgeon.calculation.paths import dotted, value_at
from gudgeon.calculation.titles import title_of
from gudgeon.exports.design import Design
from gudgeon.exports.parameters.selection import Source, named_sources


class Parameter(NamedTuple):
    """`number` is in `unit`, which is `mm`, `in`, `deg` or empty."""

    name: str
    number: str
    unit: str
    description: str
    source: str

    @property
    def quantity(self) -> str:
        return f"{self.number} {self.unit}".rstrip()


def parameters_of(design: Design) -> Iterator[Parameter]:
    for name, source in named_sources(design.procedure).items():
        value = _value(design.sheet, source)
        if value is None:
            continue
        if source.is_list:
            for index, item in enumerate(value):
                yield _parameter(design, source, f"{name}_{index + 1}", item)
        else:
            yield _parameter(design, source, name, value)


def _parameter(design: Design, source: Source, name: str, value: float) -> Parameter:
    kind, owners = source.kind, "".join(f"{title_of(part)}: " for part in source.part)
    return Parameter(
        name,
        np.format_float_positional(kind.express(value, design.units), trim="-"),
        kind.unit(design.units).symbol,
        owners + source.description,
        dotted(("inputs" if source.is_input else "results", *source.path)),
    )


def _value(sheet: Sheet, source: Source) -> Any:
    part = value_at(sheet, source.part)
    if part is None or not source.is_input:
        return value_at(part, source.field)
    given = value_at(part.findings.given, source.field)
    assumed = (
        each.value for each in part.findings.assumptions if each.field == dotted(source.field)
    )
    return next(assumed, None) if given is None else given
