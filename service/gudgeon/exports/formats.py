"""The registry: every format that a design can be exported in."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any, NamedTuple

from gudgeon.calculation import Procedure, refusal
from gudgeon.exports import subjects
from gudgeon.exports.design import Design
from gudgeon.exports.drawings import contents
from gudgeon.exports.parameters.selection import has_sizes
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import LENGTH
from gudgeon.quantities.names import suggest


class Extra(NamedTuple):
    """An optional part of the installation, and a module that it brings."""

    name: str
    module: str


@dataclass(frozen=True)
class Format:
    """A kind of file.

    Attributes:
        suffix: The end of the file's name, with its dot. It may hold `{length_unit}`.
        writer: A function from a `Design` to bytes, as `module:function` under `gudgeon.exports`.
            It is imported on first use, and may raise a `Refusal`.
        applies_to: Whether a procedure has this format.
        suits: Whether one design of such a procedure has what the file needs.
        takes_turns: Whether such files are written one at a time, to bound memory or as a
            library demands.
    """

    name: str
    media_type: str
    suffix: str
    writer: str
    applies_to: Callable[[Procedure[Any, Any]], bool] = lambda procedure: True
    suits: Callable[[Design], bool] = lambda design: True
    extra: Extra | None = None
    takes_turns: bool = False

    @property
    def is_solid(self) -> bool:
        return self.applies_to is subjects.has_shape

    @property
    def is_report(self) -> bool:
        return self.writer.startswith("reports.")

    @property
    def needs_only_numbers(self) -> bool:
        """Whether a stored response is enough to write it from."""
        return self.is_report or self.applies_to is has_sizes

    def render(self, report: object) -> bytes:
        """Write a report that is not that of one design."""
        module = self.writer.partition(":")[0]
        renderer: Callable[[object], bytes] = resolve_name(f"gudgeon.exports.{module}:render")
        return renderer(report)

    def file_name(self, design: Design) -> str:
        return design.file_stem + self.suffix.format(length_unit=LENGTH.unit(design.units).symbol)

    def fits(self, design: Design) -> bool:
        return self.applies_to(design.procedure) and self.suits(design)

    def write(self, design: Design) -> bytes:
        if self.extra and find_spec(self.extra.module) is None:
            detail = (
                f"The {self.name} format needs the optional extra {self.extra.name}, which this "
                f"installation lacks. In a checkout, run: pip install '.[{self.extra.name}]'"
            )
            raise refusal("", "missing_extra", detail)
        writer: Callable[[Design], bytes] = resolve_name(f"gudgeon.exports.{self.writer}")
        return writer(design)


def _parameter_file(name: str, media_type: str, suffix: str, writer: str) -> Format:
    return Format(name, media_type, suffix, f"parameters.{writer}", applies_to=has_sizes)


_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_FORMATS: tuple[Format, ...] = (
    # Reports
    Format("html", "text/html; charset=utf-8", ".html", "reports.html:write"),
    Format("pdf", "application/pdf", ".pdf", "reports.pdf:write", takes_turns=True),
    # Drawings
    Format(
        "svg",
        "image/svg+xml",
        ".svg",
        "drawings.svg:write",
        applies_to=subjects.is_drawn_or_plotted,
        suits=contents.has_figures,
    ),
    Format(
        "dxf",
        "image/vnd.dxf",
        ".dxf",
        "drawings.dxf:write",
        applies_to=subjects.is_drawn,
        suits=contents.has_drawings,
    ),
    Format(
        "drawing-pdf",
        "application/pdf",
        "-drawings.pdf",
        "drawings.pdf:write",
        applies_to=subjects.is_drawn,
        suits=contents.has_drawings,
        takes_turns=True,
    ),
    # Parameter files
    _parameter_file("solidworks", "text/plain; charset=utf-8", ".txt", "text:solidworks"),
    _parameter_file("fusion", "text/csv; charset=utf-8", ".csv", "text:fusion"),
    _parameter_file("inventor", _WORKBOOK, ".xlsx", "inventor:inventor"),
    _parameter_file("nx", "text/plain; charset=utf-8", ".exp", "text:nx"),
    _parameter_file("creo", "text/plain; charset=utf-8", ".txt", "text:creo"),
    _parameter_file("freecad", "text/x-python; charset=utf-8", ".FCMacro", "freecad:freecad"),
    _parameter_file("openscad", "text/plain; charset=utf-8", ".scad", "text:openscad"),
    _parameter_file("csv", "text/csv; charset=utf-8", ".csv", "text:plain_csv"),
    # Geometry
    Format(
        "xyz",
        "text/plain; charset=utf-8",
        "-{length_unit}.txt",
        "parameters.xyz:xyz",
        applies_to=lambda procedure: procedure.id in ("valve-train/cam", "valve-train/assembly"),
    ),
    Format(
        "step",
        "model/step",
        ".step",
        "solids.step:step",
        applies_to=subjects.has_shape,
        extra=Extra("solids", "build123d"),
        takes_turns=True,
    ),
    Format("glb", "model/gltf-binary", ".glb", "solids.glb:glb", applies_to=subjects.has_shape),
)

FORMATS = {each.name: each for each in _FORMATS}


def formats_of(procedure: Procedure[Any, Any]) -> list[str]:
    return [name for name, each in FORMATS.items() if each.applies_to(procedure)]


def find_format(name: str) -> Format:
    if name.lower() not in FORMATS:
        known = f"The formats are: {', '.join(FORMATS)}.{suggest(name, FORMATS)}"
        raise refusal("format", "unknown_name", f"There is no format {quote(name)}. {known}")
    return FORMATS[name.lower()]
