"""The headings and the title block of a file of drawings."""

from gudgeon.exports.design import Design
from gudgeon.exports.drawings import shapes
from gudgeon.exports.drawings.layout import MARGIN
from gudgeon.exports.drawings.lettering import TEXT_SIZE, wrapped
from gudgeon.exports.drawings.model import Stroke
from gudgeon.exports.drawings.paper import PAGE_WIDTH, Marks, Plate, Text

_WIDTH = PAGE_WIDTH - 2 * MARGIN
_HEADING_SIZE = 4.2
_NAME_SIZE = 2.4
_PADDING = 1.5
_LINE = 1.3 * TEXT_SIZE


def heading(title: str, plate: Plate | None) -> Plate:
    words = f"{title}, scale {plate.scale_in_words}" if plate else title
    lines = list(wrapped(words, _WIDTH, _HEADING_SIZE))
    texts = [
        Text(-1.3j * _HEADING_SIZE * row, line, size=_HEADING_SIZE, flush=True)
        for row, line in enumerate(lines, 1)
    ]
    return Plate([(MARGIN, Marks(texts=texts))], PAGE_WIDTH, 1.3 * _HEADING_SIZE * len(lines) + 3)


def title_block(design: Design) -> Plate:
    marks, top = Marks(), 0.0
    for row in _entries(design):
        cells = [
            (name, share * _WIDTH, list(wrapped(entry or "", share * _WIDTH - 2 * _PADDING)))
            for name, share, entry in row
        ]
        bottom = top - 4.6 - _LINE * max(1, *(len(lines) for *_, lines in cells))
        left = 0.0
        for name, width, lines in cells:
            frame = shapes.points_of(shapes.box(left, left + width, bottom, top))
            marks.strokes.append(Stroke(frame, "note"))
            corner = complex(left + _PADDING, top)
            marks.texts.append(Text(corner - 2.1j, name, size=_NAME_SIZE, pen="thin", flush=True))
            marks.texts += [
                Text(corner - 1j * (5.9 + _LINE * index), line, flush=True)
                for index, line in enumerate(lines)
            ]
            left += width
        top = bottom
    return Plate([(MARGIN - 2j, marks)], PAGE_WIDTH, 2 + MARGIN - top)


def _entries(design: Design) -> list[list[tuple[str, float, str | None]]]:
    """Row by row: the name of each cell, its share of the width and what it says."""
    document, procedure = design.document, design.procedure
    checks = design.sheet.findings.checks
    failed = sum(not check.passed for check in checks)
    verdict = f"{failed} of {len(checks)} FAIL" if failed else "All pass" if checks else "None"
    return [
        [
            ("Title", 0.43, design.title),
            ("Part number", 0.22, document.part_number),
            ("Revision", 0.11, document.revision),
            ("Author", 0.24, document.author),
        ],
        [
            ("Procedure", 0.43, f"{procedure.id}, version {procedure.method_version}"),
            ("Calculation", 0.41, design.calculation_id),
            ("Checks", 0.16, verdict),
        ],
    ]
