"""Columns, fatigue, limits and fits, and tolerance stacks."""

from gudgeon.procedures.strength.column import COLUMN
from gudgeon.procedures.strength.fatigue import FATIGUE
from gudgeon.procedures.strength.fit import FIT
from gudgeon.procedures.strength.tolerance_stack import TOLERANCE_STACK

PROCEDURES = (COLUMN, FATIGUE, FIT, TOLERANCE_STACK)
