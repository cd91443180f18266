"""Runs Typst. It gets its text as data, so none of it is ever run as markup."""

import re
from collections.abc import Sequence
from pathlib import Path

import typst

_CACHED_DOCUMENTS = 10
# Typst's own fonts have Latin, Greek and Cyrillic, and the punctuation that goes with them.
_BEYOND_OWN_FONTS = re.compile("[\u0500-\u1cff\u2c00-\U0001d3ff]")


def needs_system_fonts(text: str) -> bool:
    return any(letter.isalpha() for letter in _BEYOND_OWN_FONTS.findall(text))


def compiled(
    template: bytes,
    inputs: dict[str, str],
    *,
    system_fonts: bool,
    font_folders: Sequence[Path] = (),
) -> bytes:
    try:
        # Tags for each mark of each formula would make the file five times as large.
        return typst.compile(
            template,
            font_paths=typst.Fonts(system_fonts, font_paths=list(font_folders)),
            sys_inputs=inputs,
            pdf_tags=False,
        )
    finally:
        _empty_cache()


def _empty_cache() -> None:
    """Typst keeps the layout of its last ten documents, and has no call that lets go of them."""
    blank = typst.Compiler(ignore_system_fonts=True)
    for _ in range(_CACHED_DOCUMENTS + 1):
        blank.compile(b"", format="svg")
