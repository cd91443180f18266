"""The ways in which a field gets a value when the caller gives none.

A plain default is written as a caller would write it, in the default unit. A rule calculates,
so it works in SI units like any other formula.
"""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from gudgeon.calculation.shapes.base import InputShape
from gudgeon.calculation.shapes.numbers import Number

# From the object that has the field and the whole request: a value and the reason for it.
Supplier = Callable[[Any, Any], tuple[Any, str] | None]


class Assumption(NamedTuple):
    """A value that the caller did not give. `field` is dotted where it is nested."""

    field: str
    shape: InputShape
    value: Any
    reason: str


class Default(ABC):
    @abstractmethod
    def supplier(self, shape: InputShape) -> Supplier:
        """Prepare the default for a field of this shape."""

    @abstractmethod
    def describe(self, shape: InputShape) -> str:
        """The default in words, for the schema and the reference page."""


@dataclass(frozen=True)
class Fixed(Default):
    """Always the same value."""

    raw: Any
    why: str = ""

    def supplier(self, shape: InputShape) -> Supplier:
        reason = self.why or ("the usual choice" if self.raw else "none unless given")
        if isinstance(self.raw, dict | list):
            return lambda owner, request: (shape.read(self.raw), reason)
        supplied = (shape.read(self.raw), reason)
        return lambda owner, request: supplied

    def describe(self, shape: InputShape) -> str:
        if isinstance(shape, Number):
            return shape.kind.show(shape.read(self.raw))
        return self.raw if isinstance(self.raw, str) else json.dumps(self.raw)


@dataclass(frozen=True)
class Rule(Default):
    """Calculated from the fields declared above it. It does not apply where it gives None."""

    words: str
    calculate: Callable[..., Any]
    why: str = ""

    def supplier(self, shape: InputShape) -> Supplier:
        reason = f"{self.words} ({self.why})" if self.why else self.words

        def supply(owner: Any, request: Any) -> tuple[Any, str] | None:
            value = self._apply(owner, request)
            return None if value is None else (shape.settle(value), reason)

        return supply

    def _apply(self, owner: Any, request: Any) -> Any:
        return self.calculate(owner)

    def describe(self, shape: InputShape) -> str:
        return self.words


class NestedRule(Rule):
    """A rule of a nested object that also needs the whole request: `lambda part, request: …`."""

    def _apply(self, owner: Any, request: Any) -> Any:
        return self.calculate(owner, request)


@dataclass(frozen=True)
class ByChoice(Default):
    """Looked up by another field's value. Each entry is any other default, or None for none."""

    field: str
    table: Mapping[str, Any]

    def supplier(self, shape: InputShape) -> Supplier:
        suppliers = {
            choice: as_default(entry, f"for {self.field} {choice}").supplier(shape)
            for choice, entry in self.table.items()
            if entry is not None
        }

        def supply(owner: Any, request: Any) -> tuple[Any, str] | None:
            holder = owner if self.field in owner.__dict__ else request
            chosen = suppliers.get(getattr(holder, self.field))
            return chosen(owner, request) if chosen else None

        return supply

    def describe(self, shape: InputShape) -> str:
        entries = (
            f"{choice}: {as_default(entry).describe(shape)}"
            for choice, entry in self.table.items()
            if entry is not None
        )
        return f"by {self.field} ({'; '.join(entries)})"


@dataclass(frozen=True)
class Later(Default):
    """Known only part-way through the calculation, which takes it with `Sheet.given_or`."""

    words: str

    def supplier(self, shape: InputShape) -> Supplier:
        return lambda owner, request: None

    def describe(self, shape: InputShape) -> str:
        return self.words


def as_default(declared: Any, why: str = "") -> Default:
    return declared if isinstance(declared, Default) else Fixed(declared, why)
