"""The values of a response, each with its declaration and the text that prints it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import unquote

from gudgeon.calculation import Inputs, Results, Sheet
from gudgeon.calculation.paths import value_at
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.design import one_line
from gudgeon.exports.numerals import numeral, unit_sign, with_unit
from gudgeon.exports.reports.cells import label_of
from gudgeon.records.recalculating import printable

_LONGEST_LIST = 40
_MAX_STORED_TEXT = 300
_PLOT_DATA = {"curves", "sweep"}
_VALUE_KEYS = (
    {"value", "unit"},
    {"value", "required"},
    {"value", "unit", "required"},
    {"values", "unit"},
    {"x", "y", "magnitude", "angle", "unit"},
)


class Printed(NamedTuple):
    """A value as text. Only a plain number keeps its unit apart, to stand in a column."""

    text: str
    unit: str = ""
    is_number: bool = False

    @property
    def in_full(self) -> str:
        return with_unit(self.text, self.unit)


@dataclass(frozen=True)
class Item:
    """An input or a result, or an object or a list of them.

    Attributes:
        written: Its form in the response.
        held: Its form in the calculation, which knows what was declared.
    """

    path: tuple[str, ...]
    written: Json
    held: object = None
    symbol: str | None = None
    description: str = ""
    is_pinned: bool = False

    @property
    def is_single(self) -> bool:
        return _is_single(self.written)

    @property
    def is_size(self) -> bool:
        return self.is_single and isinstance(self.written, dict) and "required" in self.written

    @property
    def is_request(self) -> bool:
        """Whether it is what an assembly sent to one of its parts."""
        return isinstance(self.written, dict) and set(self.written) == {"procedure", "inputs"}

    @property
    def printed(self) -> Printed:
        return printed(self.written, as_range=not _PLOT_DATA.isdisjoint(self.path))

    def members(self) -> Iterator["Item"]:
        """What an object or a list holds, but for what is null or empty."""
        is_list = isinstance(self.written, list)
        for key in range(len(self.written)) if is_list else self.written:
            if self.written[key] not in (None, [], {}):
                yield self.member(str(key))

    def member(self, key: str) -> "Item":
        path, held, written = (*self.path, key), self.held, value_at(self.written, self._step(key))
        if isinstance(held, Inputs | Results) and key in held.declared():
            spec = held.declared()[key].spec
            pins = getattr(held.findings.given, "adopt", None) if isinstance(held, Sheet) else None
            is_pinned = isinstance(getattr(pins, key, None), int | float)
            return Item(path, written, getattr(held, key), spec.symbol, spec.description, is_pinned)
        return Item(path, written, value_at(held, self._step(key)))

    def _step(self, key: str) -> tuple[str | int]:
        return (int(key) if key.isdecimal() and isinstance(self.written, list) else key,)

    def leaves(self, *, is_within: bool = False) -> Iterator["Item"]:
        """Its single values. A map counts as one, since its keys differ from item to item."""
        if self.is_single or (is_within and isinstance(self.held, dict)):
            yield self
        else:
            for member in self.members():
                yield from member.leaves(is_within=True)


def _is_quantity(written: Json) -> bool:
    if not isinstance(written, dict) or set(written) not in _VALUE_KEYS:
        return False
    return isinstance(written.get("unit", ""), str) and not isinstance(written.get("value"), dict)


def _is_single(written: Json) -> bool:
    """Whether it prints as one value: a number, a name, a vector, a curve or a plain list."""
    if isinstance(written, list):
        return all(
            "value" in each and _is_quantity(each)
            if isinstance(each, dict)
            else not isinstance(each, list)
            for each in written
        )
    return _is_quantity(written) or not isinstance(written, dict)


def printed(written: Json, *, as_range: bool = False) -> Printed:
    match written:
        case bool():
            return Printed("yes" if written else "no")
        case int() | float():
            return Printed(numeral(written), is_number=True)
        case list():
            return _listed(written, "", as_range)
        case dict() if _is_quantity(written):
            return _quantity(written, unit_sign(written.get("unit", "")), as_range)
        case dict():
            known = ((key, item) for key, item in written.items() if item is not None)
            entries = (f"{key.replace('_', ' ')}: {printed(item).in_full}" for key, item in known)
            return Printed(one_line("; ".join(entries)) or "none")
    return Printed("–" if written is None else one_line(str(written)))


def printed_as_stored(stored: Json) -> str:
    """Any JSON that a caller sends as part of a record, which may not be what it seems."""
    if isinstance(stored, dict) and (name := stored.get("title") or stored.get("message")):
        verdict = {True: ": passes", False: ": fails"}.get(stored.get("passed") is True, "")
        return one_line(printable(name))[:_MAX_STORED_TEXT] + (
            verdict if "passed" in stored else ""
        )
    try:
        text = printed(stored).in_full
    except (ArithmeticError, TypeError, ValueError):
        text = one_line(str(stored))
    return printable(text)[:_MAX_STORED_TEXT]


def place_in_words(pointer: str, checks: list[dict[str, Json]] | None = None) -> str:
    """With the record's `checks`, one of them goes by its title and not by its number."""
    keys = [unquote(key) for key in pointer.split("/")[1:] if key != "value" or "checks" in pointer]
    if keys[-1:] == ["-"]:
        return f"New in {keys[0]}"
    if keys[:1] == ["checks"] and (title := value_at(checks, ".".join([*keys[1:2], "title"]))):
        keys[:2] = [printable(title)]
    return label_of(keys)


def _quantity(written: dict[str, Json], unit: str, as_range: bool) -> Printed:
    if "values" in written:
        return _listed(written["values"], unit, as_range)
    if "value" in written:
        return printed(written["value"])._replace(unit=unit)
    size, x, y = (numeral(written[key]) for key in ("magnitude", "x", "y"))
    components = f"(x\N{NO-BREAK SPACE}{x},\N{NO-BREAK SPACE}y\N{NO-BREAK SPACE}{y})"
    return Printed(f"{with_unit(size, unit)} at {numeral(written['angle'], 5)}° {components}")


def _listed(items: list[Json], unit: str, as_range: bool) -> Printed:
    if not items:
        return Printed("none")
    numbers = [item for item in items if type(item) in (int, float)]
    if numbers and (as_range or len(numbers) > _LONGEST_LIST):
        span = _joined([min(numbers), max(numbers)], " to ", unit)
        return Printed(span if as_range else f"{len(items)} values, from {span}")
    return Printed(_joined(items, ", ", unit))


def _joined(items: list[Json], between: str, unit: str) -> str:
    texts = [printed(item).in_full for item in items]
    if unit == "°":
        return between.join(text + unit for text in texts)
    return with_unit(between.join(texts), unit)
