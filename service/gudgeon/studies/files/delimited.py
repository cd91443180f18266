"""Tables as text: separated by commas, semicolons, tabs or bars, or aligned with spaces."""

import codecs
import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from gudgeon.studies.files.cells import LONGEST_CELL, Cell, Row, unreadable_file

# In the order of preference. Two spaces stand for columns whose cells may hold single ones.
SEPARATORS = (",", ";", "\t", "|", "  ", " ")

_ALIGNED_CELL = {
    "  ": re.compile(r"\S+(?: \S+)*"),
    " ": re.compile(r"[^\s\[(]+ [\[(]\S*[\])]|\S+"),
}
_STATED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?[,;\t|]*(?:\r\n?|\n)', re.IGNORECASE)
_END = "\0"
# Western text has no such run of accented letters. Cyrillic or Chinese in Windows-1252 does.
_OTHER_CODE_PAGE = re.compile("[\u00c0-\u00ff]{4}")
_FORMULA = re.compile(r"[\t\r]|\s*[-=+@＝＋－＠]")
_HARMLESS = re.compile(r" *[-+](?:[0-9.,]+(?:[eE][-+]?[0-9]+)?%?)? *")


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 with or without a mark, and else Windows-1252."""
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
        if encoding != "utf-8" or "\ufffd" in text or _OTHER_CODE_PAGE.search(text):
            text = _END
    if _END in text:
        raise unreadable_file(
            "The file is neither a workbook nor text in UTF-8, UTF-16 or Windows-1252. "
            "Save it as xlsx, or as CSV in UTF-8."
        )
    return text.lstrip("\ufeff").removesuffix("\x1a")


def stated_separator(text: str) -> tuple[str | None, str]:
    """The separator of a first line such as `sep=;`, and the text without that line."""
    stated = _STATED_SEPARATOR.match(text)
    return (stated[1], text[stated.end() :]) if stated else (None, text)


def read_rows(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text, newline="")
    if pattern := _ALIGNED_CELL.get(separator):
        return _aligned_rows(lines, pattern)
    return _separated_rows(lines, separator)


def _aligned_rows(lines: Iterable[str], pattern: re.Pattern[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST_CELL:
            raise unreadable_file(f"Row {number} has over {LONGEST_CELL} characters.")
        # A mark of comment stays with the word after it, as it does between separators.
        line = re.sub(r"^(\s*#)(\s+)", lambda mark: mark[2][1:] + mark[1] + _END, line)
        found = list(pattern.finditer(line.expandtabs())) if line.strip("-= \r\n") else []
        cells = [cell[0].replace(_END, " ") for cell in found]
        yield Row(number, cells, [cell.span() for cell in found])


def _separated_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """A last line of its own shows up a quote that is never closed, by vanishing into it."""
    reader = csv.reader(chain(lines, [_END]), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and (cells[-1].endswith(_END) or max(map(len, cells)) > LONGEST_CELL):
                break
            yield Row(number, cells)
            number += 1
    except csv.Error:
        pass
    raise unreadable_file(
        f"Row {number} has a quote that is never closed, or a cell of over {LONGEST_CELL} "
        "characters."
    )


def write_rows(rows: Iterable[Sequence[Cell]], separator: str, mark: str) -> Iterator[bytes]:
    """Each row as a line of UTF-8, with `mark` in its numbers."""
    line = io.StringIO()
    writer = csv.writer(line, delimiter=separator)
    for cells in rows:
        line.seek(0)
        line.truncate()
        writer.writerow(
            _inert(cell if isinstance(cell, str) else cell.text(mark)) for cell in cells
        )
        yield line.getvalue().encode(errors="replace")


def marked(text: bytes) -> bytes:
    """Without a byte-order mark, Excel reads UTF-8 as its own code page."""
    return text if text.isascii() else codecs.BOM_UTF8 + text


def _inert(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text
