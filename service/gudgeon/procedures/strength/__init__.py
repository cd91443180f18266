"""Columns, fatigue, and limits and fits."""

PROCEDURES = ()
