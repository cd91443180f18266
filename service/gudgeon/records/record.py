"""A response as a caller has stored it."""

from collections.abc import Collection, Iterator
from typing import Any

from gudgeon.calculation import Fault, Inputs, Refusal, field
from gudgeon.calculation.paths import Path, as_path, value_at, with_value
from gudgeon.calculation.value_types.base import Json
from gudgeon.procedures import find_procedure

FINDINGS = ("status", "assumptions", "results", "checks", "warnings", "steps")

_ANY_LENGTH = (0, 100_000)
_ANSWER = ("method_version", "calculation_id", *FINDINGS)


def _stored_list(description: str) -> Any:
    return field(description, default=None, items=_ANY_LENGTH)


class Record(Inputs):
    """A response of any procedure as it was stored, in either units, with or without steps."""

    procedure: str = field("The procedure, such as `engine/piston`.")
    inputs: dict[str, Any] = field("The procedure's request.", items=_ANY_LENGTH)
    method_version: int | None = field("The method version that answered.", default=None)
    calculation_id: str | None = field("The stored calculation id.", default=None)
    status: str | None = field("The stored verdict.", default=None)
    assumptions: list[dict[str, Any]] | None = _stored_list("The stored assumptions.")
    results: dict[str, Any] | None = field("The stored results.", default=None, items=(1, 1000))
    checks: list[dict[str, Any]] | None = _stored_list("The stored checks.")
    warnings: list[dict[str, Any]] | None = _stored_list("The stored warnings.")
    steps: list[dict[str, Any]] | None = _stored_list("The stored working.")

    @property
    def holds_an_answer(self) -> bool:
        return any(map(self.gave, _ANSWER))

    @property
    def is_whole(self) -> bool:
        return not any(self._gaps())

    @property
    def is_outdated(self) -> bool:
        """Whether it is a whole response of an earlier version of its method."""
        current = find_procedure(self.procedure).method_version
        return self.is_whole and (self.method_version or current) < current

    def require_whole(self) -> None:
        if gaps := list(self._gaps()):
            raise Refusal(gaps)

    def _gaps(self) -> Iterator[Fault]:
        for name in _ANSWER:
            if name != "steps" and not self.gave(name):
                detail = f"{name} is required: send the whole response, as it was stored."
                yield Fault((name,), "missing", detail)

    def assumed(self) -> dict[Path, Json]:
        """The inputs that the record says were assumed, each with the value that it lists."""
        listed = {
            as_path(str(each.get("field"))): each.get("value") for each in self.assumptions or ()
        }
        return {
            at: value
            for at, value in listed.items()
            if at and value_at(self.inputs, at) is not None
        }

    def inputs_without(self, paths: Collection[Path]) -> dict[str, Json]:
        inputs: dict[str, Json] = self.inputs
        for path in sorted(paths, key=len, reverse=True):
            inputs = with_value(inputs, path, None)
        return inputs


def is_within(part: Json, whole: Json) -> bool:
    """Whether `whole` has every value that `part` has."""
    if isinstance(part, dict) and isinstance(whole, dict):
        return all(item is None or is_within(item, whole.get(key)) for key, item in part.items())
    return bool(part == whole)
