"""The report as a PDF. Typst gets the report as data, so no text of it is ever run as markup."""

from importlib.resources import files

import orjson
import typst

from gudgeon.exports.design import Design
from gudgeon.exports.reports.model import Report, report_of

_TEMPLATE = (files("gudgeon.exports.reports") / "templates" / "report.typ").read_bytes()
_CACHED_DOCUMENTS = 10
# Typst's own fonts have Latin, Greek and Cyrillic, and the punctuation that goes with them.
_LAST_CYRILLIC = "\u04ff"


def write(design: Design) -> bytes:
    text = "".join(design.document.echo().values())
    needs_fonts = any(letter > _LAST_CYRILLIC and letter.isalpha() for letter in text)
    return typeset(report_of(design), system_fonts=needs_fonts)


def typeset(report: Report, *, system_fonts: bool = False) -> bytes:
    inputs = {"report": orjson.dumps(report).decode()}
    try:
        # Tags for each mark of each formula would make the file five times as large.
        return typst.compile(
            _TEMPLATE, sys_inputs=inputs, ignore_system_fonts=not system_fonts, pdf_tags=False
        )
    finally:
        _empty_cache()


def _empty_cache() -> None:
    """Typst keeps the layout of its last ten documents, and has no call that lets go of them."""
    blank = typst.Compiler(ignore_system_fonts=True)
    for _ in range(_CACHED_DOCUMENTS + 1):
        blank.compile(b"", format="svg")
