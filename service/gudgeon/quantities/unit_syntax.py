"""Breaks a unit such as `W/m2 K` or `pounds per square inch` into words and their powers."""

import re

from gudgeon.quantities.errors import UnreadableValue, quote

_MAX_WORDS = 6

_SUPERSCRIPTS = str.maketrans("¹²³⁴⁻", "1234-")
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in {
        r"\br\.p\.m\b\.?": "rpm",
        r"\bp\.s\.i\b\.?": "psi",
        r"\bb?\.?h\.p\b\.?": "hp",
        r"\bper ?cent\b": "%",
        r"\bgpm\b": "gal/min",
        r"(?:[°º]|\bdeg(?:rees?)?) ?(c|f|k|celsius|fahrenheit)\b": r"\1",
        r"\b(?:pounds?|lbs?)[ _-]force\b": "lbf",
        r"\b(?:kilograms?|kg)[ _-]force\b": "kgf",
        r"\b(?:square|sq\.?) ([a-z]+)": r"\g<1>2",
        r"\b(?:cubic|cu\.?) ([a-z]+)": r"\g<1>3",
        r" squared\b": "2",
        r" cubed\b": "3",
        r"\bper\b": "/",
        r"^1 ?/": "/",
        r"/ *\(([^()/]*)\)$": r"/\1",
        r"^\(([^()/]*)\) */": r"\1/",
    }.items()
]
_FACTOR = re.compile(
    r"""\ *(?P<joint>[/*·⋅×.-]?)\ *
        (?P<word>[A-Za-z_µμ]+|''|["″”'′°º%℃℉])
        (?:(?:\ ?(?:\^|\*\*)\ ?)?(?P<power>-?[1-4])(?![0-9]))?
        (?:\.$|\.(?=/))?""",
    re.VERBOSE,
)


def split_unit(text: str) -> list[tuple[str, int]]:
    """List a unit's words with their powers. Everything after a slash divides.

    >>> split_unit("W/m2 K")
    [('W', 1), ('m', -2), ('K', -1)]
    """
    rest = text.translate(_SUPERSCRIPTS).strip()
    for phrase, replacement in _PHRASES:
        rest = phrase.sub(replacement, rest)
    factors: list[tuple[str, int]] = []
    sign = 1
    while rest:
        match = _FACTOR.match(rest)
        dangling = match and not factors and match["joint"] not in ("", "/")
        if not match or dangling or len(factors) == _MAX_WORDS:
            raise UnreadableValue("unknown_unit", f"{quote(text)} cannot be read as a unit.")
        if match["joint"] == "/":
            sign = -1
        factors.append((match["word"], sign * int(match["power"] or 1)))
        rest = rest[match.end() :]
    return factors
