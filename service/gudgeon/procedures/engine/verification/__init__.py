"""Fatigue, vibration and oil film: the checks that follow first sizing of a crank."""

from gudgeon.procedures.engine.verification.journal_bearing import JOURNAL_BEARING

PROCEDURES = (JOURNAL_BEARING,)
