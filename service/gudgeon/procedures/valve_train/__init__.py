"""Poppet valves and what works them."""

PROCEDURES = ()
