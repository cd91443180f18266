"""The title block of a sheet."""

from gudgeon.exports.design import Design
from gudgeon.exports.drawings.blocks import LINE, PADDING, frame
from gudgeon.exports.drawings.lettering import wrapped
from gudgeon.exports.drawings.paper import PAGE_WIDTH, Marks, Plate, Text

_NAME_SIZE = 2.4

# Its name, its share of the width, and what it says.
Cell = tuple[str, float, str | None]


def title_block(design: Design, name: str, material: str, scale: str, sheet: str) -> Plate:
    document, procedure = design.document, design.procedure
    rows: list[list[Cell]] = [
        [
            ("Drawing", 0.43, name),
            ("Material", 0.33, material),
            ("Scale", 0.1, scale),
            ("Sheet", 0.14, sheet),
        ],
        [
            ("Title", 0.43, design.title),
            ("Part number", 0.22, document.part_number),
            ("Revision", 0.11, document.revision),
            ("Author", 0.24, document.author),
        ],
        [
            ("Procedure", 0.43, f"{procedure.id}, version {procedure.method_version}"),
            ("Calculation", 0.41, design.calculation_id),
            ("Checks", 0.16, _verdict(design)),
        ],
    ]
    issue: list[Cell] = [
        ("Company", 0.24, document.company),
        ("Project", 0.19, document.project),
        ("Date", 0.15, document.date),
        ("Checked by", 0.21, document.checked_by),
        ("Approved by", 0.21, document.approved_by),
    ]
    if any(entry for *_, entry in issue):
        rows.insert(2, issue)
    marks, top = Marks(), 0.0
    for row in rows:
        top = _add_row(marks, row, top)
    return Plate([(0, marks)], PAGE_WIDTH, -top)


def _add_row(marks: Marks, row: list[Cell], top: float) -> float:
    """Returns the level of its bottom."""
    cells = [
        (name, share * PAGE_WIDTH, list(wrapped(entry or "", share * PAGE_WIDTH - 2 * PADDING)))
        for name, share, entry in row
    ]
    left, bottom = 0.0, top - 4.6 - LINE * max(1, *(len(lines) for *_, lines in cells))
    for name, width, lines in cells:
        marks.strokes.append(frame(left, left + width, bottom, top))
        corner = complex(left + PADDING, top)
        marks.texts.append(Text(corner - 2.1j, name, size=_NAME_SIZE, pen="thin", flush=True))
        marks.texts += [
            Text(corner - 1j * (5.9 + LINE * index), line, flush=True)
            for index, line in enumerate(lines)
        ]
        left += width
    return bottom


def _verdict(design: Design) -> str:
    checks = design.sheet.findings.checks
    failed = sum(not check.passed for check in checks)
    return f"{failed} of {len(checks)} FAIL" if failed else "All pass" if checks else "None"
