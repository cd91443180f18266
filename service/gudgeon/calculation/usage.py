"""Notes which inputs a calculation reads, so that one without any effect can be marked."""

from abc import ABCMeta
from dataclasses import dataclass, field
from functools import cache
from typing import Any, cast

from gudgeon.calculation.inputs import Inputs, Model

_set = object.__setattr__


@dataclass(slots=True)
class Usage:
    """All names are dotted.

    Attributes:
        reads: The inputs that the method has read.
        rules: Each input that a rule gave, in order, with the inputs that the rule read.
        parts: The usage of every run of a part, with the part's name.
    """

    reads: set[str] = field(default_factory=set)
    rules: list[tuple[str, tuple[str, ...]]] = field(default_factory=list)
    parts: list[tuple[str, "Usage"]] = field(default_factory=list)

    def used(self) -> set[str]:
        """The inputs that were read, or that led to the default of one that was."""
        used = set(self.reads)
        for part, usage in self.parts:
            used.update(f"{part}.{name}" for name in usage.used())
        for name, sources in reversed(self.rules):
            if name in used:
                used.update(sources)
        return used

    def watched_copy(self, sent: Model, prefix: str) -> Model:
        """A shallow copy that adds each field to `reads` as it is read."""
        copy: Inputs = object.__new__(_watched(type(sent)))
        _set(copy, "__dict__", {**sent.__dict__, "_note": self.reads.add, "_prefix": prefix})
        _set(copy, "__pydantic_fields_set__", sent.__pydantic_fields_set__)
        _set(copy, "__pydantic_extra__", None)
        _set(copy, "__pydantic_private__", None)
        return cast(Model, copy)


@cache
def _watched(model: type[Inputs]) -> type[Inputs]:
    """A subclass with a property for each field. Pydantic's metaclass would make fields of them."""
    members: dict[str, Any] = {name: _noting(name) for name in model.declared()}
    members |= {"declared": model.declared, "__module__": model.__module__}
    return ABCMeta.__new__(type(model), model.__name__, (model,), members)


def _noting(name: str) -> property:
    def read(inputs: Inputs) -> Any:
        values = inputs.__dict__
        values["_note"](values["_prefix"] + name)
        return values[name]

    return property(read)
