"""A parameter study: one procedure over every combination of the varied fields."""

from collections.abc import Callable, Iterator
from itertools import product
from math import prod

from gudgeon.calculation import Inputs, Refusal, at_most_one, field, refusal
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import InputMap, read_each
from gudgeon.calculation.value_types.labels import Text
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.errors import quote
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.quantities.names import suggest
from gudgeon.studies.deferred import ANY_INPUTS, typed_as
from gudgeon.studies.input_paths import find_input, input_names
from gudgeon.studies.outcomes import Outcome, calculate_outcome
from gudgeon.studies.result_paths import Selection, find_result
from gudgeon.studies.variations import (
    LIST_OR_RANGE,
    MAX_COMBINATIONS,
    Setting,
    StudyRange,
    Variation,
)


class StudyRequest(Inputs):
    """A procedure, what stays the same, what varies, and what is wanted of each combination."""

    procedure: str = field("The procedure to run.", choices=REGISTRY)
    inputs: dict[str, Json] | None = typed_as(
        "The request that the varied fields are set in.", ANY_INPUTS, required=False
    )
    vary: dict[str, list[Json] | StudyRange] = typed_as(
        "The values of each field, by its dotted name. The last field varies fastest.",
        InputMap(LIST_OR_RANGE, Text(), (1, 20)),
    )
    select: list[str] | None = field(
        "The results to list, by their dotted names. Without it, every single value.",
        default=None,
        items=(1, 200),
    )
    minimise: str | None = field(
        "The result, or else the varied field, that is least in the best row.", default=None
    )
    maximise: str | None = field("The same, for the greatest.", default=None)

    relations = [at_most_one("minimise", "maximise")]


class Study:
    """Refuses at once what would spoil every row. Once `rows` is through, `summary` is known."""

    def __init__(self, request: StudyRequest, units: UnitSystem) -> None:
        if faults := list(request.faults()):
            raise Refusal(faults)
        self._request, self._units = request, units
        self._procedure = REGISTRY[request.procedure]
        self._variations: list[Variation] = []
        self._under("vary", self._add_variations)
        self._under("select", self._select)
        self._under("minimise" if request.maximise is None else "maximise", self._set_goal)
        self._under("inputs", self._screen_inputs)
        self._passed = 0
        self._best: tuple[float, Json, Json] | None = None

    @property
    def count(self) -> int:
        return prod(len(variation.settings) for variation in self._variations)

    def rows(self) -> Iterator[dict[str, Json]]:
        combinations = product(*(variation.settings for variation in self._variations))
        for index, settings in enumerate(combinations):
            try:
                inputs = self._inputs(settings)
                outcome = calculate_outcome(self._procedure, inputs, self._wanted, self._units)
            except Refusal as error:
                outcome = Outcome("error", faults=error.in_units(self._units).faults)
            row = self._row(index, settings, outcome)
            if outcome.status in ("pass", "warn"):
                self._passed += 1
                self._consider(row, inputs)
            yield row

    def summary(self) -> dict[str, Json]:
        _, best, best_inputs = self._best or (None, None, None)
        return {
            "procedure": self._procedure.id,
            "method_version": self._procedure.method_version,
            "count": self.count,
            "passed": self._passed,
            "best": best,
            "best_request": best_inputs,
        }

    @staticmethod
    def _under(name: str, prepare: Callable[[], None]) -> None:
        try:
            prepare()
        except Refusal as error:
            raise error.under(name) from None

    def _add_variations(self) -> None:
        read_each(self._add_variation, ((name, name) for name in self._request.vary))
        if self.count > MAX_COMBINATIONS:
            sizes = " × ".join(str(len(variation.settings)) for variation in self._variations)
            detail = f"{sizes} values give over {MAX_COMBINATIONS} combinations. Take fewer."
            raise refusal("", "out_of_range", detail)

    def _add_variation(self, name: str) -> None:
        model: type[Inputs] = self._procedure.request_model
        if not (path := find_input(model, name)):
            hint = suggest(name, input_names(model))
            if pin := find_input(model, f"adopt.{name}"):
                hint = f' To vary that size, write "{pin.name}".'
            raise refusal("", "unknown_field", f"There is no field {quote(name)}.{hint}")
        for other in self._variations:
            if other.field.overlaps(path.path):
                detail = f"{other.field.name} is varied already. Give only one of the two."
                raise refusal("", "conflicting_fields", detail)
        self._variations.append(Variation.of(path, self._request.vary[name], self._units))

    def _select(self) -> None:
        self._wanted = Selection.of(self._procedure.results, self._request.select or ())

    def _set_goal(self) -> None:
        """The goal is the part of a row that holds it, and its name there."""
        self._goal: tuple[str, str] | None = None
        request = self._request
        if (name := request.minimise if request.maximise is None else request.maximise) is None:
            return
        varied = [each.field.name for each in self._variations if each.field.kinds]
        try:
            result = find_result(self._procedure.results, name)
        except Refusal:
            if name not in varied:
                raise
            self._goal = ("inputs", name)
            return
        if not result.is_number:
            raise refusal("", "wrong_type", f"{quote(name)} is not a number.")
        self._goal = ("results", result.name)
        self._wanted = self._wanted._replace(paths=[*self._wanted.paths, result])

    def _screen_inputs(self) -> None:
        """Refuse the faults that no varied field has a part in."""
        first = self._inputs(tuple(variation.settings[0] for variation in self._variations))
        try:
            self._procedure.read(first)
        except Refusal as error:
            varied = {variation.field.path[:1] for variation in self._variations}
            if faults := [fault for fault in error.faults if fault.path[:1] not in varied]:
                raise Refusal(faults) from None

    def _inputs(self, settings: tuple[Setting, ...]) -> dict[str, Json]:
        inputs = self._request.inputs or {}
        for variation, setting in zip(self._variations, settings, strict=True):
            inputs = variation.field.put(inputs, setting.raw)
        return inputs

    def _row(self, index: int, settings: tuple[Setting, ...], outcome: Outcome) -> dict[str, Json]:
        varied = zip(self._variations, settings, strict=True)
        return {
            "index": index,
            "inputs": {variation.field.name: setting.shown for variation, setting in varied},
            "status": outcome.status,
            "governing_check": outcome.governing_check,
            "utilisation": outcome.utilisation,
            "results": {name: reading.write() for name, reading in outcome.results.items()},
            "warnings": [warning._asdict() for warning in outcome.warnings],
            "errors": [fault.write() for fault in outcome.faults],
        }

    def _consider(self, row: dict[str, Json], inputs: Json) -> None:
        value = self._goal and row[self._goal[0]].get(self._goal[1])
        if value is None:
            return
        number = value["value"] if isinstance(value, dict) else value
        score = number if self._request.maximise is None else -number
        if self._best is None or score < self._best[0]:
            self._best = (score, row, inputs)
