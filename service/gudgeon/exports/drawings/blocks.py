"""Notes and tables, as blocks that stack on a sheet."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from gudgeon.exports.drawings import shapes
from gudgeon.exports.drawings.lettering import TEXT_SIZE, text_width, wrapped
from gudgeon.exports.drawings.model import Stroke, Table
from gudgeon.exports.drawings.paper import Marks, Plate, Text

PADDING = 1.5
LINE = 1.3 * TEXT_SIZE
_SMALL_SIZE = 2.8
_SMALL_LINE = 1.35 * _SMALL_SIZE
_INDENT = 7.5


def notes_block(notes: Sequence[str], width: float) -> Plate:
    """Numbered, each with a hanging indent."""
    texts, top = [], PADDING
    for number, note in enumerate(notes, 1):
        for index, line in enumerate(wrapped(note, width - _INDENT - PADDING, _SMALL_SIZE)):
            left = complex(PADDING, -top - _SMALL_LINE / 2)
            texts += [Text(left, f"{number}.", size=_SMALL_SIZE, flush=True)] * (not index)
            texts.append(Text(left + _INDENT - PADDING, line, size=_SMALL_SIZE, flush=True))
            top += _SMALL_LINE
    return Plate([(0, Marks(texts=texts))], width, top + PADDING if notes else 0)


def table_block(table: Table, width: float) -> Plate:
    """Each column has a share of the width by its longest entry."""
    rows = [table.headings, *table.rows]
    needs = [
        max(text_width(cell, _SMALL_SIZE) for cell in column) + 2.1 * PADDING
        for column in zip(*rows, strict=True)
    ]
    widths = [need * width / sum(needs) for need in needs]
    marks, top = Marks(), 0.0
    for number, row in enumerate(rows):
        cells = [
            list(wrapped(cell, size - 2 * PADDING, _SMALL_SIZE))
            for cell, size in zip(row, widths, strict=True)
        ]
        bottom = top - 1 - _SMALL_LINE * max(1, *map(len, cells))
        for left, size, lines in zip(accumulate(widths, initial=0.0), widths, cells, strict=False):
            marks.strokes.append(frame(left, left + size, bottom, top))
            marks.texts += [
                Text(
                    complex(left + PADDING, top - 0.5 - _SMALL_LINE * (index + 0.5)),
                    line,
                    size=_SMALL_SIZE,
                    pen="note" if number else "thin",
                    flush=True,
                )
                for index, line in enumerate(lines)
            ]
        top = bottom
    return Plate([(0, marks)], width, 2 * PADDING - top)


def frame(left: float, right: float, bottom: float, top: float) -> Stroke:
    return Stroke(shapes.points_of(shapes.box(left, right, bottom, top)), "note")


def stacked(blocks: Iterable[Plate]) -> Plate:
    """One under another, and centred."""
    listed = list(blocks)
    width = max(block.width for block in listed)
    tops = list(accumulate((block.height for block in listed), initial=0.0))
    groups = [
        group
        for block, top in zip(listed, tops, strict=False)
        for group in block.at(complex((width - block.width) / 2, -top))
    ]
    return Plate(groups, width, tops[-1])


def side_by_side(blocks: Iterable[Plate]) -> Plate:
    """From left to right, and centred."""
    listed = list(blocks)
    height = max(block.height for block in listed)
    lefts = list(accumulate((block.width for block in listed), initial=0.0))
    groups = [
        group
        for block, left in zip(listed, lefts, strict=False)
        for group in block.at(complex(left, (block.height - height) / 2))
    ]
    return Plate(groups, lefts[-1], height)
