"""Columns, fatigue, and limits and fits."""

from gudgeon.procedures.strength.column import COLUMN
from gudgeon.procedures.strength.fatigue import FATIGUE
from gudgeon.procedures.strength.fit import FIT

PROCEDURES = (COLUMN, FATIGUE, FIT)
