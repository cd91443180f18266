"""Parts and dynamics of reciprocating engines."""

from gudgeon.procedures.engine.piston import PISTON

PROCEDURES = (
    # Parts
    PISTON,
    # Dynamics
    # Verification
)
