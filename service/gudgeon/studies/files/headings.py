"""Tells a heading's name from its unit: `bore [in]`, `Bore (in)`, `bore, in`, `bore_in`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from gudgeon.quantities.errors import UnreadableValue
from gudgeon.quantities.kinds import Kind, Unit
from gudgeon.quantities.unit_syntax import split_unit
from gudgeon.quantities.units import read_unit
from gudgeon.quantities.vocabulary import meanings_of

LONGEST_HEADING = 120
_MAX_UNIT_WORDS = 3
NO_UNIT = ("", "-", "–", "—", "1", "/")

_BRACKETED = re.compile(r"([^\[({]*)[\[({](.*)[\])}]")
_BREAK = re.compile(r" in | ?/ ?|[ _]")


class Heading(NamedTuple):
    """One way to read a heading. Unless it `is_marked`, the unit may be just a word of the name."""

    name: str
    unit: str
    is_marked: bool


def ways_to_read(text: str) -> Iterator[Heading]:
    """The likeliest comes first."""
    text = " ".join(text[:LONGEST_HEADING].split()).strip("#*: ")
    if bracketed := _BRACKETED.fullmatch(text):
        yield Heading(bracketed[1].strip(" ,_"), bracketed[2].strip(), True)
    name, comma, unit = text.partition(",")
    if comma:
        yield Heading(name.strip(), unit.strip(), True)
    yield Heading(text, "", False)
    for gap in list(_BREAK.finditer(text))[-_MAX_UNIT_WORDS:]:
        yield Heading(text[: gap.start()], text[gap.end() :], False)


def unbracketed(text: str) -> str:
    """The unit in a cell of a units row."""
    bracketed = _BRACKETED.fullmatch(text[:LONGEST_HEADING])
    return bracketed[2].strip() if bracketed and not bracketed[1] else text


def is_unit(text: str) -> bool:
    return 0 < len(text) <= LONGEST_HEADING and _is_unit(text)


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    try:
        return all(meanings_of(word) for word, _ in split_unit(text))
    except UnreadableValue:
        return False


def unit_of(text: str, kind: Kind) -> Unit | None:
    """The unit that the text names, if it is one of this kind."""
    try:
        return read_unit(text, kind) if is_unit(text) else None
    except UnreadableValue:
        return None


def are_alike(first: Unit, second: Unit) -> bool:
    return abs(first.factor / second.factor - 1) < 1e-9 and first.offset == second.offset
