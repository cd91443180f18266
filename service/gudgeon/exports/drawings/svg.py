"""Writes drawings and plots as SVG, in millimetres of paper."""

from cmath import phase
from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise
from math import degrees, sin
from typing import NamedTuple

import numpy as np
import shapely

from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.exports.design import Design
from gudgeon.exports.drawings import shapes, subjects
from gudgeon.exports.drawings.arcs import is_closed, with_arcs
from gudgeon.exports.drawings.layout import laid_out
from gudgeon.exports.drawings.lettering import CAPITAL_HEIGHT, FONTS, Notation
from gudgeon.exports.drawings.model import Area, Drawing
from gudgeon.exports.drawings.paper import (
    DIMENSION_PEN,
    HATCH_SPACING,
    PAGE_WIDTH,
    PENS,
    Marks,
    PenStyle,
    Plate,
    Text,
)
from gudgeon.exports.drawings.shapes import Points
from gudgeon.exports.drawings.title_block import heading, title_block


class Picture(NamedTuple):
    """SVG elements that fill the page's width. A drawing has its plate too, and a plot has none."""

    title: str
    elements: str
    height: float
    plate: Plate | None = None


def write(design: Design) -> bytes:
    """Every figure under its heading, and then the title block."""
    blocks = []
    for picture in pictures(design):
        blocks += [_picture("", heading(picture.title, picture.plate)), picture]
    elements, top = [], 0.0
    for block in (*blocks, _picture("", title_block(design))):
        elements.append(f'<g transform="translate(0 {top:.2f})">\n{block.elements}</g>\n')
        top += block.height
    return standalone(Picture(design.title, "".join(elements), top)).encode()


def pictures(design: Design) -> list[Picture]:
    with finite_arithmetic():
        return list(_pictures(design))


def _pictures(design: Design) -> Iterator[Picture]:
    notation = Notation(design.units)
    for place, subject in enumerate(subjects.figures_of(design)):
        if isinstance(subject, Drawing):
            yield _picture(subject.title, laid_out(subject, notation))
        else:
            from gudgeon.exports.drawings.plots.rendering import (
                render,  # Matplotlib is slow to load.
            )

            yield Picture(subject.title, *render(subject, notation, place))


def standalone(picture: Picture) -> str:
    width, height = f"{PAGE_WIDTH:g}", f"{picture.height:.2f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}" '
        f'stroke-linejoin="round">\n<title>{escape(picture.title)}</title>\n'
        f'<rect width="{width}" height="{height}" fill="#fff"/>\n{picture.elements}</svg>\n'
    )


def _picture(title: str, plate: Plate) -> Picture:
    """A plate that outgrew the page is shrunk to it, and its scale with it."""
    fit = PAGE_WIDTH / plate.width
    groups = "".join(
        f'<g transform="scale({fit:.6g}) translate({_xy(origin)})">\n'
        f"{''.join(_elements(marks))}</g>\n"
        for origin, marks in plate.groups
    )
    return Picture(title, groups, plate.height * fit, plate._replace(scale=plate.scale * fit))


def _elements(marks: Marks) -> Iterator[str]:
    for area in marks.areas:
        if area.filling == "solid":
            yield _filled(shapes.edges(area.shape), PENS[area.pen])
        else:
            yield _stroked(_hatching(area), PENS[area.pen])
    for pen, style in reversed(PENS.items()):
        yield _stroked((stroke.points for stroke in marks.strokes if stroke.pen == pen), style)
    for each in marks.measurements:
        yield _stroked(each.lines, DIMENSION_PEN)
        yield _filled((head.corners() for head in each.arrowheads), DIMENSION_PEN)
        yield _text(each.text, DIMENSION_PEN)
    for text in marks.texts:
        yield _text(text, PENS[text.pen])


def _hatching(area: Area) -> Iterator[Points]:
    """Plain lines, since a pattern needs an id and not every program draws one."""
    slope = np.exp(0.25j * np.pi * (1 if area.filling == "rising" else -1))
    corners = shapes.points_of(area.shape) / slope
    first, last = np.ceil(np.array([corners.imag.min(), corners.imag.max()]) / HATCH_SPACING)
    ends = np.array([corners.real.min(), corners.real.max()])
    rules = [shapes.pairs((ends + 1j * HATCH_SPACING * n) * slope) for n in np.arange(first, last)]
    return shapes.edges(shapely.MultiLineString(rules) & shapely.make_valid(area.shape))


def _stroked(lines: Iterable[Points], style: PenStyle) -> str:
    path = "".join(map(_path, lines))
    dashes = f' stroke-dasharray="{" ".join(map(str, style.dashes))}"' if style.dashes else ""
    paint = f'fill="none" stroke="{style.colour}" stroke-width="{style.width}"{dashes}'
    return f'<path {paint} d="{path}"/>\n' if path else ""


def _filled(loops: Iterable[Points], style: PenStyle) -> str:
    return f'<path fill="{style.colour}" d="{"".join(map(_path, loops))}"/>\n'


def _path(points: Points) -> str:
    if len(points) == 2:
        return f"M{_xy(points[0])}L{_xy(points[1])}"
    vertices = with_arcs(points)
    steps = [f"M{_xy(vertices[0].at)}"]
    for (start, sweep), (end, _) in pairwise(vertices):
        if sweep:
            radius = abs(end - start) / (2 * sin(abs(sweep) / 2))
            # Rounded down, so that a half circle is not drawn as a little less of a larger one.
            radius = max(radius - 0.002, 0.001)
            steps.append(f"A{radius:.3f} {radius:.3f} 0 0 {int(sweep < 0)} {_xy(end)}")
        else:
            steps.append(f"L{_xy(end)}")
    return "".join(steps) + "Z" * is_closed(points)


def _text(text: Text, style: PenStyle) -> str:
    foot = text.at - 0.5j * CAPITAL_HEIGHT * text.size * text.direction
    turn = f" rotate({-degrees(phase(text.direction)):.1f})" if text.direction != 1 else ""
    anchor = "" if text.flush else ' text-anchor="middle"'
    return (
        f'<text transform="translate({_xy(foot)}){turn}" font-size="{text.size}" '
        f'fill="{style.colour}"{anchor}>{escape(text.words, quote=False)}</text>\n'
    )


def _xy(point: complex) -> str:
    return f"{round(point.real, 3) + 0.0:g} {round(-point.imag, 3) + 0.0:g}"
