"""Fills in one procedure's sheet, whether it is asked for by itself or as a part of another."""

from gudgeon.calculation.adoption import unused_pins
from gudgeon.calculation.arithmetic import finite_arithmetic
from gudgeon.calculation.faults import Refusal
from gudgeon.calculation.procedure import Given, Out, Procedure
from gudgeon.calculation.remarks import (
    ambiguous_values,
    idle_limits,
    left_over_values,
    unsafe_pins,
    unusual_values,
)
from gudgeon.calculation.resolution import resolve
from gudgeon.calculation.sheet import Findings
from gudgeon.calculation.tracing import tracing
from gudgeon.calculation.unit_slips import implausible_values


def solve_sheet(procedure: Procedure[Given, Out], sent: Given, *, steps: bool) -> Out:
    with finite_arithmetic():
        with tracing(False):
            resolution = resolve(sent)
            warnings = [
                *ambiguous_values(resolution),
                *implausible_values(resolution),
                *left_over_values(resolution),
                *unusual_values(resolution),
            ]
            resolution.usage.reads.clear()
        with tracing(steps):
            given = resolution.request.traced() if steps else resolution.request
            findings = Findings(
                given,
                resolution.usage,
                resolution.assumptions,
                warnings,
                steps=[] if steps else None,
            )
            sheet = procedure.results.blank(findings)
            procedure.solve(given, sheet)
        if faults := list(unused_pins(sheet)):
            raise Refusal(faults)
        with tracing(False):
            findings.warnings += [*idle_limits(resolution), *unsafe_pins(sheet)]
    return sheet
