"""Chooses a drawing's scale, and arranges its views and notes on the page."""

from collections.abc import Iterator
from itertools import accumulate, count, islice
from math import ceil, log10

import numpy as np

from gudgeon.exports.drawings.annotation import annotated
from gudgeon.exports.drawings.lettering import TEXT_SIZE, Notation, wrapped
from gudgeon.exports.drawings.model import Drawing, View
from gudgeon.exports.drawings.paper import PAGE_WIDTH, Marks, Plate, Text

MARGIN = 4.0
_TALLEST = 185.0
_GAP = 5.0
_LINE = 1.4 * TEXT_SIZE
_RATIOS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
# What dimensions are first taken to need beside a view, and how many scales are tried from there.
_LEAST_BORDER = 14
_TRIES = 5
_UNIT_NAMES = {"si": "millimetres", "us": "inches"}


def laid_out(drawing: Drawing, notation: Notation) -> Plate:
    """At the largest scale that fits. If none does, the page grows."""
    for scale in islice(_scales(_largest_scale(drawing)), _TRIES):
        rows = [[_captioned(view, scale, notation) for view in row] for row in drawing.rows]
        groups, size = _in_a_grid(rows)
        if size.real <= PAGE_WIDTH - 2 * MARGIN and size.imag <= _TALLEST:
            break
    width = max(PAGE_WIDTH, size.real + 2 * MARGIN)
    corner = complex((width - size.real) / 2, -MARGIN)
    is_dimensioned = any(view.dimensions for view in drawing.views)
    units = [f"Dimensions in {_UNIT_NAMES[notation.system]}."] * is_dimensioned
    notes = _notes([*drawing.notes, *units], width - 2 * MARGIN)
    top_of_notes = MARGIN + size.imag + _GAP
    return Plate(
        [*((corner + at, marks) for at, marks in groups), (MARGIN - 1j * top_of_notes, notes)],
        width,
        top_of_notes + len(notes.texts) * _LINE + MARGIN / 2,
        scale,
    )


def _largest_scale(drawing: Drawing) -> float:
    sizes = [[_size(view) for view in row] for row in drawing.rows]
    across = [
        sum(size.real for size in row) / (PAGE_WIDTH - 2 * MARGIN - _LEAST_BORDER * len(row))
        for row in sizes
    ]
    height = sum(max(size.imag for size in row) for row in sizes)
    return 1e-3 / max(*across, height / (_TALLEST - _LEAST_BORDER * len(sizes)))


def _size(view: View) -> complex:
    points = np.concatenate([stroke.points for stroke in view.strokes])
    return complex(np.ptp(points.real), np.ptp(points.imag))


def _scales(largest: float) -> Iterator[float]:
    """Round ratios, falling from `largest`."""
    for power in count(ceil(log10(largest)), -1):
        if power >= 0:
            decade = [ratio * 10.0**power for ratio in reversed(_RATIOS)]
        else:
            decade = [10.0 ** (power + 1) / ratio for ratio in (*_RATIOS[1:], 10)]
        yield from (scale for scale in decade if scale <= largest)


def _captioned(view: View, scale: float, notation: Notation) -> Marks:
    marks = annotated(view, 1000 * scale, notation)
    if view.caption:
        x = np.concatenate([stroke.points.real for stroke in marks.strokes[: len(view.strokes)]])
        below = marks.bounds()[0].imag - TEXT_SIZE
        marks.texts.append(Text(complex((x.min() + x.max()) / 2, below), view.caption))
    return marks


def _in_a_grid(rows: list[list[Marks]]) -> tuple[list[tuple[complex, Marks]], complex]:
    """The origin of each view from the top left corner, and the size of them all."""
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
    return groups, complex(width, height)


def _in_line(cells: list[list[tuple[float, float]]]) -> tuple[list[float], float]:
    """Where the origins lie when cells follow one another, each as long as all its spans."""
    spans = [(min(low for low, _ in cell), max(high for _, high in cell)) for cell in cells]
    starts = [0.0, *accumulate(high - low + _GAP for low, high in spans)]
    return [start - low for start, (low, _) in zip(starts, spans, strict=False)], starts[-1] - _GAP


def _notes(notes: list[str], width: float) -> Marks:
    lines = [line for note in notes for line in wrapped(note, width)]
    return Marks(
        texts=[Text(-1j * _LINE * (row + 0.5), line, flush=True) for row, line in enumerate(lines)]
    )
