"""Fatigue, vibration and oil film: the checks that follow first sizing of a crank."""

PROCEDURES = ()
