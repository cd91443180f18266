"""Gear trains and their tooth counts."""

from gudgeon.procedures.gears.gearbox import GEARBOX
from gudgeon.procedures.gears.train import TRAIN

PROCEDURES = (TRAIN, GEARBOX)
