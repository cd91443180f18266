"""Writes a finished sheet as the response that every procedure shares."""

from hashlib import sha256
from typing import Any, Literal

import orjson

from gudgeon.calculation.checks import Check
from gudgeon.calculation.procedure import Procedure, finite_arithmetic
from gudgeon.calculation.shapes.base import Json
from gudgeon.calculation.shapes.numbers import express
from gudgeon.calculation.sheet import Findings, Sheet
from gudgeon.quantities.kinds import RATIO, UnitSystem

Status = Literal["pass", "warn", "fail"]


def respond(
    procedure: Procedure[Any, Any], sheet: Sheet, units: UnitSystem = "si"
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
                {"field": field, "value": shape.write(value, units), "reason": reason}
                for field, shape, value, reason in findings.assumptions
            ],
            "results": sheet.write(units),
            "checks": [_write_check(check, units) for check in findings.checks],
            "warnings": [caution._asdict() for caution in findings.cautions],
        }
        if findings.steps is not None:
            response["steps"] = [step.write(units) for step in findings.steps]
    return response


def status_of(findings: Findings) -> Status:
    if not all(check.passed for check in findings.checks):
        return "fail"
    return "warn" if findings.cautions else "pass"


def calculation_id(procedure: Procedure[Any, Any], resolved_inputs: Json) -> str:
    identity = [procedure.id, procedure.method_version, resolved_inputs]
    return sha256(orjson.dumps(identity, option=orjson.OPT_SORT_KEYS)).hexdigest()[:32]


def _write_check(check: Check, units: UnitSystem) -> dict[str, Json]:
    criterion, passed = check.criterion, check.passed
    return {
        "id": check.id,
        "title": criterion.title,
        "value": express(check.value, criterion.kind, units),
        "limit": express(check.limit, criterion.kind, units),
        "unit": criterion.kind.unit(units).symbol,
        "bound": criterion.bound,
        "utilisation": express(check.utilisation, RATIO, units),
        "passed": passed,
        "advice": None if passed else criterion.advice,
    }
