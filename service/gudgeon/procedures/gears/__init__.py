"""Gear trains, the tooth counts of gearboxes, and the geometry and strength of a pair."""

from gudgeon.procedures.gears.gearbox import GEARBOX
from gudgeon.procedures.gears.pair import GEAR_PAIR
from gudgeon.procedures.gears.train import TRAIN

PROCEDURES = (TRAIN, GEARBOX, GEAR_PAIR)
