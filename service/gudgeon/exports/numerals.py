"""Numbers and units as they are printed."""

import re
from decimal import Decimal

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
EXPONENT_SIGNS = "0123456789−"

_RAISED = str.maketrans("0123456789-", SUPERSCRIPTS)
_UNIT_SIGNS = {"delta_degF": "Δ°F", "degF": "°F", "degC": "°C", "deg": "°", "*": "·"}
# A number that ends within this many digits is exact, as a limit of size is, and is never cut.
_EXACT_DIGITS = 8


def numeral(number: float, digits: int = 6) -> str:
    """A number to so many significant digits, with a power of ten if it is far from one."""
    exact = f"{number + 0.0:.{_EXACT_DIGITS}g}"
    rounded = Decimal(exact if float(exact) == number else f"{number:.{digits}g}").normalize()
    power = rounded.adjusted()
    if -5 < power < 7:
        return f"{rounded:f}".replace("-", "−")
    return f"{rounded.scaleb(-power):f}×10{str(power).translate(_RAISED)}".replace("-", "−")


def unit_sign(symbol: str) -> str:
    """`kg*m^2` as `kg·m²`."""
    for written, sign in _UNIT_SIGNS.items():
        symbol = symbol.replace(written, sign)
    return re.sub(r"\^(-?\d+)", lambda power: power[1].translate(_RAISED), symbol)


def with_unit(text: str, sign: str) -> str:
    return text + sign if sign in ("", "°") else f"{text}\N{NO-BREAK SPACE}{sign}"
