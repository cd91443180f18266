"""Reciprocating engines: their parts, their dynamics, and the checks that follow first sizing."""

from gudgeon.procedures.engine import dynamics, parts, verification
from gudgeon.procedures.engine.design import ENGINE_DESIGN

PROCEDURES = (*parts.PROCEDURES, *dynamics.PROCEDURES, *verification.PROCEDURES, ENGINE_DESIGN)
