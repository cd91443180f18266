"""Puts a drawing on the smallest ISO sheet on which it can be read, with its notes and tables."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import count
from typing import NamedTuple

from gudgeon.exports.design import Design
from gudgeon.exports.drawings import blocks, shapes
from gudgeon.exports.drawings.layout import arranged, bare_size, legible_step
from gudgeon.exports.drawings.lettering import Notation, wrapped
from gudgeon.exports.drawings.model import Drawing, Stroke
from gudgeon.exports.drawings.paper import PAGE_WIDTH, Marks, Plate, Text
from gudgeon.exports.drawings.title_block import title_block


class Paper(NamedTuple):
    name: str
    width: float
    height: float


PAPERS = (
    Paper("A4", 210, 297),
    Paper("A3", 420, 297),
    Paper("A2", 594, 420),
    Paper("A1", 841, 594),
    Paper("A0", 1189, 841),
)
# The borders of ISO 5457. That on the left is wider, for filing.
_FILING_BORDER, _BORDER = 20, 10
CORNER = complex(_FILING_BORDER, -_BORDER)
_HEADING_SIZE = 4.2
_FIGURE_HEIGHT = 185
# How many scales below the legible one are tried for a drawing that fits no sheet.
_SMALLER_SCALES = 3


def sheets_of(design: Design, drawings: Sequence[Drawing], total: int = 0) -> list[Plate]:
    numbers = (f"{number}/{total or len(drawings)}" for number in count(1))
    return [_sheet(design, *each) for each in zip(drawings, numbers, strict=False)]


def figure_of(drawing: Drawing, notation: Notation) -> Plate:
    """Without a frame, for a report. One that is wider than the page has to be shrunk."""
    step = legible_step(drawing)
    views = arranged(drawing, step, notation)
    if _fits(bare_size(drawing, step + 1), room := complex(PAGE_WIDTH, _FIGURE_HEIGHT)):
        larger = arranged(drawing, step + 1, notation)
        views = larger if _fits(_size(larger), room) else views
    tables = [blocks.table_block(table, PAGE_WIDTH) for table in drawing.tables]
    notes = blocks.notes_block(drawing.notes, max(views.width, PAGE_WIDTH))
    return blocks.stacked([views, *tables, notes]).with_margin(1)


def room_for_plots(design: Design) -> float:
    return _inside(PAPERS[0]).imag - title_block(design, "", "", "", "").height


def sheet_for_plots(design: Design, number: int, total: int) -> Plate:
    paper = PAPERS[0]
    return _framed(
        paper, [], title_block(design, "Plots", "", "", f"{number}/{total}, {paper.name}")
    )


def heading(title: str) -> Plate:
    lines = list(wrapped(title, PAGE_WIDTH - 8, _HEADING_SIZE))
    texts = [
        Text(4 - 1.3j * _HEADING_SIZE * row, line, size=_HEADING_SIZE, flush=True)
        for row, line in enumerate(lines, 1)
    ]
    return Plate([(0, Marks(texts=texts))], PAGE_WIDTH, 1.3 * _HEADING_SIZE * len(lines) + 3)


class _Arrangement(NamedTuple):
    """What a sheet has in its two bottom corners, and the room that they leave for the views."""

    paper: Paper
    right: list[Plate]
    left: Plate | None
    room: complex


def _sheet(design: Design, drawing: Drawing, number: str) -> Plate:
    """At the largest scale that fits on that sheet."""
    views_at = cache(partial(arranged, drawing, notation=Notation(design.units)))
    title = partial(title_block, design, drawing.title, drawing.material)
    arrangements = list(_arrangements(drawing, title("", "").height))

    def fitting(step: int, choices: list[_Arrangement]) -> _Arrangement | None:
        roomy = (each for each in choices if _fits(bare_size(drawing, step), each.room))
        return next((each for each in roomy if _fits(_size(views_at(step)), each.room)), None)

    step = legible_step(drawing)
    smallest = step - _SMALLER_SCALES
    while not (chosen := fitting(step, arrangements)) and step > smallest:
        step -= 1
    chosen = chosen or arrangements[-1]
    while larger := fitting(
        step + 1, [each for each in arrangements if each.paper == chosen.paper]
    ):
        step, chosen = step + 1, larger

    views, (paper, right, left, room) = views_at(step), chosen
    groups = views.at(CORNER + (room - _size(views)).conjugate() / 2)
    if left:
        groups += left.at(CORNER - 1j * (_inside(paper).imag - left.height))
    block = title(views.scale_in_words, f"{number}, {paper.name}")
    return _framed(paper, groups, blocks.stacked([*right, block]))._replace(scale=views.scale)


def _arrangements(drawing: Drawing, title_height: float) -> Iterator[_Arrangement]:
    """On each paper: the views above one column, above a band with the notes, or beside it."""
    tables = [blocks.table_block(table, PAGE_WIDTH) for table in drawing.tables]
    column = [blocks.notes_block(drawing.notes, PAGE_WIDTH), *tables]
    height = title_height + sum(block.height for block in column)
    for paper in PAPERS:
        inside = _inside(paper)
        choices = [_Arrangement(paper, column, None, inside - 1j * height)]
        if inside.real > 2 * PAGE_WIDTH:
            notes = blocks.notes_block(drawing.notes, min(inside.real - PAGE_WIDTH, 2 * PAGE_WIDTH))
            band = max(notes.height, height - column[0].height)
            choices.append(_Arrangement(paper, tables, notes, inside - 1j * band))
            if height <= inside.imag:
                choices.append(_Arrangement(paper, column, None, inside - PAGE_WIDTH))
        yield from sorted(choices, key=lambda each: -each.room.real * each.room.imag)


def _framed(paper: Paper, groups: list[tuple[complex, Marks]], corner: Plate) -> Plate:
    inside = _inside(paper)
    border = shapes.box(0, inside.real, -inside.imag, 0)
    trimmed = shapes.box(0, paper.width, -paper.height, 0)
    return Plate(
        [
            *groups,
            *corner.at(CORNER + (inside - _size(corner)).conjugate()),
            (CORNER, Marks([Stroke(shapes.points_of(border), "frame")])),
            (0, Marks([Stroke(shapes.points_of(trimmed), "thin")])),
        ],
        paper.width,
        paper.height,
    )


def _inside(paper: Paper) -> complex:
    return complex(paper.width - _FILING_BORDER - _BORDER, paper.height - 2 * _BORDER)


def _size(plate: Plate) -> complex:
    return complex(plate.width, plate.height)


def _fits(size: complex, room: complex) -> bool:
    return size.real <= room.real and size.imag <= room.imag
