"""Reciprocating engines: their parts, their dynamics, and the checks that follow first sizing."""

from gudgeon.procedures.engine import dynamics, parts, verification

PROCEDURES = (*parts.PROCEDURES, *dynamics.PROCEDURES, *verification.PROCEDURES)
