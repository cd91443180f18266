"""Helical, leaf, disc and spiral springs."""

PROCEDURES = ()
