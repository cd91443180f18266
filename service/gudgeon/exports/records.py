"""Stored responses: reading one back, and comparing it with today's calculation."""

import json
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, get_args

from gudgeon.calculation import (
    Calculation,
    Fault,
    Inputs,
    Refusal,
    Results,
    field,
    refusal,
    result,
    run,
)
from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.paths import Path, as_path, value_at, with_value
from gudgeon.calculation.response import calculation_id, respond
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.differences import Mismatch, mismatches
from gudgeon.procedures import find_procedure
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import UnitSystem

MAX_DIFFERENCES = 1000

_MAX_MESSAGE_LENGTH = 1000
_ANY_LENGTH = (0, 100_000)
_FINDINGS = ("status", "assumptions", "results", "checks", "warnings", "steps")
_ANSWER = ("method_version", "calculation_id", *_FINDINGS)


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

    def as_first_sent(self, keeping: Collection[Path] = ()) -> dict[str, Json]:
        """The inputs without those that were assumed, other than the ones to keep."""
        sent: dict[str, Json] = self.inputs
        for path in sorted(self.assumed_paths().difference(keeping), key=len, reverse=True):
            sent = with_value(sent, path, None)
        return sent

    def assumed_paths(self) -> set[Path]:
        """The inputs that the record says were assumed."""
        listed = (as_path(str(each.get("field"))) for each in self.assumptions or ())
        return {path for path in listed if path and value_at(self.inputs, path) is not None}

    def gaps(self) -> Iterator[Fault]:
        """A fault for each part of a whole response that is not there."""
        for name in _ANSWER:
            if name != "steps" and not self.gave(name):
                detail = f"{name} is required: send the whole response, as it was stored."
                yield Fault((name,), "missing", detail)


class Difference(Results):
    """One place where the stored response and today's disagree."""

    pointer: str = result("The place in the stored response. It ends in `-` for an item it lacks.")
    stored: Any | None = result("What the stored response has there.")
    current: Any | None = result("What today's has, in the same units.")


class Verification(Results):
    """A stored response, compared with today's calculation from the same inputs."""

    matches: bool = result("Whether every number, verdict and warning is still the same.")
    procedure: str = result("The procedure.")
    stored_method_version: int = result("The method version of the stored response.")
    current_method_version: int = result("Today's method version.")
    stored_calculation_id: str = result("The calculation id of the stored response.")
    current_calculation_id: str = result("Today's, which a new version or a new input changes.")
    difference_count: int = result("How many differences there are.")
    differences: list[Difference] = result(f"Each difference, up to {MAX_DIFFERENCES}.")
    reworded: list[Difference] = result("Where only an explanation or the working's form differs.")

    def require_match(self) -> None:
        if self.matches:
            return
        first = self.differences[0]
        detail = (
            f"The stored response is not what method version {self.current_method_version} gives "
            f"for its inputs: {first.pointer} is {quote(first.stored)}, and today "
            f"{quote(first.current)} ({self.difference_count} in all differ). Verify it to see "
            "each difference, or set recalculate to export today's numbers."
        )
        raise refusal("", "record_differs", detail)


def verify_response(raw: Json) -> Verification:
    record = Record.read(raw)
    if gaps := list(record.gaps()):
        raise Refusal(gaps)
    try:
        json.dumps(raw, allow_nan=False)
    except ValueError:
        detail = "A number is too large for a float, which none in a response is."
        raise refusal("", "out_of_range", detail) from None
    return verify(record)


def verify(record: Record, today: Calculation[Any, Any] | None = None) -> Verification:
    """Compare whichever parts of an answer the record has with today's calculation of it."""
    if today is None or record.gave("steps"):
        today = recalculate(record, steps=record.gave("steps"))
    procedure, inputs = today.procedure, today.given.echo()
    stored = {name: getattr(record, name) for name in _FINDINGS if record.gave(name)}
    try:
        # A response does not name its unit system, so it is taken in the one that fits it better.
        found = min((mismatches(stored, respond(today, u)) for u in get_args(UnitSystem)), key=len)
    except Refusal as error:
        raise error.under("inputs") from None
    version = record.method_version or procedure.method_version
    due_id = calculation_id(procedure.id, version, _cut(inputs, record.inputs))
    if record.calculation_id not in (None, due_id):
        found.append(Mismatch(("calculation_id",), record.calculation_id, due_id))
    if version != procedure.method_version and not record.gave("results"):
        found.append(Mismatch(("method_version",), version, procedure.method_version))
    differing = [each for each in found if not each.is_wording]
    return Verification(
        matches=not differing,
        procedure=procedure.id,
        stored_method_version=version,
        current_method_version=procedure.method_version,
        stored_calculation_id=record.calculation_id or due_id,
        current_calculation_id=calculation_id(procedure.id, procedure.method_version, inputs),
        difference_count=len(differing),
        differences=_listed(differing),
        reworded=_listed([each for each in found if each.is_wording]),
    )


def recalculate(
    record: Record, catalogue: Catalogue | None = None, *, steps: bool = False
) -> Calculation[Any, Any]:
    """Today's calculation from the record's inputs, or a refusal that points under `inputs`."""
    today = _run_again(record, catalogue, steps=steps)
    # The inputs no longer show how a value was spelt, so only the record has these.
    spellings = [
        DesignWarning(
            "ambiguous_value",
            str(each.get("field")),
            str(each.get("message"))[:_MAX_MESSAGE_LENGTH],
        )
        for each in record.warnings or ()
        if each.get("code") == "ambiguous_value"
    ]
    return (
        replace(today, warnings=(*dict.fromkeys((*spellings, *today.warnings)),))
        if spellings
        else today
    )


def _run_again(
    record: Record, catalogue: Catalogue | None, *, steps: bool
) -> Calculation[Any, Any]:
    """A default is assumed again, so that it is judged and listed as one. Where today's default is
    not the stored one, the stored value is sent.
    """
    procedure = find_procedure(record.procedure)
    try:
        sent = procedure.read(record.inputs, catalogue)
        # Today's rules may refuse the shorter request, and still take the whole one.
        with suppress(Refusal):
            assumed, stored, kept = record.assumed_paths(), sent.echo(), set[Path]()
            while kept < assumed:
                today = run(procedure, record.as_first_sent(kept), catalogue, steps=steps)
                now = today.given.echo()
                moved = {
                    at for at in assumed if not _is_within(value_at(stored, at), value_at(now, at))
                }
                if moved <= kept:
                    return today
                kept |= moved
        return run(procedure, sent, steps=steps)
    except Refusal as error:
        raise error.under("inputs") from None


def _is_within(part: Json, whole: Json) -> bool:
    """Whether `whole` has every value that `part` has."""
    if isinstance(part, dict) and isinstance(whole, dict):
        return all(item is None or _is_within(item, whole.get(key)) for key, item in part.items())
    return bool(part == whole)


def _listed(found: list[Mismatch]) -> list[Difference]:
    return [
        Difference(pointer=Fault(path, "", "").pointer, stored=stored, current=current)
        for path, stored, current in found[:MAX_DIFFERENCES]
    ]


def _cut(current: Json, stored: Json) -> Json:
    """Today's inputs without the fields that have been added since the stored ones."""
    if isinstance(current, dict) and isinstance(stored, dict):
        return {key: _cut(item, stored[key]) for key, item in current.items() if key in stored}
    if isinstance(current, list) and isinstance(stored, list) and len(current) == len(stored):
        return list(map(_cut, current, stored))
    return current
