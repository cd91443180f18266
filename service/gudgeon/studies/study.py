"""A parameter study: one procedure over every combination of the varied fields."""

from collections.abc import Iterable
from math import inf, prod

from gudgeon.calculation import Inputs, Refusal, at_most_one, field, refusal
from gudgeon.calculation.faults import under
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import InputMap, read_each
from gudgeon.calculation.value_types.labels import Text
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.studies.deferred import ANY_INPUTS, typed_as
from gudgeon.studies.input_paths import InputPath, find_varied, screen_inputs, with_settings
from gudgeon.studies.outcomes import Outcome, calculate_outcome
from gudgeon.studies.result_paths import Selection, find_goal
from gudgeon.studies.variations import (
    LIST_OR_RANGE,
    MAX_COMBINATIONS,
    Setting,
    StudyRange,
    Variation,
)

_Settings = list[tuple[InputPath, Setting]]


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
    maximise: str | None = field(
        "The result, or else the varied field, that is greatest in the best row.", default=None
    )

    relations = [at_most_one("minimise", "maximise")]


class Study:
    """Refuses at once what would spoil every row. Each row can then be calculated by itself."""

    def __init__(self, request: StudyRequest, units: UnitSystem) -> None:
        if faults := request.all_faults():
            raise Refusal(faults)
        self._request, self._units = request, units
        self._procedure = REGISTRY[request.procedure]
        self._variations: list[Variation] = []
        with under("vary"):
            self._add_variations()
        with under("select"):
            self._wanted = Selection.of(self._procedure.results, request.select or ())
        with under("minimise" if request.maximise is None else "maximise"):
            self._set_goal()
        with under("inputs"):
            screen_inputs(self._procedure, self._inputs(self._settings(0)), self._fields)

    @property
    def count(self) -> int:
        return prod(len(variation.settings) for variation in self._variations)

    @property
    def _fields(self) -> list[InputPath]:
        return [variation.field for variation in self._variations]

    def row(self, index: int) -> dict[str, Json]:
        settings = self._settings(index)
        try:
            inputs = self._inputs(settings)
            outcome = calculate_outcome(self._procedure, inputs, self._wanted, self._units)
        except Refusal as error:
            outcome = Outcome("error", faults=error.in_units(self._units).faults)
        return outcome.as_row(index, {field.name: setting.shown for field, setting in settings})

    def summary(self, rows: Iterable[dict[str, Json]]) -> dict[str, Json]:
        """Of all the rows, in any order. Only the best is kept."""
        passed, best, best_rank = 0, None, (inf, 0)
        for row in rows:
            if row["status"] in ("pass", "warn"):
                passed += 1
                if (rank := (self._score(row), row["index"])) < best_rank:
                    best, best_rank = row, rank
        return {
            "procedure": self._procedure.id,
            "method_version": self._procedure.method_version,
            "count": self.count,
            "passed": passed,
            "best": best,
            "best_request": best and self._inputs(self._settings(best["index"])),
        }

    def _add_variations(self) -> None:
        read_each(self._add_variation, ((name, name) for name in self._request.vary))
        if self.count > MAX_COMBINATIONS:
            sizes = " × ".join(str(len(variation.settings)) for variation in self._variations)
            detail = f"{sizes} values give over {MAX_COMBINATIONS} combinations. Take fewer."
            raise refusal("", "out_of_range", detail)

    def _add_variation(self, name: str) -> None:
        path = find_varied(self._procedure.request_model, name, self._fields)
        self._variations.append(Variation.of(path, self._request.vary[name], self._units))

    def _set_goal(self) -> None:
        """The goal is the part of a row that holds it, and its name there."""
        self._goal: tuple[str, str] | None = None
        request = self._request
        if (name := request.minimise if request.maximise is None else request.maximise) is None:
            return
        goal = find_goal(self._procedure.results, name, self._fields)
        if isinstance(goal, InputPath):
            self._goal = ("inputs", name)
        else:
            self._goal = ("results", goal.name)
            self._wanted = self._wanted._replace(paths=[*self._wanted.paths, goal])

    def _settings(self, index: int) -> _Settings:
        """The last field varies fastest."""
        settings = []
        for variation in reversed(self._variations):
            index, place = divmod(index, len(variation.settings))
            settings.append((variation.field, variation.settings[place]))
        return settings[::-1]

    def _inputs(self, settings: _Settings) -> dict[str, Json]:
        raws = [(field, setting.raw) for field, setting in settings]
        return with_settings(self._request.inputs or {}, raws)

    def _score(self, row: dict[str, Json]) -> float:
        value = self._goal and row[self._goal[0]].get(self._goal[1])
        if value is None:
            return inf
        number: float = value["value"] if isinstance(value, dict) else value
        return number if self._request.maximise is None else -number
