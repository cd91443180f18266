"""Bolted joints, press fits and keys."""

from gudgeon.procedures.joints.bolted import BOLTED_JOINT
from gudgeon.procedures.joints.key import KEY
from gudgeon.procedures.joints.press_fit import PRESS_FIT

PROCEDURES = (BOLTED_JOINT, PRESS_FIT, KEY)
