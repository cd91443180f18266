"""An optimisation's request, read against its procedure: what varies, and what is wanted."""

from typing import Any, NamedTuple

from gudgeon.calculation import Calculation, Refusal, refusal, run
from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.calculation.faults import under
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import read_each
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.studies.input_paths import InputPath, find_varied, screen_inputs, with_settings
from gudgeon.studies.limits import checks_with_limits, read_limits
from gudgeon.studies.optimising.axes import Axis, axis_of
from gudgeon.studies.optimising.request import OptimiseRequest
from gudgeon.studies.optimising.trials import Values, Verdict, excess_of
from gudgeon.studies.result_paths import ResultPath, Selection, find_goal

WARNED = "allow_warnings"


class Goal(NamedTuple):
    """`sense` is the request's field that names it."""

    sense: str
    subject: ResultPath | InputPath

    def value_in(self, calculation: Calculation[Any, Any]) -> float | None:
        if isinstance(self.subject, ResultPath):
            value = self.subject.number_in(calculation.sheet)
        else:
            value = self.subject.value_in(calculation.given)
        return value and (value if self.sense == "minimise" else -value)


class Problem:
    """Refuses at once what would spoil every design."""

    def __init__(self, request: OptimiseRequest, units: UnitSystem) -> None:
        self.procedure = procedure = REGISTRY[request.procedure]
        self._inputs, self._allows_warnings = request.inputs or {}, request.allow_warnings
        self.axes: list[Axis] = []

        def add_axis(name: str) -> None:
            field = find_varied(procedure.request_model, name, self.fields)
            self.axes.append(axis_of(field, request.vary[name], units))

        with under("vary"):
            read_each(add_axis, ((name, name) for name in request.vary))
        self.goals: list[Goal] = []
        for sense, name in request.goals():
            with under(sense):
                self._add_goal(sense, name)
        with under("limits"):
            self.limits = read_limits(procedure.results, request.limits)
        with under("select"):
            wanted = Selection.of(procedure.results, request.select or ())
        aimed_at = [goal.subject for goal in self.goals if isinstance(goal.subject, ResultPath)]
        limited = [limit.result for limit in self.limits]
        self.wanted = wanted._replace(paths=[*wanted.paths, *aimed_at, *limited])
        with under("inputs"):
            first = self.request_at(tuple(axis.value_at(0) for axis in self.axes))
            screen_inputs(procedure, first, self.fields)

    @property
    def fields(self) -> list[InputPath]:
        return [axis.field for axis in self.axes]

    def _add_goal(self, sense: str, name: str) -> None:
        subject = find_goal(self.procedure.results, name, self.fields)
        if any(goal.subject == subject for goal in self.goals):
            raise refusal("", "conflicting_fields", f"{subject.name} is a goal already.")
        self.goals.append(Goal(sense, subject))

    def request_at(self, values: Values) -> dict[str, Json]:
        pairs = zip(self.axes, values, strict=True)
        return with_settings(self._inputs, ((axis.field, axis.raw(value)) for axis, value in pairs))

    def judge(self, values: Values) -> Verdict:
        try:
            calculation = run(self.procedure, self.request_at(values))
            with finite_arithmetic():
                goals = [goal.value_in(calculation) for goal in self.goals]
                checks = checks_with_limits(calculation, self.limits)
        except Refusal as error:
            return Verdict((), {}, faults=error.faults)
        excesses = {check.id: excess_of(check) for check in checks}
        blockers = [check.id for check in checks if not check.passed]
        blockers += [each.criterion.id for each in self.limits if each.criterion.id not in excesses]
        if calculation.warnings and not self._allows_warnings:
            blockers.append(WARNED)
        known = tuple(float(goal) for goal in goals if goal is not None)
        if len(known) < len(goals):
            return Verdict((), excesses, [*blockers, self.goals[goals.index(None)].sense])
        return Verdict(known, excesses, blockers)
