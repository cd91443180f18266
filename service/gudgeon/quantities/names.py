"""Matches names and choices as people type them, and suggests the nearest when none fits."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

_SEPARATORS = re.compile(r"[\s_-]+")
_AMERICAN = {"gray": "grey", "aluminum": "aluminium", "center": "centre", "gasoline": "petrol"}
_SYNONYMS = {"closed": "squared", "open": "plain"}
_NUMBER = re.compile(r"[0-9]+")
_LONGEST_NAME = 100
# How alike two names have to be.
_FOR_A_TYPO, _FOR_A_RELATED_NAME = 0.75, 0.5


def fold_name(name: str) -> str:
    """Reduce a name to what tells it apart: `Gray Cast-Iron` folds as `grey_cast_iron` does."""
    words = _SEPARATORS.split(name.strip().lower())
    return "_".join(_AMERICAN.get(word, word) for word in words)


def in_usual_words(name: str) -> str:
    """A folded name without the trade's other words: `closed and ground` is `squared_ground`."""
    plain = re.sub(
        r"\b(?:(?:not|un) ?ground|ends?|and)\b|[&,]", " ", name.lower().replace("_", " ")
    )
    return "_".join(_SYNONYMS.get(word, word) for word in fold_name(plain).split("_"))


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """A name that was probably meant. One with other numbers in it is another thing."""
    folded = fold_name(name[:_LONGEST_NAME])
    numbers, words = _NUMBER.findall(folded), set(folded.split("_"))
    by_folded = {fold_name(candidate): candidate for candidate in known}
    possible = [each for each in by_folded if _NUMBER.findall(each)[: len(numbers)] == numbers]
    related = [each for each in possible if words & set(each.split("_")) or each[:2] == folded[:2]]
    matches = get_close_matches(folded, possible, n=1, cutoff=_FOR_A_TYPO)
    matches = matches or get_close_matches(folded, related, n=1, cutoff=_FOR_A_RELATED_NAME)
    return by_folded[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a refusal, with its leading space; empty if nothing is close."""
    nearest = nearest_name(name, known)
    return f' Did you mean "{nearest}"?' if nearest else ""
