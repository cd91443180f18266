"""What a row of a study or a table tells of one calculation."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from gudgeon.calculation import Calculation, Fault, Procedure, run
from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.calculation.checks import DesignWarning
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.value_types.base import Json
from gudgeon.calculation.value_types.numbers import express
from gudgeon.quantities.kinds import RATIO, UnitSystem
from gudgeon.quantities.messages import in_units
from gudgeon.studies.result_paths import Reading, Selection

RowStatus = Literal["pass", "warn", "fail", "error"]


@dataclass(frozen=True)
class Outcome:
    """The governing check is the one with the highest utilisation."""

    status: RowStatus
    results: dict[str, Reading] = field(default_factory=dict)
    governing_check: str | None = None
    utilisation: float | None = None
    advice: Sequence[str] = ()
    warnings: Sequence[DesignWarning] = ()
    faults: Sequence[Fault] = ()

    def as_row(self, index: int, varied: dict[str, Json]) -> dict[str, Json]:
        return {
            "index": index,
            "inputs": varied,
            "status": self.status,
            "governing_check": self.governing_check,
            "utilisation": self.utilisation,
            "results": {name: reading.write() for name, reading in self.results.items()},
            "warnings": [warning._asdict() for warning in self.warnings],
            "errors": [fault.write() for fault in self.faults],
        }


def calculate_outcome(
    procedure: Procedure[Any, Any], request: Json, wanted: Selection, units: UnitSystem
) -> Outcome:
    """Run a request, or raise its `Refusal`. No time goes on the rest of a response."""
    return outcome_of(run(procedure, request), wanted, units)


def outcome_of(calculation: Calculation[Any, Any], wanted: Selection, units: UnitSystem) -> Outcome:
    checks = calculation.checks
    highest = max((check.utilisation for check in checks), default=None)
    with finite_arithmetic():
        results = wanted.read(calculation.sheet, units)
        utilisation = highest and express(highest, RATIO, units)
    # Of those that differ only by round-off, the first.
    governing = (each.id for each in checks if not exceeds(highest or 0, each.utilisation))
    return Outcome(
        calculation.status,
        results,
        next(governing, None),
        utilisation,
        [
            f"{check.id} fails. {in_units(check.criterion.advice, units)}"
            for check in checks
            if not check.passed
        ],
        [each._replace(message=in_units(each.message, units)) for each in calculation.warnings],
    )
