"""ISO 286 tolerance classes and their zones, from the standard's tables and never its formulas."""

import json
import re
from bisect import bisect_left
from importlib.resources import files
from typing import NamedTuple

from gudgeon.quantities.kinds import LENGTH

# Sizes in the tables are in millimetres, and everything else in micrometres.
_TABLES = json.loads(files(__package__).joinpath("iso286.json").read_text("utf-8"))
_MICROMETRE = 1e-6

GRADES: tuple[str, ...] = tuple(_TABLES["tolerance"])
LETTERS: tuple[str, ...] = (*_TABLES["shaft_upper"], "js", "j", *_TABLES["shaft_lower"])
LARGEST_SIZE = LENGTH.to_si(_TABLES["grade_steps"][-1])


class ToleranceClass(NamedTuple):
    """A letter code, in capitals for a hole, and a grade: H7, g6."""

    letter: str
    grade: str

    def __str__(self) -> str:
        return self.letter + self.grade

    @property
    def is_hole(self) -> bool:
        return self.letter.isupper()

    @property
    def coarseness(self) -> int:
        """The grade as a number, with 01 before 0."""
        return GRADES.index(self.grade) - 1


class Zone(NamedTuple):
    """Deviations from the nominal size. A symmetrical zone has no fundamental one."""

    upper: float
    lower: float
    fundamental: float | None


class _NotDefined(Exception):
    """The standard leaves this entry blank."""


def parse_class(text: str) -> ToleranceClass | None:
    match = re.fullmatch(r"([a-z]+|[A-Z]+)([0-9]+)", text.strip())
    if match and match[1].lower() in LETTERS and match[2] in GRADES:
        return ToleranceClass(match[1], match[2])
    return None


def is_tabulated(size: float) -> bool:
    return _millimetres(size) <= _millimetres(LARGEST_SIZE)


def zone_of(tolerance_class: ToleranceClass, size: float) -> Zone | None:
    """The zone at a tabulated nominal size, or None where the standard defines none."""
    try:
        upper, lower, fundamental = _zone_in_micrometres(tolerance_class, _millimetres(size))
    except _NotDefined:
        return None
    scaled = None if fundamental is None else fundamental * _MICROMETRE
    return Zone(upper * _MICROMETRE, lower * _MICROMETRE, scaled)


def _millimetres(size: float) -> float:
    return round(LENGTH.express(float(size)), 9)


def _zone_in_micrometres(tolerance_class: ToleranceClass, size: float) -> Zone:
    letter, grade = tolerance_class
    unused = _TABLES["not_used_up_to_1_mm"]
    if size <= 1 and (
        letter in unused["letters"]
        or grade in unused["grades"]
        or str(tolerance_class) in unused["classes"]
    ):
        raise _NotDefined
    width = _entry("tolerance", grade, size)
    if letter.lower() == "js":
        return Zone(width / 2, -width / 2, None)

    is_hole = tolerance_class.is_hole
    deviation = (_hole_deviation if is_hole else _shaft_deviation)(tolerance_class, size)
    # The letter fixes the upper deviation of shafts a to h, and of holes J to ZC.
    if (letter.lower() in _TABLES["shaft_upper"]) != is_hole:
        return Zone(deviation, deviation - width, deviation)
    return Zone(deviation + width, deviation, deviation)


def _shaft_deviation(shaft: ToleranceClass, size: float) -> float:
    if shaft.letter in _TABLES["shaft_upper"]:
        return _entry("shaft_upper", shaft.letter, size)
    if shaft.letter == "j":
        return _entry("shaft_j_lower", shaft.grade, size)
    if shaft.letter == "k" and not 4 <= shaft.coarseness <= 7:
        return 0
    return _entry("shaft_lower", shaft.letter, size)


def _hole_deviation(hole: ToleranceClass, size: float) -> float:
    if hole.letter.lower() in _TABLES["shaft_upper"]:
        return -_entry("shaft_upper", hole.letter.lower(), size)
    if hole.letter == "J":
        return _entry("hole_j_upper", hole.grade, size)
    for exception in _TABLES["hole_upper_exceptions"]:
        if exception["class"] == str(hole) and exception["over"] < size <= exception["up_to"]:
            return float(exception["upper"])
    return _upper_deviation_from_k(hole, size)


def _upper_deviation_from_k(hole: ToleranceClass, size: float) -> float:
    """The shaft's mirror image, which fine grades shift so that P7/h6 fits as H7/p6 does."""
    mirrored = -_entry("shaft_lower", hole.letter.lower(), size)
    if hole.coarseness <= (8 if hole.letter in ("K", "M", "N") else 7):
        return mirrored + _entry("delta", hole.grade, size)
    if hole.letter == "K" and size > 3:
        raise _NotDefined
    return 0 if hole.letter == "N" and 3 < size <= 500 else mirrored


def _entry(table: str, key: str, size: float) -> float:
    by_grade = table in _TABLES["indexed_by"]["grade_steps"]
    step = bisect_left(_TABLES["grade_steps" if by_grade else "deviation_steps"], size)
    row = _TABLES[table].get(key)
    if row is None or row[step] is None:
        raise _NotDefined
    return float(row[step])
