"""Rotating shafts and their rolling bearings."""

from gudgeon.procedures.shafts.rolling_bearing import ROLLING_BEARING
from gudgeon.procedures.shafts.stepped import STEPPED_SHAFT

PROCEDURES = (STEPPED_SHAFT, ROLLING_BEARING)
