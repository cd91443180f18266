"""Refuses a zipped workbook that would cost far more to read than its size suggests.

A reader of workbooks builds a whole row, or a whole list of styles, before it gives out anything.
So the XML is first gone through as a stream, which keeps nothing and stops at the first excess.
"""

from contextlib import suppress
from xml.parsers import expat
from zipfile import ZipFile

from gudgeon.quantities.errors import quote
from gudgeon.studies.files.cells import MAX_CELLS, TooLarge

MAX_UNPACKED_MEGABYTES = 40
# A full row of 16,384 cells, each with a formula and a value, has half as many.
MAX_ELEMENTS_IN_ROW = 100_000
# Styles, names, merged cells and all else that is neither a row nor a shared text.
MAX_OTHER_ELEMENTS = 150_000

_HARMLESS_BYTES = 256 * 1024
_PIECE_BYTES = 256 * 1024
_MAX_BYTES_IN_ELEMENT = 2 * 1024 * 1024
_STYLES = "xl/styles.xml"
# What a reader takes one at a time, by the name of the part's first element.
_RECORDS = {"worksheet": "row", "sst": "si", "document-content": "table-row"}
_NEVER_READ = frozenset({"calcChain", "comments", "externalLink", "pivotCacheRecords", "svg"})


class _Skip(Exception):
    """No reader goes through this part."""


def check_archive(archive: ZipFile) -> None:
    # Python's zipfile never unpacks more than a member declares.
    unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > MAX_UNPACKED_MEGABYTES << 20:
        limit = f"{MAX_UNPACKED_MEGABYTES} MB"
        raise TooLarge.because(f"The workbook unpacks to {unpacked >> 20} MB, over {limit}.")
    if unpacked > _HARMLESS_BYTES:
        others = 0
        for name in archive.namelist():
            others = _Part(name, others).count(archive)


class _Part:
    def __init__(self, name: str, others: int) -> None:
        self._name, self._others = name, others
        self._record = ""
        self._depth = self._record_depth = self._in_record = self._entries = self._unparsed = 0

    def count(self, archive: ZipFile) -> int:
        """The other elements so far, with those of this part."""
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.EntityDeclHandler = _skip  # The reader refuses entities itself.
        with archive.open(self._name) as part, suppress(expat.ExpatError, _Skip):
            while piece := part.read(_PIECE_BYTES):
                self._unparsed += len(piece)
                parser.Parse(piece)
                if self._unparsed > _MAX_BYTES_IN_ELEMENT:
                    raise self._excess(f"an element of over {_MAX_BYTES_IN_ELEMENT >> 20} MB")
        return self._others

    def _start(self, tag: str, attributes: object) -> None:
        self._depth += 1
        self._unparsed = 0
        if self._record_depth:
            self._in_record += 1
            self._entries += self._depth == self._record_depth + 1
            if self._in_record > MAX_ELEMENTS_IN_ROW:
                raise self._excess(f"a row of over {MAX_ELEMENTS_IN_ROW} cells and their parts")
        else:
            self._start_outside_record(tag.rpartition(":")[2])
        if self._entries > MAX_CELLS:
            raise self._excess(f"over {MAX_CELLS} cells")

    def _start_outside_record(self, tag: str) -> None:
        if self._depth == 1 and self._name != _STYLES:
            if tag in _NEVER_READ:
                raise _Skip
            self._record = _RECORDS.get(tag, "")
        if tag == self._record:
            self._record_depth, self._in_record = self._depth, 0
            return
        self._others += 1
        if self._others > MAX_OTHER_ELEMENTS:
            raise self._excess(f"over {MAX_OTHER_ELEMENTS} styles, names or other entries")

    def _end(self, tag: str) -> None:
        if self._depth == self._record_depth:
            self._record_depth = 0
            self._entries += not self._in_record
        self._depth -= 1

    def _excess(self, what: str) -> TooLarge:
        return TooLarge.because(f"The workbook has {what}, in {quote(self._name)}.")


def _skip(*declaration: object) -> None:
    raise _Skip
