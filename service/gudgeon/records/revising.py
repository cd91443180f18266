"""Changes a stored design, so that what was assumed follows the change."""

from collections.abc import Iterator
from typing import Any

from gudgeon.calculation import Calculation, Fault, Inputs, Refusal, Results, field, run
from gudgeon.calculation.lookup import Catalogue
from gudgeon.calculation.paths import Path, as_path, dotted, value_at, with_value
from gudgeon.calculation.results import ResultObject
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.numbers import Size
from gudgeon.procedures import find_procedure
from gudgeon.records.record import Record, is_within
from gudgeon.studies.input_paths import find_input


class ReviseRequest(Inputs):
    """A stored response, and what to change in its request."""

    record: Record = field("The whole response, as it was stored.")
    changes: dict[str, Any] | None = field(
        "Fields to set, merged into the request as in RFC 7396. A null removes a field.",
        default=None,
        items=(0, 1000),
    )
    keep_sizes: bool | None = field(
        "Whether to pin every size first, which asks whether the existing part will do.",
        default=None,
    )


def revise(
    raw: Json, catalogue: Catalogue | None = None, *, steps: bool = False
) -> Calculation[Any, Any]:
    request = ReviseRequest.read(raw)
    record, changes = request.record, request.changes or {}
    try:
        record.require_whole()
        procedure = find_procedure(record.procedure)
    except Refusal as error:
        raise error.under("record") from None
    try:
        if faults := list(_unknown_removals(procedure.request_model, changes, ())):
            raise Refusal(faults)
        return changed(record, changes, catalogue, keep_sizes=bool(request.keep_sizes), steps=steps)
    except Refusal as error:
        raise Refusal(_at_its_source(fault, changes) for fault in error.faults) from None


def changed(
    record: Record,
    changes: dict[str, Json],
    catalogue: Catalogue | None = None,
    *,
    keep_sizes: bool = False,
    steps: bool = False,
) -> Calculation[Any, Any]:
    """Today's calculation of what the record's caller gave, with the changes."""
    procedure = find_procedure(record.procedure)
    untouched = [
        at
        for at, value in record.assumed().items()
        if is_within(value, value_at(record.inputs, at))
    ]
    sent = record.inputs_without(untouched)
    sizes = dict(_sizes(procedure.results, record.results, ())) if keep_sizes else {}
    # A size that is an input stays one, so that a change can move it.
    sizes = {
        at: size for at, size in sizes.items() if value_at(merge_patch(sent, changes), at) is None
    }
    while True:
        pins: Json = {}
        for at, size in sizes.items():
            pins = with_value(pins, ("adopt", *at), size)
        try:
            return run(
                procedure, merge_patch(merge_patch(sent, pins), changes), catalogue, steps=steps
            )
        except Refusal as error:
            # The change can leave the design without a size that it had.
            gone = {each.path[1:] for each in error.faults if each.code == "not_applicable"}
            if gone.isdisjoint(sizes):
                raise
            sizes = {at: size for at, size in sizes.items() if at not in gone}


def merge_patch(target: Json, patch: Json) -> Json:
    """RFC 7396. A field that is set also loses the `<field>_data` that described its old value."""
    if not isinstance(patch, dict):
        return patch
    merged = dict(target) if isinstance(target, dict) else {}
    for key, item in patch.items():
        if item != merged.get(key) and f"{key}_data" not in patch:
            merged.pop(f"{key}_data", None)
        if item is None:
            merged.pop(key, None)
        else:
            merged[key] = merge_patch(merged.get(key), item)
    return merged


def _sizes(model: type[Results], stored: Json, path: Path) -> Iterator[tuple[Path, Json]]:
    for name, declared in model.declared().items():
        item = value_at(stored, (name,))
        if isinstance(declared.value_type, ResultObject) and item:
            yield from _sizes(declared.value_type.model, item, (*path, name))
        elif (
            isinstance(declared.value_type, Size) and isinstance(item, dict) and "required" in item
        ):
            yield (*path, name), item


def _unknown_removals(model: type[Inputs], changes: Json, path: Path) -> Iterator[Fault]:
    """Merging drops a null without a word, even one whose name is misspelt."""
    for key, item in changes.items():
        name = dotted((*path, key))
        place = find_input(model, name.removesuffix("_data"))
        if item is None and (place is None or place.path != as_path(name.removesuffix("_data"))):
            yield Fault((*path, key), "unknown_field", "There is no such field to remove.")
        elif isinstance(item, dict) and place and not (place.kinds or key.endswith("_data")):
            yield from _unknown_removals(model, item, (*path, key))


def _at_its_source(fault: Fault, changes: dict[str, Json]) -> Fault:
    """A fault lies in the changes, unless it is at a field that they do not touch."""
    is_changed = not fault.path or fault.path[0] in changes or (changes and fault.code == "missing")
    return fault.under("changes") if is_changed else fault.under("record", "inputs")
