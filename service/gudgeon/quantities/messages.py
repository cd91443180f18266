"""Puts the quantities that a message quotes into the reader's units.

Messages are written once, in default units. What stands in quotation marks is left as it is,
since that is the caller's own text.
"""

import re

from gudgeon.quantities.kinds import KINDS, Kind, UnitSystem

_BY_SYMBOL: dict[str, Kind] = {
    kind.default.symbol: kind for kind in reversed(KINDS) if kind.us != kind.default
}
_BY_SYMBOL |= {symbol.replace("*", "·"): kind for symbol, kind in _BY_SYMBOL.items()}
_NUMBER = r"-?[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?"
_JOINT = r"(?: to | or | and (?:at most|under) )"
_SYMBOLS = "|".join(map(re.escape, sorted(_BY_SYMBOL, key=len, reverse=True)))
_NUMBERS = rf"(?<![\w.^])(?P<numbers>{_NUMBER}(?:{_JOINT}{_NUMBER})?)"
_QUANTITY = re.compile(rf'"[^"]*"|{_NUMBERS} (?P<unit>{_SYMBOLS})(?![\w/*^·])')


def in_units(message: str, units: UnitSystem) -> str:
    """
    >>> in_units("It must be 25.4 to 254 mm.", "us")
    'It must be 1 to 10 in.'
    """
    return message if units == "si" else _QUANTITY.sub(_in_us_units, message)


def _in_us_units(match: re.Match[str]) -> str:
    if not match["unit"]:
        return match[0]
    kind = _BY_SYMBOL[match["unit"]]

    def converted(number: re.Match[str]) -> str:
        return f"{float(f'{kind.us.from_si(kind.to_si(float(number[0]))):.5g}'):.10g}"

    return f"{re.sub(_NUMBER, converted, match['numbers'])} {kind.us.symbol}"
