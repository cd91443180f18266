"""Settles `1,500` and `1.500` by what the rest of the file does, or refuses them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.studies.files.cells import Cell, value_text

DecimalMark = Literal["point", "comma"]

_MARKS = {"point": ".", "comma": ","}
_EITHER_WAY = re.compile(r"([^0-9.,]{0,4}[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,])([eE][-+0-9])?")
# The last separator of a number, unless it is one more of those that group its digits.
_DECIMAL_MARK = re.compile(
    r"[^0-9.,]{0,4}(?:[0-9]{1,3}(?:([.,\s])[0-9]{3})+(?!\1)|[0-9]*)([.,])[0-9]+(?![0-9.,])"
)


@dataclass(frozen=True)
class Decimals:
    """The decimal marks that a file uses. If the mark `is_stated`, the other one groups digits."""

    marks: frozenset[str]
    is_stated: bool = False
    has_semicolons: bool = False

    @classmethod
    def of(cls, cells: Iterable[Cell], stated: DecimalMark | None, separator: str) -> "Decimals":
        """What the cells that should hold numbers show."""
        if stated:
            return cls(frozenset(_MARKS[stated]), is_stated=True)
        marks = {_certain_mark(cell.strip()) for cell in cells if isinstance(cell, str)}
        return cls(frozenset(marks - {""}), has_semicolons=separator == ";")

    @property
    def mark(self) -> str:
        """The mark that the author's spreadsheet expects. Semicolons go with decimal commas."""
        return "," if self.marks == {","} or (self.has_semicolons and not self.marks) else "."

    def read(self, cell: Cell) -> str:
        """The text of a number, in a form that can be read in one way only."""
        text = value_text(cell)
        if not isinstance(cell, str) or not (doubt := _EITHER_WAY.match(text)):
            return text
        whole, mark, fraction, exponent = doubt.groups()
        rest = text[doubt.end(3) :]
        if self.marks == {mark}:
            # A fourth decimal keeps the number from being doubted again as it is read.
            return f"{whole}.{fraction}0{rest}"
        if exponent or (not self.marks and mark == self.mark == "."):
            return f"{whole}.{fraction}{rest}"
        if self.is_stated:
            return f"{whole}{fraction}{rest}"
        raise UnreadableValue(
            "ambiguous_number",
            f"In this file {quote(text)} could mean {whole}{fraction} or "
            f"{whole}.{fraction.rstrip('0') or 0}. Write it with no separator or with another "
            "count of decimals, or set the option decimal to point or comma.",
        )


def _certain_mark(text: str) -> str:
    found = _DECIMAL_MARK.match(text)
    return found[2] if found and not _EITHER_WAY.match(text) else ""
