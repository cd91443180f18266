"""Units that a table's title gives: `All dimensions in inches`, `Units: cm, bar`, `Sizes [in]`."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gudgeon.quantities.errors import UnreadableValue, quote
from gudgeon.quantities.kinds import KINDS
from gudgeon.quantities.names import fold_name
from gudgeon.studies.files.cells import Row
from gudgeon.studies.files.headings import are_alike, unit_of
from gudgeon.studies.input_paths import InputPath

_MAX_TITLE_LENGTH = 500
_MAX_TITLES = 30
_UNIT = r"[^\s,;()\[\]]+"
_STATEMENTS = re.compile(
    rf"(?P<subject>\w+(?: and \w+)?)(?: are| is)?(?: given)?"
    rf"(?: in +(?P<unit>{_UNIT})| *[\[(](?:in +)?(?P<bracketed>{_UNIT})[\])])"
    r"|\bunits?\b *[:=]?(?P<listed>.*)",
    re.IGNORECASE,
)
_KINDS_BY_SUBJECT = {"pressure": "pressure", "stress": "stress", "strength": "stress"}
_EVERYTHING = re.compile(
    r"(?:all|dim|dimension|size|length|value|measurement|unit|load|force|speed|mass|power|torque|angle)e?s?"
)


class TitleUnit(NamedTuple):
    """`subject` is what the title says is in that unit, or empty for anything that fits."""

    subject: str
    unit: str


def units_in_titles(rows: Sequence[Row]) -> list[TitleUnit]:
    texts = (", ".join(filter(None, row.texts))[:_MAX_TITLE_LENGTH] for row in rows[-_MAX_TITLES:])
    return [each for text in texts for each in _statements(text) if _is_plainly_a_unit(each.unit)]


def _statements(text: str) -> Iterator[TitleUnit]:
    for found in _STATEMENTS.finditer(text):
        if found["listed"] is None:
            unit = (found["unit"] or found["bracketed"]).rstrip(".")
            yield from (
                TitleUnit(subject.lower(), unit) for subject in found["subject"].split(" and ")
            )
        elif within := list(_statements(found["listed"])):
            yield from within
        else:
            yield from (
                TitleUnit("", word.rstrip(".")) for word in re.findall(_UNIT, found["listed"])
            )


def _is_plainly_a_unit(text: str) -> bool:
    """A capital letter by itself is more often a label than a unit."""
    is_a_label = len(text) == 1 and text.isupper() and text not in "NJW"
    return not is_a_label and any(unit_of(text, kind) for kind in KINDS if kind.default.symbol)


def unit_from_titles(field: InputPath, stated: Sequence[TitleUnit]) -> str:
    """What the titles say of a field that has no unit of its own. The most specific wins."""
    kind, words = field.kinds[0], fold_name(field.name.replace(".", "_")).split("_")
    fitting = [each for each in stated if kind.default.symbol and unit_of(each.unit, kind)]

    def rank(subject: str) -> int:
        singular = re.sub("(?<=ss)es$|(?<!s)s$", "", subject)
        if singular in _KINDS_BY_SUBJECT:
            return 2 * (_KINDS_BY_SUBJECT[singular] == kind.name)
        return 3 if singular in words else 1 if not subject or _EVERYTHING.fullmatch(subject) else 0

    best = max((rank(each.subject) for each in fitting), default=0)
    units = [each.unit for each in fitting if best and rank(each.subject) == best]
    first, *others = (unit_of(unit, kind) for unit in units or [kind.default.symbol])
    if any(first and other and not are_alike(first, other) for other in others):
        said = " and ".join(map(quote, dict.fromkeys(units)))
        raise UnreadableValue(
            "conflicting_units", f"The title gives {said}. Write the unit in the heading."
        )
    return units[0] if units else ""
