"""The drawings and plots of a design: its own, and those of every part within it."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import partial
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from gudgeon.calculation import Refusal, Results, Sheet
from gudgeon.calculation.titles import title_of
from gudgeon.exports.design import Design
from gudgeon.exports.drawings.lettering import Notation
from gudgeon.exports.subjects import subject_of

if TYPE_CHECKING:
    from gudgeon.exports.drawings.model import Drawing
    from gudgeon.exports.drawings.plots.model import Plot

Path = tuple[str, ...]


def has_drawings(design: Design) -> bool:
    return any(subject_of(type(sheet)).drawing for _, sheet in _sheets(design.sheet))


def has_figures(design: Design) -> bool:
    return has_drawings(design) or any(plots_of(design))


def drawings_of(design: Design, *, may_be_none: bool = False) -> list["Drawing"]:
    """Those that can be built. The first says why any other cannot."""
    from gudgeon.exports.drawings.notes import completed  # Shapely loads on first use.

    show, drawings, refusals = Notation(design.units), list["Drawing"](), []
    for draw in _drawers(design.sheet, (), show):
        try:
            drawings.append(draw())
        except Refusal as error:
            refusals.append(error)
    if refusals and not drawings and not may_be_none:
        raise refusals[0].under("inputs")
    causes = dict.fromkeys(fault.detail for error in refusals for fault in error.faults)
    return completed(drawings, design, [f"A sheet is left out. {cause}" for cause in causes])


def plots_of(design: Design) -> Iterator["Plot"]:
    for path, sheet in _sheets(design.sheet):
        if name := subject_of(type(sheet)).plots:
            for plot in resolve_name(f"{__package__}.plots.{name}")(sheet):
                yield replace(plot, title=_titled(path, plot.title))


def _drawers(results: Results, path: Path, show: Notation) -> Iterator[Callable[[], "Drawing"]]:
    subject = subject_of(type(results))
    if not (subject.drawing and isinstance(results, Sheet)):
        for name, nested in _nested(results):
            yield from _drawers(nested, (*path, name), show)
        return
    draw = partial(
        resolve_name(f"{__package__}.{subject.drawing}"), results.findings.given, results, show
    )
    if subject.is_assembly:
        yield from draw()
    else:
        yield lambda: replace(drawing := draw(), title=_titled(path, drawing.title))


def _titled(path: Collection[str], title: str) -> str:
    """After the names of the parts that hold it, less one that the title repeats."""
    names = [title_of(name) for name in path]
    if names and names[-1].lower() in title.lower():
        names.pop()
    return ": ".join([*names, title])


def _sheets(results: Results, path: Path = ()) -> Iterator[tuple[Path, Sheet]]:
    """The results and those of every part within them, each with the names that lead to it."""
    if isinstance(results, Sheet):
        yield path, results
    for name, nested in _nested(results):
        yield from _sheets(nested, (*path, name))


def _nested(results: Results) -> Iterator[tuple[str, Results]]:
    for name in results.declared():
        if isinstance(nested := getattr(results, name), Results):
            yield name, nested
