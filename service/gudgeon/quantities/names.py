"""Matches names and choices as people type them, and suggests the nearest when none fits."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

_SEPARATORS = re.compile(r"[\s_-]+")
_AMERICAN = {"gray": "grey", "aluminum": "aluminium", "center": "centre", "gasoline": "petrol"}
_LONGEST_NAME = 100


def fold_name(name: str) -> str:
    """Reduce a name to what tells it apart: `Gray Cast-Iron` folds as `grey_cast_iron` does."""
    words = _SEPARATORS.split(name.strip().lower())
    return "_".join(_AMERICAN.get(word, word) for word in words)


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    by_folded = {fold_name(candidate): candidate for candidate in known}
    matches = get_close_matches(fold_name(name[:_LONGEST_NAME]), by_folded, n=1)
    return by_folded[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a refusal, with its leading space; empty if nothing is close."""
    nearest = nearest_name(name, known)
    return f' Did you mean "{nearest}"?' if nearest else ""
