"""Arranges a drawing's views at a scale of ISO 5455."""

from itertools import accumulate
from math import ceil, log10

import numpy as np

from gudgeon.exports.drawings.annotation import annotated
from gudgeon.exports.drawings.blocks import side_by_side, stacked
from gudgeon.exports.drawings.lettering import TEXT_SIZE, Notation
from gudgeon.exports.drawings.model import Drawing, View
from gudgeon.exports.drawings.paper import Marks, Plate, Text

_GAP = 8.0


def scale_at(step: int) -> float:
    """Step 0 is full size, 1 is 2:1, 2 is 5:1 and -1 is 1:2."""
    power, within = divmod(step, 3)
    return (1, 2, 5)[within] * 10.0**power


def legible_step(drawing: Drawing) -> int:
    """That of the smallest scale at which the longest view has the drawing's `least_size`."""
    longest = max(max(size.real, size.imag) for size in map(_size, drawing.views))
    needed = drawing.least_size / (1000 * longest)
    step = 3 * ceil(log10(needed))
    while scale_at(step - 1) >= needed:
        step -= 1
    return step


def bare_size(drawing: Drawing, step: int) -> complex:
    """What the views take on paper without their dimensions."""
    sizes = [[_size(view) for view in row] for row in drawing.rows]
    width = max(sum(size.real for size in row) for row in sizes)
    height = sum(max(size.imag for size in row) for row in sizes)
    return complex(width, height) * 1000 * scale_at(step)


def arranged(drawing: Drawing, step: int, notation: Notation) -> Plate:
    scale = scale_at(step)
    rows = [[_captioned(view, scale, notation) for view in row] for row in drawing.rows]
    if drawing.is_aligned:
        return _in_a_grid(rows).with_margin(_GAP / 2)._replace(scale=scale)
    lines = (
        side_by_side(_in_a_grid([[each]]).with_margin(_GAP / 2) for each in row) for row in rows
    )
    return stacked(lines)._replace(scale=scale)


def _size(view: View) -> complex:
    points = np.concatenate([stroke.points for stroke in view.strokes])
    return complex(np.ptp(points.real), np.ptp(points.imag))


def _captioned(view: View, scale: float, notation: Notation) -> Marks:
    marks = annotated(view, 1000 * scale, notation)
    if view.caption:
        x = np.concatenate([stroke.points.real for stroke in marks.strokes[: len(view.strokes)]])
        below = marks.bounds()[0].imag - TEXT_SIZE
        marks.texts.append(Text(complex((x.min() + x.max()) / 2, below), view.caption))
    return marks


def _in_a_grid(rows: list[list[Marks]]) -> Plate:
    bounds = [[marks.bounds() for marks in row] for row in rows]
    columns = [
        [row[index] for row in bounds if index < len(row)] for index in range(max(map(len, rows)))
    ]
    xs, width = _in_line([[(low.real, high.real) for low, high in each] for each in columns])
    ys, height = _in_line([[(-high.imag, -low.imag) for low, high in each] for each in bounds])
    groups = [
        (complex(x, -y), marks)
        for y, row in zip(ys, rows, strict=True)
        for x, marks in zip(xs, row, strict=False)
    ]
    return Plate(groups, width, height)


def _in_line(cells: list[list[tuple[float, float]]]) -> tuple[list[float], float]:
    """Where the origins lie when cells follow one another, each as long as all its spans."""
    spans = [(min(low for low, _ in cell), max(high for _, high in cell)) for cell in cells]
    starts = [0.0, *accumulate(high - low + _GAP for low, high in spans)]
    return [start - low for start, (low, _) in zip(starts, spans, strict=False)], starts[-1] - _GAP
