"""Runs an optimisation, and writes what it found."""

from collections import Counter
from collections.abc import Iterable

from gudgeon.calculation import Fault, Refusal, refusal, run
from gudgeon.calculation.checks import Check
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.response import write_checks
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import UnitSystem
from gudgeon.studies.limits import checks_with_limits
from gudgeon.studies.optimising.problem import WARNED, Problem
from gudgeon.studies.optimising.request import OptimiseRequest
from gudgeon.studies.optimising.search import Aim, Search, front_of
from gudgeon.studies.optimising.trials import Trial, Trials, Values, Verdict
from gudgeon.studies.outcomes import Outcome, outcome_of
from gudgeon.studies.progress import OnProgress, unreported

MAX_FRONT = 25
# A check binds within this share of its limit.
_BINDING_MARGIN = 0.01
# If every design has one of these faults, the request is wrong and not its ranges.
_OF_THE_REQUEST = ("conflicting_fields", "missing", "not_applicable", "unknown_field", "wrong_type")


def optimise(raw: Json, units: UnitSystem, on_progress: OnProgress = unreported) -> dict[str, Json]:
    return _Optimisation(resolve(OptimiseRequest.read(raw)).request, units, on_progress).answer()


class _Optimisation:
    def __init__(
        self, request: OptimiseRequest, units: UnitSystem, on_progress: OnProgress
    ) -> None:
        self._problem, self._units = Problem(request, units), units
        self._on_progress, self._most, self._count = on_progress, request.max_calculations, 0
        self._trials = Trials(self._problem.axes, self._judge)
        self._has_front = len(self._problem.goals) > 1
        # Each design of the answer is calculated once more, from its request, for its results.
        self._shown = min(MAX_FRONT, self._most // 5) if self._has_front else 1

    def answer(self) -> dict[str, Json]:
        self._on_progress(0, self._most)
        self._search()
        tried, procedure = self._trials.all(), self._problem.procedure
        passed = sum(not trial.shortfall for trial in tried)
        found = self._best(tried) if passed else self._nearest(tried)
        return {
            "procedure": procedure.id,
            "method_version": procedure.method_version,
            "status": "pass" if passed else "fail",
            "message": "",
            "goals": [goal.subject.name for goal in self._problem.goals],
            "count": self._count,
            "passed": passed,
            "refused": sum(bool(trial.verdict.faults) for trial in tried),
            "best": None,
            "best_request": None,
            "binding_checks": [],
            "fields_at_bounds": [],
            "front": [] if self._has_front else None,
            "nearest": None,
            "nearest_request": None,
            "blocking_checks": [],
        } | found

    def _search(self) -> None:
        search = Search(self._trials, self._most - self._shown)
        is_complete = search.try_all()
        if not is_complete:
            search.survey()
        self._refuse_what_spoils_all(self._trials.all())
        if not is_complete:
            search.find_front() if self._has_front else search.find_best()

    def _judge(self, values: Values) -> Verdict:
        verdict = self._problem.judge(values)
        self._counted()
        return verdict

    def _counted(self) -> None:
        self._count += 1
        self._on_progress(self._count, self._most)

    def _refuse_what_spoils_all(self, tried: list[Trial]) -> None:
        verdicts = [trial.verdict for trial in tried]
        causes = Counter(cause for each in verdicts for cause in set(map(_cause, each.faults)))
        if faults := [
            fault.under("inputs")
            for fault in verdicts[0].faults
            if fault.code in _OF_THE_REQUEST and causes[_cause(fault)] == len(tried)
        ]:
            raise Refusal(faults)
        answered = [each for each in verdicts if not each.faults]
        for goal in self._problem.goals:
            if answered and all(goal.sense in each.blockers for each in answered):
                names = " or ".join(each.subject.name for each in self._problem.goals)
                detail = f"With these inputs, {names} has no value in any design."
                raise refusal(goal.sense, "not_applicable", detail)

    def _best(self, tried: list[Trial]) -> dict[str, Json]:
        shown = front_of(tried, self._shown) if self._has_front else [min(tried, key=Aim().score)]
        designs = list(map(self._calculate, shown))
        best, (row, checks) = shown[0], designs[0]
        binding = self._binding(best, tried)
        found = {
            "message": f"This is the best of the {len(tried)} designs that were tried.",
            "best": row,
            "best_request": self._problem.request_at(best.values),
            "binding_checks": self._written(check for check in checks if check.id in binding),
            "fields_at_bounds": self._at_bounds(best),
        }
        if self._has_front:
            found["message"] = (
                f"Of the {len(tried)} designs that were tried, none beats one on the front in both "
                f"goals. The best is its end for {self._problem.goals[0].subject.name}."
            )
            found["front"] = [
                row | {"request": self._problem.request_at(trial.values)}
                for trial, (row, _) in zip(shown, designs, strict=True)
            ]
        return found

    def _binding(self, best: Trial, tried: list[Trial]) -> set[str]:
        """The checks at their limits, and those that rule out a better design next to the best."""
        excesses, axes = best.verdict.excesses, self._problem.axes
        binding = {name for name, excess in excesses.items() if excess >= -_BINDING_MARGIN}
        for trial in tried:
            pairs = zip(axes, best.values, trial.values, strict=True)
            is_better = trial.verdict.goals and trial.verdict.goals[0] < best.verdict.goals[0]
            if is_better and all(axis.are_neighbours(one, other) for axis, one, other in pairs):
                binding.update(trial.verdict.blockers)
        return binding

    def _nearest(self, tried: list[Trial]) -> dict[str, Json]:
        nearest = min(tried, key=Aim().score)
        row, checks = self._calculate(nearest)
        if row["errors"]:
            cause = f"Each is refused, the first because of this: {row['errors'][0]['detail']}"
        else:
            blockers = ", ".join(_in_words(name, nearest) for name in nearest.verdict.blockers)
            cause = f"The nearest is blocked by {blockers}."
        return {
            "message": f"None of the {len(tried)} designs that were tried passes. {cause}",
            "nearest": row,
            "nearest_request": self._problem.request_at(nearest.values),
            "blocking_checks": self._written(check for check in checks if not check.passed),
            "fields_at_bounds": self._at_bounds(nearest),
        }

    def _calculate(self, trial: Trial) -> tuple[dict[str, Json], list[Check]]:
        """The design as a study's row, and its checks with the caller's limits."""
        problem, units = self._problem, self._units
        try:
            calculation = run(problem.procedure, problem.request_at(trial.values))
            outcome = outcome_of(calculation, problem.wanted, units)
            checks = checks_with_limits(calculation, problem.limits)
        except Refusal as error:
            outcome, checks = Outcome("error", faults=error.in_units(units).faults), []
        self._counted()
        varied = {
            axis.field.name: axis.setting(value, units).shown
            for axis, value in zip(problem.axes, trial.values, strict=True)
        }
        return outcome.as_row(trial.number, varied), checks

    def _written(self, checks: Iterable[Check]) -> list[dict[str, Json]]:
        return write_checks(sorted(checks, key=lambda check: -check.utilisation), self._units)

    def _at_bounds(self, trial: Trial) -> list[str]:
        pairs = zip(self._problem.axes, trial.values, strict=True)
        return [axis.field.name for axis, value in pairs if axis.is_at_an_end(value)]


def _in_words(blocker: str, trial: Trial) -> str:
    if blocker in trial.verdict.excesses:
        return blocker
    return "a warning" if blocker == WARNED else f"the lack of a value for {blocker}"


def _cause(fault: Fault) -> object:
    return fault.path, fault.code
