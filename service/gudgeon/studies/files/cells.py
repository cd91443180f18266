"""What every kind of file is read into: rows of cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from gudgeon.calculation import Refusal, fault, refusal
from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.studies.files.headings import is_unit

MAX_CELLS = 1_000_000
MAX_COLUMNS = 2000
# The most that a spreadsheet's cell holds.
LONGEST_CELL = 32_767

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')


class TooLarge(Refusal):
    """The file may be sound, but there is too much of it."""

    @classmethod
    def because(cls, detail: str) -> "TooLarge":
        return cls([fault("", "too_large", f"{detail} Split it, or remove what is not needed.")])


def unreadable_file(detail: str) -> Refusal:
    return refusal("", "unreadable_file", detail)


@dataclass(frozen=True, slots=True)
class Typed:
    """A number, flag or date of a workbook, with the format that it is shown in."""

    value: float | date | time | timedelta
    number_format: str = "General"

    def text(self, decimal_mark: str = ".") -> str:
        """What the cell shows, at full precision: `85%`, `4 in`, `00123`, `2024-03-04`."""
        value = self.value
        if isinstance(value, bool):
            return str(value).upper()
        if not isinstance(value, int | float):
            return str(value).removesuffix(" 00:00:00" if isinstance(value, datetime) else "")
        if self.number_format == "General":
            return _digits(value, decimal_mark)
        positive = self.number_format.partition(";")[0]
        digits = _LITERAL.sub("", positive)
        literal = "".join(map("".join, _LITERAL.findall(positive))).strip()
        number = _digits(value * 100 if "%" in digits else value, decimal_mark)
        if "%" in digits:
            return f"{number}%"
        if set(digits) == {"0"} and number.isdecimal():
            number = number.zfill(len(digits))
        return f"{number} {literal}" if is_unit(literal) else number


def _digits(number: float, decimal_mark: str) -> str:
    return str(number) if isinstance(number, int) else f"{number:.15g}".replace(".", decimal_mark)


@dataclass(frozen=True, slots=True)
class Uncalculated:
    """A formula that was saved without its value."""

    formula: str

    def text(self, decimal_mark: str = ".") -> str:
        return self.formula


Cell = str | Typed | Uncalculated


def text_of(cell: Cell) -> str:
    return cell.strip() if isinstance(cell, str) else cell.text()


def value_text(cell: Cell) -> str:
    """The text of a cell that has to hold a value."""
    if isinstance(cell, Uncalculated):
        raise UnreadableValue(
            "uncalculated_formula",
            f"The formula {quote(cell.formula)} was saved without its value. "
            "Open the workbook in a spreadsheet program, recalculate it and save it.",
        )
    if isinstance(cell, Typed) and not isinstance(cell.value, int | float):
        raise UnreadableValue(
            "date_cell",
            f"The cell holds the date or time {cell.text()}, which a spreadsheet makes of entries "
            "such as 3/4 or 1.5. Format it as a number or as text, and type the value again.",
        )
    # An apostrophe is how a text such as `-5 mm` is kept from becoming a formula.
    return text_of(cell).removeprefix("'")


class Row(NamedTuple):
    """A row that holds something, numbered as a spreadsheet would.

    In text that is aligned with spaces, `spans` says where on its line each cell stands.
    """

    number: int
    cells: Sequence[Cell]
    spans: Sequence[tuple[int, int]] = ()
    sheet: str = ""

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def texts(self) -> list[str]:
        return [text_of(cell) for cell in self.cells]

    @property
    def width(self) -> int:
        """How many cells there are up to the last that holds something."""
        width = len(self.cells)
        while width and isinstance(last := self.cells[width - 1], str) and not last.strip():
            width -= 1
        return width

    @property
    def is_comment(self) -> bool:
        """A part number such as `#12` at the start of a full row is none."""
        first = text_of(self.cells[0])
        return first.startswith(("# ", "//")) or (first.startswith("#") and self.width == 1)

    def under(self, header: "Row") -> "Row":
        """The row with each cell in its column, or a refusal if that cannot be told."""
        if self.spans and len(self.cells) < len(header.cells):
            return self._aligned_under(header)
        if not self.sheet and self.width > len(header.cells):
            raise unreadable_file(
                f"Row {self.number} has {self.width} cells, but row {header.number} has "
                f"{len(header.cells)}. Put quotes round a cell that holds the separator, such as "
                "a decimal comma, and give each column a heading."
            )
        return self

    def _aligned_under(self, header: "Row") -> "Row":
        cells: list[Cell] = [""] * len(header.cells)
        for cell, (start, end) in zip(self.cells, self.spans, strict=True):
            above = [
                at for at, span in enumerate(header.spans) if span[0] < end and start < span[1]
            ]
            if len(above) != 1 or cells[above[0]]:
                raise unreadable_file(
                    f"Row {self.number} has fewer cells than row {header.number}, and they do not "
                    "line up with it. Separate the columns with tabs, commas or semicolons."
                )
            cells[above[0]] = cell
        return Row(self.number, cells)


def column_label(column: int, heading: str = "") -> str:
    """A column as a message names it: `column C ("bore [in]")`."""
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"column {letters} ({quote(heading)})" if heading else f"column {letters}"
