"""Curves that repeat with the turning of a shaft, held exactly and never as samples."""

from math import radians

# Angles that were rounded, as radians often are, can span this much over a whole cycle.
SPAN_TOLERANCE = radians(0.01)
