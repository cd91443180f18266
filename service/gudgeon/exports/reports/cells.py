"""A table as both reports take it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from gudgeon.exports.design import one_line
from gudgeon.exports.reports.notation import Mark

Style = Literal["text", "number", "strong", "note"]


@dataclass(frozen=True)
class Cell:
    text: str = ""
    style: Style = "text"
    span: int = 1
    marks: Mark | None = None


@dataclass(frozen=True)
class Table:
    """`widths` are the columns' shares of the page, in per cent."""

    caption: str
    widths: Sequence[float]
    header: Sequence[Cell]
    rows: list[list[Cell]]
    note: str = ""


@dataclass(frozen=True)
class Section:
    title: str
    note: str
    tables: list[Table]


def label_of(path: Iterable[str]) -> str:
    """A path in words. People count the items of a list from one."""
    words = ""
    for key in path:
        is_index = key.isdecimal() and len(key) < 6
        words += f" {int(key) + 1}" if is_index else f": {key.replace('_', ' ')}"
    words = one_line(words.lstrip(": "))
    return words[:1].upper() + words[1:]
