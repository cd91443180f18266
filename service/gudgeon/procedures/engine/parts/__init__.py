"""First sizing of an engine's parts from nominal stresses."""

from gudgeon.procedures.engine.parts.piston import PISTON

PROCEDURES = (PISTON,)
