"""Writes a finished sheet as the response that every procedure shares."""

from hashlib import sha256
from typing import Any, Literal

import orjson

from gudgeon.calculation.checks import Check
from gudgeon.calculation.procedure import Procedure, finite_arithmetic
from gudgeon.calculation.sheet import Findings, Sheet
from gudgeon.calculation.value_types.base import Json
from gudgeon.quantities.kinds import RATIO, UnitSystem

Status = Literal["pass", "warn", "fail"]


def respond(
    procedure: Procedure[Any, Any], sheet: Sheet, units: UnitSystem = "si"
) -> dict[str, Json]:
    return _response(procedure, sheet, units, for_orjson=False)


def response_text(procedure: Procedure[Any, Any], sheet: Sheet, units: UnitSystem) -> bytes:
    """The JSON of what `respond` gives, with the plain defaults written beforehand."""
    return json_to_keep(_response(procedure, sheet, units, for_orjson=True))


def json_to_keep(content: Json) -> bytes:
    """A copy of what orjson writes, which would hold on to several times its length."""
    return bytes(memoryview(orjson.dumps(content)))


def _response(
    procedure: Procedure[Any, Any], sheet: Sheet, units: UnitSystem, *, for_orjson: bool
) -> dict[str, Json]:
    findings = sheet.findings
    with finite_arithmetic():
        inputs = findings.given.echo()
        response = {
            "procedure": procedure.id,
            "method_version": procedure.method_version,
            "calculation_id": calculation_id(procedure, inputs),
            "status": status_of(findings),
            "inputs": inputs if units == "si" else findings.given.echo(units),
            "assumptions": [
                each.for_orjson(units) if for_orjson else each.write(units)
                for each in findings.assumptions
            ],
            "results": sheet.write(units),
            "checks": _write_checks(findings.checks, units),
            "warnings": [warning._asdict() for warning in findings.warnings],
        }
        if findings.steps is not None:
            response["steps"] = [step.write(units) for step in findings.steps]
    return response


def status_of(findings: Findings) -> Status:
    for check in findings.checks:
        if not check.passed:
            return "fail"
    return "warn" if findings.warnings else "pass"


def calculation_id(procedure: Procedure[Any, Any], resolved_inputs: Json) -> str:
    identity = [procedure.id, procedure.method_version, resolved_inputs]
    return sha256(orjson.dumps(identity, option=orjson.OPT_SORT_KEYS)).hexdigest()[:32]


def _write_checks(checks: list[Check], units: UnitSystem) -> list[dict[str, Json]]:
    written, write_ratio = [], RATIO.writers[units].number
    for check in checks:
        criterion = check.criterion
        writer = criterion.kind.writers[units]
        written.append(
            {
                "id": check.id,
                "title": criterion.title,
                "value": writer.number(check.value),
                "limit": writer.usual(check.limit),
                "unit": writer.unit,
                "bound": criterion.bound,
                "utilisation": write_ratio(check.utilisation),
                "passed": check.passed,
                "advice": None if check.passed else criterion.advice,
            }
        )
    return written
