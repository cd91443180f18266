"""Flywheels, and the duties that call for them."""

from gudgeon.procedures.flywheel.design import DESIGN
from gudgeon.procedures.flywheel.energy import ENERGY_CHANGE
from gudgeon.procedures.flywheel.press import PRESS
from gudgeon.procedures.flywheel.turning_moment import TURNING_MOMENT

PROCEDURES = (TURNING_MOMENT, DESIGN, ENERGY_CHANGE, PRESS)
