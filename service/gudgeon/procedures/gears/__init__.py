"""Gear trains and their tooth counts."""

PROCEDURES = ()
