"""Turns the name of a field or a result into a label."""

from functools import lru_cache

_WORDS = {"max": "maximum", "min": "minimum", "tdc": "TDC", "bdc": "BDC", "rpm": "rpm"}
_WORDS |= {"poisson": "Poisson's", "rankine": "Rankine", "sommerfeld": "Sommerfeld"}


@lru_cache(maxsize=1024)
def title_of(name: str) -> str:
    """`max_pressure` is "Maximum pressure", and `valve.lift` is "Valve: lift"."""
    words = name.replace(".", ":_").split("_")
    title = " ".join(_WORDS.get(word, word) for word in words)
    return title[:1].upper() + title[1:]
