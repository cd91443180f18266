"""Draws samples of a design within its tolerances, and writes how its results and checks fare."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from gudgeon.calculation import Calculation, Fault, Refusal, run
from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.calculation.checks import Check, DesignWarning
from gudgeon.calculation.faults import under
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.collections import read_each
from gudgeon.calculation.value_types.numbers import Number, express
from gudgeon.procedures import REGISTRY
from gudgeon.quantities.kinds import RATIO, UnitSystem
from gudgeon.studies.input_paths import with_settings
from gudgeon.studies.limits import checks_with_limits, read_limits
from gudgeon.studies.progress import OnProgress, unreported
from gudgeon.studies.result_paths import ResultPath, find_number
from gudgeon.studies.sampling import evenly_spread
from gudgeon.studies.scatter.nominal import Nominal
from gudgeon.studies.scatter.request import ScatterRequest
from gudgeon.studies.scatter.spreads import Spread, spread_of
from gudgeon.studies.scatter.statistics import describe, failure_share


def scatter(raw: Json, units: UnitSystem, on_progress: OnProgress = unreported) -> dict[str, Json]:
    drawn = _Scatter(resolve(ScatterRequest.read(raw)).request)
    drawn.calculate(on_progress)
    with finite_arithmetic():
        return drawn.write(units)


class _Scatter:
    def __init__(self, request: ScatterRequest) -> None:
        self._procedure = procedure = REGISTRY[request.procedure]
        with under("limits"):
            self._limits = read_limits(procedure.results, request.limits)
        with under("select"):
            named = read_each(
                partial(find_number, procedure.results), enumerate(request.select or ())
            )
        with under("inputs"):
            self._nominal = Nominal(procedure, request.inputs, request.tolerances)
        self._results = named or list(self._main_numbers())
        self._spreads: dict[str, Spread] = {}

        def add_spread(name: str) -> None:
            field, value = self._nominal.find(name, [each.field for each in self._spreads.values()])
            self._spreads[name] = spread_of(field, value, request.tolerances[name])

        with under("tolerances"):
            read_each(add_spread, ((name, name) for name in request.tolerances))

        shares = evenly_spread(len(self._spreads), request.samples, request.seed)
        columns = zip(self._spreads.values(), shares.T, strict=True)
        self._scores = np.column_stack([each.standard_scores(column) for each, column in columns])
        self._values = np.full((request.samples, len(self._results)), np.nan)
        self._nominal_checks = checks_with_limits(self._nominal.calculation, self._limits)
        self._worst = {check.id: check for check in self._nominal_checks}
        self._failures, self._statuses = Counter[str](), Counter[str]()
        self._refusals: dict[object, tuple[Fault, int]] = {}

    def _main_numbers(self) -> Iterator[ResultPath]:
        """The main results that are numbers in this design. A vector gives its magnitude."""
        for name in self._procedure.main_results:
            for each in (name, f"{name}.magnitude"):
                with suppress(Refusal):
                    result = find_number(self._procedure.results, each)
                    if result.number_in(self._nominal.calculation.sheet) is not None:
                        yield result

    def calculate(self, on_progress: OnProgress) -> None:
        spreads, total = list(self._spreads.values()), len(self._scores)
        on_progress(0, total)
        with under("tolerances"), finite_arithmetic():
            self._nominal.prepare_for(spreads)
        base = self._nominal.request
        for index, scores in enumerate(self._scores.tolist()):
            pairs = zip(spreads, scores, strict=True)
            try:
                with finite_arithmetic():
                    settings = [(each.field, each.as_sent(score)) for each, score in pairs]
                    self._note(index, run(self._procedure, with_settings(base, settings)))
            except Refusal as error:
                self._note_refusal(error.faults[0])
            on_progress(index + 1, total)

    def _note(self, index: int, calculation: Calculation[Any, Any]) -> None:
        checks = checks_with_limits(calculation, self._limits)
        self._values[index] = [result.number_in(calculation.sheet) for result in self._results]
        for check in checks:
            if check.utilisation > self._worst.setdefault(check.id, check).utilisation:
                self._worst[check.id] = check
        failed = {check.id for check in checks if not check.passed}
        # A limit on a result that this sample lacks is not met.
        failed |= {limit.criterion.id for limit in self._limits} - {check.id for check in checks}
        self._failures.update(failed)
        self._statuses["failed" if failed else "passed"] += 1

    def _note_refusal(self, fault: Fault) -> None:
        first, count = self._refusals.get((fault.path, fault.code), (fault, 0))
        self._refusals[fault.path, fault.code] = first, count + 1
        self._statuses["refused"] += 1

    def write(self, units: UnitSystem) -> dict[str, Json]:
        count, statuses = len(self._scores), self._statuses
        overall = failure_share(count - statuses["passed"], 0, count)
        return {
            "procedure": self._procedure.id,
            "method_version": self._procedure.method_version,
            "count": count,
            **{status: statuses[status] for status in ("passed", "failed", "refused")},
            "failure_share": overall["failure_share"],
            "confidence_interval": overall["confidence_interval"],
            "nominal_request": self._nominal.request,
            "tolerances": {name: spread.write(units) for name, spread in self._spreads.items()},
            "results": {
                result.name: self._write_result(result, column, units)
                for column, result in enumerate(self._results)
            },
            "checks": [self._write_check(check, units) for check in self._worst.values()],
            "refusals": [
                Refusal([fault]).in_units(units).faults[0].write() | {"count": times}
                for fault, times in sorted(self._refusals.values(), key=lambda each: -each[1])
            ],
            "warnings": [warning.write(units) for warning in self._warnings()],
        }

    def _write_result(self, result: ResultPath, column: int, units: UnitSystem) -> Json:
        nominal = result.number_in(self._nominal.calculation.sheet)
        written = None if nominal is None else Number(result.kind).write(nominal, units)
        values, names = self._values[:, column], list(self._spreads)
        return {"nominal": written} | describe(values, self._scores, names, result.kind, units)

    def _write_check(self, worst: Check, units: UnitSystem) -> Json:
        nominal = next((check for check in self._nominal_checks if check.id == worst.id), None)
        return {
            "id": worst.id,
            "title": worst.criterion.title,
            "nominal_utilisation": nominal and express(nominal.utilisation, RATIO, units),
            "max_utilisation": express(worst.utilisation, RATIO, units),
            **failure_share(self._failures[worst.id], self._statuses["refused"], len(self._scores)),
        }

    def _warnings(self) -> list[DesignWarning]:
        calculation = self._nominal.calculation
        warnings = [
            each._replace(field=f"inputs.{each.field}" if each.field else "inputs")
            for each in calculation.warnings
        ]
        if refused := self._statuses["refused"]:
            message = (
                f"{refused} of {len(self._scores)} samples are refused. They count as failures, "
                "but have no results, so the statistics may look better than they are."
            )
            warnings.append(DesignWarning("samples_refused", "tolerances", message))
        return warnings
