"""The forms of a compression spring's ends, and the names that catalogues give them."""

import re
from typing import Literal, NamedTuple

from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.labels import LONGEST_TEXT, Choice
from gudgeon.quantities.names import fold_name

Ends = Literal["squared_ground", "squared", "plain_ground", "plain"]


class EndForm(NamedTuple):
    """What the two ends add to the active coils."""

    coils: int
    wires_when_solid: int
    wires_when_free: int
    pitches_when_free: int


END_FORMS: dict[Ends, EndForm] = {
    "squared_ground": EndForm(2, 0, 2, 0),
    "squared": EndForm(2, 1, 3, 0),
    "plain_ground": EndForm(1, 0, 0, 1),
    "plain": EndForm(0, 1, 1, 0),
}

_SHAPES = {"closed": "squared", "squared": "squared", "open": "plain", "plain": "plain"}
_CATALOGUE_NAME = re.compile(rf"({'|'.join(_SHAPES)})(?:(_and)?(_not)?(_ground))?")


class EndsChoice(Choice):
    """Also reads "closed and ground", "open, not ground" and the like."""

    def read(self, raw: Json) -> str:
        text = raw[:LONGEST_TEXT].replace(",", " ") if isinstance(raw, str) else ""
        if match := _CATALOGUE_NAME.fullmatch(fold_name(text)):
            shape, _, negated, ground = match.groups()
            return _SHAPES[shape] + (ground if ground and not negated else "")
        return super().read(raw)
