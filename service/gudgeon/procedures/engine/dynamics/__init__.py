"""Torque, balance and intake tuning of a whole engine."""

from gudgeon.procedures.engine.dynamics.balance import BALANCE
from gudgeon.procedures.engine.dynamics.cycle import CYCLE
from gudgeon.procedures.engine.dynamics.intake_resonator import INTAKE_RESONATOR

PROCEDURES = (CYCLE, BALANCE, INTAKE_RESONATOR)
