"""Poppet valves and what works them."""

from gudgeon.procedures.valve_train.assembly import ASSEMBLY
from gudgeon.procedures.valve_train.cam import CAM
from gudgeon.procedures.valve_train.rocker_arm import ROCKER_ARM
from gudgeon.procedures.valve_train.valve import VALVE

PROCEDURES = (VALVE, ROCKER_ARM, CAM, ASSEMBLY)
