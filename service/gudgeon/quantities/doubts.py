"""Spellings that are read in one way, but that their writer may have meant in another."""

import re

from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import FORCE, SHAFT_SPEED, Kind

_DOT_BEFORE_THREE_DIGITS = re.compile(r"\s*[+-]?([1-9][0-9]{0,2}\.[0-9]{3})(?![0-9.,eE])\s*(.*)")
_PER_SECOND = re.compile(
    r"(?:[0-9 ]1?\s*/|[0-9 ]per)\s*s(?:ec(?:ond)?)?$|[0-9 ]s(?:ec)?\^?[-⁻−][1¹]$"
)
_NEWTONS = ("", "n", "newton", "newtons")


def doubt_about(raw: object, kind: Kind) -> str | None:
    """A sentence on how a readable value was taken, if it could be meant otherwise."""
    if kind is not SHAFT_SPEED and kind is not FORCE:
        return None
    text = f"{raw.get('value')} {raw.get('unit')}" if isinstance(raw, dict) else str(raw)
    is_typed = isinstance(raw.get("value") if isinstance(raw, dict) else raw, str)
    dotted = is_typed and _DOT_BEFORE_THREE_DIGITS.fullmatch(text)
    if dotted and (kind is SHAFT_SPEED or dotted[2].strip().lower() in _NEWTONS):
        thousands = dotted[1].replace(".", "")
        return f"The dot in {quote(text)} is a decimal point. Write {thousands} if that is meant."
    if kind is SHAFT_SPEED and _PER_SECOND.search(text.strip()):
        return f"{quote(text)} is read as revolutions a second. For radians a second, write rad/s."
    return None
