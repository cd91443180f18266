"""Stored responses: reading one back, and holding it against today's calculation."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, get_args

from gudgeon.calculation import Fault, Inputs, Procedure, Refusal, Results, field, refusal, result
from gudgeon.calculation.response import calculation_id, respond
from gudgeon.calculation.sheet import Sheet
from gudgeon.calculation.value_types.base import Json
from gudgeon.exports.differences import Mismatch, mismatches
from gudgeon.procedures import find_procedure
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import UnitSystem

MAX_DIFFERENCES = 1000

_LONGEST_REASON = 1000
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
    """A stored response, held against today's calculation from the same inputs."""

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


def verify(record: Record) -> Verification:
    """Recalculate, and compare whichever parts of an answer the record has."""
    procedure = find_procedure(record.procedure)
    try:
        sheet = procedure.run(procedure.read(record.inputs), steps=record.gave("steps"))
        # A response does not name its unit system, so it is taken in the one that fits it better.
        found = min((_compare(record, procedure, sheet, u) for u in get_args(UnitSystem)), key=len)
    except Refusal as error:
        raise error.under("inputs") from None
    inputs = sheet.findings.given.echo()
    version = record.method_version or procedure.method_version
    due_id = calculation_id(replace(procedure, method_version=version), _cut(inputs, record.inputs))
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
        current_calculation_id=calculation_id(procedure, inputs),
        difference_count=len(differing),
        differences=_listed(differing),
        reworded=_listed([each for each in found if each.is_wording]),
    )


def with_recorded_defaults(response: dict[str, Json], record: Record) -> dict[str, Json]:
    """Restore the assumptions, which a run on inputs that are already filled in does not make."""
    made_again = {each["field"]: each for each in response["assumptions"]}
    restored = {}
    for stored in record.assumptions or ():
        name, reason = str(stored.get("field")), str(stored.get("reason", ""))[:_LONGEST_REASON]
        if name in made_again:
            restored[name] = made_again[name]
        elif (value := _at(response["inputs"], name)) is not None:
            restored[name] = {"field": name, "value": value, "reason": reason}
    return response | {"assumptions": list((restored | made_again).values())}


def _compare(
    record: Record, procedure: Procedure[Any, Any], sheet: Sheet, units: UnitSystem
) -> list[Mismatch]:
    stored = {name: getattr(record, name) for name in _FINDINGS if record.gave(name)}
    current = with_recorded_defaults(respond(procedure, sheet, units), record)
    return mismatches(stored, current)


def _listed(found: list[Mismatch]) -> list[Difference]:
    return [
        Difference(pointer=Fault(path, "", "").pointer, stored=stored, current=current)
        for path, stored, current in found[:MAX_DIFFERENCES]
    ]


def part_of(whole: object, key: str) -> Json:
    """What a list or an object has under one key of a dotted name, or else None."""
    if isinstance(whole, list):
        is_index = key.isdecimal() and len(key) < 10 and int(key) < len(whole)
        return whole[int(key)] if is_index else None
    return whole.get(key) if isinstance(whole, dict) else None


def _at(node: Json, dotted: str) -> Json:
    for key in dotted.split("."):
        node = part_of(node, key)
    return node


def _cut(current: Json, stored: Json) -> Json:
    """Today's inputs without the fields that have been added since the stored ones."""
    if isinstance(current, dict) and isinstance(stored, dict):
        return {key: _cut(item, stored[key]) for key, item in current.items() if key in stored}
    if isinstance(current, list) and isinstance(stored, list) and len(current) == len(stored):
        return list(map(_cut, current, stored))
    return current
