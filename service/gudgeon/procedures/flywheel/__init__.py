"""Flywheels, and the duties that call for them."""

PROCEDURES = ()
