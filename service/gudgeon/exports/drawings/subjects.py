"""The registry: what is drawn and plotted for each procedure, and so for any that is made of them.

A function is named as `module:function` under this package, and is imported on first use.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from gudgeon.calculation import Procedure, Results, Sheet
from gudgeon.calculation.results import ResultObject
from gudgeon.calculation.titles import title_of
from gudgeon.exports.design import Design
from gudgeon.exports.drawings.lettering import Notation
from gudgeon.procedures import REGISTRY

if TYPE_CHECKING:
    from gudgeon.exports.drawings.model import Drawing
    from gudgeon.exports.drawings.plots.model import Plot

# From the inputs, the results and a `Notation` to a `Drawing`.
DRAWINGS = {
    "engine/cylinder": "parts.cylinder:draw",
    "engine/piston": "parts.piston:draw",
    "engine/connecting-rod": "parts.connecting_rod:draw",
    "engine/centre-crankshaft": "parts.crankshaft:draw_centre",
    "engine/side-crankshaft": "parts.crankshaft:draw_side",
    "flywheel/design": "parts.flywheel:draw",
    "springs/compression": "parts.springs:draw_compression",
    "springs/extension": "parts.springs:draw_extension",
    "springs/conical": "parts.springs:draw_conical",
    "valve-train/valve": "parts.valve:draw",
    "valve-train/rocker-arm": "parts.rocker_arm:draw",
    "valve-train/cam": "parts.cam:draw",
    "mechanisms/slider-crank": "mechanisms.slider_crank:draw",
    "mechanisms/four-bar": "mechanisms.linkage:draw_four_bar",
    "mechanisms/linkage": "mechanisms.linkage:draw",
    "mechanisms/equilibrium": "mechanisms.equilibrium:draw",
    "strength/fit": "parts.fit:draw",
}

# From the results to any number of `Plot`s.
PLOTS = {
    "engine/cycle": "plots.engine:cycle",
    "engine/balance": "plots.engine:balance",
    "engine/torsional-vibration": "plots.engine:torsional_vibration",
    "engine/journal-bearing": "plots.engine:journal_bearing",
    "flywheel/turning-moment": "plots.engine:turning_moment",
    "springs/compression": "plots.springs:compression",
    "springs/extension": "plots.springs:extension",
    "springs/conical": "plots.springs:conical",
    "springs/disc": "plots.springs:disc",
    "valve-train/cam": "plots.mechanisms:cam",
    "mechanisms/slider-crank": "plots.mechanisms:slider_crank",
    "mechanisms/four-bar": "plots.mechanisms:linkage",
    "mechanisms/linkage": "plots.mechanisms:linkage",
}

_PROCEDURE_IDS: dict[type[Results], str] = {each.results: each.id for each in REGISTRY.values()}


def is_drawn(procedure: Procedure[Any, Any]) -> bool:
    return not _ids_within(procedure.results).isdisjoint(DRAWINGS)


def is_drawn_or_plotted(procedure: Procedure[Any, Any]) -> bool:
    return is_drawn(procedure) or not _ids_within(procedure.results).isdisjoint(PLOTS)


def has_drawings(design: Design) -> bool:
    return any(_PROCEDURE_IDS.get(type(sheet)) in DRAWINGS for _, sheet in _sheets(design.sheet))


def has_figures(design: Design) -> bool:
    return has_drawings(design) or any(figures_of(design))


def drawings_of(design: Design) -> Iterator["Drawing"]:
    for path, sheet in _sheets(design.sheet):
        yield from _drawn(path, sheet, Notation(design.units))


def figures_of(design: Design) -> Iterator["Drawing | Plot"]:
    for path, sheet in _sheets(design.sheet):
        yield from _drawn(path, sheet, Notation(design.units))
        if name := PLOTS.get(_PROCEDURE_IDS.get(type(sheet), "")):
            for plot in resolve_name(f"{__package__}.{name}")(sheet):
                yield replace(plot, title=_titled(path, plot.title))


def _drawn(path: tuple[str, ...], sheet: Sheet, notation: Notation) -> Iterator["Drawing"]:
    if name := DRAWINGS.get(_PROCEDURE_IDS.get(type(sheet), "")):
        drawing = resolve_name(f"{__package__}.{name}")(sheet.findings.given, sheet, notation)
        yield replace(drawing, title=_titled(path, drawing.title))


def _titled(path: Collection[str], title: str) -> str:
    """After the names of the parts that hold it, less one that the title repeats."""
    names = [title_of(name) for name in path]
    if names and names[-1].lower() in title.lower():
        names.pop()
    return ": ".join([*names, title])


def _sheets(
    results: Results, path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Sheet]]:
    """The results and those of every part within them, each with the names that lead to it."""
    if isinstance(results, Sheet):
        yield path, results
    for name in results.declared():
        if isinstance(nested := getattr(results, name), Results):
            yield from _sheets(nested, (*path, name))


def _ids_within(model: type[Results]) -> frozenset[str]:
    value_types = [each.value_type for each in model.declared().values()]
    nested = [
        _ids_within(value_type.model)
        for value_type in value_types
        if isinstance(value_type, ResultObject)
    ]
    return frozenset([_PROCEDURE_IDS[model]] if model in _PROCEDURE_IDS else []).union(*nested)
