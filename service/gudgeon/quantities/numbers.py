"""Splits a typed value such as `1 1/2 in` or `12.500,5 N` into its number and its unit."""

import re
import unicodedata

from gudgeon.quantities.errors import UnreadableValue, quote

_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ")
    | dict.fromkeys("\u2212\u2010\u2011\u2013", "-")
    | {"\u2044": "/"}
)
_SIMPLE = re.compile(r"([0-9]+(?:\.[0-9]+)?) ([A-Za-z][!-~]*)")
_FRACTION_GLYPH = re.compile(r" ?([¼-¾⅐-⅞])")
_FRACTION = re.compile(r"(?:([0-9]+)(?: +|-))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DIAMETER_SIGN = re.compile("^[Øø⌀∅] ?")
_APOSTROPHES = re.compile(r"[1-9][0-9]{0,2}(?:['’][0-9]{3})+(?![0-9])")
_POWER_OF_TEN = re.compile(
    r" ?[×x*·] ?10 ?(?:\^ ?\(?([+-]?[0-9]{1,3})\)?|([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))"
)
_DECIMAL = re.compile(r"((?:[0-9]|[.,][0-9]| [0-9]{3}(?![0-9/]))+\.?)([eE][+-]?[0-9]+)?")

_PLAIN = re.compile(r"[0-9]*\.?[0-9]*")
_COMMA_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_DECIMAL_COMMA = re.compile(r"[0-9]*,[0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ ,.])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def without_diameter_sign(text: str) -> str:
    return _DIAMETER_SIGN.sub("", text.lstrip())


def split_number(text: str) -> tuple[float, str]:
    """Return the leading number and whatever follows it.

    >>> split_number('1-1/2"')
    (1.5, '"')
    """
    if simple := _SIMPLE.fullmatch(text):
        return float(simple[1]), simple[2]
    rest = text.translate(_LOOKALIKES).strip()
    sign = -1.0 if rest.startswith("-") else 1.0
    if rest.startswith(("-", "+")):
        rest = rest[1:]
    rest = _FRACTION_GLYPH.sub(_spell_fraction, rest).lstrip()
    if grouped := _APOSTROPHES.match(rest):
        rest = re.sub("['’]", "", grouped[0]) + rest[grouped.end() :]
    if match := _FRACTION.match(rest):
        number = _read_fraction(match, text)
    elif match := _DECIMAL.match(rest):
        number = float(_with_decimal_point(match[1], text) + (match[2] or ""))
    else:
        raise UnreadableValue("not_a_number", f"{quote(text)} does not start with a number.")
    rest = rest[match.end() :]
    if power := _POWER_OF_TEN.match(rest):
        exponent = unicodedata.normalize("NFKC", power[1] or power[2]).translate(_LOOKALIKES)
        number, rest = number * float(f"1e{exponent}"), rest[power.end() :]
    return sign * number, rest.strip()


def _spell_fraction(glyph: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", glyph[1]).replace("\u2044", "/")


def _read_fraction(match: re.Match[str], text: str) -> float:
    whole, numerator, denominator = (float(part or 0) for part in match.groups())
    if denominator == 0 or (match[1] and numerator >= denominator):
        raise UnreadableValue(
            "not_a_number", f"{quote(text)} is not a fraction such as 3/4 or 1 1/2."
        )
    return whole + numerator / denominator


def _with_decimal_point(digits: str, text: str) -> str:
    if _PLAIN.fullmatch(digits):
        return digits
    if _COMMA_EITHER_WAY.fullmatch(digits):
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise UnreadableValue(
            "ambiguous_number",
            f"The comma in {quote(text)} could mean {thousands} or {decimal}. Write one of those.",
        )
    if _DECIMAL_COMMA.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise UnreadableValue(
        "not_a_number", f"The separators in {quote(text)} do not make a number such as 12500.5."
    )
