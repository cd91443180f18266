"""Torque, balance and intake tuning of a whole engine."""

PROCEDURES = ()
