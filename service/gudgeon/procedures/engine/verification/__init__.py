"""Fatigue, vibration and oil film: the checks that follow first sizing of a crank."""

from gudgeon.procedures.engine.verification.bearing_orbit import BEARING_ORBIT
from gudgeon.procedures.engine.verification.crankshaft_fatigue import CRANKSHAFT_FATIGUE
from gudgeon.procedures.engine.verification.journal_bearing import JOURNAL_BEARING
from gudgeon.procedures.engine.verification.torsional_vibration import TORSIONAL_VIBRATION

PROCEDURES = (CRANKSHAFT_FATIGUE, TORSIONAL_VIBRATION, JOURNAL_BEARING, BEARING_ORBIT)
